"""Checks an essay, and lays new findings over the teacher's decisions, which always stay.

Comments that switch checking off are not obeyed: a pupil cannot hide an error from the count.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from archipel.checker import Checker
from archipel.classroom.essay import CONFIRMED, Essay, Mark
from archipel.profiles import Options

# `run_batch` with a progress bar: takes the work, its items, and their size in all.
Runner = Callable[[Callable[[Any], Any], Sequence[Any], int], Iterator[Any]]


def checker_for(options: Options, essay: Essay) -> Checker:
    """By the profile of the folder that the essay came from. An essay keeps its language unless a flag says another."""
    if essay.lang:
        options = replace(options, flags={"lang": essay.lang} | options.flags)
    return options.checker(essay.path, essay.text)


def checked(options: Options, essay: Essay) -> Essay:
    """A copy whose marks are today's findings. They have their fixes even in hint mode, for the teacher's sake."""
    checker = checker_for(replace(options, flags=options.flags | {"hints": False}), essay)
    return replace(
        essay,
        lang=checker.settings.lang,
        explained_in=checker.settings.explain_in,
        words=sum(any(map(str.isalnum, chunk)) for chunk in essay.text.split()),
        sentence_starts=[sentence.start for sentence in checker.sentences(essay.text)],
        marks=[Mark.of(*found) for found in checker.check_with_values(essay.text, essay.fragments)],
    )


def with_decisions(found: list[Mark], earlier: list[Mark]) -> list[Mark]:
    """The earlier marks that were decided, and those of the new findings that no decision answers."""
    decided = [mark for mark in earlier if mark.verdict]
    retell(decided, found)
    fresh = [new for new in found if not any(_answers(old, new) for old in decided)]
    return sorted(decided + fresh, key=lambda mark: (mark.start, mark.end))


def repeated(earlier: list[Mark], found: list[Mark]) -> Iterator[tuple[Mark, Mark]]:
    """Each earlier mark that is found again, with its new finding."""
    by_start = defaultdict(list)
    for new in found:
        by_start[new.start].append(new)
    return ((old, new) for old in earlier for new in by_start[old.start] if new.repeats(old))


def retell(marks: list[Mark], found: list[Mark]) -> None:
    """Gives marks the messages, values and aliases that the same findings have now."""
    for mark, new in repeated(marks, found):
        mark.message, mark.message_values, mark.aliases = new.message, new.message_values, new.aliases


def _answers(old: Mark, new: Mark) -> bool:
    """A known error is not reported twice. A rejection holds for its automaton, and for its fix by any other."""
    if not old.overlaps(new):
        return False
    same_fix = (old.start, old.end, old.suggestions[:1]) == (new.start, new.end, new.suggestions[:1])
    return old.verdict == CONFIRMED or new.has_rule_of(old) or same_fix


def moved_decisions(old: Essay, text: str) -> list[Mark]:
    """The decisions on those sentences of `old` that stand unchanged, and once, in a new version of its text."""
    moved = {}
    for mark in old.marks:
        left, right = old.sentence_around(mark.start, mark.end)
        sentence = old.text[left : max(mark.end, left + len(old.text[left:right].rstrip()))]
        if mark.verdict and text.count(sentence) == 1:
            shift = text.index(sentence) - left
            new = replace(mark, start=mark.start + shift, end=mark.end + shift)
            moved[new.start, new.end, new.rule] = new
    return list(moved.values())
