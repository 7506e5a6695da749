"""Reads and writes a class's essays and marks. Every value reaches SQLite as a parameter."""

import hashlib
import json
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import NamedTuple

from archipel.classroom.database import connected, transaction
from archipel.classroom.essay import Essay, Label, Mark, name_key
from archipel.core.errors import ArchipelError, unknown_name

_ESSAYS = "essays JOIN pupils ON pupils.id = essays.pupil"
_ESSAY_COLUMNS = "assignment, date, path, lang, explained_in, text, words, read_through"
_MARK_COLUMNS = (
    "start, end, found_kind, rule, level, topic, message, suggestions, verdict, own_kind, own_fix, "
    "message_values, aliases"
)
_AS_JSON = ("suggestions", "message_values", "aliases")


class Entry(NamedTuple):
    """An essay without its text."""

    id: int
    label: Label
    path: str
    digest: str


def digest(text: str) -> str:
    """The same for a text that was only saved again with other line ends."""
    return hashlib.sha256(" ".join(text.split()).encode()).hexdigest()


@contextmanager
def open_store(path: Path, *, create: bool = False) -> Iterator["Store"]:
    with connected(path, create=create) as connection:
        yield Store(connection)


class Store:
    """The methods that write are called inside `with store.writing()`, except where they say otherwise."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self._run = connection.execute

    def writing(self) -> AbstractContextManager[None]:
        return transaction(self._connection)

    def pseudonyms(self) -> dict[str, str]:
        """By name."""
        return dict(self._run("SELECT name, pseudonym FROM pupils"))

    def entries(self) -> list[Entry]:
        return self._entries("1")

    def entries_near(self, pupil: str, text_digest: str) -> list[Entry]:
        """The essays that are this pupil's, and those that have this text."""
        return self._entries("name_key = ?", name_key(pupil)) + self._entries("digest = ?", text_digest)

    def _entries(self, condition: str, *values: str) -> list[Entry]:
        query = f"SELECT essays.id, name, assignment, date, path, digest FROM {_ESSAYS} WHERE {condition}"
        return [Entry(row[0], Label(*row[1:4]), *row[4:]) for row in self._run(query, values)]

    def essays(self) -> list[Essay]:
        with transaction(self._connection, writes=False):
            return self._essays(0, 2**62)

    def essay(self, essay_id: int) -> Essay | None:
        return next(iter(self._essays(essay_id, essay_id)), None)

    def _essays(self, *id_range: int) -> list[Essay]:
        essays = {}
        names = ["id", "pupil", *_ESSAY_COLUMNS.split(", ")]
        query = f"SELECT fragments, sentence_starts, essays.id, name, {_ESSAY_COLUMNS} FROM {_ESSAYS}"
        for fragments, starts, *values in self._run(f"{query} WHERE essays.id BETWEEN ? AND ?", id_range):
            essay = Essay(**dict(zip(names, values, strict=True)))
            essay.fragments = [(start, end) for start, end in json.loads(fragments)]
            essay.sentence_starts = json.loads(starts)
            essays[essay.id] = essay
        # Whatever columns it has: a file of version 1 that cannot be written lacks some.
        rows = self._run("SELECT * FROM marks WHERE essay BETWEEN ? AND ? ORDER BY essay, start, end", id_range)
        columns = [column for column, *_ in rows.description]
        for row in rows:
            fields = dict(zip(columns, row, strict=True))
            fields |= {name: json.loads(fields[name]) for name in _AS_JSON if fields.get(name)}
            essays[fields.pop("essay")].marks.append(Mark(**fields))
        return list(essays.values())

    def insert(self, essay: Essay) -> None:
        values = (
            *(self._pupil_id(essay.pupil), self._spelt(essay.assignment), essay.date, essay.path, essay.lang),
            *(essay.explained_in, essay.text, essay.words, essay.read_through, digest(essay.text)),
            *(json.dumps(essay.fragments), json.dumps(essay.sentence_starts)),
        )
        columns = f"pupil, {_ESSAY_COLUMNS}, digest, fragments, sentence_starts"
        essay.id = self._run(f"INSERT INTO essays ({columns}) VALUES ({_slots(columns)})", values).lastrowid or 0
        self._put_marks(essay.id, essay.marks)

    def delete(self, essay_id: int) -> None:
        self._run("DELETE FROM essays WHERE id = ?", (essay_id,))

    def relabel(self, essay_id: int, label: Label, path: str) -> None:
        values = self._pupil_id(label.pupil), self._spelt(label.assignment), label.date, path, essay_id
        self._run("UPDATE essays SET pupil = ?, assignment = ?, date = ?, path = ? WHERE id = ?", values)
        self._run("DELETE FROM pupils WHERE NOT EXISTS (SELECT 1 FROM essays WHERE pupil = pupils.id)")

    def respell(self, pupil: str) -> None:
        self._run("UPDATE pupils SET name = ? WHERE name_key = ?", (pupil, name_key(pupil)))

    def replace_marks(self, essay: Essay) -> None:
        values = essay.lang, essay.explained_in, json.dumps(essay.sentence_starts), essay.id
        self._run("UPDATE essays SET lang = ?, explained_in = ?, sentence_starts = ? WHERE id = ?", values)
        self._run("DELETE FROM marks WHERE essay = ?", (essay.id,))
        self._put_marks(essay.id, essay.marks)

    def decide(self, essay: Essay, mark: Mark) -> None:
        """Saves one decision at once, in a transaction of its own."""
        with self.writing():
            if not self._run("SELECT 1 FROM essays WHERE id = ?", (essay.id,)).fetchone():
                raise ArchipelError(
                    "essay-gone", "{path}: this essay has just been replaced or removed; start again", path=essay.path
                )
            kept = "verdict = excluded.verdict, own_kind = excluded.own_kind, own_fix = excluded.own_fix"
            self._put_marks(essay.id, [mark], f"ON CONFLICT (essay, start, end, rule) DO UPDATE SET {kept}")

    def note_read_through(self, essay: Essay) -> None:
        """In a transaction of its own."""
        self._run("UPDATE essays SET read_through = 1 WHERE id = ?", (essay.id,))

    def forget(self, pupil: str) -> None:
        """Overwrites the pupil's rows with zeros, then writes the file anew, which drops old copies in its indexes."""
        self._run("PRAGMA journal_mode = DELETE")  # another program may have switched it to a log
        with self.writing():
            self._run("DELETE FROM pupils WHERE name_key = ?", (name_key(pupil),))
        self._run("VACUUM")

    def _put_marks(self, essay_id: int, marks: list[Mark], on_conflict: str = "") -> None:
        names = _MARK_COLUMNS.split(", ")
        rows = ((essay_id, *(_cell(name, getattr(mark, name)) for name in names)) for mark in marks)
        columns = f"essay, {_MARK_COLUMNS}"
        self._connection.executemany(f"INSERT INTO marks ({columns}) VALUES ({_slots(columns)}) {on_conflict}", rows)

    def _pupil_id(self, name: str) -> int:
        key = name_key(name)
        while not (row := self._run("SELECT id FROM pupils WHERE name_key = ?", (key,)).fetchone()):
            # Drawn by lot, since a number in turn would follow the alphabet. A taken one is drawn again.
            values = name, key, f"pupil-{secrets.token_hex(3)}"
            self._run("INSERT OR IGNORE INTO pupils (name, name_key, pseudonym) VALUES (?, ?, ?)", values)
        return int(row[0])

    def _spelt(self, assignment: str) -> str:
        """As the class already spells it."""
        if self._run("SELECT 1 FROM essays WHERE assignment = ?", (assignment,)).fetchone():
            return assignment
        known = [name for (name,) in self._run("SELECT DISTINCT assignment FROM essays")]
        return next((name for name in known if name_key(name) == name_key(assignment)), assignment)


def known_name(what: str, name: str, known: set[str]) -> str:
    """The stored spelling of a name that the user typed."""
    for candidate in known:
        if name_key(candidate) == name_key(name):
            return candidate
    raise ArchipelError(unknown_name(what, name, known))


def _cell(column: str, value: object) -> object:
    return json.dumps(value, ensure_ascii=False) if column in _AS_JSON and value is not None else value


def _slots(columns: str) -> str:
    return ", ".join("?" for _ in columns.split(","))
