"""The built files of a dictionary: memory-mapped tries whose keys are "key<TAB>value".

A value names other words by their difference from the key ("3y": cut three letters, add y), and features by their
number in a table. Most words then share their value with thousands of others, and the trie keeps it once.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from os.path import commonprefix
from pathlib import Path
from sys import intern
from typing import NamedTuple

import marisa_trie

from archipel.core.errors import ArchipelError
from archipel.core.sentence import Reading

VERSION = "1"
_HEADER = "\x01"


class Entry(NamedTuple):
    """What is stored of one spelling. One with capitals holds the readings of its lower-case twin too."""

    readings: tuple[Reading, ...]
    traits: frozenset[str] = frozenset()
    dialect: str = ""  # set if only one dialect spells it so
    counterpart: str = ""  # how the others spell it


class Table:
    def __init__(self, path: Path) -> None:
        self._trie = marisa_trie.Trie()
        try:
            self._trie.mmap(str(path))
        except (RuntimeError, OSError):
            raise ArchipelError(
                "dictionary-damaged", "{path}: missing or damaged; install Archipel again", path=path
            ) from None

    def get(self, key: str) -> str:
        """The value of `key`, or an empty string."""
        try:
            found = self._trie.keys(key + "\t")
        except UnicodeEncodeError:  # a lone surrogate
            return ""
        return found[0][len(key) + 1 :] if found else ""

    def __iter__(self) -> Iterator[str]:
        return (row.partition("\t")[0] for row in self._trie.iterkeys())


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._forms = Table(folder / "forms.marisa")
        self._frequencies = Table(folder / "frequencies.marisa")
        version, *bundles = self._forms.get(_HEADER).split("|")
        if version != VERSION:
            raise ArchipelError(
                "other-dictionary",
                "{folder}: the dictionary was built by another version; install Archipel again",
                folder=folder,
            )
        self._bundles = [
            (name, frozenset(facts)) for name, *facts in (map(intern, each.split(" ")) for each in bundles)
        ]

    @cached_property
    def _paradigms(self) -> Table:
        return Table(self._folder / "paradigms.marisa")

    @cached_property
    def _families(self) -> Table:
        return Table(self._folder / "families.marisa")

    @cached_property
    def _pronunciations(self) -> Table:
        return Table(self._folder / "pronunciations.marisa")

    def entry(self, form: str) -> Entry | None:
        value = self._forms.get(form)
        if not value or form == _HEADER:
            return None
        head, counterpart, *coded = value.split("|")
        readings = []
        for reading in coded:
            difference, _, bundle = reading.rpartition(" ")
            readings.append(Reading(_apply(form, difference), *self._bundles[int(bundle)]))
        dialect, traits = self._bundles[int(head)]
        return Entry(tuple(readings), traits, dialect, counterpart and _apply(form, counterpart))

    def forms(self) -> Iterator[str]:
        return (form for form in self._forms if form != _HEADER)

    def forms_of(self, lemma: str, category: str) -> list[str]:
        return [_apply(lemma, difference) for difference in self._paradigms.get(f"{lemma} {category}").split()]

    def relatives(self, lemma: str, category: str, to_category: str) -> list[str]:
        differences = self._families.get(f"{lemma} {category} {to_category}").split()
        return [_apply(lemma, difference) for difference in differences]

    def frequency(self, form: str) -> float:
        return int(self._frequencies.get(form.lower()) or 0) / 100

    def pronunciation(self, form: str) -> str:
        return self._pronunciations.get(form)


def write_store(
    folder: Path,
    *,
    entries: Mapping[str, Entry],
    paradigms: Mapping[tuple[str, str], list[str]],
    families: Mapping[tuple[str, str, str], list[str]],
    frequencies: Mapping[str, float],
    pronunciations: Mapping[str, str],
) -> None:
    """Paradigms are keyed by (lemma, category), families by (lemma, category, other category); best form first."""
    bundles: dict[tuple[str, frozenset[str]], int] = {}

    def number(name: str, facts: frozenset[str]) -> str:
        return str(bundles.setdefault((name, facts), len(bundles)))

    def code(form: str, entry: Entry) -> str:
        readings = [f"{_difference(form, lemma)} {number(name, facts)}" for lemma, name, facts in entry.readings]
        counterpart = entry.counterpart and _difference(form, entry.counterpart)
        return "|".join([number(entry.dialect, entry.traits), counterpart, *readings])

    forms = [(form, code(form, entries[form])) for form in sorted(entries)]
    forms.append((_HEADER, "|".join([VERSION, *(" ".join([name, *sorted(facts)]) for name, facts in bundles)])))
    folder.mkdir(parents=True, exist_ok=True)
    _write(folder / "forms.marisa", forms)
    _write(folder / "paradigms.marisa", (_list_row(key, words) for key, words in paradigms.items()))
    _write(folder / "families.marisa", (_list_row(key, words) for key, words in families.items()))
    _write(folder / "frequencies.marisa", ((form, str(round(zipf * 100))) for form, zipf in frequencies.items()))
    _write(folder / "pronunciations.marisa", pronunciations.items())


def _list_row(key: tuple[str, ...], words: list[str]) -> tuple[str, str]:
    return " ".join(key), " ".join(_difference(key[0], word) for word in words)


def _write(path: Path, rows: Iterable[tuple[str, str]]) -> None:
    # Replaced and not overwritten, since a running checker has the old file mapped.
    draft = path.with_suffix(".draft")
    marisa_trie.Trie(sorted(f"{key}\t{value}" for key, value in rows)).save(str(draft))
    draft.replace(path)


def _difference(source: str, target: str) -> str:
    shared = len(commonprefix([source, target]))  # noqa: RUF071
    return chr(ord("0") + len(source) - shared) + target[shared:]


def _apply(source: str, difference: str) -> str:
    return source if difference == "0" else source[: len(source) - ord(difference[0]) + ord("0")] + difference[1:]
