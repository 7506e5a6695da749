"""`archipel lsp`: the language server."""

import contextlib
import signal
import sys

import click

from archipel.cli.extras import needing_extra
from archipel.cli.options import Options, checker_options


@click.command()
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)  # some editors add it unasked
@checker_options
def lsp(options: Options) -> None:
    """Check what an editor has open, by the Language Server Protocol on standard input and output."""
    with needing_extra("lsp"):
        from archipel.server.lsp.server import language_server
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # pygls would go on waiting for a line
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:  # pygls closes what it is given
        server = language_server(options)
        with contextlib.closing(server.judge):
            server.start_io(stdout=output)
