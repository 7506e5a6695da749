"""Everything that one run of the editor holds: the correction, its file and journal, the cursor, and the open views."""

from collections.abc import Callable
from pathlib import Path
from typing import Generic, Protocol, TypeVar

from archipel.checker import Checker
from archipel.core.errors import ArchipelError, placed
from archipel.interaction.correction import ChangeRefusedError, Correction
from archipel.interaction.deep import DeepCheck
from archipel.interaction.journal import Journal
from archipel.interaction.saving import OpenFile
from archipel.interaction.texts import Texts
from archipel.resources.catalogue import catalogue_of
from archipel.resources.error_wording import worded

_LONGEST_SENTENCE = 1000  # characters


class Shown(Protocol):
    """All that the desk asks of a view."""

    def hold_still(self) -> bool: ...


ViewT = TypeVar("ViewT", bound=Shown)


class Desk(Generic[ViewT]):
    def __init__(self, path: Path | None, checker_for: Callable[[str], Checker], plain: bool = False) -> None:
        """`checker_for` is given the file's prose."""
        self.file = OpenFile(path)
        document = self.file.read()
        self.deep = DeepCheck()
        checker = checker_for(document.prose)
        waits = plain and not checker.settings.deep  # a dialogue cannot redraw, and the spotter takes a moment only
        self.correction = Correction(checker, document, deepening=None if waits else self.deep.deepening)
        self.texts = Texts(self.correction.checker.settings)
        self.plain = plain
        self.journal = Journal.new(path)
        self.saved_text = document.prose
        self.cursor = 0
        self.notice = ""  # what the last command did
        self.views: list[ViewT] = []  # the last one is shown; with none the editor ends
        self.show_now: Callable[[], None] = lambda: None  # a front end's way to draw before slow work
        self._holding: int | None = None  # the place of a finding that deep mode will change once the writer leaves it

    @property
    def text(self) -> str:
        return self.correction.text

    @property
    def name(self) -> str:
        return self.file.path.name if self.file.path else self.texts("untitled")

    @property
    def unsaved(self) -> bool:
        return self.text != self.saved_text

    def say(self, message: str, /, **values: object) -> None:
        self.notice = self.texts(message, **values)

    def worded(self, message: str | Exception) -> str:
        return worded(message, catalogue_of(self.correction.checker.settings))

    def ask_for_patience(self) -> None:
        """Before work that the writer will notice."""
        self.say("patience")
        self.show_now()
        self.notice = ""

    def run(self, action: Callable[[], object]) -> None:
        """Do what the writer asked. A failure becomes a notice, and any change goes to the journal."""
        self.notice = ""
        try:
            try:
                action()
            finally:
                if self.views:
                    self.journal.record(self.file.path, self.saved_text, self.text)
        except ChangeRefusedError:
            self.say("change-refused")
        except ArchipelError as error:
            self.notice = self.worded(error)
        except OSError as error:
            self.notice = self.worded(placed(error.filename, error))

    @property
    def deep_notice(self) -> str:
        """What the judge had to say lately: that it downloads a model, or why it has given up."""
        message = self.deep.message
        told = self.worded(message)
        return self.texts("deep-failure", reason=told) if message and message == self.deep_failure else told

    @property
    def deep_failure(self) -> str | None:
        return self.deep.judge.failure(self.correction.checker.settings)

    def catch_up(self) -> None:
        """Take in the deep findings that have come, and leave alone what the writer is looking at."""
        if not self.deep.take_news() and self._holding in (None, self.cursor):
            return
        is_reading = self.views[0].hold_still()
        self._holding = self.cursor if self.correction.refresh(self.cursor if is_reading else None) else None

    def mark_saved(self) -> None:
        self.saved_text = self.text
        self.journal.discard()
        self.journal = Journal.new(self.file.path)

    def sentence_at(self, start: int, end: int) -> tuple[int, int]:
        """The span of the sentence around a span."""
        offset = max(0, start - _LONGEST_SENTENCE)
        for sentence in self.correction.checker.sentences(self.text[offset : end + _LONGEST_SENTENCE]):
            first, last = offset + sentence.tokens[0].start, offset + sentence.tokens[-1].end
            if first <= start < last:
                return first, max(last, end)
        return start, end
