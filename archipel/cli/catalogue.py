"""`archipel catalogue`: for those who translate Archipel, or change its English."""

import click

from archipel.cli import click_words, help
from archipel.cli.main import COMMANDS, archipel
from archipel.cli.terminal import printable
from archipel.resources.packs import Packs
from archipel.translation.originals import Sections, Source, checked_languages, english_catalogue, originals
from archipel.translation.raised import raised_errors
from archipel.translation.review import Review


def _help(_packs: Packs) -> Sections:
    root = click.Context(archipel, **archipel.context_settings)
    summaries = {name: summary for name, (_, summary) in COMMANDS.items()}
    words = {name: click_words.plain(english) for english, name in click_words.WORDS.items()}
    yield help.SECTION, help.english_help(root) | {"summaries": summaries, "click": words}


# Every place where English stands that a catalogue translates.
SOURCES: tuple[Source, ...] = (english_catalogue, checked_languages, raised_errors, _help)

_pack_option = click.option(
    "--pack",
    "packs",
    metavar="PATH",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, resolve_path=True),
    help="A folder with more languages, add-ons or catalogues.",
)


@click.group()
def catalogue() -> None:
    """Check a translation of Archipel's own words."""


@catalogue.command()
@_pack_option
@click.option("--complete", is_flag=True, help="List all that is not translated, even where nothing requires it.")
@click.argument("language", metavar="CODE")
@click.pass_context
def check(context: click.Context, packs: Packs, complete: bool, language: str) -> None:
    """List missing, unused and stale entries, and wrong blanks."""
    problems = Review(language, originals(SOURCES, packs), packs).problems(complete)
    for problem in problems:
        click.echo(printable(str(problem)))
    click.echo(f"Problems: {len(problems)}.")
    if any(problem.kind in ("stale", "unrecorded") for problem in problems):
        click.echo(f"Once an entry says what the English says, record it: archipel catalogue accept {language} ID")
    context.exit(1 if problems else 0)


@catalogue.command()
@_pack_option
@click.argument("language", metavar="CODE")
@click.argument("names", metavar="[ID]...", nargs=-1)
def accept(packs: Packs, language: str, names: tuple[str, ...]) -> None:
    """Record entries as current: those named, or else all the new ones."""
    accepted = Review(language, originals(SOURCES, packs), packs).accept(names)
    click.echo(f"Entries recorded: {len(accepted)}.")
