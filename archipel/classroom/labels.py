"""Tells whose essay a file is: by the roster if there is one, or else by the file's name."""

import os
import re
from collections import defaultdict
from pathlib import Path

from archipel.classroom.dates import read_date
from archipel.classroom.essay import Label, name_key
from archipel.classroom.roster import Row, read_roster, tidy
from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.resources.packs import Packs

ROSTER_NAME = "roster.csv"
_DATE = r"(?<!\d)(?:\d{4}[-._]\d\d?[-._]\d\d?|\d\d[-._]\d\d[-._]\d{4}|20\d\d[01]\d[0-3]\d)(?!\d)"
_BETWEEN_PARTS = re.compile(r"_+| - ")


def storable(path: Path | str) -> str:
    """A file's name may hold bytes that are no text."""
    return os.fsencode(path).decode(errors="replace")


def full_path(path: Path) -> str:
    return storable(os.path.abspath(path))  # noqa: PTH100 - a linked essay belongs to the folder of the link


class Labeller:
    """What `given` holds beats the roster, which beats the names."""

    def __init__(
        self,
        files: list[Path],
        roster: Path | None,
        pattern: str | None,
        given: Label,
        order: str | None,
        packs: Packs = (),
    ):
        self.absent: list[Row] = []  # rows of the roster that name none of the files
        self._roster = roster
        self._pattern = _compiled(pattern) if pattern else None
        self._given = Label("", tidy(storable(given.assignment)), read_date(given.date, order, "--date", packs))
        self._order, self._packs = order, packs
        self._rows = self._assign(roster, files) if roster else {}
        self.garbled = [row for row in (*self._rows.values(), *self.absent) if row.is_garbled]

    def may_relabel(self, replace: bool) -> bool:
        """A roster or a pattern corrects earlier labels. A new --assignment must not rename last week's essays."""
        return replace if any(self._given) else bool(self._roster or self._pattern)

    def label(self, file: Path) -> Label:
        if self._roster and file not in self._rows:
            raise ArchipelError(
                "not-in-roster", "{file}: not in the roster {roster}; give it a row", file=file, roster=self._roster
            )
        listed = self._rows[file].label if self._roster else Label()
        named = self._by_name(file, dated=not (self._given.date or listed.date))
        label = Label(*(next(filter(None, values), "") for values in zip(self._given, listed, named, strict=True)))
        if not name_key(label.pupil):
            raise ArchipelError(
                "name-without-pupil",
                "{file}: its name gives no pupil; name it like pupil_assignment_2026-03-25.txt",
                file=file,
            )
        return label

    def _by_name(self, file: Path, dated: bool) -> Label:
        path = Path(full_path(file))
        if self._pattern:
            found = self._pattern.search(path.with_suffix("").as_posix())
            if not found:
                raise ArchipelError("name-does-not-fit", "{file}: its name does not fit --names", file=file)
            pupil, assignment, date = (found.groupdict().get(field, "") for field in Label._fields)
        else:
            date = next(iter(re.findall(_DATE, path.stem) or re.findall(_DATE, path.parent.name)), "")
            pupil, *rest = _parts(path.stem) or [""]
            assignment = " ".join(rest)
        assignment = assignment or " ".join(_parts(path.parent.name)) or path.parent.name
        date = read_date(date, self._order, str(file), self._packs) if dated else ""
        return Label(tidy(pupil.replace("_", " ")), tidy(assignment.replace("_", " ")), date)

    def _assign(self, roster: Path, files: list[Path]) -> dict[Path, Row]:
        """A row names its file by the end of its path, with or without the suffix."""
        by_ending: dict[tuple[str, ...], list[Path]] = defaultdict(list)
        for file in files:
            path = Path(full_path(file))
            for parts in {_key(str(path)), _key(str(path.with_suffix("")))}:
                for first in range(len(parts)):
                    by_ending[parts[first:]].append(file)
        rows: dict[Path, Row] = {}
        for row in read_roster(roster, self._order, self._packs):
            found = by_ending.get(_key(full_path(roster.parent / row.file))) or by_ending.get(_key(row.file), [])
            if len(found) > 1:
                raise ArchipelError(
                    "ambiguous-file",
                    "{roster}:{line}: {file} could be {found} or {other_found}; say which",
                    roster=roster,
                    line=row.line,
                    file=row.file,
                    found=found[0],
                    other_found=found[1],
                )
            if not found:
                self.absent.append(row)
            elif (earlier := rows.setdefault(found[0], row)).label != row.label:
                raise ArchipelError(
                    "file-twice",
                    "{roster}:{line}: {file} already stands on line {other_line}",
                    roster=roster,
                    line=row.line,
                    file=row.file,
                    other_line=earlier.line,
                )
        return rows


def _key(path: str) -> tuple[str, ...]:
    return tuple(part for part in re.split(r"[/\\]", tidy(path).casefold()) if part not in ("", "."))


def _parts(name: str) -> list[str]:
    parts = (part.strip(" -.") for part in _BETWEEN_PARTS.split(re.sub(_DATE, "_", name)))
    return list(filter(None, parts))


def _compiled(pattern: str) -> re.Pattern[str]:
    """A pattern such as {assignment}/{pupil}_* describes the end of a path, without the suffix."""
    pieces = re.split(r"\{(\w*)\}", pattern)
    fields = pieces[1::2]
    for field in fields:
        if field not in Label._fields:
            raise ArchipelError(placed("--names", unknown_name(Phrase("what-field", "field"), field, Label._fields)))
    if "pupil" not in fields or len(set(fields)) < len(fields):
        raise ArchipelError("names-need-pupil", "--names needs {{pupil}}, and takes each field once")
    pieces[::2] = [re.escape(literal).replace(r"\*", "[^/]*") for literal in pieces[::2]]
    pieces[1::2] = [f"(?P<{field}>{_DATE if field == 'date' else '[^/]+?'})" for field in fields]
    return re.compile(f"(?:^|/){''.join(pieces)}$")
