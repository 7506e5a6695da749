"""A text being corrected: its findings, what the writer said about them, and undo.

Findings are never patched. After a change the text is checked again, which costs only the sentences that changed.
What the writer decided about a finding is kept as a verdict on a rule and a span. The span moves with the text, and
so meets the same finding again: that is why no question is asked twice.
"""

from collections import deque
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass, replace
from typing import Literal, NamedTuple

from archipel.checker import Checker
from archipel.core.characters import clean
from archipel.core.edits import Draft
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.core.rules import SPELLING
from archipel.documents import Document
from archipel.engine.deepening import Deepening
from archipel.interaction.changes import Change, differences
from archipel.profiles.groups import with_groups

UNDO_STEPS = 2000

Decision = Literal["yes", "no", "skip"]


class ChangeRefusedError(ArchipelError):
    """The change would break the document's markup, or its encoding lacks a character. Nothing was changed."""


class Verdict(NamedTuple):
    rule: str
    start: int
    end: int
    decision: Decision


@dataclass(frozen=True)
class _State:
    draft: Draft
    verdicts: tuple[Verdict, ...] = ()
    ignored_rules: frozenset[str] = frozenset()


class Correction:
    """Offsets point into `text`, the document's prose as it is now. Any change may raise `ChangeRefusedError`."""

    def __init__(
        self, checker: Checker, document: Document, verdicts: Iterable[Verdict] = (), deepening: Deepening | None = None
    ) -> None:
        """With `deepening`, a deep checker is not waited for."""
        self.checker = checker
        self._deepening = deepening
        self.document = document
        self.text = document.prose
        self._state = _State(Draft(document.prose), tuple(verdicts))
        self._history: deque[tuple[_State, int]] = deque(maxlen=UNDO_STEPS)
        self._typing_at: int | None = None
        self._checked: list[Finding] | None = None
        self._findings: list[Finding] | None = None
        self._pending: list[Finding] | None = None

    @property
    def findings(self) -> list[Finding]:
        """In text order, with the skipped ones. One that was answered has no question, and its answer's suggestions."""
        if self._findings is None:
            if self._checked is None:
                self._checked = self._check()
            wanted = (finding for finding in self._checked if finding.rule not in self._state.ignored_rules)
            self._findings = [answered for finding in wanted if (answered := self._with_answer(finding))]
        return self._findings

    @property
    def pending(self) -> list[Finding]:
        if self._pending is None:
            self._pending = [finding for finding in self.findings if "skip" not in self._decisions(finding)]
        return self._pending

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        """With these, a new correction of `text` goes on where this one is."""
        return self._state.verdicts

    def data(self) -> bytes:
        """The corrected file, in its own format and encoding."""
        return self.document.fixed(self._state.draft.edits)

    def answer(self, finding: Finding, yes: bool) -> None:
        self._decide(finding, "yes" if yes else "no")

    def skip(self, finding: Finding) -> None:
        if "skip" not in self._decisions(finding):
            self._decide(finding, "skip")

    def ignore_rule(self, finding: Finding) -> None:
        self._step(replace(self._state, ignored_rules=self._state.ignored_rules | {finding.rule}), finding.start)

    def accept(self, finding: Finding, replacement: str) -> None:
        self._change([Change(finding.start, finding.end, replacement)])

    def repeats(self, finding: Finding) -> list[Finding]:
        """The findings that are this same error, itself included. The same word used rightly is not among them."""

        def error(one: Finding) -> tuple[str, str, list[str]]:
            return one.rule, one.text.lower(), [suggestion.lower() for suggestion in one.suggestions[:1]]

        wanted = error(finding)
        return [other for other in self.findings if other.question is None and error(other) == wanted]

    def replace_everywhere(self, finding: Finding, replacement: str) -> int:
        """Fix every repeat in one step of undo, and say how many there were."""
        repeats = self.repeats(finding)
        self._change([Change(other.start, other.end, _adapted(replacement, finding, other)) for other in repeats])
        return len(repeats)

    def rewrite(self, start: int, end: int, new: str) -> None:
        """Replace a stretch, touching only the words that differ, so that the markup between them stays."""
        self._change(differences(self.text[start:end], new, start))

    def type(self, start: int, end: int, typed: str) -> None:
        """A key press. Those that follow each other in one word are one step of undo."""
        self._change([Change(start, end, typed)], same_step=self._typing_at in (start, end))
        self._typing_at = None if typed.isspace() else start + len(typed)

    def undo(self) -> int | None:
        """Take back the last change or decision. Gives its place, or None if there was none."""
        if not self._history:
            return None
        state, place = self._history.pop()
        self._enter(state)
        return place

    def know_word(self, word: str) -> None:
        self._use(self.checker.changed(words=(*self.checker.settings.words, word)))

    def switch_groups(self, on: Collection[str], off: Collection[str]) -> None:
        ticked, unticked = ([group for group in self.checker.groups() if group.name in names] for names in (on, off))
        self._use(self.checker.changed(**with_groups(asdict(self.checker.settings), ticked, unticked)))

    def refresh(self, holding: int | None = None) -> bool:
        """Take in what has been judged meanwhile, but leave a finding at `holding` as it is. True if one was held."""
        held = [one for one in self._checked or () if holding is not None and one.start <= holding < one.end]
        fresh = self._check()
        others = [new for new in fresh if not any(new.start < old.end and old.start < new.end for old in held)]
        self._checked = sorted(held + others, key=lambda finding: finding.start)
        self._findings = self._pending = None
        return self._checked != fresh

    def _check(self) -> list[Finding]:
        """The one place where the text is checked."""
        draft = self._state.draft
        fragments = [draft.from_original(start, end) for start, end in self.document.fragments]
        checker = self.checker.hurried(self._deepening) if self._deepening else self.checker
        return [
            finding
            for finding in checker.check(self.text, fragments)
            if not self.document.is_off(finding.names, draft.to_original(finding.start))
        ]

    def _decisions(self, finding: Finding) -> set[Decision]:
        return {
            verdict.decision
            for verdict in self._state.verdicts
            if verdict.start < finding.end and finding.start < verdict.end and verdict.rule == finding.rule
        }

    def _with_answer(self, finding: Finding) -> Finding | None:
        decisions = self._decisions(finding) if finding.question else set()
        if not decisions & {"yes", "no"}:
            return finding
        suggestions = finding.suggestions if "yes" in decisions else finding.suggestions_if_no
        if suggestions is None:
            return None
        return replace(finding, level="likely", question=None, suggestions=suggestions, suggestions_if_no=None)

    def _decide(self, finding: Finding, decision: Decision) -> None:
        verdict = Verdict(finding.rule, finding.start, finding.end, decision)
        self._step(replace(self._state, verdicts=(*self._state.verdicts, verdict)), finding.start)

    def _change(self, changes: list[Change], same_step: bool = False) -> None:
        draft, verdicts = self._state.draft, self._state.verdicts
        for change in reversed(changes):
            draft = draft.replace(change)
            verdicts = tuple(moved for verdict in verdicts if (moved := _moved(verdict, change)))
        if draft == self._state.draft:
            return
        if not all(self.document.can_fix(*edit) for edit in set(draft.edits) - set(self._state.draft.edits)):
            raise ChangeRefusedError(
                "change-refused", "{name}: the file's format cannot hold this change", name=self.document.name
            )
        state = replace(self._state, draft=draft, verdicts=verdicts)
        if same_step:
            self._enter(state)
        else:
            self._step(state, changes[0].start)

    def _step(self, state: _State, place: int) -> None:
        self._history.append((self._state, place))
        self._enter(state)

    def _enter(self, state: _State) -> None:
        if state.draft is not self._state.draft:
            self.text, self._checked = state.draft.text(), None
        self._state = state
        self._findings = self._pending = self._typing_at = None

    def _use(self, checker: Checker) -> None:
        self.checker = checker
        self._checked = self._findings = self._pending = None


def word_to_add(finding: Finding) -> str | None:
    """The word that the writer may declare right, if the finding is about one."""
    return clean(finding.text) if finding.group == SPELLING and len(finding.text.split()) == 1 else None


def _moved(verdict: Verdict, change: Change) -> Verdict | None:
    """A verdict follows its words, and ends when they are all replaced."""
    if change.start <= verdict.start and verdict.end <= change.end:
        return None
    if change.start >= verdict.end:
        return verdict
    start = verdict.start + change.growth if change.end <= verdict.start else min(verdict.start, change.start)
    return verdict._replace(start=start, end=max(verdict.end, change.end) + change.growth)


def _adapted(replacement: str, finding: Finding, repeat: Finding) -> str:
    """The fix chosen for `finding`, with the capitals that `repeat` needs."""
    if repeat.text == finding.text:
        return replacement
    if replacement in finding.suggestions:
        for suggestion in repeat.suggestions:
            if suggestion.lower() == replacement.lower():
                return suggestion
    if repeat.text.isupper() and len(repeat.text) > 1:
        return replacement.upper()
    if repeat.text[:1].isupper():
        return replacement[:1].upper() + replacement[1:]
    return replacement.lower() if finding.text.isupper() else replacement[:1].lower() + replacement[1:]
