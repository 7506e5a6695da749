"""Compares one catalogue with the English, and records its entries as current."""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from archipel.core.errors import ArchipelError, Phrase, either, unknown_name
from archipel.core.messages import blanks
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.catalogue import FOLDER, explanation_languages
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.pack_layout import DESCRIPTION
from archipel.resources.packs import Packs, all_packs, find_language, languages
from archipel.translation import fingerprints
from archipel.translation.originals import Key, Original, leaves


class Entry(NamedTuple):
    text: Any
    path: Path
    line: int
    recorded: list[str]  # the fingerprints of the English that it was translated from


class Problem(NamedTuple):
    kind: str  # missing, unused, twice, blanks, unrecorded or stale
    key: Key
    place: str
    detail: str

    def __str__(self) -> str:
        return f"{self.place}: {self.kind}: {':'.join(self.key)}: {' '.join(self.detail.split())}"


def required_catalogues(code: str, packs: Packs = ()) -> list[str]:
    named = find_language(code, packs).yaml(DESCRIPTION).get("catalogues", [])
    return named.split() if isinstance(named, str) else list(named)


def _blanks(text: Any) -> set[str]:
    return set(blanks(str(text)))


class Review:
    def __init__(self, language: str, english: dict[Key, Original], packs: Packs = ()) -> None:
        translations = [code for code in explanation_languages(packs) if code != DEFAULT_LANGUAGE]
        if language not in translations:
            raise ArchipelError(unknown_name(Phrase("what-catalogue", "translated catalogue"), language, translations))
        self._language, self._english, self._packs = language, english, packs
        self._sections = sorted({section for section, _ in english}, key=len, reverse=True)
        self._entries: dict[Key, Entry] = {}
        self._doubles: list[Problem] = []
        self._files: dict[Path, dict[Key, Entry]] = {}
        for folder in (all_packs(packs) / language / FOLDER).layers:
            self._entries |= self._read(folder)

    def problems(self, complete: bool = False) -> list[Problem]:
        """An entry is missing only where a checked language requires this catalogue, or with `complete`."""
        found = [problem for key, entry in self._entries.items() for problem in self._faults(key, entry)]
        return [*self._doubles, *found, *self._missing(complete)]

    def accept(self, names: Collection[str] = ()) -> list[Key]:
        """Record these entries as current; with no names, those never recorded. Returns what was not current."""
        due = {key for key, entry in self._entries.items() if key in self._english and not self._is_current(key, entry)}
        chosen = {key for name in names for key in self._named(name, due)}
        if not names:
            chosen = {key for key in due if not (self._entries[key].recorded or self._lost(key, self._entries[key]))}
        for path, entries in self._files.items():
            marks = {}
            for key, entry in entries.items():
                if (key in chosen and entry is self._entries[key]) or self._is_current(key, entry):
                    marks[key[1]] = self._fingerprint(key, entry)
                elif entry.recorded:
                    marks[key[1]] = entry.recorded[-1]
            fingerprints.write(path, marks)
        return sorted(chosen)

    def _read(self, folder: Path) -> dict[Key, Entry]:
        """An entry keeps its fingerprint when it moves to another file of its section."""
        recorded: dict[Key, list[str]] = {}
        for path in folder.rglob(f"*{fingerprints.SUFFIX}"):
            self._files[path], section = {}, self._section(path, folder)
            for name, mark in fingerprints.read(path):
                recorded.setdefault((section, name), []).append(mark)
        entries: dict[Key, Entry] = {}
        for path in yaml_files(folder):
            texts, section = read_yaml(path, lines=True) or {}, self._section(path, folder)
            if not isinstance(texts, dict):
                raise ArchipelError(
                    "not-a-catalogue", "{path}:1: a catalogue's file holds ids, each with its text", path=path
                )
            for name, text, line in filter(lambda leaf: leaf[1], leaves(texts)):
                key = section, name
                if first := entries.get(key):
                    self._doubles.append(Problem("twice", key, f"{path}:{line}", f"also at {first.path}:{first.line}"))
                entries[key] = Entry(text, path, line, recorded.get(key, []))
                self._files.setdefault(path.with_suffix(fingerprints.SUFFIX), {})[key] = entries[key]
        return entries

    def _section(self, path: Path, folder: Path) -> str:
        name = path.relative_to(folder).with_suffix("").as_posix()
        return next((section for section in self._sections if f"{name}/".startswith(f"{section}/")), name)

    def _faults(self, key: Key, entry: Entry) -> Iterator[Problem]:
        place, original = f"{entry.path}:{entry.line}", self._english.get(key)
        if original is None:
            yield Problem("unused", key, place, "nothing in English has this id")
            return
        if isinstance(entry.text, list) != isinstance(original.text, list):
            yield Problem("unused", key, place, f"it needs the shape of the English: {original.text}")
            return
        if unknown := _blanks(entry.text) - _blanks(original.text) - original.optional:
            yield Problem("blanks", key, place, f"{', '.join(sorted(unknown))} is unknown")
        elif self._is_current(key, entry):
            return
        elif lost := self._lost(key, entry):
            yield Problem("blanks", key, place, f"{', '.join(sorted(lost))} is lost; if that is meant, accept its id")
        else:
            yield Problem("stale" if entry.recorded else "unrecorded", key, place, f"in English: {original.text}")

    def _missing(self, complete: bool) -> Iterator[Problem]:
        checked = languages(self._packs)
        asking = [code for code in checked if self._language in required_catalogues(code, self._packs)]
        for key, original in self._english.items():
            about = key[0].partition("/")[0]
            is_wanted = complete or (about in asking if about in checked else asking)
            is_given = key in self._entries or self._language in original.translated_into
            if is_wanted and original.text and not is_given:
                yield Problem("missing", key, f"{self._language}/{FOLDER}/{key[0]}", f"in English: {original.text}")

    def _is_current(self, key: Key, entry: Entry) -> bool:
        return key in self._english and self._fingerprint(key, entry) in entry.recorded

    def _fingerprint(self, key: Key, entry: Entry) -> str:
        return fingerprints.fingerprint(self._english[key].text, self._lost(key, entry))

    def _lost(self, key: Key, entry: Entry) -> set[str]:
        return _blanks(self._english[key].text) - _blanks(entry.text) - self._english[key].optional

    def _named(self, name: str, due: set[Key]) -> set[Key]:
        """By `id` or `section:id`; an id also names those under it."""
        section, _, wanted = name.rpartition(":")
        named = {key for key in self._entries if section in ("", key[0]) and f"{key[1]}.".startswith(f"{wanted}.")}
        if not named:
            raise ArchipelError(unknown_name(Phrase("what-entry", "entry"), name, {key[1] for key in self._entries}))
        if len(sections := sorted({key[0] for key in named & due})) > 1:
            raise ArchipelError(
                "ambiguous-entry",
                "say which is meant: {names}",
                names=either(f"{each}:{wanted}" for each in sections),
            )
        return named & due
