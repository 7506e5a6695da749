"""The aids' tables, whose rows have a `text` in English. A catalogue names a row by its table and its id."""

from collections.abc import Iterator
from typing import Any

from archipel.core.settings import Settings
from archipel.resources.catalogue import Entries, catalogue_of
from archipel.resources.descriptions import in_english
from archipel.resources.packs import language_of

NOTES, CONJUGATION = "aids/notes", "aids/conjugation"
_IDS = ("id", "class", "fact", "features", "text")  # the first that a row of a list has


def texts_of(tables: Entries) -> Entries:
    texts: Entries = {}
    for table, name, row in _rows(tables):
        texts.setdefault(table, {})[name] = row["text"]
    return texts


def labelled(file: str, settings: Settings) -> Entries:
    """A file's tables, with their texts in the language of explanations. Empty if the language has no such file."""
    tables = in_english(language_of(settings), file)
    texts = catalogue_of(settings).translated(f"{settings.lang}/{file}", texts_of(tables))
    for table, name, row in _rows(tables):
        row["text"] = texts[table][name]
    return tables


def _rows(tables: Entries) -> Iterator[tuple[str, str, dict[str, Any]]]:
    for table, rows in tables.items():
        for key, row in rows.items() if isinstance(rows, dict) else (("", row) for row in rows):
            if isinstance(row, dict) and "text" in row:
                yield table, key or next(row[field] for field in _IDS if field in row), row
