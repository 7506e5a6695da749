"""`archipel words`: the writer's own words, which the checker then knows."""

from pathlib import Path

import click

from archipel.cli.options import pack_option
from archipel.cli.terminal import printable
from archipel.core.errors import ArchipelError, Phrase
from archipel.core.settings import Settings
from archipel.dictionary import own_words
from archipel.resources.packs import Packs, find_language

_lang_option = click.option("--lang", default=Settings.lang, show_default=True, help="The language of the words.")
_project_option = click.option("--project", is_flag=True, help="Use the list of this folder's project, not your own.")


@click.group()
def words() -> None:
    """Add, remove or list your own words."""


@words.command()
@_lang_option
@pack_option
@_project_option
@click.option("--category", metavar="NOUN|VERB|ADJ|PROPN|…", help="With it, all the word's inflections are known too.")
@click.argument("new", metavar="WORD...", nargs=-1, required=True)
def add(lang: str, packs: Packs, project: bool, category: str | None, new: tuple[str, ...]) -> None:
    """Accept these words from now on."""
    path = _path(lang, packs, project)
    if category is None and new[1:] and new[-1] in own_words.categories(lang, packs):  # typed as the list shows it
        new, category = new[:-1], new[-1]
    for word in new:
        added = own_words.add_to_list(path, word, category, lang, packs)
        click.echo(printable(f"Added {word} to {path}" if added else f"{word} is already in {path}"))


@words.command()
@_lang_option
@pack_option
@_project_option
@click.argument("old", metavar="WORD...", nargs=-1, required=True)
def remove(lang: str, packs: Packs, project: bool, old: tuple[str, ...]) -> None:
    """Stop accepting these words."""
    path = _path(lang, packs, project)
    missing = []
    for word in old:
        if own_words.remove_from_list(path, word):
            click.echo(printable(f"Removed {word} from {path}"))
        else:
            missing.append(word)
    if missing:
        advice = "" if project else Phrase("try-project", " (for a project's list, add --project)")
        raise ArchipelError(
            "not-in-list",
            "{path}: not in the list: {names}{advice}",
            path=path,
            names=", ".join(missing),
            advice=advice,
        )


@words.command("list")
@_lang_option
@pack_option
@click.option("--project", is_flag=True, help="Show the project's words alone.")
def list_words(lang: str, packs: Packs, project: bool) -> None:
    """Show the words that hold in this folder: yours and the project's."""
    path = _path(lang, packs, project)
    entries = own_words.read_list(path, lang, packs) if project else own_words.load_words(Path.cwd(), lang, packs)
    for entry in sorted(entries, key=str.casefold):
        click.echo(printable(entry))


def _path(lang: str, packs: Packs, project: bool) -> Path:
    find_language(lang, packs)
    return own_words.project_list(Path.cwd(), lang) if project else own_words.user_list(lang)
