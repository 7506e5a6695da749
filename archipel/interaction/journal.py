"""Unsaved changes, kept on disk so that a kill or a closed terminal loses none.

A journal is JSON Lines in the user's data folder. The first line is {"version", "path", "text"}: the prose as it was
last saved. Each later line is one change, [start, end, replacement], to the text that the lines above it give. Lines
are only appended, so a kill can damage the last one alone. An editor locks its journal for as long as it runs; a
journal that is not locked was left behind.
"""

import contextlib
import hashlib
import json
import os
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from archipel.core.errors import ArchipelError, placed
from archipel.interaction.changes import change_between
from archipel.resources.data_files import user_folder

VERSION = 1


class Unsaved(NamedTuple):
    saved_text: str
    text: str


class Journal:
    def __init__(self, file: Path) -> None:
        self.file = file
        self._lock = FileLock(file.with_suffix(".lock"), timeout=0)
        self._text: str | None = None

    @classmethod
    def new(cls, path: Path | None) -> "Journal":
        """For the file at `path`, or for a page with no name. Nothing is written before the first change."""
        return cls(_folder() / f"{_prefix(path)}-{os.urandom(6).hex()}.jsonl")

    @classmethod
    def left_behind(cls, path: Path | None) -> "Journal | None":
        """Take over the newest journal of this file that no running editor holds."""
        with contextlib.suppress(OSError):
            for file in sorted(_folder().glob(f"{_prefix(path)}-*.jsonl"), key=os.path.getmtime, reverse=True):
                journal = cls(file)
                with contextlib.suppress(Timeout):
                    journal._lock.acquire()
                    return journal
        return None

    def record(self, path: Path | None, saved_text: str, text: str) -> None:
        """Bring the journal up to `text`."""
        if text == saved_text:
            self.discard()
        elif text != self._text:
            header = {"version": VERSION, "path": path and str(path.resolve()), "text": saved_text}
            change = change_between(saved_text if self._text is None else self._text, text)
            mode, lines = ("w", [header, change]) if self._text is None else ("a", [change])
            self._text = None  # if the write fails, the next one starts afresh
            try:
                self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                if not self._lock.is_locked:
                    self._lock.acquire()
                with self.file.open(mode, encoding="ascii") as file:
                    file.write("".join(json.dumps(line) + "\n" for line in lines))
            except OSError as error:
                raise ArchipelError(
                    "no-recovery-copy",
                    "{parent}: cannot keep a recovery copy: {cause}",
                    parent=self.file.parent,
                    cause=error,
                ) from None
            self._text = text

    def read(self) -> Unsaved | None:
        """What the whole lines hold; None if that is no change."""
        try:
            lines = self.file.read_bytes().splitlines()
        except OSError as error:
            raise ArchipelError(placed(self.file, error)) from None
        saved_text = text = ""
        with contextlib.suppress(ValueError, TypeError, LookupError):
            header = json.loads(lines[0])
            if header["version"] > VERSION:
                raise ArchipelError(
                    "newer-journal", "{file}: these unsaved changes need a newer Archipel", file=self.file
                )
            saved_text = text = str(header["text"])
            for line in lines[1:]:
                start, end, replacement = json.loads(line)
                text = text[:start] + replacement + text[end:]
        return None if text == saved_text else Unsaved(saved_text, text)

    def discard(self) -> None:
        if self._lock.is_locked:
            with contextlib.suppress(OSError):
                self.file.unlink(missing_ok=True)
            self.release()
        self._text = None

    def release(self) -> None:
        """Leave the journal for the next start."""
        if self._lock.is_locked:
            self._lock.release()
            with contextlib.suppress(OSError):
                Path(self._lock.lock_file).unlink(missing_ok=True)


def _folder() -> Path:
    return user_folder("data") / "recovery"


def _prefix(path: Path | None) -> str:
    return hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:16] if path else "untitled"
