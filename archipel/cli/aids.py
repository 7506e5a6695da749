"""The writing aids as commands: lookup, conjugate, translate and grammar."""

import sys
from collections.abc import Callable

import click

from archipel import aids
from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable, text_columns, wrapped
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary


@click.command()
@click.argument("word", nargs=-1, required=True)
@checker_options
def lookup(word: tuple[str, ...], options: Options) -> None:
    """Show what WORD means, how it is used, and its translations.

    WORD may be inflected, and may be in your first language.
    """
    _show(aids.lookup, word, options)


@click.command()
@click.argument("verb", nargs=-1, required=True)
@checker_options
def conjugate(verb: tuple[str, ...], options: Options) -> None:
    """Show VERB in every tense and voice, with its negative and question forms."""
    _show(aids.conjugate, verb, options)


@click.command()
@click.argument("expression", nargs=-1)
@checker_options
def translate(expression: tuple[str, ...], options: Options) -> None:
    """Translate a fixed EXPRESSION of your first language, or list the themes.

    A part of it is enough, with or without accents.
    """
    _show(aids.translate, expression, options)


@click.command()
@click.argument("topic", nargs=-1)
@checker_options
def grammar(topic: tuple[str, ...], options: Options) -> None:
    """Show the grammar page on TOPIC, or list the topics."""
    _show(aids.grammar, topic, options)


def _show(aid: Callable[[str, Dictionary, Settings], str], words: tuple[str, ...], options: Options) -> None:
    checker = options.checker()
    for line in map(printable, aid(" ".join(words), checker.dictionary, checker.settings).splitlines()):
        if sys.stdout.isatty():
            indent = len(line) - len(line.lstrip())
            line = "\n".join(wrapped(line, text_columns(), indent and indent + 3))
        print(line)
