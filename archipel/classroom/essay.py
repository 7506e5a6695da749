"""An essay, and the marks on it: what the checker found, and what the teacher made of it."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from archipel.core.finding import Finding

CONFIRMED, REJECTED = "confirmed", "rejected"
CONTEXT = 200  # characters on each side of a mark, where a sentence never ends
_SEPARATORS = re.compile(r"[\s_-]+")


def name_key(name: str) -> str:
    """The same for spellings of a name that differ in capitals or in what joins its parts."""
    return _SEPARATORS.sub(" ", unicodedata.normalize("NFKC", name).casefold()).strip()


def bare(text: str) -> str:
    """Without capitals or accents."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def natural_order(name: str) -> list[str]:
    """Sorts "Essay 2" before "Essay 10", and "Élise" among the E's."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", bare(name))]


class Label(NamedTuple):
    pupil: str = ""
    assignment: str = ""
    date: str = ""  # year-month-day, or empty


@dataclass(slots=True)
class Mark:
    """A finding or, with no `rule`, an error that the checker missed. Recording a decision loses nothing of it."""

    start: int
    end: int
    found_kind: str
    rule: str = ""
    level: str = ""
    topic: str = ""
    message: str = ""
    suggestions: list[str] = field(default_factory=list)
    verdict: str | None = None
    own_kind: str | None = None
    own_fix: str | None = None
    message_values: dict[str, str] | None = None  # None where a file of version 1 kept the message alone
    aliases: list[str] = field(default_factory=list)  # as a finding's
    merged_into: str = ""  # the rule that has `rule` as an alias today; not stored
    hint: str = ""  # the message without the fix, if the essay has `hints`; not stored

    @classmethod
    def of(cls, found: Finding, values: dict[str, str]) -> Self:
        suggestions = [*found.suggestions, *(found.suggestions_if_no or ())]
        about = found.type, found.rule, found.level, found.topic, found.message, suggestions
        return cls(found.start, found.end, *about, message_values=values, aliases=found.aliases or [])

    @property
    def kind(self) -> str:
        return self.own_kind or self.found_kind

    @property
    def fix(self) -> str | None:
        """Empty for a deletion, and None where no fix is known."""
        return self.own_fix if self.own_fix is not None else next(iter(self.suggestions), None)

    @property
    def explanation(self) -> str:
        """The checker's message, unless the teacher saw another error in these words."""
        same_fix = self.own_fix is None or not self.suggestions or self.own_fix in self.suggestions
        return self.message if same_fix and self.kind == self.found_kind else ""

    @property
    def counts(self) -> bool:
        """Whether it is taken as an error. A question is not, until the teacher has confirmed it."""
        return self.verdict == CONFIRMED or (self.verdict is None and self.level != "question")

    @property
    def status(self) -> str:
        return "missed" if self.verdict == CONFIRMED and not self.rule else self.verdict or "unreviewed"

    def has_rule_of(self, earlier: "Mark") -> bool:
        """Under its own id, or under the one that it had before a merger."""
        return earlier.rule in (self.rule, *self.aliases)

    def repeats(self, earlier: "Mark") -> bool:
        return (self.start, self.end) == (earlier.start, earlier.end) and self.has_rule_of(earlier)

    def overlaps(self, other: "Mark") -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(slots=True, kw_only=True)
class Essay:
    """`text` is the document's prose, and all offsets point into it."""

    id: int = 0
    pupil: str
    assignment: str
    date: str
    path: str  # where it was read, which decides its profile
    lang: str = ""
    explained_in: str = ""  # the language of the marks' messages
    text: str
    words: int = 0
    fragments: list[tuple[int, int]] = field(default_factory=list)
    sentence_starts: list[int] = field(default_factory=list)
    read_through: bool = False  # the teacher has looked for missed errors
    marks: list[Mark] = field(default_factory=list)  # in the order of the text
    hints: bool = False  # its profile withholds fixes from the pupil; not stored
    packs: tuple[str, ...] = ()  # those of its profile and of the flags; not stored

    @property
    def errors(self) -> list[Mark]:
        return [mark for mark in self.marks if mark.counts]

    def sentence_around(self, start: int, end: int) -> tuple[int, int]:
        starts = self.sentence_starts
        first, following = bisect_right(starts, start), bisect_right(starts, max(start, end - 1))
        left = starts[first - 1] if first else 0
        right = starts[following] if following < len(starts) else len(self.text)
        if start - left > CONTEXT:
            left = self.text.find(" ", start - CONTEXT, start) + 1 or start - CONTEXT
        if right - end > CONTEXT:
            space = self.text.rfind(" ", end, end + CONTEXT)
            right = end + CONTEXT if space < 0 else space
        return left, right

    def quote(self, start: int, end: int) -> tuple[str, str, str]:
        """The sentence before a span, the span, and the rest of the sentence, on one line."""
        left, right = self.sentence_around(start, end)
        before, marked, after = map(one_line, (self.text[left:start], self.text[start:end], self.text[end:right]))
        return before.lstrip(), marked, after.rstrip()

    def pieces(self, marks: list[Mark], span: tuple[int, int] | None = None) -> Iterator[tuple[str, Mark | None]]:
        """The text, or a span of it, cut at these marks. Of two that overlap, the first is kept."""
        position, end = span or (0, len(self.text))
        for mark in marks:
            if position <= mark.start and mark.end <= end:
                yield self.text[position : mark.start], None
                yield self.text[mark.start : mark.end], mark
                position = mark.end
        yield self.text[position:end], None


def one_line(text: str) -> str:
    return re.sub(r"\s+", " ", text)
