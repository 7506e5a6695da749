"""Keeps what is slow to derive from data files. A lost, damaged or outdated entry is made again.

An install brings the entries for its own files, made by `hatch_build.py`, so that even the first run is quick. Others
go to the user's cache folder. The package's own files are known by their content, since an install moves them.
"""

import contextlib
import marshal
import os
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

from archipel.resources.data_files import read_yaml, user_folder

T = TypeVar("T")
SHIPPED = Path(__file__).parents[1] / "compiled"
MARSHAL_VERSION = 4  # every supported Python reads it
_PACKAGE = f"{Path(__file__).parents[1]}{os.sep}"


def stamp(paths: Iterable[Path]) -> str:
    """Changes whenever one of the files does."""
    parts = []
    for path in paths:
        with contextlib.suppress(OSError):
            status = path.stat()
            state = f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"
            is_own = str(path).startswith(_PACKAGE)
            parts.append(f"{_portable(str(path))}:{zlib.crc32(path.read_bytes()) if is_own else state}")
    return "\n".join(parts)


def cache_folder() -> Path:
    """Each install has its own, so that two versions don't keep replacing each other's entries."""
    return user_folder("cache") / _digest(_PACKAGE)


def cached(name: str, version: str, make: Callable[[], T]) -> T:
    """Return `make()`, or its stored result if `version` is the same. The result must be plain data."""
    name = _portable(name)
    file, header = _digest(name), os.fsencode(f"{name}\0{version}\0")
    with contextlib.suppress(OSError, EOFError, ValueError, TypeError):
        return _read(SHIPPED / file, header)  # type: ignore[no-any-return]
    path = cache_folder() / file
    with contextlib.suppress(OSError, EOFError, ValueError, TypeError):
        return _read(path, header)  # type: ignore[no-any-return]
    made = make()
    data = header + marshal.dumps(made, MARSHAL_VERSION)  # type: ignore[arg-type]
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_bytes(zlib.crc32(data).to_bytes(4) + data)
        draft.replace(path)
    return made


def cached_yaml(path: Path) -> Any:
    """`read_yaml` for files on the start-up path."""
    return cached(str(path), stamp([path]), lambda: read_yaml(path))


def _read(path: Path, header: bytes) -> Any:
    stored = path.read_bytes()
    if not stored.startswith(header, 4) or zlib.crc32(stored[4:]).to_bytes(4) != stored[:4]:
        raise ValueError
    return marshal.loads(stored[4 + len(header) :])


def _portable(text: str) -> str:
    """The same wherever the package is installed."""
    return text.replace(_PACKAGE, "archipel:").replace(os.sep, "/")


def _digest(text: str) -> str:
    return f"{zlib.crc32(os.fsencode(text)):08x}"
