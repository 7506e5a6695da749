"""The report: the class's pages for the teacher, then each pupil's own pages, which name no one else."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from archipel.classroom import charts
from archipel.classroom.essay import Essay
from archipel.classroom.pages import render
from archipel.classroom.selection import assignments_of
from archipel.classroom.statistics import Point, Tally, grouped, points, precisions
from archipel.classroom.wording import Wording

CLASS_POINTS, PUPIL_POINTS = 8, 3
_BLANK_LINES = re.compile(r"(?:[ \t]*(?:\r\n?+|\n)){2,}")


class Assignment(NamedTuple):
    name: str
    date: str
    essays: int
    tally: Tally


@dataclass
class Pupil:
    name: str
    essays: list[Essay]
    tally: Tally
    rates: list[float | None]  # for each of the class's assignments
    points: list[Point]
    gains: list[str]


class Note(NamedTuple):
    """An error in a marked-up essay."""

    number: int
    words: str
    fix: str | None
    kind: str
    explanation: str


def report(essays: list[Essay], title: str | None, say: Wording) -> bytes:
    by_assignment = grouped(essays, lambda essay: essay.assignment)
    assignments = [_assignment(name, by_assignment[name], say) for name in assignments_of(essays)]
    pupils = [_pupil(name, own, assignments, say) for name, own in grouped(essays, lambda essay: essay.pupil).items()]
    statuses = Counter(mark.status if mark.counts or mark.verdict else "open" for e in essays for mark in e.marks)
    return render(
        "report.html",
        say,
        title=title or say("report"),
        dates=sorted({essay.date for essay in essays if essay.date}),
        essays=essays,
        tally=Tally(essays, say),
        statuses=statuses,
        assignments=assignments,
        pupils=pupils,
        top=max(rate for pupil in pupils for rate in pupil.rates if rate is not None),
        points=points(essays, say)[:CLASS_POINTS],
        precisions=precisions(essays),
        charts=charts,
        marked_up=lambda essay: _marked_up(essay, say),
    )


def _assignment(name: str, essays: list[Essay], say: Wording) -> Assignment:
    date = min((essay.date for essay in essays if essay.date), default="")
    return Assignment(name, date, len(essays), Tally(essays, say))


def _pupil(name: str, essays: list[Essay], assignments: list[Assignment], say: Wording) -> Pupil:
    tallies = {work: Tally(own, say) for work, own in grouped(essays, lambda essay: essay.assignment).items()}
    rates = [tallies[work.name].rate() if work.name in tallies else None for work in assignments]
    gains = Tally(essays[-1:], say).gains_since(Tally(essays[:-1], say))
    # The latest essay comes first, so that its sentences are the ones quoted.
    return Pupil(name, essays, Tally(essays, say), rates, points(essays[::-1], say)[:PUPIL_POINTS], gains)


def _marked_up(essay: Essay, say: Wording) -> tuple[list[list[str | Note]], list[Note]]:
    """The paragraphs, and their notes. In hint mode a note gives the place and the reason alone."""
    paragraphs: list[list[str | Note]] = [[]]
    notes: list[Note] = []
    for text, mark in essay.pieces(essay.errors):
        if mark:
            fix, explanation = (None, mark.explanation and mark.hint) if essay.hints else (mark.fix, mark.explanation)
            notes.append(Note(len(notes) + 1, text, fix, say.kind(essay.lang, mark.kind), explanation))
            paragraphs[-1].append(notes[-1])
        else:
            first, *others = _BLANK_LINES.split(text)
            paragraphs[-1].append(first)
            paragraphs += [[other] for other in others]
    return [paragraph for paragraph in paragraphs if any(paragraph)], notes
