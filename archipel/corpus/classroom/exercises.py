"""A worksheet from the class's confirmed errors.

Each item is a pupil's sentence with one error left in it: the other confirmed ones are corrected. The kinds of error
take turns, the most frequent first, and the tasks get harder: choose, correct, find.
"""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import NamedTuple

from archipel.corpus.classroom.essay import CONFIRMED, REJECTED, Essay, Mark, one_line
from archipel.corpus.classroom.names import SOMEONE, Masker
from archipel.corpus.classroom.pages import render
from archipel.corpus.classroom.wording import Wording
from archipel.errors import ArchipelError
from archipel.fixing import apply

TASKS = ("choose", "correct", "find")
LONGEST = 160  # characters of a sentence that is comfortable to work on


class Item(NamedTuple):
    before: str
    wrong: str
    after: str
    fix: str
    explanation: str
    kind: str
    lang: str
    is_clean: bool  # no other error is known or suspected in it

    @property
    def sentence(self) -> str:
        return self.before + self.wrong + self.after

    @property
    def choices(self) -> list[str]:
        """In an order that tells nothing, yet is the same at each run."""
        return [self.wrong, self.fix][:: 1 if zlib.crc32(self.sentence.encode()) % 2 else -1]


def items(essays: list[Essay], names: Iterable[str], wanted_kinds: set[str], most: int) -> list[Item]:
    masker = Masker(dict.fromkeys(names, SOMEONE))
    by_kind: dict[str, list[tuple[tuple[int, int], Item]]] = defaultdict(list)
    for essay in essays:
        for mark in essay.marks:
            if _has_answer(mark) and (not wanted_kinds or mark.kind in wanted_kinds):
                place = essay.id, essay.sentence_around(mark.start, mark.end)[0]
                by_kind[mark.kind].append((place, _item(essay, mark)))
    queues = [sorted(queue, key=lambda entry: _merit(entry[1])) for queue in by_kind.values()]
    chosen: list[Item] = []
    used: set[object] = set()
    for place, item in filter(None, (entry for turn in zip_longest(*sorted(queues, key=len)[::-1]) for entry in turn)):
        keys = {place, (item.wrong.lower(), item.fix.lower())}
        if len(chosen) < most and used.isdisjoint(keys) and masker(item.wrong, item.lang) == item.wrong:
            used |= keys
            chosen.append(Item(*(masker(text, item.lang) for text in item[:5]), *item[5:]))  # type: ignore[arg-type]
    if not chosen:
        raise ArchipelError("no confirmed error with a fix to make an exercise of; run `archipel class review` first")
    return chosen


def _has_answer(mark: Mark) -> bool:
    return mark.verdict == CONFIRMED and mark.fix is not None


def _merit(item: Item) -> tuple[bool, bool, int]:
    """Clean and short sentences first, and otherwise shuffled, so that no pupil's are favoured."""
    return not item.is_clean, len(item.sentence) > LONGEST, zlib.crc32(item.sentence.encode())


def _item(essay: Essay, mark: Mark) -> Item:
    left, right = essay.sentence_around(mark.start, mark.end)
    others = [m for m in essay.marks if m is not mark and left <= m.start < right and m.verdict != REJECTED]

    def corrected(start: int, end: int) -> str:
        edits: list[tuple[int, int, str]] = []
        for other in filter(_has_answer, others):
            if start + (edits[-1][1] if edits else 0) <= other.start and other.end <= end:
                edits.append((other.start - start, other.end - start, other.fix or ""))
        return one_line(apply(essay.text[start:end], edits))

    before, after = corrected(left, mark.start).lstrip(), corrected(mark.end, right).rstrip()
    wrong, is_clean = one_line(essay.text[mark.start : mark.end]), all(map(_has_answer, others))
    return Item(before, wrong, after, mark.fix or "", mark.explanation, mark.kind, essay.lang, is_clean)


def _tasks(chosen: list[Item]) -> Iterator[tuple[str, list[Item]]]:
    sections: dict[str, list[Item]] = {task: [] for task in TASKS}
    for item in chosen:
        fits = {"choose": any(map(str.isalnum, item.fix)), "correct": True, "find": item.is_clean}
        sections[min((task for task in TASKS if fits[task]), key=lambda task: len(sections[task]))].append(item)
    return ((task, section) for task, section in sections.items() if section)


def worksheet(chosen: list[Item], title: str | None, say: Wording) -> bytes:
    return render("worksheet.html", say, title=title or say("worksheet"), tasks=list(_tasks(chosen)))
