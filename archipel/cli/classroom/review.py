"""`archipel class review`: each finding in turn, then the whole essay, to mark what was missed."""

import contextlib
import re
from collections import Counter

import click

from archipel.classroom.essay import Essay, Mark
from archipel.classroom.review import Review
from archipel.cli.classroom.console import Console, Run
from archipel.cli.classroom.sitting import Sitting, with_sitting
from archipel.cli.language import said
from archipel.cli.report import COLOURS, MOST_SUGGESTIONS
from archipel.core.errors import ArchipelError, placed

DELETE = "-"
_KEY = re.compile(r"\[(.+?)\]")

Step = tuple[Essay, Mark | None]  # with no mark, the reading of the whole essay


@click.command()
@click.option("--all", "everything", is_flag=True, help="Also go through what you have already decided.")
@with_sitting
def review(sitting: Sitting, everything: bool) -> None:
    """Confirm, reject or change findings, and mark missed errors.

    Each decision is saved at once. From a pipe, give one answer a line: y, n, s, f FIX, t KIND, m WORDS or q.
    """
    steps: list[Step] = []
    for essay in sitting.explained():
        marks = [mark for mark in essay.marks if everything or not mark.verdict]
        if marks or everything or not essay.read_through:
            steps += [(essay, mark) for mark in (*marks, None)]
    if not steps:
        print(sitting.say("all-reviewed"))
        return
    with contextlib.suppress(EOFError):
        Dialogue(sitting, steps).run()
    statuses = Counter(mark.status for essay in sitting.essays for mark in essay.marks)
    counts = {status: statuses[status] for status in ("confirmed", "rejected", "missed", "unreviewed")}
    print("\n" + sitting.say("review-done", **counts))


class Dialogue:
    def __init__(self, sitting: Sitting, steps: list[Step]) -> None:
        self._store, self._say = sitting.store, sitting.say
        self._steps = steps
        self._console = Console()
        self._notice: Run = "", {}  # what the last answer did

    def run(self) -> None:
        at, console = 0, self._console
        while at < len(self._steps):
            essay, mark = self._steps[at]
            review = Review(self._store, essay, self._say)
            self._show(review, mark, at)
            try:
                key, rest = console.key()
                if key in ("q", "\x1b"):
                    return
                at = max(0, at + self._obey(review, mark, key, rest))
            except ArchipelError as error:
                if not console.interactive:  # the answers that follow would fall on the wrong findings
                    raise ArchipelError(placed(f"<stdin>:{console.lines_read}", error)) from None
                self._notice = said(error), {"fg": "red"}

    def _obey(self, review: Review, mark: Mark | None, key: str, rest: str) -> int:
        """Returns how many steps to go on."""
        key = "y" if key in self._say("yes").split() else "n" if key in self._say("no").split() else key
        if key == "b":
            return -1
        if key == "m":
            self._mark_missed(review, rest)
            return 0
        if key not in ("", "s", "y", "n", "f", "t", *"123456789"):
            raise ArchipelError(self._say("no-such-key", key=key))
        if mark is None:
            if key == "":
                review.finish()
            elif not self._console.interactive:  # a script's answer is for the next finding
                self._console.put_back = key, rest
            elif key != "s":
                return 0  # a key pressed once too often must not pass the essay over
            return 1
        return 1 if key in ("", "s") else self._decide(review, mark, key, rest)

    def _decide(self, review: Review, mark: Mark, key: str, rest: str) -> int:
        if key == "n":
            review.reject(mark)
        elif key == "y":
            review.confirm(mark)
        elif key == "f" and (fix := self._ask_fix(rest, mark.fix or "")) is not None:
            review.confirm(mark, fix=fix)
        elif key == "t" and (kind := self._ask_kind(review, rest)):
            review.confirm(mark, kind=kind)
        elif key.isdigit():
            if int(key) > len(mark.suggestions):
                raise ArchipelError(self._say("no-such-key", key=key))
            review.confirm(mark, fix=mark.suggestions[int(key) - 1])
        else:
            return 0
        self._note(review, mark)
        return 1

    def _ask_fix(self, given: str, default: str) -> str | None:
        answer = given or self._console.line(self._say("ask-fix"), default)
        return "" if answer == DELETE else answer or None

    def _ask_kind(self, review: Review, given: str = "") -> str | None:
        if not given:
            self._console.show_columns([f"{n:2} {title}" for n, title in enumerate(review.kinds.values(), 1)])
        while answer := given or self._console.line(self._say("ask-kind")):
            try:
                return review.kind_named(answer)
            except ArchipelError as error:
                if not self._console.interactive:
                    raise
                self._console.show(said(error), fg="red")
        return None

    def _mark_missed(self, review: Review, given: str) -> None:
        if not (words := given or self._console.line(self._say("ask-words"))):
            return
        places = review.places_of(words)
        if len(places) > 1:
            for number, place in enumerate(places, 1):
                self._console.show_runs([(f"{number:2} ", {"bold": True}), *self._quoted(review.essay, *place, "red")])
            answer = self._console.line(self._say("ask-place"))
            places = [place for number, place in enumerate(places, 1) if str(number) == answer]
            if not places:
                raise ArchipelError(self._say("no-such-key", key=answer))
        start, end = places[0]
        fix = self._ask_fix("", review.essay.text[start:end])
        if kind := self._ask_kind(review):
            self._note(review, review.add_missed(start, end, kind, fix))

    def _note(self, review: Review, mark: Mark) -> None:
        words = review.essay.text[mark.start : mark.end]
        if mark.counts:
            change = words if mark.fix is None else f"{words} → {mark.fix or self._say('delete')}"
            self._notice = f"✓ {change} ({review.kinds.get(mark.kind, mark.kind)})", {"fg": "green"}
        else:
            self._notice = f"✗ {words} ({self._say('status-rejected')})", {"dim": True}
        if not self._console.interactive:
            self._console.show_runs([self._notice])

    def _show(self, review: Review, mark: Mark | None, at: int) -> None:
        console, essay = self._console, review.essay
        console.new_screen()
        about = " · ".join(filter(None, (essay.assignment, self._say.date(essay.date), f"{at + 1}/{len(self._steps)}")))
        console.show_runs([(essay.pupil, {"bold": True}), (f" · {about}", {"dim": True})])
        filled = console.columns * at // len(self._steps)
        console.show_runs([("━" * filled, {"fg": "cyan"}), ("─" * (console.columns - filled), {"dim": True})])
        if mark:
            self._show_finding(review, mark)
        else:
            self._show_essay(essay)
        for line in self._say("finding-keys" if mark else "essay-keys").splitlines():
            parts = enumerate(_KEY.split(line))
            console.show_runs((part, {"fg": "cyan", "bold": True} if n % 2 else {}) for n, part in parts)
        if console.interactive:
            console.show()
            console.show_runs([self._notice])
        self._notice = "", {}

    def _show_finding(self, review: Review, mark: Mark) -> None:
        console, essay, colour = self._console, review.essay, COLOURS.get(mark.level, "red")
        left, right = essay.sentence_around(mark.start, mark.end)
        earlier = "".join(essay.quote(left - 1, left - 1)).strip() if left and console.interactive else ""
        later = "".join(essay.quote(right, right)) if right < len(essay.text) and console.interactive else ""
        console.show()
        sentence = self._quoted(essay, mark.start, mark.end, colour)
        console.show_runs([(f"{earlier} ".lstrip(), {"dim": True}), *sentence, (f" {later}", {"dim": True})])
        console.show()
        facts = (
            mark.level and self._say(f"level-{mark.level}"),
            mark.rule,
            mark.verdict and self._say(f"status-{mark.status}"),
        )
        kind = review.kinds.get(mark.kind, mark.kind)
        console.show_runs([(kind, {"fg": colour, "bold": True}), *((f" · {f}", {"dim": True}) for f in facts if f)])
        if mark.explanation:
            console.show(mark.explanation)
        if mark.fix is not None:
            offered = enumerate(mark.suggestions[:MOST_SUGGESTIONS], 1)
            others = "".join(f"    {n} {fix or self._say('delete')}" for n, fix in offered if fix != mark.fix)
            console.show_runs([(f"→ {mark.fix or self._say('delete')}", {"fg": "green", "bold": True}), (others, {})])
        console.show()

    def _show_essay(self, essay: Essay) -> None:
        lines: list[list[Run]] = [[]]
        for text, mark in essay.pieces(essay.errors):
            if mark:
                lines[-1].append((f"[{text}]" if mark.fix is None else f"[{text} → {mark.fix}]", {"fg": "yellow"}))
            else:
                first, *others = re.split(r"[\r\n]\s*[\r\n]", text.replace("\r\n", "\n"))
                lines[-1].append((first, {}))
                lines += [[(other, {})] for other in others]
        for line in lines:
            self._console.show()
            self._console.show_runs(line)
        self._console.show()

    def _quoted(self, essay: Essay, start: int, end: int, colour: str) -> list[Run]:
        before, marked, after = essay.quote(start, end)
        marked = marked if self._console.colour and marked.strip() else f"[{marked}]"
        return [(before, {}), (marked, {"fg": colour, "bold": True, "underline": True}), (after, {})]
