"""`archipel config`."""

import dataclasses
from collections.abc import Iterator
from pathlib import Path

import click

from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable, width
from archipel.core.settings import Settings
from archipel.documents import read_document
from archipel.profiles.layers import NO_VALUE
from archipel.profiles.reading import Layer, user_profile

MOST_WORDS_SHOWN = 5
WIDEST_VALUE = 40

Row = tuple[str, str, str]  # setting, value, source


@click.command()
@click.argument("path", required=False, type=click.Path(exists=True, path_type=Path))
@checker_options
def config(path: Path | None, options: Options) -> None:
    """Show the settings that hold for a file or folder, and where each came from."""
    text = read_document(path).prose if path and path.is_file() else None
    rows = [("SETTING", "VALUE", "FROM"), *_rows(options.checker(path, text).settings, options.layers(path, text))]
    rows = [(name, printable(value), printable(source)) for name, value, source in rows]
    names = max(len(name) for name, _, _ in rows)
    values = min(max(width(value) for _, value, _ in rows), WIDEST_VALUE)
    for name, value, source in rows:
        print(f"{name:{names}}  {value}{' ' * (values - width(value))}  {source}")
    print(f"\nProfile: {printable(str(options.governing_profile(path) or 'none'))}")
    print(f"Your own profile: {printable(str(user_profile()))}{'' if user_profile().exists() else ' (not created)'}")


def _rows(settings: Settings, layers: list[Layer]) -> Iterator[Row]:
    for field in dataclasses.fields(settings):
        name, value = field.name.replace("_", "-"), getattr(settings, field.name)
        givers = [layer for layer in reversed(layers) if field.name in layer.values]
        if not isinstance(value, tuple):
            shown = ("yes" if value else "no") if isinstance(value, bool) else value or NO_VALUE.get(field.name, "-")
            yield name, shown, givers[0].source if givers else "default"
            continue
        by_source: dict[str, list[str]] = {}
        for item in value:
            by_source.setdefault(_source_of(item, field.name, layers), []).append(item)
        if not value:
            yield name, "-", "default"
        for source, items in by_source.items():
            if field.name == "words" and len(items) > MOST_WORDS_SHOWN:
                items = [*items[:MOST_WORDS_SHOWN], f"… ({len(items)} in all)"]
            yield name, ", ".join(items), source


def _source_of(item: str, field: str, layers: list[Layer]) -> str:
    return next((layer.source for layer in reversed(layers) if item in layer.values.get(field, ())), "default")
