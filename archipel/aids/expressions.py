"""Fixed expressions of the writer's first language, found from any part of them or of their translation."""

from typing import NamedTuple

from archipel.aids.queries import not_found, say, tidy
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.dictionary.bilingual import Bilingual
from archipel.dictionary.folding import words_of
from archipel.resources.catalogue import catalogue_of
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.packs import language_of

MOST_SHOWN = 20


class _Query(NamedTuple):
    words: list[str]
    variants: list[set[str]]  # each word and its lemmas


def translate(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """The expressions that match, the closest first. A theme's name gives all of its own, and "" lists the themes."""
    language = language_of(settings)
    folder = language.add_on(settings.l1) / "expressions"
    themes = {path.stem: cached_yaml(path) for path in folder.yaml_files()}
    if not themes:
        others = any(language.add_on(l1).has("expressions") for l1 in language.first_languages())
        raise ArchipelError(say("no-first-language" if others else "no-expressions", settings))
    if not (query := tidy(query, settings)):
        width = max(map(len, themes))
        english = {name: theme["title"] for name, theme in themes.items()}
        titles = catalogue_of(settings).translated(f"{settings.lang}/l1/{settings.l1}/expressions", english)
        return "\n".join([say("themes", settings), *(f"  {name:{width}}  {titles[name]}" for name in themes)])
    if query in themes:
        return "\n".join(_shown(*pair) for pair in themes[query]["expressions"].items())

    expressions = {source: target for theme in themes.values() for source, target in theme["expressions"].items()}
    bilingual = Bilingual(language_of(settings), settings.l1)
    found = _search(query, expressions, bilingual)
    lines = [_shown(source, expressions[source]) for source in found[:MOST_SHOWN]]
    if len(found) > MOST_SHOWN:
        lines.append(say("more", settings, count=len(found) - MOST_SHOWN))
    listed = [words_of(source) for source in found]
    entries = [
        str(entry) for entry in bilingual.first_language_entries(query) if words_of(entry.headword) not in listed
    ]
    if not lines and not entries:
        raise not_found("unknown-expression", query, expressions, settings)
    return "\n\n".join("\n".join(block) for block in (entries, lines) if block)


def _shown(source: str, target: str) -> str:
    return f"{source}\n  → {target}"


def _search(text: str, expressions: dict[str, str], bilingual: Bilingual) -> list[str]:
    if not (words := words_of(text)):
        return []
    query = _Query(words, [{part for lemma in bilingual.lemmas(word) for part in words_of(lemma)} for word in words])
    ranks = {
        source: rank
        for source, target in expressions.items()
        if (rank := _rank(query, words_of(source), words_of(target))) is not None
    }
    return sorted(ranks, key=ranks.__getitem__)


def _rank(query: _Query, source: list[str], target: list[str]) -> tuple[int, int] | None:
    """Lower is closer; None is no match."""
    phrase = f" {' '.join(query.words)} "
    if phrase in f" {' '.join(source)} ":
        return 0, len(source)
    if all(not variants.isdisjoint(source) for variants in query.variants):
        return 1, len(source)
    if len(source) > 1 and _stands_in(source, query.variants):
        return 2, -len(source)
    if phrase.rstrip() in f" {' '.join(source)}":
        return 3, len(source)
    if phrase in f" {' '.join(target)} ":
        return 4, len(target)
    return None


def _stands_in(expression: list[str], variants: list[set[str]]) -> bool:
    """Whether a longer query holds the expression's words in order, inflected or not."""
    rest = iter(variants)
    return all(any(word in forms for forms in rest) for word in expression)
