"""Definitions, examples and synonyms from a copy of WordNet that is already on the machine, read by nltk.

Importing this module imports nltk, which takes about a second.
"""

import functools
import io
import os
import threading
import warnings
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import BadZipFile

import nltk.data
from nltk.corpus.reader.wordnet import ADJ, ADJ_SAT, WordNetCorpusReader, WordNetError

SYSTEM_FOLDERS = ("/usr/share/wordnet", "/usr/share/wordnet-3.0/dict", "/usr/local/WordNet-3.0/dict")
_FILES = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
_LEXICOGRAPHER_FILES = 45
_reading = threading.Lock()  # a reader seeks in files that it keeps open


class Sense(NamedTuple):
    definition: str
    examples: list[str]
    synonyms: list[str]


class _Index(dict[str, dict[str, list[int]]]):
    """Finds a lemma in the text of the index files when asked, since parsing them all takes seconds."""

    def __init__(self, texts: dict[str, str]) -> None:
        self._texts = texts

    def __missing__(self, lemma: str) -> dict[str, list[int]]:
        offsets = {}
        for part, text in self._texts.items():
            if (start := text.find(f"\n{lemma} {part} ")) >= 0:
                fields = text[start : text.find("\n", start + 1)].split()
                offsets[part] = [int(offset) for offset in fields[-int(fields[2]) :]]
        return {**offsets, ADJ_SAT: offsets.get(ADJ, [])}


class _Reader(WordNetCorpusReader):  # type: ignore[misc]
    """nltk's reader, without the tables that it makes at the start and that we never use."""

    def open(self, file: str) -> Any:
        if file == "lexnames":  # Debian's copy has none, and we show no such name
            return io.StringIO("".join(f"{number} unnamed 0\n" for number in range(_LEXICOGRAPHER_FILES)))
        return super().open(file)

    def map_wn(self, version: str = "") -> None:
        """The map between versions would need nltk's own copy as well."""

    def _scan_satellites(self) -> None:
        """They only serve to number the senses of adjectives."""

    def _load_lemma_pos_offset_map(self) -> None:
        texts = {}
        for part, name in _FILES.items():
            with self.open(f"index.{name}") as file:
                texts[part] = file.read()
        self._lemma_pos_offset_map = _Index(texts)

    def senses(self, lemma: str, part: str, most: int) -> list[Sense]:
        found = []
        for offset in self._lemma_pos_offset_map[lemma.lower().replace(" ", "_")].get(part, []):
            synset = self.synset_from_pos_and_offset(part, offset)
            names = [name.replace("_", " ") for name in synset.lemma_names()]
            if lemma in names:  # and not a name or an abbreviation that is spelt like it
                examples = sorted(synset.examples(), key=lambda example: lemma not in example)
                found.append(Sense(synset.definition(), examples, [name for name in names if name != lemma]))
            if len(found) == most:
                break
        return found


def senses(lemma: str, part: str, most: int) -> list[Sense] | None:
    """The commonest senses of a lemma as n, v, a or r. None if there is no WordNet that can be read."""
    with _reading:
        try:
            return _reader().senses(lemma, part, most)
        except (LookupError, OSError, ValueError, BadZipFile, WordNetError):
            return None


@functools.cache
def _reader() -> _Reader:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The multilingual functions")
        return _Reader(_root(), None)


def _root() -> Any:
    """The folder that WNSEARCHDIR names, as for WordNet's own programs; else nltk's copy; else the system's."""
    if named := os.environ.get("WNSEARCHDIR"):
        return _declared(named)
    for resource in ("corpora/wordnet", "corpora/wordnet.zip/wordnet/"):
        try:
            return nltk.data.find(resource)
        except LookupError:
            continue
    for folder in SYSTEM_FOLDERS:
        if Path(folder, "data.noun").is_file():
            return _declared(folder)
    raise LookupError


def _declared(folder: str) -> str:
    """nltk reads only from the folders on its data path."""
    if folder not in nltk.data.path:
        nltk.data.path.append(folder)
    return folder
