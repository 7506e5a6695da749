"""The writing aids and the help page."""

from functools import partial

from archipel.core.errors import ArchipelError
from archipel.interaction.characters import word_at
from archipel.interaction.desk import Desk
from archipel.interaction.views.view import Command, Prompt, Reader, View


def aid_commands(view: View) -> list[Command]:
    """Those that work on the word under the cursor."""
    return [view.command(name, partial(_on_word, view.desk, name)) for name in ("lookup", "conjugate", "translate")]


def show_help(desk: Desk[View]) -> None:
    keys = {name.replace("-", "_"): command["key"].upper() for name, command in desk.texts.commands.items()}
    Reader(desk, desk.texts("help-title"), desk.texts("help", **keys)).open()


def show_aid(desk: Desk[View], name: str, query: str) -> None:
    """`name` is a function of `archipel.aids`."""
    if name == "lookup":  # the first one loads WordNet
        desk.ask_for_patience()
    from archipel import aids

    checker = desk.correction.checker
    try:
        page = getattr(aids, name)(query, checker.dictionary, checker.settings)
    except ArchipelError as error:
        page = desk.worded(error)
    title = desk.texts.commands[name]["label"]
    Reader(desk, title, page, [("another", partial(_ask, desk, name, ""))]).open()


def _on_word(desk: Desk[View], name: str) -> None:
    word = word_at(desk.text, desk.cursor)
    # An expression is in the writer's first language, so the word under the cursor is only offered.
    if word and not desk.plain and name != "translate":
        show_aid(desk, name, word)
    else:
        _ask(desk, name, word)


def _ask(desk: Desk[View], name: str, word: str) -> None:
    def show(query: str) -> None:
        if query.strip() or name == "grammar":
            show_aid(desk, name, query.strip())

    Prompt(desk, desk.texts.commands[name]["label"], desk.texts(f"ask-{name}"), word, show).open()
