"""A worksheet from the class's confirmed errors.

Each item is a pupil's sentence with one error left in it: the other confirmed ones are corrected. The kinds of error
take turns, the most frequent first, and the tasks get harder: choose, correct, find.
"""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, zip_longest
from typing import NamedTuple

from archipel.classroom.essay import CONFIRMED, REJECTED, Essay, Mark, one_line
from archipel.classroom.names import SOMEONE, Masker
from archipel.classroom.pages import render
from archipel.classroom.wording import Wording
from archipel.core.errors import ArchipelError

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
    place: tuple[int, int]  # of its sentence
    is_clean: bool  # no other error is known or suspected in it

    @property
    def sentence(self) -> str:
        return self.before + self.wrong + self.after

    @property
    def choices(self) -> list[str]:
        """In an order that tells nothing, yet is the same at each run."""
        return [self.wrong, self.fix][:: 1 if zlib.crc32(self.sentence.encode()) % 2 else -1]


def items(essays: list[Essay], names: Iterable[str], wanted_kinds: set[str], most: int) -> list[Item]:
    """No two come from one sentence, or make the same change."""
    masker = Masker(dict.fromkeys(names, SOMEONE))
    by_kind: dict[str, list[Item]] = defaultdict(list)
    for essay in essays:
        for mark in filter(_has_answer, essay.marks):
            words = essay.text[mark.start : mark.end]
            if (not wanted_kinds or mark.kind in wanted_kinds) and masker(words, essay.lang, essay.packs) != SOMEONE:
                by_kind[mark.kind].append(_item(essay, mark, masker))
    queues = sorted((sorted(queue, key=_merit) for queue in by_kind.values()), key=len, reverse=True)
    chosen: list[Item] = []
    used: set[object] = set()
    for item in filter(None, chain.from_iterable(zip_longest(*queues))):
        keys = {item.place, (item.wrong.lower(), item.fix.lower())}
        if len(chosen) < most and used.isdisjoint(keys) and item.wrong != item.fix:
            used |= keys
            chosen.append(item)
    if not chosen:
        raise ArchipelError(
            "nothing-to-practise",
            "no confirmed error with a fix to make an exercise of; run `archipel class review` first",
        )
    return chosen


def _has_answer(mark: Mark) -> bool:
    return mark.verdict == CONFIRMED and mark.fix is not None


def _merit(item: Item) -> tuple[bool, bool, bool, int]:
    """Clean, short sentences that named nobody come first. Otherwise they are shuffled, to favour no pupil."""
    sentence = item.sentence
    return not item.is_clean, SOMEONE in sentence, len(sentence) > LONGEST, zlib.crc32(sentence.encode())


def _item(essay: Essay, mark: Mark, masker: Masker) -> Item:
    left, right = essay.sentence_around(mark.start, mark.end)
    others = [m for m in essay.marks if m is not mark and left <= m.start < right and m.verdict != REJECTED]
    answered = list(filter(_has_answer, others))

    def shown(text: str) -> str:
        return masker(one_line(text), essay.lang, essay.packs)

    def corrected(start: int, end: int) -> str:
        pieces = essay.pieces(answered, (start, end))
        return shown("".join(other.fix or "" if other else text for text, other in pieces))

    return Item(
        before=corrected(left, mark.start).lstrip(),
        wrong=shown(essay.text[mark.start : mark.end]),
        after=corrected(mark.end, right).rstrip(),
        fix=shown(mark.fix or ""),
        explanation=shown(mark.explanation),
        kind=mark.kind,
        lang=essay.lang,
        place=(essay.id, left),
        is_clean=len(answered) == len(others),
    )


def _tasks(chosen: list[Item]) -> Iterator[tuple[str, list[Item]]]:
    sections: dict[str, list[Item]] = {task: [] for task in TASKS}
    for item in chosen:
        fits = {"choose": any(map(str.isalnum, item.fix)), "correct": True, "find": item.is_clean}
        sections[min((task for task in TASKS if fits[task]), key=lambda task: len(sections[task]))].append(item)
    return ((task, section) for task, section in sections.items() if section)


def worksheet(chosen: list[Item], title: str | None, say: Wording) -> bytes:
    return render("worksheet.html", say, title=title or say("worksheet"), tasks=list(_tasks(chosen)))
