"""The commands that change what a class holds: add, recheck and forget."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from archipel.classroom import importing, selection
from archipel.classroom.dates import DAY_FIRST, MONTH_FIRST
from archipel.classroom.essay import Label, natural_order
from archipel.classroom.labels import ROSTER_NAME, Labeller
from archipel.classroom.marking import checker_for
from archipel.classroom.pages import is_own_page
from archipel.classroom.store import Store, known_name, open_store
from archipel.classroom.wording import Wording
from archipel.cli.classroom.sitting import FILE, Batches, assignment_option, db_option, pupil_option
from archipel.cli.inputs import jobs_for, jobs_option
from archipel.cli.main import BAD_INPUT
from archipel.cli.options import Options, checker_options, some_checker_options
from archipel.cli.terminal import is_interactive, print_error, printable
from archipel.core.errors import ArchipelError, Phrase
from archipel.documents import walk

MOST_NAMES = 8


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="FOLDER|FILE...", type=click.Path(True, path_type=Path))
@db_option
@click.option(
    "--roster", type=FILE, metavar="CSV", help=f"Says whose each file is; by default the folder's {ROSTER_NAME}."
)
@click.option("--names", metavar="PATTERN", help="How the files are named, such as '{pupil}/{assignment}'.")
@click.option("--assignment", default="", metavar="NAME", help="The assignment of all these essays.")
@click.option("--date", default="", metavar="DATE", help="The date of all these essays.")
@click.option("--dates", type=click.Choice([DAY_FIRST, MONTH_FIRST]), help="Whether the day or the month comes first.")
@click.option("--replace", is_flag=True, help="Take the new text of an essay that has changed.")
@jobs_option
@checker_options
@click.pass_context
def add(
    context: click.Context,
    paths: tuple[Path, ...],
    db: Path,
    roster: Path | None,
    names: str | None,
    assignment: str,
    date: str,
    dates: str | None,
    replace: bool,
    jobs: int | None,
    options: Options,
) -> None:
    """Check essays and keep them in the class's file.

    Name them like pupil_assignment_2026-03-25.docx, or list them in a roster: a CSV file with the columns file,
    pupil, assignment and date.
    """
    files = [file for file in walk(paths, with_refused=True) if not is_own_page(file)]
    if not files:
        raise ArchipelError("no-essay-found", "{paths}: no essay found", paths=paths[0])
    # A bad flag or profile stops the run here, with one line; and workers start with the checker loaded.
    checkers = [options.checker(folder) for folder in dict.fromkeys(file.parent for file in files)]
    say = Wording(checkers[0].settings)
    roster = roster or _roster_among(paths)
    labeller = Labeller(files, roster, names, Label("", assignment, date), dates, checkers[0].settings.packs)
    for row in labeller.absent if all(path.is_dir() for path in paths) else ():
        print_error(f"{roster}:{row.line}: {say('absent', file=row.file, pupil=row.label.pupil)}")
    for row in labeller.garbled[:1]:
        print_error(f"{roster}:{row.line}: {say('garbled', pupil=row.label.pupil)}")
    batches = Batches(jobs_for(checkers, jobs))
    with open_store(db, create=True) as store:
        outcomes = importing.add(store, files, labeller, options, batches.run, batches.complain, replace)
        outcomes["refused"] = batches.failures
        print(", ".join(say(outcome, n=n) for outcome, n in outcomes.items() if n) + ".")
        _print_contents(store, db, say)
    context.exit(BAD_INPUT if batches.failures else 0)


def _roster_among(paths: Sequence[Path]) -> Path | None:
    folders = {(path if path.is_dir() else path.parent).absolute(): path for path in paths}.values()
    rosters = [(path if path.is_dir() else path.parent) / ROSTER_NAME for path in folders]
    found = [roster for roster in rosters if roster.is_file()]
    if found and len(rosters) > 1:
        raise ArchipelError(
            "roster-alone",
            "{found}: a folder with a roster is added by itself; or name one for all with --roster",
            found=found[0],
        )
    return next(iter(found), None)


def _print_contents(store: Store, db: Path, say: Wording) -> None:
    """Shows the names as they were read, so that a misread file name is seen at once."""
    labels = [entry.label for entry in store.entries()]
    print(printable(say("holds", path=db, n=len(labels))))
    for title, values in (
        ("pupils", {one.pupil for one in labels}),
        ("assignments", {one.assignment for one in labels}),
    ):
        names = sorted(values, key=natural_order)
        if names:
            shown = ", ".join(names[:MOST_NAMES]) + ("…" if names[MOST_NAMES:] else "")
            print(printable(f"  {len(names)} {say(title, n=len(names))} ({shown})"))


@click.command()
@db_option
@pupil_option
@assignment_option
@jobs_option
@checker_options
@click.pass_context
def recheck(
    context: click.Context,
    db: Path,
    pupils: Sequence[str],
    assignments: Sequence[str],
    jobs: int | None,
    options: Options,
) -> None:
    """Check the essays again with today's automata and profile. Your decisions stay."""
    with open_store(db) as store:
        essays = selection.chosen(store.essays(), pupils, assignments)
        batches = Batches(jobs_for((checker_for(options, essay) for essay in essays), jobs))
        say = Wording(checker_for(options, essays[0]).settings)
        counts = importing.recheck(store, essays, options, batches.run, batches.complain)
    print(say("rechecked", n=counts["essays"], new=counts["new"], gone=counts["gone"], kept=counts["kept"]))
    context.exit(BAD_INPUT if batches.failures else 0)


@click.command()
@click.argument("pupil")
@db_option
@click.option("--yes", "-y", is_flag=True, help="Do not ask first.")
@some_checker_options("explain_in")
def forget(pupil: str, db: Path, yes: bool, options: Options) -> None:
    """Erase a pupil's name, essays and errors for good."""
    say = Wording(options.checker().settings)
    with open_store(db) as store:
        name = known_name(Phrase("what-pupil", "pupil"), pupil, set(store.pseudonyms()))
        about = {"pupil": printable(name), "n": sum(entry.label.pupil == name for entry in store.entries())}
        if is_interactive() and not yes:
            print(say("forget?", **about), end=" ", flush=True)
            if sys.stdin.readline().strip().lower() not in say("yes").split():
                print(say("not-forgotten"))
                return
        store.forget(name)
    print(say("forgotten", **about))
