"""The language of a command's help and errors.

It is read from the words of the command line, since these may be the mistake, and only once there is something to say.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from os.path import exists
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from archipel.resources.catalogue import Catalogue

HELP_FLAGS = ("-h", "--help")
_CHOOSING = ("--explain-in", "--pack", "--profile")
_command_lines: list[Sequence[str]] = [()]


@contextmanager
def language_from(arguments: Sequence[str]) -> Iterator[Sequence[str]]:
    """Yields what is left to parse: beside --help, the flags that choose its language are good for any command."""
    _, rest = _split(arguments)
    is_help = any(word in HELP_FLAGS for word in rest[: [*rest, "--"].index("--")])
    _command_lines.append(arguments)
    try:
        yield rest if is_help else arguments
    finally:
        _command_lines.pop()


def current_catalogue() -> "Catalogue":
    from archipel.profiles.explanations import catalogue_for

    given, rest = _split(_command_lines[-1])
    flags: dict[str, Any] = {"packs": tuple(given["--pack"])}
    if given["--explain-in"]:
        flags["explain_in"] = given["--explain-in"][-1]
    path = next(map(Path, filter(exists, reversed(rest[1:]))), None)
    return catalogue_for(flags, next(reversed(given["--profile"]), None), path)


def said(message: str | Exception) -> str:
    from archipel.resources.error_wording import worded

    return worded(message, current_catalogue())


def _split(arguments: Sequence[str]) -> tuple[dict[str, list[str]], list[str]]:
    """The values of the flags that choose the language, and the other words."""
    given: dict[str, list[str]] = {flag: [] for flag in _CHOOSING}
    rest: list[str] = []
    words = iter(arguments)
    for word in words:
        flag, equals, value = word.partition("=")
        if flag in given:
            given[flag] += filter(None, [value if equals else next(words, "")])
        else:
            rest += [word, *words] if word == "--" else [word]
    return given, rest
