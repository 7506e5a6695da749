"""A correct word that is often misused. It is never a finding."""

from dataclasses import asdict, dataclass
from typing import Any

RISKS = ("high", "medium", "low")


@dataclass(frozen=True, slots=True, kw_only=True)
class ProblemWord:
    """A word worth a second look, at code points `start` to `end`."""

    start: int
    end: int
    text: str
    id: str  # of the entry: "library", "borrow/lend"
    kind: str  # false-friend, false-loan or confusion
    risk: str  # high, medium or low, in this context
    gloss: str  # one line, to show after the word
    explanation: str  # several lines: each meaning, with an example

    def to_json(self) -> dict[str, Any]:
        return asdict(self)
