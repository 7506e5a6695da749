"""`archipel serve`: the page, and LanguageTool's API."""

import ipaddress
import re

import click

from archipel.cli.extras import needing_extra
from archipel.cli.options import Options, checker_options
from archipel.core.errors import Phrase

_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^/\s*]+")


def _origins(_context: click.Context, _flag: click.Parameter, values: tuple[str, ...]) -> list[str]:
    origins = [value.lower().rstrip("/") for value in values]
    if not all(map(_ORIGIN.fullmatch, origins)):
        raise click.BadParameter(Phrase("malformed-origin", "write it as https://example.org, with no path."))
    return origins


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8081, show_default=True, help="0 takes a free one.")
@click.option("--allow-host", metavar="NAME", multiple=True, help="Another name by which this machine is reached.")
@click.option("--allow-origin", metavar="URL", multiple=True, callback=_origins, help="A site that may use the API.")
@checker_options
def serve(host: str, port: int, allow_host: tuple[str, ...], allow_origin: list[str], options: Options) -> None:
    """Serve a page to correct texts in, and LanguageTool's API for word processors and browser extensions."""
    with needing_extra("server"):
        from archipel.server.web.app import application, listen, run
    options.checker()  # a bad flag or profile stops the server now, and not at each request
    with listen(host, port) as listener:
        address, port = listener.getsockname()[:2]
        bound = ipaddress.ip_address(address)
        name = "localhost" if bound.is_unspecified else f"[{bound}]" if bound.version == 6 else address
        click.echo(f"The page is at http://{name}:{port}/\nLanguageTool's API is at http://{name}:{port}/v2")
        if not bound.is_loopback:
            click.echo("Other machines can connect, with no password, and their texts travel unencrypted.")
        click.echo("Press Ctrl+C to stop.")
        run(application(options, [host, address, *allow_host], allow_origin), listener)
