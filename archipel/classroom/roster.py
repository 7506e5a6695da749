"""Reads a roster: a CSV file, as a spreadsheet saves it, that says whose essay each file is.

The header is the first row that names a file's column and a pupil's. Looking for it also settles the separator.
"""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from archipel.classroom.dates import order_shown_by, read_date
from archipel.classroom.essay import Label, bare
from archipel.classroom.wording import conventions
from archipel.core.errors import ArchipelError
from archipel.documents.encodings import GUESSED, decode
from archipel.documents.formats import OLD_OFFICE, ZIP
from archipel.resources.packs import Packs

SEPARATORS = ",;\t|"
_INVISIBLE = re.compile("[\u200b\ufeff\u00ad]")
# What a name becomes when another encoding is read as Windows-1252: signs among its letters, or a run of accents.
_GARBLED = re.compile(r"[^\x00-\x7fÀ-ÖØ-öø-ÿŒœŠšŽžŸ’–—«»“”]|\w[“”]\w|[^\W\x00-\x7f]{3}|[a-z][À-ÞŒŠŽ]")

Cells = dict[str, str]  # by the column's role


class Row(NamedTuple):
    line: int
    file: str
    label: Label
    is_garbled: bool  # its pupil's name shows that the encoding was guessed wrong


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def read_roster(path: Path, date_order: str | None = None, packs: Packs = ()) -> list[Row]:
    """The rows that name a file. One that names none stands for an essay that was not handed in."""
    data = path.read_bytes()
    if data.startswith((ZIP, OLD_OFFICE)):
        raise ArchipelError(
            "roster-not-csv", "{path}: a roster is a CSV file; in the spreadsheet, choose Save As, then CSV", path=path
        )
    text, encoding = decode(data, str(path))
    rows, usual_order = _table(text, path, packs)
    rows = [(line, cells) for line, cells in rows if cells.get("file")]
    order = date_order or order_shown_by(cells.get("date", "") for _, cells in rows) or usual_order
    labelled = ((line, cells["file"], _label(cells, order, f"{path}:{line}", packs)) for line, cells in rows)
    is_guess = encoding.codec == GUESSED
    return [Row(line, file, label, is_guess and bool(_GARBLED.search(label.pupil))) for line, file, label in labelled]


def _label(cells: Cells, order: str | None, place: str, packs: Packs) -> Label:
    pupil = cells.get("pupil") or tidy(f"{cells.get('first-name', '')} {cells.get('name', '')}")
    if not pupil:
        raise ArchipelError("no-pupil", "{place}: {file} has no pupil", place=place, file=cells["file"])
    return Label(pupil, cells.get("assignment", ""), read_date(cells.get("date", ""), order, place, packs))


def _table(text: str, path: Path, packs: Packs) -> tuple[list[tuple[int, Cells]], str | None]:
    """The rows under the header, and the order of dates that the header's language implies."""
    known = conventions(packs)
    for separator in SEPARATORS:
        records = _records(text, separator, path)
        for _, header in records:
            columns, convention = max(((_columns(header, c), c) for c in known), key=lambda pair: len(pair[0]))
            for other in known:
                columns = _columns(header, other) | columns
            if "file" in columns and columns.keys() & {"pupil", "name", "first-name"}:
                rows = [
                    (line, _cells(row, header, columns, f"{path}:{line}")) for line, row in records if row != header
                ]
                return rows, convention["date-order"] or None
    raise ArchipelError(
        "no-header", "{path}: no header row; head the columns file, pupil, assignment and date", path=path
    )


def _records(text: str, separator: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if sum(cell.count("\n") + cell.count("\r") for cell in row) and _swallows_rows(row, separator):
                raise ArchipelError(
                    "open-cell", '{path}:{line}: a " opens a cell here and is not closed', path=path, line=line
                )
            yield line, [tidy(cell) for cell in row]
            line = reader.line_num + 1
    except csv.Error as error:
        raise ArchipelError(
            "unreadable-csv", "{path}:{line}: not readable as CSV: {problem}", path=path, line=line, problem=error
        ) from None


def _swallows_rows(row: list[str], separator: str) -> bool:
    """Whether a later line of some cell looks like a row that names a file."""
    between = re.escape(separator)
    return any(re.search(rf"[\r\n].*\w\.(?:txt|md|docx|odt|html|tex)(?:{between}|\s*$)", cell) for cell in row)


def _columns(header: list[str], convention: dict[str, Any]) -> dict[str, int]:
    """Where each role's column is. The earlier of a role's titles wins."""
    titles = [re.sub(r"[^a-z]", "", bare(re.sub(r"\(.*\)", "", cell))) for cell in header]
    columns: dict[str, int] = {}
    for role, names in convention["columns"].items():
        for name in names:
            if (title := re.sub(r"[^a-z]", "", bare(name))) in titles:
                columns.setdefault(role, titles.index(title))
    return columns


def _cells(row: list[str], header: list[str], columns: dict[str, int], place: str) -> Cells:
    if any(row[len(header) :]):
        raise ArchipelError(
            "too-many-cells",
            "{place}: more cells than the header has; put quotes around a cell that holds a separator",
            place=place,
        )
    return {role: row[index] for role, index in columns.items() if index < len(row)}
