"""`archipel analyse`: what the automata see of a sentence."""

import click

from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable


@click.command()
@click.argument("text")
@checker_options
def analyse(text: str, options: Options) -> None:
    """Show the tags, islands, registers and links of TEXT."""
    checker = options.checker(text=text)
    for number, sentence in enumerate(checker.analyse(text)):
        for line in [""] * bool(number) + checker.workbench.describe(sentence):
            click.echo(printable(line).rstrip())
