"""Puts stored marks into the reader's language, from the values of their messages. Nothing is written.

A mark keeps its stored message if its rule is gone or not loaded, or asks for other values today.
"""

import functools
from dataclasses import replace

from archipel.checker import Checker
from archipel.classroom.essay import Essay, Mark
from archipel.classroom.marking import Runner, checked, retell
from archipel.classroom.selection import governed
from archipel.core.errors import ArchipelError
from archipel.core.messages import Mask, as_template, filled, hiding
from archipel.profiles import Options


def lacking_values(language: str, essays: list[Essay]) -> list[Essay]:
    """Those that only a new check can explain in this language: their marks come from a file of version 1."""
    foreign = (essay for essay in essays if essay.explained_in != language)
    return [essay for essay in foreign if any(mark.rule and mark.message_values is None for mark in essay.marks)]


def explain_in(language: str, essays: list[Essay], options: Options, run: Runner) -> None:
    options = replace(options, flags=options.flags | {"explain_in": language})
    old = lacking_values(language, essays)
    results = run(functools.partial(checked, options), old, sum(len(essay.text) for essay in old))
    for essay, again in zip(old, results, strict=True):
        if isinstance(again, ArchipelError):
            raise again
        retell(essay.marks, again.marks)
    for essay, checker in governed(essays, options):
        for mark in essay.marks:
            mark.message = _worded(checker, mark) or mark.message
            if essay.hints:
                fixes = [*mark.suggestions, *filter(None, [mark.own_fix])]
                mask = hiding(fixes, essay.text[mark.start : mark.end])
                mark.hint = _worded(checker, mark, mask) or filled(*as_template(mark.message), mask)


def _worded(checker: Checker, mark: Mark, mask: Mask | None = None) -> str | None:
    values = mark.message_values
    return None if values is None else checker.message(mark.merged_into or mark.rule, values, mask)
