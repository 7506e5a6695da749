"""`archipel edit`: correct a text, one finding at a time."""

import contextlib
import io
import sys
from pathlib import Path

import click

from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import is_interactive, print_error, printable
from archipel.interaction.desk import Desk
from archipel.interaction.plain import Dialogue
from archipel.interaction.views import begin
from archipel.interaction.views.view import View

LEFT_UNSAVED = 1


@click.command()
@click.argument("path", metavar="[FILE]", required=False, type=click.Path(path_type=Path, readable=False))
@click.option("--plain", is_flag=True, help="A dialogue in lines, for screen readers and pipes.")
@checker_options
@click.pass_context
def edit(ctx: click.Context, path: Path | None, plain: bool, options: Options) -> None:
    """Correct FILE with the reason for each change, or write on an empty page."""
    desk: Desk[View] = Desk(path, lambda text: options.checker(path, text), plain=plain or not is_interactive())
    begin(desk)
    with contextlib.closing(desk.deep.judge), contextlib.suppress(EOFError, KeyboardInterrupt):
        if desk.plain:
            if isinstance(sys.stdin, io.TextIOWrapper):
                sys.stdin.reconfigure(errors="replace")
            Dialogue(desk).run()
        else:
            from archipel.interaction.screen.program import Program

            Program(desk).run()
    desk.journal.release()
    if desk.deep_failure and not desk.plain:
        print_error(desk.deep_failure)  # the screen may have had room for only a part of it
    if desk.views and desk.unsaved:
        print("\n" + desk.texts("kept"))
        ctx.exit(LEFT_UNSAVED)
    if not desk.views and desk.notice:
        print(printable(desk.notice))
