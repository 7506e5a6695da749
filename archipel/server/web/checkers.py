"""Turns what a request says about its language and its writer into a checker, under the server's flags and profile."""

from dataclasses import asdict, replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.profiles import Options
from archipel.profiles.layers import combine, switched
from archipel.resources.catalogue import catalogue, explanation_languages
from archipel.resources.descriptions import described
from archipel.resources.packs import Packs, find_language, languages

AUTO = "auto"


class Language(NamedTuple):
    names: dict[str, str]  # by language of explanations
    dialects: dict[str, str]  # by tag, such as xx-YY
    example: str


@cache
def language(code: str, packs: Packs) -> Language:
    folder = find_language(code, packs)
    extras = folder.yaml("server.yaml") if folder.has("server.yaml") else {}
    readers = (catalogue(reader, packs) for reader in explanation_languages(packs))
    names = {reader.language: described(folder, "language", reader).get("name", code) for reader in readers}
    return Language(names, extras.get("tags", {}), extras.get("example", ""))


def code_of(tag: str) -> str:
    return tag.replace("_", "-").partition("-")[0].strip().lower()


def known_tag(code: str, tags: list[str], packs: Packs) -> str:
    """The first of `tags` that names a variant of this language, as we spell it; failing that, the bare code."""
    ours = {tag.lower(): tag for tag in language(code, packs).dialects}
    return next(filter(None, (ours.get(tag.replace("_", "-").lower()) for tag in tags)), code)


def chosen(options: Options) -> dict[str, Any]:
    """What flags and profiles say. The server's locale tells nothing about a client."""
    return combine(layer for layer in options.layers() if layer.source != "locale")


def with_language(options: Options, tag: str, text: str) -> Options:
    """The server's options, for the language that the request names or that the text is in."""
    code = options.checker(text=text).settings.lang if tag == AUTO else code_of(tag)
    if code not in languages(options.packs()):
        raise ArchipelError(
            "unchecked-language",
            "{tag!r} is not a language that Archipel checks: {names}",
            tag=tag[:40],
            names=", ".join(languages(options.packs())),
        )
    return options.in_language(code)


def for_writer(options: Options, tag: str, mother_tongue: str) -> Options:
    """A client often sends defaults that nobody chose, so these count only where flags and profile are silent."""
    code, first = options.flags["lang"], code_of(mother_tongue)
    wishes = {}
    if dialect := language(code, options.packs()).dialects.get(tag):
        wishes["dialect"] = dialect
    if first:
        wishes["l1"] = first if first in find_language(code, options.packs()).first_languages() else "none"
    if first in explanation_languages(options.packs()):
        wishes["explain_in"] = first
    taken = chosen(options)
    return with_flags(options, **{name: value for name, value in wishes.items() if name not in taken})


def with_flags(options: Options, **flags: Any) -> Options:
    return replace(options, flags=options.flags | flags)


@lru_cache(maxsize=8)
def with_switches(checker: Checker, **switches: tuple[str, ...]) -> Checker:
    """Memoised, since switching a rule on builds a new checker."""
    return checker.changed(**switched(asdict(checker.settings), switches))
