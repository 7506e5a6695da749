"""Remembers which English each entry was translated from, in a file beside the catalogue's own.

There is one id to a line, so that Git can merge several people's changes. A merge may leave two lines for an id.
"""

import zlib
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from archipel.resources.atomic_write import write_atomically

SUFFIX = ".fingerprints"


def fingerprint(english: str | list[str], left_out: Iterable[str] = ()) -> str:
    """The same however the lines are wrapped. It covers the blanks that the translator chose to leave out."""
    text = english if isinstance(english, str) else "|".join(english)
    return f"{zlib.crc32(' '.join([*text.split(), *sorted(left_out)]).encode()):08x}"


def read(path: Path) -> Iterator[tuple[str, str]]:
    for line in path.read_text("utf-8", errors="replace").splitlines():
        name, _, mark = line.strip().rpartition(" ")
        yield name, mark


def write(path: Path, marks: Mapping[str, str]) -> None:
    text = "".join(f"{name} {mark}\n" for name, mark in sorted(marks.items()))
    if not marks:
        path.unlink(missing_ok=True)
    elif not path.exists() or path.read_bytes() != text.encode():
        write_atomically(path, text.encode())
