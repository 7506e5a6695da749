"""The counts behind the report. A rate is errors per 100 words, so long and short essays compare."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from archipel.classroom.essay import CONFIRMED, Essay, Mark
from archipel.classroom.wording import Lesson, Wording

LEAST_GAIN = 3  # errors fewer than the earlier rate would give; less than that is chance


class Tally:
    """The errors of some essays, by the title of their kind."""

    def __init__(self, essays: list[Essay], say: Wording) -> None:
        self.words = sum(essay.words for essay in essays)
        self.kinds = Counter(say.kind(essay.lang, mark.kind) for essay in essays for mark in essay.errors)
        self.errors = self.kinds.total()

    def rate(self, kind: str | None = None) -> float:
        return 100 * (self.errors if kind is None else self.kinds[kind]) / max(self.words, 1)

    def gains_since(self, earlier: "Tally") -> list[str]:
        """The kinds that have become rarer, the best first; none unless there are fewer errors in all."""
        if (earlier.rate() - self.rate()) * self.words / 100 < LEAST_GAIN:
            return []
        spared = {kind: (earlier.rate(kind) - self.rate(kind)) * self.words / 100 for kind in earlier.kinds}
        return sorted((kind for kind in spared if spared[kind] > 0), key=lambda kind: -spared[kind])


def grouped(essays: Iterable[Essay], key: Callable[[Essay], str]) -> dict[str, list[Essay]]:
    groups = defaultdict(list)
    for essay in essays:
        groups[key(essay)].append(essay)
    return dict(groups)


class Case(NamedTuple):
    essay: Essay
    mark: Mark

    @property
    def wording(self) -> tuple[str, str | None]:
        return self.essay.text[self.mark.start : self.mark.end].lower(), self.mark.fix


@dataclass
class Point:
    """Something to teach again: a page of the grammar, or a kind of error for the marks that have no page."""

    lesson: Lesson
    cases: list[Case] = field(default_factory=list)

    @property
    def pupils(self) -> int:
        return len({case.essay.pupil for case in self.cases})

    def examples(self, most: int) -> list[Case]:
        """The commonest wordings, once each, in confirmed cases and from as many pupils as can be."""
        alike = defaultdict(list)
        for case in self.cases:
            alike[case.wording].append(case)
        quoted: Counter[str] = Counter()
        examples = []
        for cases in sorted(alike.values(), key=len, reverse=True)[:most]:
            examples.append(min(cases, key=lambda case: (case.mark.verdict != CONFIRMED, quoted[case.essay.pupil])))
            quoted[examples[-1].essay.pupil] += 1
        return examples


def points(essays: list[Essay], say: Wording) -> list[Point]:
    """The most frequent first."""
    found: dict[str, Point] = {}
    for essay in essays:
        for mark in essay.errors:
            page = say.lesson(essay.lang, mark.topic) if mark.explanation else None
            lesson = page or Lesson(say.kind(essay.lang, mark.kind))
            point = found.get(lesson.title) or found.setdefault(lesson.title, Point(lesson))
            point.lesson = page or point.lesson
            point.cases.append(Case(essay, mark))
    return sorted(found.values(), key=lambda point: (-len(point.cases), point.lesson.title))


@dataclass
class Precision:
    rule: str
    found: int = 0
    reviewed: int = 0
    confirmed: int = 0
    fix_kept: int = 0

    @property
    def share(self) -> float:
        return self.confirmed / self.reviewed


def precisions(essays: list[Essay]) -> list[Precision]:
    """For each automaton with a reviewed finding, the least precise first."""
    rules: dict[str, Precision] = {}
    for mark in (mark for essay in essays for mark in essay.marks if mark.rule):
        rule = mark.merged_into or mark.rule
        row = rules.get(rule) or rules.setdefault(rule, Precision(rule))
        row.found += 1
        row.reviewed += mark.verdict is not None
        row.confirmed += mark.verdict == CONFIRMED
        row.fix_kept += mark.verdict == CONFIRMED and mark.suggestions[:1] == [mark.fix]
    return sorted((row for row in rules.values() if row.reviewed), key=lambda row: (row.share, -row.reviewed, row.rule))
