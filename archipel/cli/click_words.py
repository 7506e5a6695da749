"""Puts click's own words into the language of explanations.

Click asks gettext, which knows only compiled files and the locale. So its modules get our functions during a command.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import click

from archipel.cli.language import current_catalogue

_MODULES = (click.core, click.exceptions, click.formatting, click.parser, click.types)
_FIELD = re.compile(r"\{(\w+)(!r)?\}")

# Only those of help and of errors: to look one up is to read the profile, which a quiet run need not do twice.
WORDS = {
    "Usage:": "usage",
    "Options": "options",
    "Commands": "commands",
    "default: {default}": "default",
    "required": "required",
    "Missing command.": "missing-command",
    "Missing argument": "missing-argument",
    "Missing option": "missing-option",
    "No such option {name!r}.": "no-such-option",
    "No such command {name!r}.": "no-such-command",
    "Did you mean {possibility}?": "did-you-mean",
    "(Did you mean one of: {possibilities}?)": "did-you-mean-one-of",
    "Got unexpected extra argument ({args})": "extra-argument",
    "Got unexpected extra arguments ({args})": "extra-arguments",
    "Option {name!r} does not take a value.": "takes-no-value",
    "Option {name!r} requires an argument.": "needs-value",
    "Invalid value for {param_hint}: {message}": "invalid-value-for",
    "Invalid value: {message}": "invalid-value",
    "Choose from:\n\t{choices}": "choose-from",
    "{value!r} is not {choice}.": "not-the-choice",
    "{value!r} is not one of {choices}.": "not-a-choice",
    "{value} is not in the range {range}.": "out-of-range",
    "{value!r} is not a valid {number_type}.": "not-a-number",
    "{name} {filename!r} does not exist.": "no-such-path",
    "{name} {filename!r} is a file.": "is-a-file",
    "{name} {filename!r} is a directory.": "is-a-folder",
    "{name} {filename!r} is not readable.": "unreadable",
    "{name} {filename!r} is not writable.": "unwritable",
}


def plain(english: str) -> str:
    """As a translator sees it: with plain blanks, and without those that click fills with an English word."""
    return _FIELD.sub(r"{\1}", english.replace("{name} {filename", "{filename").replace("{number_type}", "number"))


def _gettext(english: str) -> str:
    if english not in WORDS:
        return english
    from archipel.cli.help import translated

    text = translated(current_catalogue(), "click", WORDS[english], plain(english))
    # Click formats it, so any brace but a known blank's is refused.
    return english if text == plain(english) or {"{", "}"} & {*re.sub(r"\{\w+\}", "", text)} else text


def _ngettext(one: str, several: str, count: int) -> str:
    return _gettext(one if count == 1 else several)


@contextmanager
def translated_click() -> Iterator[None]:
    ours = {"_": _gettext, "ngettext": _ngettext}
    theirs = [(vars(module), name, vars(module)[name]) for module in _MODULES for name in ours if name in vars(module)]
    for names, name, _ in theirs:
        names[name] = ours[name]
    try:
        yield
    finally:
        for names, name, function in theirs:
            names[name] = function
