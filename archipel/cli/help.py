"""`--help` in the language of explanations. The English stands in the commands' docstrings and decorators.

The section `help` of a catalogue has `commands`, by their path, and `options`, by their flag. Where commands use one
flag in different senses, `options` has the commonest, and the others stand under their commands.
"""

import copy
import inspect
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import click

from archipel.resources.catalogue import BLANK, Catalogue, Entries
from archipel.resources.error_wording import readable_section

SECTION = "help"
PLACEHOLDERS = "ARGS COMMAND DIRECTORY FILE FOLDER NAME OUT PATH PATTERN PUPIL TEXT TOPIC VERB WORD WORDS"


def translated(catalogue: Catalogue, part: str, name: str, english: str) -> str:
    return _entry(catalogue, part, name, english=english) or english


def _entry(catalogue: Catalogue, *keys: str, english: str) -> str | None:
    found: Any = readable_section(catalogue, SECTION)
    for key in keys:
        found = found.get(key) if isinstance(found, dict) else None
    return found if isinstance(found, str) and {*BLANK.findall(found)} <= {*BLANK.findall(english)} else None


def translated_command(context: click.Context, catalogue: Catalogue) -> click.Command:
    """A copy to show, never to run."""
    if not readable_section(catalogue, SECTION):
        return context.command
    path = context.command_path.partition(" ")[2]
    command = _described(context.command, path, catalogue)
    command.params = [translated_parameter(each, context, catalogue) for each in context.command.get_params(context)]
    command.add_help_option = False
    if isinstance(command, click.Group):
        command.subcommand_metavar = _placeholders(command.subcommand_metavar, catalogue)
        command.commands = {
            name: _described(inner, f"{path} {name}", catalogue) for name, inner in command.commands.items()
        }
    return command


def translated_parameter(parameter: click.Parameter, context: click.Context, catalogue: Catalogue) -> click.Parameter:
    shown = copy.copy(parameter)
    metavar = parameter.make_metavar(context)
    if (ours := _placeholders(metavar, catalogue)) != metavar:
        shown.metavar = ours
    if isinstance(shown, click.Option) and shown.help:
        path, flag = context.command_path.partition(" ")[2], _flag(shown)
        own = _entry(catalogue, "commands", path or "archipel", flag, english=shown.help)
        shown.help = own or translated(catalogue, "options", flag, shown.help)
    return shown


def _described(command: click.Command, path: str, catalogue: Catalogue) -> click.Command:
    shown = copy.copy(command)
    shown.help = _entry(catalogue, "commands", path or "archipel", "about", english=command.help or "") or command.help
    return shown


def _placeholders(metavar: str, catalogue: Catalogue) -> str:
    if "…" in metavar:  # a list of values, which are typed as they stand
        return metavar
    return re.sub("[A-Z]+", lambda word: translated(catalogue, "placeholders", word[0], word[0]), metavar)


def _flag(option: click.Option) -> str:
    return max(option.opts, key=len)


def english_help(root: click.Context) -> Entries:
    """The `commands`, `options` and `placeholders` that there are to translate."""
    commands = {path or "archipel": dict(_texts(context)) for path, context in _contexts(root, "")}
    uses = Counter(pair for texts in commands.values() for pair in texts.items() if pair[0] != "about")
    shared: dict[str, str] = {}
    for (flag, text), _ in uses.most_common():
        shared.setdefault(flag, text)
    own = {path: dict(pair for pair in texts.items() if pair not in shared.items()) for path, texts in commands.items()}
    return {"commands": own, "options": shared, "placeholders": {word: word for word in PLACEHOLDERS.split()}}


def _contexts(context: click.Context, path: str) -> Iterator[tuple[str, click.Context]]:
    yield path, context
    if isinstance(group := context.command, click.Group):
        for name in group.list_commands(context):
            if command := group.get_command(context, name):
                yield from _contexts(click.Context(command, context, name), f"{path} {name}".strip())


def _texts(context: click.Context) -> Iterator[tuple[str, str]]:
    yield "about", inspect.cleandoc(context.command.help or "")
    for option in context.command.get_params(context):
        if isinstance(option, click.Option) and option.help and not option.hidden:
            yield _flag(option), option.help
