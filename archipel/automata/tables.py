"""One automaton, many rows: `$column` stands for the row's cell anywhere in the automaton."""

import re
from typing import Any

from archipel.automata.references import mapping_of, texts_of
from archipel.automata.vocabulary import RuleError, require
from archipel.core.errors import Phrase

Row = dict[str, str]
_COLUMN = re.compile(r"\$([a-z][a-z0-9_]*)")


def read_rows(table: Any) -> list[Row]:
    table = mapping_of("table", table)
    for key in table:
        require(Phrase("what-table-key", "key of a table"), key, ("columns", "rows"))
    if not isinstance(table.get("rows"), list) or not table["rows"] or "columns" not in table:
        raise RuleError("incomplete-table", "a table needs a list of `columns` and a list of `rows`")
    columns = texts_of("columns", table["columns"])
    rows = []
    for row in table["rows"]:
        cells = texts_of("rows", row)
        if len(cells) != len(columns):
            raise RuleError(
                "uneven-row",
                "the row {cells} has {count} cells for {other_count} columns",
                cells=cells,
                count=len(cells),
                other_count=len(columns),
            )
        rows.append(dict(zip(columns, cells, strict=True)))
    return rows


def _cell(row: Row, column: re.Match[str]) -> str:
    return row[require(Phrase("what-column", "column"), column[1], row)]


def in_pattern(value: Any, row: Row) -> Any:
    """Fill in a pattern, or all those of a condition. A cell of several arcs stays one group."""
    if isinstance(value, dict):
        return {key: item if key in ("why", "example") else in_pattern(item, row) for key, item in value.items()}
    if isinstance(value, list):
        return [in_pattern(item, row) for item in value]

    def fill(column: re.Match[str]) -> str:
        cell, before = _cell(row, column), column.string[: column.start()]
        in_brackets = before.count("[") > before.count("]")
        return cell if in_brackets or re.fullmatch(r"[^\s?*+]+", cell) else f"({cell})"

    return _COLUMN.sub(fill, value)


def in_template(text: str, row: Row) -> list[str]:
    """Fill in a template. A cell with choices (`on|about`) gives one text for each."""
    count = max((_cell(row, column).count("|") + 1 for column in _COLUMN.finditer(text)), default=1)

    def version(number: int) -> str:
        return _COLUMN.sub(lambda column: _cell(row, column).split("|")[: number + 1][-1].strip(), text)

    return [version(number) for number in range(count)]
