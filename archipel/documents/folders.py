"""Finds the documents in a folder, leaving out what is hidden or ignored."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from archipel.documents.formats import REFUSED_SUFFIXES, SUFFIXES

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

IGNORE_FILES = (".gitignore", ".archipelignore")
HIDDEN = (".", "~$")  # Word keeps a lock file, ~$essay.docx, beside an open document

Ignores = list[tuple[Path, "GitIgnoreSpec"]]  # with the folder that each is relative to, the outermost first


def walk(paths: Iterable[Path | str], *, with_refused: bool = False) -> Iterator[Path]:
    """Each named file, and the documents under each named folder by name, once each.

    What is missing or cannot be listed is yielded too, so that reading it reports it among the others.
    `with_refused` adds PDFs and the like, for callers who must not pass over anyone's work in silence.
    """
    suffixes = {*SUFFIXES, *(REFUSED_SUFFIXES if with_refused else ())}
    seen = set()
    for named in map(Path, paths):
        for path in _documents_under(named, suffixes) if _is_folder(named) else [named]:
            if (real := os.path.realpath(path)) not in seen:
                seen.add(real)
                yield path


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 - Path.is_dir raises where access is denied


def _documents_under(top: Path, suffixes: set[str]) -> Iterator[Path]:
    real_top = top.resolve()
    pending = [(top, True, _inherited_ignores(real_top))]
    while pending:
        path, is_folder, ignores = pending.pop()
        if not is_folder:
            yield path
            continue
        real = real_top / path.relative_to(top)
        ignores = ignores + _ignores_in(real)
        try:
            with os.scandir(path) as listing:
                entries = sorted(listing, key=lambda entry: entry.name, reverse=True)
        except OSError:
            yield path
            continue
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            wanted = is_folder or (Path(entry.name).suffix.lower() in suffixes and _is_file_or_link(entry))
            if wanted and not entry.name.startswith(HIDDEN) and not _ignored(real / entry.name, is_folder, ignores):
                pending.append((path / entry.name, is_folder, ignores))


def _is_file_or_link(entry: os.DirEntry[str]) -> bool:
    """Reading a pipe would wait for ever. A broken link is kept, to be reported."""
    try:
        return entry.is_file() or not Path(entry).exists()
    except OSError:
        return True


def _inherited_ignores(folder: Path) -> Ignores:
    """Inside a Git repository, the ignore files of the folders above count too."""
    above = []
    while not os.path.lexists(folder / ".git"):
        if folder == folder.parent:
            return []
        folder = folder.parent
        above.append(folder)
    return [ignore for parent in reversed(above) for ignore in _ignores_in(parent)]


def _ignores_in(folder: Path) -> Ignores:
    lines = []
    for name in IGNORE_FILES:
        try:
            lines += (folder / name).read_text("utf-8-sig", errors="replace").splitlines()
        except OSError:
            continue
    if not lines:
        return []
    from pathspec import GitIgnoreSpec

    def is_valid(line: str) -> bool:
        try:
            GitIgnoreSpec.from_lines([line])
        except (ValueError, re.error):
            return False  # Git passes over such a line too
        return True

    return [(folder, GitIgnoreSpec.from_lines(filter(is_valid, lines)))]


def _ignored(path: Path, is_folder: bool, ignores: Ignores) -> bool:
    for folder, spec in reversed(ignores):
        verdict = spec.check_file(path.relative_to(folder).as_posix() + "/" * is_folder).include
        if verdict is not None:
            return verdict
    return False
