"""What a check returns."""

from dataclasses import dataclass
from typing import Any

LEVELS = ("sure", "likely", "question")  # the surest first


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One error. Each suggestion replaces `text`, which lies at code points `start` to `end`."""

    start: int
    end: int
    line: int = 0  # from 1, like `column`
    column: int = 0
    text: str = ""
    rule: str
    group: str
    level: str
    message: str
    suggestions: list[str]
    question: str | None = None  # if set, `suggestions` hold for a yes
    suggestions_if_no: list[str] | None = None
    question_help: str | None = None  # explains the question's terms, with an example
    type: str  # the kind of error, for a teacher's counts
    topic: str  # the grammar page
    aliases: list[str] | None = None  # the ids of merged rules that this finding would have had

    @property
    def names(self) -> list[str]:
        """All that a switch may call it."""
        return [self.rule, self.group, *(self.aliases or ())]

    def to_json(self) -> dict[str, Any]:
        fields = {name: getattr(self, name) for name in self.__slots__}
        return {name: value for name, value in fields.items() if value is not None or name == "question"}
