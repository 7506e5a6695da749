"""The files, folders and standard input that a command works through."""

import contextlib
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import click

from archipel.batch import run_batch
from archipel.checker import Checker
from archipel.cli.progress import Progress
from archipel.cli.terminal import print_error
from archipel.documents import Document, parse_document, read_document, walk
from archipel.errors import ArchipelError
from archipel.profiles import Options

Result = TypeVar("Result")

STANDARD_INPUT = "<stdin>"


@dataclass(frozen=True)
class Source:
    """A file, or what came on standard input. `path` decides its format and its profile."""

    path: Path
    piped: bytes | None = None

    def read(self) -> Document:
        return read_document(self.path) if self.piped is None else parse_document(self.piped, str(self.path))

    def size(self) -> int:
        try:
            return self.path.stat().st_size if self.piped is None else len(self.piped)
        except OSError:
            return 0


def input_arguments(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add `paths`, `stdin_name` and `jobs` to a command."""
    jobs = click.option(
        "--jobs", "-j", type=click.IntRange(1), metavar="N", help="How many processes to use; by default all cores."
    )
    stdin_name = click.option(
        "--stdin-name", default=STANDARD_INPUT, metavar="PATH", help="Treat standard input as a file of this name."
    )
    return click.argument("paths", nargs=-1, metavar="[FILE|FOLDER|-]...")(jobs(stdin_name(command)))


def sources(paths: Sequence[str], stdin_name: str = STANDARD_INPUT) -> list[Source]:
    """With no path, or for `-`, standard input."""
    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError("name a file or a folder, or give - to type a text")
    if "" in paths:
        raise click.UsageError("a file's name is empty")
    found = [Source(path) for path in walk([Path(path) for path in paths if path != "-"])]
    if not paths or "-" in paths:
        found.insert(0, Source(Path(stdin_name), sys.stdin.buffer.read() if sys.stdin else b""))
    return found


def without_deep(options: Options) -> Options:
    return replace(options, flags=options.flags | {"deep": False})


def jobs_for(checkers: Iterable[Checker], jobs: int | None) -> int | None:
    """Deep mode takes one process, since its model uses every core and much memory.

    The model is loaded here, so that a failure stops the run with one line.
    """
    judges = [checker.judge for checker in checkers if checker.settings.deep]
    return 1 if judges else jobs


class Run:
    """Works through sources. One that fails is reported and counted, and the others go on."""

    def __init__(self, sources: Sequence[Source], options: Options, jobs: int | None) -> None:
        self.failures = 0
        self._sources = sources
        # A bad flag or profile stops the run with one line, not one for each file; and workers start with it loaded.
        folders = dict.fromkeys(source.path.parent for source in sources) or [Path()]
        self._jobs = jobs_for([options.checker(folder) for folder in folders], jobs)

    def results(self, work: Callable[[Source], Result], *, prints: bool = True) -> Iterator[tuple[Source, Result]]:
        """`prints` says that the caller writes to the terminal after each result, so the bar must make way."""
        size = sum(source.size() for source in self._sources)
        batch = run_batch(work, self._sources, self._jobs, size)
        with Progress(len(self._sources)) as progress, contextlib.closing(batch):
            for source, result in zip(self._sources, batch, strict=True):
                if isinstance(result, ArchipelError):
                    progress.clear()
                    self.fail(result)
                else:
                    if prints:
                        progress.clear()
                    yield source, result
                progress.advance()

    def fail(self, error: ArchipelError) -> None:
        sys.stdout.flush()
        print_error(str(error))
        self.failures += 1
