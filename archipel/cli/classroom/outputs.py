"""The commands that only read a class: report, exercises, search and export."""

import functools
import shutil
import sys
from pathlib import Path

import click

from archipel.classroom import concordance
from archipel.classroom.concordance import Span
from archipel.classroom.essay import Essay
from archipel.classroom.exercises import items, worksheet
from archipel.classroom.export import Export
from archipel.classroom.report import report as report_page
from archipel.classroom.selection import known_kind
from archipel.cli.classroom.sitting import FILE, Batches, Sitting, with_sitting
from archipel.cli.excerpt import excerpt
from archipel.cli.options import Command
from archipel.cli.terminal import printable, wants_colour, width
from archipel.core.errors import ArchipelError, Phrase

WIDEST_LABEL = 32
MARKED_ROOM = 24  # kept for the words found and their fix

title_option = click.option("--title", metavar="TEXT", help="The page's title.")
kind_option = click.option("--kind", "kinds", multiple=True, metavar="NAME", help="Only errors of this kind.")


def output_option(default: str) -> Command:
    about = "The file to write; - is standard output."
    return click.option("--output", "-o", type=FILE, default=default, show_default=True, metavar="FILE", help=about)


@click.command()
@output_option("report.html")
@title_option
@with_sitting
def report(sitting: Sitting, output: Path, title: str | None) -> None:
    """Write the report, as one HTML page. It has the class's errors, and each pupil's feedback and marked essays."""
    sitting.write(output, report_page(sitting.explained(), title, sitting.say))


@click.command()
@output_option("exercises.html")
@title_option
@kind_option
@click.option("--count", type=click.IntRange(1), default=15, show_default=True, metavar="N", help="How many items.")
@with_sitting
def exercises(sitting: Sitting, output: Path, title: str | None, kinds: tuple[str, ...], count: int) -> None:
    """Write a worksheet and its key. It is made of the errors that you confirmed, and names no pupil."""
    wanted = {known_kind(kind, sitting.essays, sitting.say) for kind in kinds}
    chosen = items(sitting.explained(), sitting.store.pseudonyms(), wanted, count)
    sitting.write(output, worksheet(chosen, title, sitting.say))


@click.command()
@output_option("-")
@click.option("--format", "form", type=click.Choice(["csv", "xml"]), help="By default the file's suffix, or else csv.")
@click.option("--pseudonyms", is_flag=True, help="Replace the pupils' names, in their texts too.")
@with_sitting
def export(sitting: Sitting, output: Path, form: str | None, pseudonyms: bool) -> None:
    """Write the findings as CSV, or the annotated texts as XML."""
    suffix = output.suffix.lower().removeprefix(".")
    if not form and suffix not in ("", "csv", "xml"):
        raise ArchipelError("export-suffix", "{output}: an export is a .csv or an .xml file", output=output)
    exported = Export(sitting.explained(), sitting.store.pseudonyms() if pseudonyms else None)
    separator = sitting.say.spreadsheet["separator"]
    sitting.write(output, exported.xml() if (form or suffix) == "xml" else exported.csv(separator))


@click.command()
@click.argument("words", nargs=-1)
@kind_option
@click.option("--pattern", metavar="PATTERN", help="A pattern of the rule language, such as 'since NUM NOUN'.")
@with_sitting
def search(sitting: Sitting, words: tuple[str, ...], kinds: tuple[str, ...], pattern: str | None) -> None:
    """Find words, a kind of error or a pattern in the essays. In WORDS, * stands for any letters."""
    essays, phrase = sitting.essays, " ".join(words).strip()
    criteria: list[list[list[Span]]] = []  # each has the spans in each essay
    if kinds:
        wanted = {known_kind(kind, essays, sitting.say) for kind in kinds}
        criteria.append([[(m.start, m.end) for m in essay.errors if m.kind in wanted] for essay in essays])
    if pattern:
        work = functools.partial(concordance.pattern_spans, sitting.options, pattern)
        criteria.append([_or_raise(s) for s in Batches().run(work, essays, sum(len(essay.text) for essay in essays))])
    if phrase:
        criteria.append([concordance.word_spans(essay.text, phrase) for essay in essays])
    if not criteria:
        raise click.UsageError(Phrase("empty-search", "give some words, --kind or --pattern"))
    places = zip(essays, zip(*criteria, strict=True), strict=True)
    hits = [(essay, span) for essay, spans in places for span in functools.reduce(concordance.common, spans)]
    _print_concordance(hits)
    print(sitting.say("hits", n=len(hits)), file=sys.stderr)


def _or_raise(result: list[Span] | ArchipelError) -> list[Span]:
    if isinstance(result, ArchipelError):
        raise result
    return result


def _print_concordance(hits: list[tuple[Essay, Span]]) -> None:
    """The words found stand under one another, with the fix where they are an error."""
    labels = [excerpt(f"{essay.pupil} · {essay.assignment}", 0, 0, WIDEST_LABEL)[2] for essay, _ in hits]
    label_room = max(map(width, labels), default=0)
    room = max(shutil.get_terminal_size((140, 0)).columns - label_room - 3, 40)
    side = (room - MARKED_ROOM) // 2
    for label, (essay, span) in zip(labels, hits, strict=True):
        before, marked, after = essay.quote(*span)
        fix = next((mark.fix for mark in essay.errors if (mark.start, mark.end) == span), None)
        marked = printable(f"[{marked}]" if fix is None else f"[{marked} → {fix}]")
        before = excerpt(before, len(before), len(before), side)[0]
        after = excerpt(after, 0, 0, max(room - side - width(marked), 3))[2]
        gap = " " * (label_room - width(label) + 2 + side - width(before))
        line = click.style(label, dim=True) + gap + before + click.style(marked, fg="yellow", bold=True) + after
        click.echo(line, color=wants_colour(sys.stdout))
