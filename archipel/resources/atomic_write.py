"""Writes a file so that it is always either the old one or the new one."""

import os
import stat
from pathlib import Path

from archipel.core.errors import ArchipelError


def write_atomically(path: Path, data: bytes, *, new_mode: int = 0o666) -> None:
    """Keeps the permissions of an existing file, and writes through a symbolic link."""
    target = Path(os.path.realpath(path))  # unlike `resolve`, this does not raise on links that form a circle
    draft = target.with_name(f".archipel-{os.urandom(6).hex()}.tmp")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device, such as /dev/null, must not be replaced by a file
            return
        mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
        if mode is not None and not os.access(target, os.W_OK):
            raise ArchipelError("read-only", "{path}: the file is read-only", path=path)
        try:
            # Private at first, so that a private file's text is never readable by others.
            opening_mode = new_mode if mode is None else 0o600
            with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, opening_mode)) as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if mode is not None:
                draft.chmod(mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ArchipelError("cannot-write", "{path}: cannot write: {cause}", path=path, cause=error) from None
