"""What was found in one version of a buffer, and where an editor must draw it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from lsprotocol import types

from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.core.problem_word import ProblemWord
from archipel.core.settings import Settings
from archipel.documents import text_document
from archipel.documents.lines import Lines
from archipel.engine.deepening import Deepening
from archipel.interaction.changes import Change, change_between
from archipel.profiles import Options
from archipel.profiles.explanations import catalogue_for
from archipel.resources.error_wording import worded
from archipel.server.units import Units

Mark = TypeVar("Mark", Finding, ProblemWord)


@dataclass(frozen=True)
class Review:
    encoding: str  # what the editor's columns count
    text: str = ""
    settings: Settings = field(default_factory=Settings)
    findings: Sequence[Finding] = ()
    problem_words: Sequence[ProblemWord] = ()
    trouble: str | None = None  # why `text` could not be checked

    def renewed(self, text: str, name: str, path: Path | None, options: Options, deepening: Deepening) -> "Review":
        """Markup is often unclosed while one types. The earlier marks then stay, except those on the changed words."""
        settings = self.settings
        try:
            settings = options.checker(path).settings
            document = text_document(text, name)
            checker = options.checker(path, document.prose)
        except ArchipelError as error:
            change = change_between(self.text, text)
            kept = list(_moved(self.findings, change)), list(_moved(self.problem_words, change))
            return Review(
                self.encoding,
                text,
                settings,
                *kept,
                trouble=worded(error, catalogue_for(options.flags, options.profile, path)),
            )
        words = []
        for word in checker.problem_words(document.prose):
            start, end = document.locate(word.start, word.end)
            words.append(replace(word, start=start, end=end))
        return Review(self.encoding, text, checker.settings, document.check(checker.hurried(deepening)), words)

    def range(self, mark: Finding | ProblemWord) -> types.Range:
        return types.Range(self._position(mark.start), self._position(mark.end))

    def within(self, marks: Sequence[Mark], place: types.Range) -> list[Mark]:
        """A cursor at either edge of a mark is on it."""
        start, end = self._offset(place.start), self._offset(place.end)
        return [mark for mark in marks if mark.start <= end and start <= mark.end]

    def _position(self, offset: int) -> types.Position:
        line = self._lines.number(offset) - 1
        return types.Position(line, self._units.from_offset(offset) - self._units.from_offset(self._lines.starts[line]))

    def _offset(self, position: types.Position) -> int:
        starts = self._lines.starts
        if position.line >= len(starts):
            return len(self.text)
        offset = self._units.to_offset(self._units.from_offset(starts[position.line]) + position.character)
        return min(offset, starts[position.line + 1] - 1 if position.line + 1 < len(starts) else len(self.text))

    @cached_property
    def _lines(self) -> Lines:
        return Lines(self.text)

    @cached_property
    def _units(self) -> Units:
        return Units(self.text, self.encoding)


def _moved(marks: Sequence[Mark], change: Change) -> Iterator[Mark]:
    for mark in marks:
        if mark.end < change.start:
            yield mark
        elif mark.start > change.end:
            yield replace(mark, start=mark.start + change.growth, end=mark.end + change.growth)
