"""The file behind a text. Saving never writes over bytes that the editor has not seen."""

import hashlib
import itertools
import os
from pathlib import Path

from archipel.core.errors import ArchipelError, placed
from archipel.documents import Document, parse_document, read_document
from archipel.resources.atomic_write import write_atomically

PLAIN_TEXT = ".txt"


class ChangedOnDiskError(ArchipelError):
    pass


class OpenFile:
    """`path` is None for a page with no name. The file itself need not exist yet."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        # Taken before the document is read: a write between the two then counts as a change.
        self._seen = _fingerprint(path) if path else None

    def read(self) -> Document:
        if self.path is None:
            return parse_document(b"", "untitled" + PLAIN_TEXT)
        if not self.path.exists() and self.path.parent.is_dir() and self.path.suffix.lower() == PLAIN_TEXT:
            return parse_document(b"", str(self.path))
        return read_document(self.path)

    def save(self, data: bytes) -> None:
        assert self.path is not None
        if _fingerprint(self.path) not in (self._seen, None):
            raise ChangedOnDiskError("changed-on-disk", "{path}: changed by another program", path=self.path)
        self._write(self.path, data)

    def save_as(self, path: Path, data: bytes) -> None:
        """Go on in a new file. A copy of a private file is private too."""
        if os.path.lexists(path):
            raise FileExistsError(path)
        self._write(path, data, self.path.stat().st_mode & 0o666 | 0o600 if self.path and self.path.exists() else 0o666)

    def name_for(self, typed: str) -> Path:
        """The path for a name that the writer typed: beside the file, and with the ending of its format."""
        folder, suffix = (self.path.parent, self.path.suffix) if self.path else (Path(), PLAIN_TEXT)
        path = folder / os.path.expanduser(typed)  # noqa: PTH111  Path.expanduser raises for an unknown user
        return path if path.suffix.lower() == suffix.lower() else Path(f"{path}{suffix}")

    def _write(self, path: Path, data: bytes, new_mode: int = 0o666) -> None:
        write_atomically(path, data, new_mode=new_mode)
        self.path, self._seen = path, hashlib.sha256(data).digest()


def free_path(folder: Path, stem: str, suffix: str) -> Path:
    """essay.txt, or else essay-2.txt, essay-3.txt and so on."""
    names = (f"{stem}-{number}" if number > 1 else stem for number in itertools.count(1))
    return next(path for name in names if not os.path.lexists(path := folder / f"{name}{suffix}"))


def _fingerprint(path: Path) -> bytes | None:
    """Of the content, since a clock can miss a quick change and a touched file is not a changed one."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError as error:
        raise ArchipelError(placed(path, error)) from None
