"""`archipel fix`."""

import difflib
import functools
import re
import sys
from dataclasses import dataclass

import click

from archipel.cli.inputs import Run, Source, input_arguments, sources, without_models
from archipel.cli.main import BAD_INPUT
from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable, wants_colour
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.documents import parse_document
from archipel.resources.atomic_write import write_atomically
from archipel.resources.catalogue import phrases
from archipel.resources.disk_cache import stamp

DIFF_COLOURS = {"+": "green", "-": "red", "@": "cyan"}


@dataclass(frozen=True)
class Fixed:
    """What a worker sends back about one file. Only the main process writes, so Ctrl-C leaves nothing half done."""

    count: int
    data: bytes
    diff: list[str]
    stamp: str  # of the file when it was read
    settings: Settings


@click.command()
@input_arguments
@click.option("--diff", is_flag=True, help="Show the changes, and write nothing.")
@checker_options
@click.pass_context
def fix(
    context: click.Context, paths: tuple[str, ...], stdin_name: str, jobs: int | None, diff: bool, options: Options
) -> None:
    """Apply the fixes that are sure, in place. Standard input goes to standard output.

    Likely errors and questions are left for `archipel edit`.
    """
    options = without_models(options)  # no model makes a finding sure
    run = Run(sources(paths, stdin_name), options, jobs)
    say, said_something = None, False
    for source, fixed in run.results(functools.partial(_fix_one, options, diff)):
        say = phrases("report", fixed.settings)
        if fixed.settings.hints:
            _tell(say("hints-only", path=source.path))
        if diff:
            _print_diff(fixed.diff)
        elif source.piped is not None:
            sys.stdout.buffer.write(fixed.data if fixed.count else source.piped)
        elif fixed.count:
            try:
                _save(source, fixed)
                _tell(say("fixed", path=source.path, n=fixed.count))
            except ArchipelError as error:
                run.fail(error)
        said_something |= bool(fixed.count) or fixed.settings.hints or source.piped is not None
    if not said_something and not run.failures:
        say = say or phrases("report", options.checker().settings)
        _tell(say("nothing-fixed"))
    context.exit(BAD_INPUT if run.failures else 0)


def _fix_one(options: Options, diff: bool, source: Source) -> Fixed:
    as_read = stamp([source.path])
    document = source.read()
    checker = options.checker(source.path, document.prose)
    edits = document.sure_fixes(checker)
    data = document.fixed(edits) if edits else b""
    lines = []
    if diff and edits:
        name = printable(str(source.path))
        after = parse_document(data, str(source.path)).source
        lines = list(difflib.unified_diff(_lines(document.source), _lines(after), name, name))
    return Fixed(len(edits), data, lines, as_read, checker.settings)


def _lines(text: str) -> list[str]:
    """Split at line feeds alone, as `patch` does."""
    return re.findall(r"[^\n]*\n|[^\n]+", text)


def _print_diff(lines: list[str]) -> None:
    for line in lines:
        text = line.removesuffix("\n")
        if sys.stdout.isatty():
            text = printable(text.removesuffix("\r"))
        print(click.style(text, fg=DIFF_COLOURS.get(line[0])) if wants_colour(sys.stdout) else text)
        if not line.endswith("\n"):
            print(r"\ No newline at end of file")


def _save(source: Source, fixed: Fixed) -> None:
    if not source.path.is_file():
        raise ArchipelError(
            "not-rewritable", "{path}: not a file that can be rewritten; give it on standard input", path=source.path
        )
    if stamp([source.path]) != fixed.stamp:
        raise ArchipelError(
            "changed-meanwhile", "{path}: changed while it was being checked, so it is left as it is", path=source.path
        )
    write_atomically(source.path, fixed.data)


def _tell(message: str) -> None:
    print(printable(message), file=sys.stderr)
