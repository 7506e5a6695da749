"""What every format becomes: prose to check, and a way back to the file."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Protocol

from archipel.findings import Finding

Span = tuple[int, int]
Edit = tuple[int, int, str]


class ChecksText(Protocol):
    def check(self, text: str, fragments: Sequence[Span] = ()) -> list[Finding]: ...


class Document(ABC):
    name: str
    source: str
    prose: str
    fragments: tuple[Span, ...] = ()

    def check(self, checker: ChecksText) -> list[Finding]:
        return self.check_prose(checker)

    def check_prose(self, checker: ChecksText) -> list[Finding]:
        return checker.check(self.prose, self.fragments)

    def allows(self, finding: Finding) -> bool:
        return True

    def can_fix(self, start: int, end: int, replacement: str) -> bool:
        return True

    def locate(self, start: int, end: int) -> Span:
        return start, end

    def to_prose(self, start: int, end: int) -> Span:
        return start, end

    @abstractmethod
    def fixed(self, edits: Iterable[Edit]) -> bytes: ...
