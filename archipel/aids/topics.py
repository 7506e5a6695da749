"""The learner's grammar: a page for each topic, found by its id or by words of its title in either language."""

from typing import Any

from archipel.aids.queries import not_found, say, tidy
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.dictionary.folding import words_of
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.packs import language_of


def grammar(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """The page of a topic, or the list of the topics that match; an empty query matches all."""
    query = tidy(query, settings)
    paths = {path.stem: path for path in (language_of(settings) / "grammar").yaml_files()}
    if exact := paths.get("-".join(words_of(query))):
        return _page(cached_yaml(exact), settings)
    pages = {topic: cached_yaml(path) for topic, path in paths.items()}
    titles = {topic: " ".join([topic, *page["title"].values()]) for topic, page in pages.items()}
    texts = {topic: " ".join(page["text"].values()) for topic, page in pages.items()}
    found = _matching(query, titles) or _matching(query, texts)
    if not found:
        raise not_found("unknown-topic", query, pages, settings)
    if len(found) == 1:
        return _page(pages[found[0]], settings)
    width = max(map(len, found))
    return "\n".join(f"{topic:{width}}  {pages[topic]['title'][settings.explain_in]}" for topic in found)


def _matching(query: str, texts: dict[str, str]) -> list[str]:
    """The topics whose text has every word of the query, or failing that a word that starts like each."""
    wanted = words_of(query)
    words = {topic: set(words_of(text)) for topic, text in texts.items()}
    return [topic for topic in texts if words[topic].issuperset(wanted)] or [
        topic for topic in texts if all(any(word.startswith(part) for word in words[topic]) for part in wanted)
    ]


def _page(page: dict[str, Any], settings: Settings) -> str:
    blocks = [page["title"][settings.explain_in], page["text"][settings.explain_in]]
    if contrast := page.get("contrast", {}).get(settings.l1):
        blocks.append(f"{say('contrast', settings)} {contrast[settings.explain_in]}")
    wrong, right = say("wrong", settings), say("right", settings)
    blocks += [f"  {wrong} {example['wrong']}\n  {right} {example['right']}" for example in page["examples"]]
    return "\n\n".join(blocks)
