"""The essays and marks that a command works on, as the flags and today's profiles want them. Nothing is written."""

import functools
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from archipel.checker import Checker
from archipel.classroom.essay import Essay, natural_order
from archipel.classroom.marking import Runner, checked, checker_for, retell
from archipel.classroom.store import known_name
from archipel.classroom.wording import kinds
from archipel.core.errors import ArchipelError, Phrase
from archipel.core.finding import LEVELS
from archipel.profiles import Options


def chosen(essays: list[Essay], pupils: Sequence[str] = (), assignments: Sequence[str] = ()) -> list[Essay]:
    """By pupil, and then in the order of the assignments."""
    wanted_pupils = {
        known_name(Phrase("what-pupil", "pupil"), name, {essay.pupil for essay in essays}) for name in pupils
    }
    wanted_work = {
        known_name(Phrase("what-assignment", "assignment"), name, {essay.assignment for essay in essays})
        for name in assignments
    }
    rank = {name: number for number, name in enumerate(assignments_of(essays))}
    essays = [essay for essay in essays if not pupils or essay.pupil in wanted_pupils]
    essays = [essay for essay in essays if not assignments or essay.assignment in wanted_work]
    if not essays:
        raise ArchipelError("no-such-essay", "no such essay in the class; add some with `archipel class add FOLDER`")
    return sorted(
        essays, key=lambda essay: (natural_order(essay.pupil), essay.pupil, rank[essay.assignment], essay.date)
    )


def assignments_of(essays: list[Essay]) -> list[str]:
    """By their earliest dates, and then by name."""
    ordered = sorted({(essay.date, essay.assignment) for essay in essays}, key=_undated_last)
    return list(dict.fromkeys(assignment for _, assignment in ordered))


def _undated_last(dated: tuple[str, str]) -> tuple[bool, str, list[str], str]:
    return not dated[0], dated[0], natural_order(dated[1]), dated[1]


def in_language(essays: list[Essay], lang: str | None) -> list[Essay]:
    if lang is None:
        return essays
    known_name(Phrase("what-essay-language", "language of essays"), lang, {essay.lang for essay in essays})
    return [essay for essay in essays if essay.lang == lang]


def known_kind(name: str, essays: list[Essay]) -> str:
    names = {kind for lang in {essay.lang for essay in essays} for kind in kinds(lang)}
    return known_name(Phrase("what-error-kind", "kind of error"), name, names)


def apply_profiles(essays: list[Essay], options: Options) -> None:
    """Hides what the profiles switch off, and what is below their level and not reviewed. Missed errors stay."""
    governing: dict[tuple[PurePath, str], tuple[Checker, set[str]]] = {}
    for essay in essays:
        key = PurePath(essay.path).parent, essay.lang
        if key not in governing:
            checker = checker_for(options, essay)
            governing[key] = checker, _switched_off(checker)
        checker, off = governing[key]
        levels = LEVELS[: LEVELS.index(checker.settings.level) + 1]
        essay.marks = [mark for mark in essay.marks if mark.rule not in off and (mark.verdict or mark.level in levels)]
        essay.hints = checker.settings.hints


@functools.lru_cache(maxsize=16)
def _switched_off(checker: Checker) -> set[str]:
    return set(checker.changed(only=(), enable=(), disable=()).switched_on - checker.switched_on)


def explain_in(language: str, essays: list[Essay], options: Options, run: Runner) -> None:
    """Messages are stored in one language. To get them in another, the essays are checked again."""
    foreign = [essay for essay in essays if essay.explained_in != language and essay.marks]
    work = functools.partial(checked, replace(options, flags=options.flags | {"explain_in": language}))
    for essay, again in zip(foreign, run(work, foreign, sum(len(essay.text) for essay in foreign)), strict=True):
        if isinstance(again, ArchipelError):
            raise again
        retell(essay.marks, again.marks)
