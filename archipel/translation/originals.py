"""Gathers the English that a catalogue can translate, wherever it stands: each source yields sections."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from archipel.aids.labelled import CONJUGATION, NOTES, texts_of
from archipel.automata.loader import load_file
from archipel.automata.rulebook import MODELS
from archipel.automata.vocabulary import Vocabulary
from archipel.dictionary import Dictionary
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.catalogue import FOLDER, Entries, catalogue
from archipel.resources.descriptions import in_english
from archipel.resources.packs import Language, Packs, all_packs, find_language, languages
from archipel.speller.data import load_data


class Original(NamedTuple):
    text: str | list[str]
    optional: frozenset[str] = frozenset()  # blanks that a translation may use or leave, whatever the English does
    translated_into: frozenset[str] = frozenset()  # the languages whose text stands beside the English


Sections = Iterable[tuple[str, Entries]]  # the entries hold texts or `Original`s, at any depth
Source = Callable[[Packs], Sections]
Key = tuple[str, str]  # a section, and an id whose parts are joined by dots


def originals(sources: Iterable[Source], packs: Packs) -> dict[Key, Original]:
    return {
        (section, name): text if isinstance(text, Original) else Original(text)
        for source in sources
        for section, entries in source(packs)
        for name, text, _ in leaves(entries)
    }


def leaves(entries: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any, int]]:
    """Each id with its text, and its line where that is known."""
    for key, value in entries.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value, getattr(key, "line", 1)


def english_catalogue(packs: Packs) -> Sections:
    folder = all_packs(packs) / DEFAULT_LANGUAGE / FOLDER
    for path in folder.yaml_files():
        name = path.relative_to(folder.layers[folder.layer_of(path)]).with_suffix("")
        section = name.as_posix() if name.parts[0] in languages(packs) else name.parts[0]
        yield section, catalogue(DEFAULT_LANGUAGE, packs).section(section)


def checked_languages(packs: Packs) -> Sections:
    for code in languages(packs):
        yield from ((f"{code}/{name}", entries) for name, entries in _beside_the_data(find_language(code, packs)))


def _beside_the_data(language: Language) -> Sections:
    yield "rules", _messages(language)
    yield "language", {"name": in_english(language, "language").get("name", language.code)}
    yield "types", in_english(language, "types")
    yield "groups", _fields(in_english(language, "groups"), "title", "about")
    yield "questions", _fields(in_english(language, "questions"), "question", "help")
    yield "grammar", _fields(in_english(language, "grammar"), "title", "text", "contrast")
    for file in (NOTES, CONJUGATION):
        yield file, texts_of(in_english(language, file))
    for l1 in language.first_languages():
        name = f"l1/{l1}/expressions"
        yield name, {theme: content["title"] for theme, content in in_english(language, name).items()}


def _fields(rows: Entries, *names: str) -> Entries:
    return {key: {name: row[name] for name in names if name in row} for key, row in rows.items()}


def _messages(language: Language) -> Entries:
    """Of the speller and of all the automata. One that shadows another takes nothing from a catalogue."""
    messages: Entries = {}
    for l1 in (None, *language.first_languages()):
        messages |= {rule: row["message"] for rule, row in load_data(language, l1)["messages"].items()}
    vocabulary = Vocabulary(Dictionary(language))
    folders = [language, *map(language.add_on, language.first_languages()), *(language / name for name in MODELS)]
    for path in sorted((path for folder in folders for path in (folder / "rules").yaml_files()), key=language.layer_of):
        for automaton in load_file(path, vocabulary):
            if texts := automaton.spec.get("message"):
                english = texts.get(DEFAULT_LANGUAGE) or next(iter(texts.values()))
                columns = frozenset(f"${column}" for column in automaton.rows[0])
                messages.setdefault(automaton.id, Original(english, columns, frozenset(texts)))
    return messages
