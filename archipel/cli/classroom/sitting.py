"""What the commands on a class share: their flags, the essays that these choose, and the progress bar."""

import contextlib
import functools
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from archipel.classroom import explaining, selection
from archipel.classroom.essay import Essay
from archipel.classroom.labels import full_path
from archipel.classroom.marking import checker_for
from archipel.classroom.store import Store, open_store
from archipel.classroom.wording import Wording
from archipel.cli.inputs import jobs_for
from archipel.cli.options import Command, Options, some_checker_options
from archipel.cli.progress import Progress
from archipel.cli.terminal import print_error, printable
from archipel.core.errors import ArchipelError
from archipel.engine.many_cores import run_batch
from archipel.resources.atomic_write import write_atomically

FILE = click.Path(dir_okay=False, path_type=Path)

db_option = click.option(
    "--db", type=FILE, default="class.sqlite", show_default=True, metavar="FILE", help="The class's file."
)
pupil_option = click.option("--pupil", "pupils", multiple=True, metavar="NAME", help="Only this pupil's essays.")
assignment_option = click.option(
    "--assignment", "assignments", multiple=True, metavar="NAME", help="Only the essays of this assignment."
)


class Batches:
    """Runs work on all cores under a progress bar, and reports the files that fail."""

    def __init__(self, jobs: int | None = None) -> None:
        self.failures = 0
        self._jobs = jobs
        self._progress = Progress(0)

    def run(self, work: Callable[[Any], Any], items: Sequence[Any], size: int) -> Iterator[Any]:
        with Progress(len(items)) as self._progress, contextlib.closing(run_batch(work, items, self._jobs, size)) as b:
            for result in b:
                yield result
                self._progress.advance()

    def complain(self, error: ArchipelError) -> None:
        self._progress.clear()
        print_error(error)
        self.failures += 1


@dataclass
class Sitting:
    """What a command that reads the class works with."""

    db: Path
    store: Store
    essays: list[Essay]
    options: Options
    say: Wording

    def explained(self) -> list[Essay]:
        """The essays, with their messages in the teacher's language."""
        foreign = explaining.lacking_values(self.say.language, self.essays)
        batches = Batches(jobs_for((checker_for(self.options, essay) for essay in foreign), None))
        explaining.explain_in(self.say.language, self.essays, self.options, batches.run)
        return self.essays

    def write(self, output: Path, data: bytes) -> None:
        if str(output) == "-":
            sys.stdout.flush()
            sys.stdout.buffer.write(data)
            return
        is_essay = any(entry.path == full_path(output) for entry in self.store.entries())
        if output.exists() and (is_essay or output.samefile(self.db)):
            raise ArchipelError(
                "would-overwrite",
                "{output}: this would overwrite the class's file or an essay; give another name",
                output=output,
            )
        write_atomically(output, data)
        print(printable(self.say("written", path=output)))


def with_sitting(command: Command) -> Command:
    """Adds the flags that choose essays and findings. The command receives a `Sitting` first."""

    @db_option
    @pupil_option
    @assignment_option
    @some_checker_options("lang", "explain_in", "level", "only", "enable", "disable", "rules")
    @functools.wraps(command)
    def seated(db: Path, pupils: Sequence[str], assignments: Sequence[str], options: Options, **values: Any) -> None:
        with open_store(db) as store:
            essays = selection.chosen(store.essays(), pupils, assignments)
            essays = selection.in_language(essays, options.flags.get("lang"))
            selection.apply_profiles(essays, options)
            say = Wording(checker_for(options, essays[0]).settings)
            command(Sitting(db, store, essays, options, say), **values)

    return seated
