"""`archipel lsp`: the language server."""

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
    language_server(options).start_io()
