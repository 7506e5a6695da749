"""What every format becomes: prose to check, and a way back to the file."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from archipel.core.errors import ArchipelError, Phrase
from archipel.core.finding import Finding
from archipel.documents.lines import Lines
from archipel.documents.prose import Comment, Edit, Prose, Span
from archipel.documents.splicing import Unwritable, splices
from archipel.documents.switches import Switches

if TYPE_CHECKING:
    from archipel.checker import Checker


class Document(ABC):
    """`prose` is what is checked, and edits point into it. `source` is what the writer sees, and reports point into it.

    `fragments` are the stretches of prose that need not be sentences.
    """

    def __init__(self, name: str, source: str, layout: Prose, comments: list[Comment]) -> None:
        self.name = name
        self.source = source
        self.prose = layout.text
        self.fragments = layout.fragments
        self.layout = layout
        self._switches = Switches(source, comments)

    @abstractmethod
    def locate(self, start: int, end: int) -> Span:
        """From the prose to the source."""

    @abstractmethod
    def to_prose(self, start: int, end: int) -> Span:
        """From the source to the prose."""

    def check(self, checker: "Checker") -> list[Finding]:
        """Findings whose positions and suggestions hold for the source."""
        return self.check_prose(checker)

    def check_prose(self, checker: "Checker") -> list[Finding]:
        """Findings whose positions and suggestions hold for the prose."""
        return [finding for finding in checker.check(self.prose, self.fragments) if self.allows(finding)]

    def allows(self, finding: Finding) -> bool:
        """False if a comment silences this finding of the prose."""
        return not self.is_off(finding.names, finding.start)

    def is_off(self, names: Iterable[str], offset: int) -> bool:
        return bool(self._switches) and self._switches.is_off(names, self.locate(offset, offset)[0])

    def warning(self, checker: "Checker") -> str | None:
        """About the first name in a switch that is no group or rule, and so does nothing."""
        for name, line in self._switches.names.items():
            try:
                checker.changed(disable=(*checker.settings.disable, name))
            except ArchipelError as error:
                return Phrase(
                    "idle-comment",
                    "{name}:{line}: {problem}; the comment does nothing for this name",
                    name=self.name,
                    line=line,
                    problem=error,
                )
        return None

    def sure_fixes(self, checker: "Checker") -> list[Edit]:
        """The edits that are safe to make unseen, are not switched off, and fit the markup."""
        from archipel.engine.fixing import sure_fixes

        def keep(finding: Finding) -> bool:
            # A character that the encoding lacks is left for `fixed` to report, since the writer can mend that.
            fits = self._fitting((finding.start, finding.end, finding.suggestions[0])) is not None
            return fits and self.allows(finding)

        return sure_fixes(checker, self.prose, self.fragments, keep)

    def can_fix(self, start: int, end: int, replacement: str) -> bool:
        """False if `fixed` would refuse this edit. Cheap enough to ask at each key press."""
        try:
            self._writable((start, end, replacement))
        except ArchipelError:
            return False
        return True

    def fixed(self, edits: Iterable[Edit]) -> bytes:
        """The file with these edits of the prose, in its own format and encoding."""
        ordered = sorted(edits, key=lambda edit: edit[:2])
        changes = sorted((change for edit in ordered for change in self._writable(edit)), key=lambda edit: edit[:2])
        if any(one[1] > following[0] for row in (ordered, changes) for one, following in pairwise(row)):
            raise ArchipelError(
                "changes-overlap", "{name}: two changes overlap, so the file was left as it was", name=self.name
            )
        return self._file_with(changes)

    def _writable(self, edit: Edit) -> list[Edit]:
        if not 0 <= edit[0] <= edit[1] <= len(self.prose):
            raise ArchipelError(
                "change-outside",
                "{name}: a change at {edit}-{other_edit} lies outside the text",
                name=self.name,
                edit=edit[0],
                other_edit=edit[1],
            )
        try:
            changes = self._markup_edits(edit)
            self._check_characters("".join(new for _, _, new in changes))
        except Unwritable as reason:
            line = self._lines.number(self.locate(edit[0], edit[0])[0])
            raise ArchipelError(
                "unwritable-change",
                "{name}:{line}: this change cannot be written: {reason}",
                name=self.name,
                line=line,
                reason=reason,
            ) from None
        return changes

    def _fitting(self, edit: Edit) -> list[Edit] | None:
        try:
            return self._markup_edits(edit)
        except Unwritable:
            return None

    def _markup_edits(self, edit: Edit) -> list[Edit]:
        return [(start, end, self._escaped(start, end, new)) for start, end, new in self._splices(edit)]

    def _splices(self, edit: Edit) -> list[Edit]:
        return splices(self.layout, edit)

    @cached_property
    def _lines(self) -> Lines:
        return Lines(self.source)

    @abstractmethod
    def _escaped(self, start: int, end: int, new: str) -> str:
        """How `new` is written in place of that stretch of markup."""

    @abstractmethod
    def _check_characters(self, written: str) -> None:
        """Raise Unwritable if the file cannot hold one of them."""

    @abstractmethod
    def _file_with(self, changes: list[Edit]) -> bytes:
        """The file after these sorted edits of its markup."""
