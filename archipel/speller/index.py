"""The built files that the speller searches. They are mapped into memory, and unpacked piece by piece on demand.

`words.marisa` has a record for each word that can be suggested. `keys.bin` groups the words' keys in buckets by kind,
first letter and length, the commonest word first: a search compares a few short lists, in compiled code.
`frequencies.marisa` has the frequencies of word pairs, and of spellings that people use but the dictionary lacks.
"""

import json
import mmap
import struct
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import marisa_trie
from rapidfuzz.distance import OSA
from rapidfuzz.process import extract

from archipel.core.errors import ArchipelError
from archipel.dictionary.folding import letters
from archipel.resources.atomic_write import write_atomically
from archipel.speller.keys import Sounds, letter_set

LETTERS, SOUND, SKELETON, LETTER_SET, RARE_LETTERS, RARE_SOUND = "lsktLS"
# A rare word is no likely reading of a spelling that is far from it, so the wide searches pass it by.
RARE_ZIPF = 2.6
RARE_NAME_ZIPF = 3.4
BUCKETS_KEPT = 2000
FIRST_CLASS = ord("!")  # a record has a character for each class


class Entry(NamedTuple):
    word: str
    zipf: float
    sounds: list[str]
    classes: list[int]


class _Bucket:
    """The keys of one kind, first letter and length, the commonest word's first."""

    def __init__(self, data: bytes, count: int) -> None:
        self._ids, self._zipfs = data[: 4 * count], data[4 * count : 5 * count]
        self._lines = data[5 * count :].decode()
        self._keys: list[str] = []

    def near(self, key: str, distance: int, limit: int) -> list[tuple[int, int, int]]:
        """For each word: its edits, its rarity and its id."""
        if distance:
            keys = self._keys = self._keys or self._lines.split("\n")
            found = extract(key, keys, scorer=OSA.distance, score_cutoff=distance, limit=limit)
        else:
            found, start = [], -1
            while len(found) < limit and (start := self._lines.find(key, start + 1)) >= 0:
                found.append((key, 0, start // (len(key) + 1)))
        return [(edits, -self._zipfs[at], struct.unpack_from("<I", self._ids, 4 * at)[0]) for _, edits, at in found]


class Index:
    def __init__(self, folder: Path) -> None:
        try:
            with (folder / "keys.bin").open("rb") as file:
                self._keys = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            self._places: dict[str, list[int]] = json.loads(self._keys.readline())
            self._words = marisa_trie.Trie().mmap(str(folder / "words.marisa"))
            self._frequencies = marisa_trie.BytesTrie().mmap(str(folder / "frequencies.marisa"))
        except (OSError, RuntimeError, ValueError):
            raise ArchipelError(
                "speller-damaged", "{folder}: the speller's files are missing or damaged; install again", folder=folder
            ) from None
        self._start = self._keys.tell()
        self._bucket = lru_cache(BUCKETS_KEPT)(self._unpack)
        self.alphabet = "".join(sorted({name[1] for name in self._places if name[0] == LETTERS}))

    def spelt(self, plain: str) -> list[Entry]:
        """The words that have exactly these letters."""
        return [_entry(record) for record in self._words.keys(f"{plain}\t")]

    def entries(self) -> Iterator[Entry]:
        return map(_entry, self._words.iterkeys())

    def variants(self, spellings: Iterable[str]) -> list[Entry]:
        """Like `spelt`, for many spellings of which few are words."""
        search = self._words.keys
        return [_entry(record) for plain in spellings for record in search(plain + "\t")]

    def near(self, kind: str, key: str, distance: int, limit: int) -> list[Entry]:
        """Words whose key starts like `key` and is at most `distance` edits away: the nearest, then the commonest."""
        found = []
        for length in range(max(1, len(key) - distance), len(key) + distance + 1):
            name = f"{kind}{key[:1]}{length}"
            if name in self._places:
                found += self._bucket(name).near(key, distance, limit)
        found.sort()
        return [_entry(self._words.restore_key(number)) for _, _, number in found[:limit]]

    def frequency(self, text: str) -> float:
        """The Zipf frequency of two words with a space between them, or of an unknown spelling; 0 if it is not seen."""
        found = self._frequencies.get(text)
        return found[0][0] / 10 if found else 0.0

    def _unpack(self, name: str) -> _Bucket:
        start, size, count = self._places[name]
        return _Bucket(zlib.decompress(self._keys[self._start + start : self._start + start + size]), count)


def _entry(record: str) -> Entry:
    plain, zipf, word, classes, *sounds = record.split("\t")
    return Entry(word or plain, int(zipf) / 10, sounds, [ord(number) - FIRST_CLASS for number in classes])


def _record(entry: Entry) -> str:
    plain = letters(entry.word)
    word = "" if entry.word == plain else entry.word
    classes = "".join(chr(FIRST_CLASS + number) for number in entry.classes)
    return "\t".join([plain, str(round(10 * entry.zipf)), word, classes, *entry.sounds])


def _keys_of(entry: Entry, sounds: Sounds) -> Iterator[tuple[str, str]]:
    rare = entry.zipf < (RARE_ZIPF if entry.word.islower() else RARE_NAME_ZIPF)
    yield RARE_LETTERS if rare else LETTERS, letters(entry.word)
    yield from ((RARE_SOUND if rare else SOUND, sound) for sound in entry.sounds)
    if not rare:
        yield from ((SKELETON, key) for key in dict.fromkeys(map(sounds.skeleton, entry.sounds)))
        yield LETTER_SET, letter_set(entry.word)


def write_index(folder: Path, entries: Iterable[Entry], frequencies: dict[str, float], sounds: Sounds) -> None:
    records = {_record(entry): entry for entry in sorted(entries, key=lambda entry: (-entry.zipf, entry.word))}
    words = marisa_trie.Trie(records)
    buckets = defaultdict(list)
    for record, entry in records.items():
        for kind, key in _keys_of(entry, sounds):
            if key:
                buckets[f"{kind}{key[0]}{len(key)}"].append((key, words[record], round(10 * entry.zipf)))
    places, body = {}, bytearray()
    for name, rows in sorted(buckets.items()):
        keys, ids, zipfs = zip(*rows, strict=True)
        packed = zlib.compress(struct.pack(f"<{len(ids)}I", *ids) + bytes(zipfs) + "\n".join(keys).encode(), 9)
        places[name] = [len(body), len(packed), len(rows)]
        body += packed
    counts = marisa_trie.BytesTrie((text, bytes([round(10 * zipf)])) for text, zipf in sorted(frequencies.items()))
    folder.mkdir(parents=True, exist_ok=True)
    write_atomically(folder / "words.marisa", words.tobytes())
    write_atomically(folder / "keys.bin", json.dumps(places, separators=(",", ":")).encode() + b"\n" + body)
    write_atomically(folder / "frequencies.marisa", counts.tobytes())
