"""The essays and marks that a command works on, as the flags and today's profiles want them. Nothing is written."""

import functools
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from archipel.checker import Checker
from archipel.classroom.essay import Essay, natural_order
from archipel.classroom.marking import checker_for
from archipel.classroom.store import known_name
from archipel.classroom.wording import Wording
from archipel.core.errors import ArchipelError, Phrase
from archipel.core.finding import LEVELS
from archipel.core.rules import RuleInfo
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


def known_kind(name: str, essays: list[Essay], say: Wording) -> str:
    names = {kind for lang in {essay.lang for essay in essays} for kind in say.kinds(lang)}
    return known_name(Phrase("what-error-kind", "kind of error"), name, names)


def governed(essays: list[Essay], options: Options) -> Iterator[tuple[Essay, Checker]]:
    """Each essay with the checker that its profile gives today."""
    checkers: dict[tuple[PurePath, str], Checker] = {}
    for essay in essays:
        key = PurePath(essay.path).parent, essay.lang
        if key not in checkers:
            checkers[key] = checker_for(options, essay)
        yield essay, checkers[key]


def apply_profiles(essays: list[Essay], options: Options) -> None:
    """Hides what the profiles switch off, and what is below their level and not reviewed. Missed errors stay."""
    for essay, checker in governed(essays, options):
        rules, levels = _rules_by_name(checker), LEVELS[: LEVELS.index(checker.settings.level) + 1]
        shown = []
        for mark in essay.marks:
            rule = rules.get(mark.rule)
            mark.merged_into = rule.id if rule and rule.id != mark.rule else ""
            is_off = rule and rule.is_on_by_default and not checker.is_on(rule.id, [mark.rule, *mark.aliases])
            if not is_off and (mark.verdict or mark.level in levels):
                shown.append(mark)
        essay.marks, essay.hints, essay.packs = shown, checker.settings.hints, checker.settings.packs


@functools.lru_cache(maxsize=16)
def _rules_by_name(checker: Checker) -> dict[str, RuleInfo]:
    rules = checker.workbench.rules
    return {alias: rule for rule in rules.values() for alias in rule.aliases} | rules
