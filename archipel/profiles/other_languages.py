"""Sets aside the settings that were chosen with another language in mind.

One profile or command line may meet texts in several languages. A dialect, a first language or a rule that only another
language has is then no mistake. A name that no language has is still one.
"""

from dataclasses import asdict
from typing import Any

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.core.rules import SPELLING
from archipel.core.settings import Settings
from archipel.engine.valid_settings import checked_settings
from archipel.profiles.reading import SWITCHES
from archipel.resources.packs import Packs, languages

_NEUTRAL = {"l1": None, "dialect": None, "deep": False}


def suited(fields: dict[str, Any], lang: str, binding: frozenset[tuple[str, Any]] = frozenset()) -> dict[str, Any]:
    """The arguments of `Checker` without what is another language's. `binding` names and values stay as they are."""
    fields = dict(fields)
    packs = tuple(fields.get("packs", ()))
    others = [other for other in languages(packs) if other != lang]
    for name, neutral in _NEUTRAL.items():
        loose = name in fields and (name, fields[name]) not in binding
        wanted = {name: fields.get(name), "packs": packs}
        if loose and not _has(lang, wanted) and any(_has(other, wanted) for other in others):
            fields[name] = neutral
    rules, only = fields.get("rules", ()), fields.get("only")
    if not any(fields.get(name) for name in ("rules", *SWITCHES)):
        return fields
    checkers = {code: _with_rules(code, rules, packs) for code in (lang, *others)}
    for name in fields.keys() & {"rules", *SWITCHES}:
        fields[name] = tuple(
            item
            for item in fields[name]
            if (name, item) in binding
            or _knows(checkers[lang], name, item)
            or not any(_knows(checkers[other], name, item) for other in others)
        )
    if only and not fields["only"]:  # an empty restriction would be none at all
        fields |= {"only": (SPELLING,), "disable": (*fields.get("disable", ()), SPELLING)}
    return fields


def _has(lang: str, fields: dict[str, Any]) -> bool:
    try:
        checked_settings(**asdict(Settings(lang=lang)) | fields)
    except ArchipelError:
        return False
    return True


def _with_rules(lang: str, rules: tuple[str, ...], packs: Packs) -> Checker:
    """A checker with those files of automata that load in this language."""
    checker = Checker(lang, packs=packs)
    for path in rules:
        try:
            checker = checker.changed(rules=(*checker.settings.rules, path))
        except ArchipelError:
            continue
    return checker


def _knows(checker: Checker, name: str, item: str) -> bool:
    if name == "rules":
        return item in checker.settings.rules
    try:
        checker.changed(disable=(item,))
    except ArchipelError:
        return False
    return True
