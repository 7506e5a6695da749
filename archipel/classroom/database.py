"""Opens a class's file, and refuses what is not one.

The file keeps SQLite's rollback journal, which exists only during a transaction. So at rest a class is one file that
can be copied, a killed writer is undone by the next reader, and no log holds on to deleted texts.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from archipel.core.errors import ArchipelError, Phrase, placed

FORMAT_VERSION = 2
APPLICATION_ID = int.from_bytes(b"ARCH")
PATIENCE = 60  # seconds to wait for another writer

SCHEMA = """
CREATE TABLE pupils (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    pseudonym TEXT NOT NULL UNIQUE
);
CREATE TABLE essays (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    pupil INTEGER NOT NULL REFERENCES pupils ON DELETE CASCADE,
    assignment TEXT NOT NULL,
    date TEXT NOT NULL,
    path TEXT NOT NULL,
    digest TEXT NOT NULL,
    lang TEXT NOT NULL,
    explained_in TEXT NOT NULL,
    words INTEGER NOT NULL,
    read_through INTEGER NOT NULL DEFAULT 0,
    fragments TEXT NOT NULL,
    sentence_starts TEXT NOT NULL,
    text TEXT NOT NULL,
    UNIQUE (pupil, assignment, date)
);
CREATE INDEX essays_by_digest ON essays (digest);
CREATE INDEX essays_by_assignment ON essays (assignment);
CREATE TABLE marks (
    essay INTEGER NOT NULL REFERENCES essays ON DELETE CASCADE,
    start INTEGER NOT NULL,
    end INTEGER NOT NULL,
    found_kind TEXT NOT NULL,
    rule TEXT NOT NULL,
    level TEXT NOT NULL,
    topic TEXT NOT NULL,
    message TEXT NOT NULL,
    suggestions TEXT NOT NULL,
    verdict TEXT CHECK (verdict IN ('confirmed', 'rejected')),
    own_kind TEXT,
    own_fix TEXT,
    message_values TEXT,
    aliases TEXT NOT NULL DEFAULT '[]',
    PRIMARY KEY (essay, start, end, rule)
)"""
# What takes a file of each older version to the next.
MIGRATIONS = {
    1: (
        "ALTER TABLE marks ADD COLUMN message_values TEXT",
        "ALTER TABLE marks ADD COLUMN aliases TEXT NOT NULL DEFAULT '[]'",
    ),
}


@contextmanager
def connected(path: Path, *, create: bool = False) -> Iterator[sqlite3.Connection]:
    if not create and not path.exists():
        raise ArchipelError(
            "no-class",
            "{path}: no class here; make one with `archipel class add FOLDER`, or name it with --db",
            path=path,
        )
    try:
        with closing(sqlite3.connect(path.absolute(), timeout=PATIENCE, isolation_level=None)) as connection:
            connection.execute("PRAGMA foreign_keys = ON")
            connection.execute("PRAGMA secure_delete = ON")
            _require_format(connection, path, create)
            _migrate(connection)
            yield connection
    except sqlite3.Error as error:
        raise ArchipelError(placed(path, _cause(error))) from None


@contextmanager
def transaction(connection: sqlite3.Connection, *, writes: bool = True) -> Iterator[None]:
    """A writer takes its lock at once: two that both read first would each wait for the other."""
    connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
    with connection:
        yield


def _require_format(connection: sqlite3.Connection, path: Path, create: bool) -> None:
    with transaction(connection, writes=create):
        (application,) = connection.execute("PRAGMA application_id").fetchone()
        version = _version(connection)
        if not application and not version and not connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            if not create:
                raise ArchipelError(
                    "no-essay-yet", "{path}: holds no essay yet; add some with `archipel class add FOLDER`", path=path
                )
            for statement in SCHEMA.split(";"):
                connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        elif application != APPLICATION_ID:
            raise ArchipelError(
                "foreign-database", "{path}: a database of another program, not a class's file", path=path
            )
        elif version > FORMAT_VERSION:
            raise ArchipelError(
                "newer-class",
                "{path}: written by a newer Archipel (format version {version}; this one reads "
                "{format_version}); upgrade Archipel to open it",
                path=path,
                version=version,
                format_version=FORMAT_VERSION,
            )


def _migrate(connection: sqlite3.Connection) -> None:
    """Wholly or not at all. A file that cannot be written stays as it is, and can still be read."""
    if _version(connection) not in MIGRATIONS:
        return
    try:
        with transaction(connection):
            while (version := _version(connection)) in MIGRATIONS:  # read under the lock: another may have done it
                for statement in MIGRATIONS[version]:
                    connection.execute(statement)
                connection.execute(f"PRAGMA user_version = {version + 1}")
    except sqlite3.OperationalError as error:
        if not error.sqlite_errorname.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN")):
            raise


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _cause(error: sqlite3.Error) -> str:
    causes = {
        "SQLITE_NOTADB": Phrase("not-a-class", "not a class's file"),
        "SQLITE_CORRUPT": Phrase("class-damaged", "the file is damaged; go back to a copy of it"),
        "SQLITE_BUSY": Phrase("class-locked", "another program keeps the file locked; close it and try again"),
    }
    return causes.get(getattr(error, "sqlite_errorname", ""), str(error))
