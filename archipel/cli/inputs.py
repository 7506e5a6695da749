"""The files, folders and standard input that a command works through."""

import contextlib
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import click

from archipel.checker import Checker
from archipel.cli.progress import Progress
from archipel.cli.terminal import print_error
from archipel.core.errors import ArchipelError, Phrase
from archipel.documents import Document, parse_document, read_document, walk
from archipel.engine.many_cores import attempt, bundled, jobs_worth, run_batch
from archipel.profiles import Options

Result = TypeVar("Result")

STANDARD_INPUT = "<stdin>"
SPOTTER_SLOWNESS = 4  # about how many times as long a text takes with it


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


BundleWork = Callable[[list[Source]], Sequence[Result | ArchipelError]]

jobs_option = click.option(
    "--jobs", "-j", type=click.IntRange(1), metavar="N", help="How many processes to use; by default all cores."
)


def input_arguments(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add `paths`, `stdin_name` and `jobs` to a command."""
    stdin_name = click.option(
        "--stdin-name", default=STANDARD_INPUT, metavar="PATH", help="Treat standard input as a file of this name."
    )
    return click.argument("paths", nargs=-1, metavar="[FILE|FOLDER|-]...")(jobs_option(stdin_name(command)))


def sources(paths: Sequence[str], stdin_name: str = STANDARD_INPUT) -> list[Source]:
    """With no path, or for `-`, standard input."""
    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError(Phrase("no-input", "name a file or a folder, or give - to type a text"))
    if "" in paths:
        raise click.UsageError(Phrase("empty-file-name", "a file's name is empty"))
    found = [Source(path) for path in walk([Path(path) for path in paths if path != "-"])]
    if not paths or "-" in paths:
        found.insert(0, Source(Path(stdin_name), sys.stdin.buffer.read() if sys.stdin else b""))
    return found


def without_models(options: Options) -> Options:
    return replace(options, flags=options.flags | {"deep": False, "quick": True})


def jobs_for(checkers: Iterable[Checker], jobs: int | None) -> int | None:
    """Deep mode takes one process, since its model uses every core and much memory.

    The model is loaded here, so that a failure stops the run with one line.
    """
    deep = [checker for checker in checkers if checker.settings.deep]
    for checker in deep:
        checker.load_models()
    return 1 if deep else jobs


class Run:
    """Works through sources. One that fails is reported and counted, and the others go on."""

    def __init__(self, sources: Sequence[Source], options: Options, jobs: int | None) -> None:
        self.failures = 0
        self._sources = sources
        # A bad flag or profile stops the run with one line, not one for each file; and workers start with it loaded.
        folders = dict.fromkeys(source.path.parent for source in sources) or [Path()]
        checkers = [options.checker(folder) for folder in folders]
        self._is_deep = any(checker.settings.deep for checker in checkers)
        self._sizes = [source.size() for source in sources]
        slowness = SPOTTER_SLOWNESS if any(checker.uses_models for checker in checkers) else 1
        self._jobs = jobs_for(checkers, jobs) or jobs_worth(slowness * sum(self._sizes))

    def results(self, work: Callable[[Source], Result], *, prints: bool = True) -> Iterator[tuple[Source, Result]]:
        """`prints` says that the caller writes to the terminal after each result, so the bar must make way."""
        return self._results(partial(_each, work), [[source] for source in self._sources], prints)

    def bundled_results(self, work: BundleWork[Result], *, prints: bool = True) -> Iterator[tuple[Source, Result]]:
        """For work that is quicker on several small files at once. Deep mode is too slow to keep a result waiting."""
        if self._is_deep:
            return self._results(work, [[source] for source in self._sources], prints)
        return self._results(work, bundled(self._sources, self._sizes, self._jobs), prints)

    def _results(
        self, work: BundleWork[Result], bundles: list[list[Source]], prints: bool
    ) -> Iterator[tuple[Source, Result]]:
        batch = run_batch(work, bundles, self._jobs)
        with Progress(len(self._sources)) as progress, contextlib.closing(batch):
            for bundle, results in zip(bundles, batch, strict=True):
                outcomes = [results] * len(bundle) if isinstance(results, ArchipelError) else results
                for source, result in zip(bundle, outcomes, strict=True):
                    if prints or isinstance(result, ArchipelError):
                        progress.clear()
                    if isinstance(result, ArchipelError):
                        self.fail(result)
                    else:
                        yield source, result
                    progress.advance()

    def fail(self, error: ArchipelError) -> None:
        sys.stdout.flush()
        print_error(error)
        self.failures += 1


def _each(work: Callable[[Source], Result], bundle: list[Source]) -> list[Result | ArchipelError]:
    return [attempt(work, source) for source in bundle]
