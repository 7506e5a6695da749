"""Keeps what is slow to derive from data files in the user's cache folder. A lost or damaged entry is made again."""

import contextlib
import marshal
import os
import sys
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

from archipel.datafiles import read_yaml, user_folder

T = TypeVar("T")


def stamp(paths: Iterable[Path]) -> str:
    """Changes whenever one of the files does."""
    parts = []
    for path in paths:
        with contextlib.suppress(OSError):
            status = path.stat()
            parts.append(f"{path}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}")
    return "\n".join(parts)


def cached(name: str, version: str, make: Callable[[], T]) -> T:
    """Return `make()`, or its stored result if `version` is the same. The result must be plain data."""
    path = user_folder("cache") / f"{sys.implementation.cache_tag}-{zlib.crc32(os.fsencode(name)):08x}"
    with contextlib.suppress(OSError, EOFError, ValueError, TypeError):
        stored = path.read_bytes()
        if zlib.crc32(stored[4:]).to_bytes(4) == stored[:4]:
            key, value = marshal.loads(stored[4:])
            if key == (name, version):
                return value  # type: ignore[no-any-return]
    made = make()
    data = marshal.dumps(((name, version), made))  # type: ignore[arg-type]
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_bytes(zlib.crc32(data).to_bytes(4) + data)
        draft.replace(path)
    return made


def cached_yaml(path: Path) -> Any:
    """`read_yaml` for files on the start-up path."""
    return cached(str(path), stamp([path]), lambda: read_yaml(path))
