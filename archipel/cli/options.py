"""The flags shared by every command that checks."""

import functools
from collections.abc import Callable
from typing import Any

import click

from archipel.core.errors import Phrase
from archipel.core.finding import LEVELS
from archipel.profiles import Options
from archipel.resources.pack_faults import blaming_packs
from archipel.resources.packs import Packs, absolute_packs

__all__ = ["Options", "checker_options", "pack_option", "some_checker_options"]

Command = Callable[..., Any]


def _split_at_commas(_context: click.Context, _flag: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    names = tuple(name for value in values for name in value.replace(",", " ").split())
    if values and not names:
        raise click.BadParameter(Phrase("no-switch-name", "name a group or a rule."))
    return names


def _absolute(_context: click.Context, _flag: click.Parameter, values: tuple[str, ...]) -> Packs:
    return absolute_packs(values)


_SWITCH: dict[str, Any] = {"metavar": "NAME", "multiple": True, "callback": _split_at_commas}

_SPELT = {"deep": "--deep/--no-deep", "packs": "--pack"}

# By the field of `Settings` that each one sets.
_FLAGS: dict[str, dict[str, Any]] = {
    "lang": {"metavar": "CODE", "help": "The language of the text; by default it is detected."},
    "l1": {"metavar": "CODE|none", "help": "The writer's first language."},
    "dialect": {"metavar": "NAME|any", "help": "Accept the spellings of this dialect alone."},
    "explain_in": {
        "metavar": "CODE",
        "help": "The language of explanations; by default the locale's.",
    },
    "level": {"type": click.Choice(LEVELS), "help": "The least sure findings to report."},
    "only": {**_SWITCH, "help": "Check only these groups or rules; repeat it, or use commas."},
    "enable": {**_SWITCH, "help": "Switch groups or rules on."},
    "disable": {**_SWITCH, "help": "Switch groups or rules off."},
    "rules": {"metavar": "PATH", "multiple": True, "help": "A file or folder of extra automata."},
    "packs": {
        "metavar": "PATH",
        "multiple": True,
        "callback": _absolute,
        "help": "A folder of extra languages, add-ons or catalogues.",
    },
    "quick": {"is_flag": True, "default": None, "help": "Run the automata and the speller alone."},
    "deep": {"default": None, "help": "Also ask a language model: more is found, more slowly."},
    "judge": {"metavar": "NAME|FOLDER", "help": "The language model of deep mode."},
}


def some_checker_options(*names: str) -> Callable[[Command], Command]:
    """Add --profile, --pack and these flags to a command, which receives them as one argument, `options`."""
    names = tuple(dict.fromkeys((*names, "packs")))

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def with_options(*arguments: Any, profile: str | None, **values: Any) -> Any:
            flags = {name: value for name in names if (value := values.pop(name)) not in (None, ())}
            options = Options(flags, profile)
            with blaming_packs(options.packs):
                return command(*arguments, options=options, **values)

        about = "A profile's file, or beginner, intermediate or advanced."
        decorated = click.option("--profile", metavar="FILE|NAME", help=about)(with_options)
        for name in reversed(names):
            flag = _SPELT.get(name) or "--" + name.replace("_", "-")
            decorated = click.option(flag, name, **_FLAGS[name])(decorated)
        return decorated

    return decorate


checker_options = some_checker_options(*_FLAGS)


def pack_option(command: Command) -> Command:
    """--pack for a command that checks nothing. It receives `packs`, with those of the profiles."""

    @functools.wraps(command)
    def with_packs(*arguments: Any, packs: Packs, **values: Any) -> Any:
        options = Options({"packs": packs})
        with blaming_packs(options.packs):
            return command(*arguments, packs=options.packs(), **values)

    return click.option("--pack", "packs", **_FLAGS["packs"])(with_packs)
