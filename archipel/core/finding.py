"""What a check returns."""

import re
from dataclasses import dataclass, replace
from typing import Any

LEVELS = ("sure", "likely", "question")  # the surest first


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One error. Each suggestion replaces `text`, which lies at code points `start` to `end`."""

    start: int
    end: int
    line: int = 0  # from 1, like `column`; the checker fills in both, and `text`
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
    tentative: bool = False  # internal: the judge is sure enough only if the writer makes other errors

    def placed(self, start: int, end: int, line: int, column: int, text: str) -> "Finding":
        """A copy at its place in a whole text, with lists of its own."""
        if_no = self.suggestions_if_no and list(self.suggestions_if_no)
        where = {"start": start, "end": end, "line": line, "column": column, "text": text}
        return replace(self, suggestions=list(self.suggestions), suggestions_if_no=if_no, **where)  # type: ignore[arg-type]

    def to_json(self) -> dict[str, Any]:
        fields = {name: getattr(self, name) for name in self.__slots__ if name != "tentative"}
        return {name: value for name, value in fields.items() if value is not None or name == "question"}


_WORD = re.compile(r"\w+(?:['’-]\w+)*")
_QUOTED = re.compile(r'“[^”]*”|«[^»]*»|"[^"]*"')


def as_hint(finding: Finding) -> Finding:
    """The finding without its fix, which its message must not give away either."""
    fixes = " ".join([*finding.suggestions, *(finding.suggestions_if_no or ())])
    hidden = {word.lower() for word in _WORD.findall(fixes)} - {word.lower() for word in _WORD.findall(finding.text)}

    def masked(quoted: re.Match[str]) -> str:
        if quoted[0][1:-1].strip() in finding.suggestions:
            return quoted[0].replace(quoted[0][1:-1].strip(), "…")
        return _WORD.sub(lambda word: "…" if word[0].lower() in hidden else word[0], quoted[0])

    if_no = None if finding.suggestions_if_no is None else list[str]()  # still says that a no leaves an error
    return replace(finding, message=_QUOTED.sub(masked, finding.message), suggestions=[], suggestions_if_no=if_no)
