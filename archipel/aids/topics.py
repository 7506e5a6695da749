"""The learner's grammar: a page for each topic, found by its id or by words of its title in any language."""

from typing import Any

from archipel.aids.queries import not_found, say, tidy
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.dictionary.folding import words_of
from archipel.resources.catalogue import catalogue, catalogue_of, explanation_languages
from archipel.resources.descriptions import described
from archipel.resources.packs import language_of


def grammar(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """The page of a topic, or the list of the topics that match; an empty query matches all."""
    query = tidy(query, settings)
    language = language_of(settings)
    pages = described(language, "grammar", catalogue_of(settings))
    if exact := pages.get("-".join(words_of(query))):
        return _page(exact, settings)
    catalogues = [catalogue(code, settings.packs) for code in explanation_languages(settings.packs)]
    versions = [described(language, "grammar", each) for each in catalogues]
    titles = {topic: " ".join([topic, *(version[topic]["title"] for version in versions)]) for topic in pages}
    texts = {topic: " ".join(version[topic]["text"] for version in versions) for topic in pages}
    found = _matching(query, titles) or _matching(query, texts)
    if not found:
        raise not_found("unknown-topic", query, pages, settings)
    if len(found) == 1:
        return _page(pages[found[0]], settings)
    width = max(map(len, found))
    return "\n".join(f"{topic:{width}}  {pages[topic]['title']}" for topic in found)


def _matching(query: str, texts: dict[str, str]) -> list[str]:
    """The topics whose text has every word of the query, or failing that a word that starts like each."""
    wanted = words_of(query)
    words = {topic: set(words_of(text)) for topic, text in texts.items()}
    return [topic for topic in texts if words[topic].issuperset(wanted)] or [
        topic for topic in texts if all(any(word.startswith(part) for word in words[topic]) for part in wanted)
    ]


def _page(page: dict[str, Any], settings: Settings) -> str:
    blocks = [page["title"], page["text"]]
    if contrast := page.get("contrast", {}).get(settings.l1):
        blocks.append(f"{say('contrast', settings)} {contrast}")
    wrong, right = say("wrong", settings), say("right", settings)
    blocks += [f"  {wrong} {example['wrong']}\n  {right} {example['right']}" for example in page["examples"]]
    return "\n\n".join(blocks)
