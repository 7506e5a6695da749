"""The errors that front ends show as a line and not as a traceback, and the phrases that they are made of.

The English stands beside the code that says it, with an id and named values. The section `errors` of a catalogue gives
another language's text for the id.
"""

import errno
from collections.abc import Iterable
from typing import Any, Self


class Phrase(str):
    """An English text that remembers its id and its values, so that it can be said again in another language."""

    id: str
    values: dict[str, Any]

    def __new__(cls, id: str, english: str, /, **values: Any) -> Self:
        values = {name: message_of(value) if isinstance(value, Exception) else value for name, value in values.items()}
        phrase = super().__new__(cls, english.format(**values))
        phrase.id, phrase.values = id, values
        return phrase

    def __reduce__(self) -> tuple[Any, ...]:
        return str.__new__, (Phrase, str(self)), vars(self)


class PhrasedError(Exception):
    """Takes a finished text, or what a `Phrase` takes: an id, the English and its values."""

    def __init__(self, text_or_id: str = "", english: str | None = None, /, **values: Any) -> None:
        super().__init__(text_or_id if english is None else Phrase(text_or_id, english, **values))


class ArchipelError(PhrasedError):
    """Bad input. The message names the cause and the place."""


def message_of(error: Exception) -> str:
    """What an error says, as a `Phrase` where it has one. Of the system's errors, it is the cause without the file."""
    if isinstance(error, OSError) and error.strerror:
        return _system_phrase(error.errno, error.strerror)
    return error.args[0] if error.args and isinstance(error.args[0], Phrase) else str(error)


def _system_phrase(number: int | None, english: str) -> Phrase:
    name = "os-" + errno.errorcode.get(number or 0, "").lower()
    return Phrase(name, "{cause}", cause=english)


def placed(place: object, problem: str | Exception) -> Phrase:
    return Phrase("placed", "{place}: {problem}", place=place, problem=problem)


def either(names: Iterable[str]) -> str:
    first, *others = [*names] or [""]
    return Phrase("either", "{first} or {others}", first=first, others=either(others)) if others else first


def unknown_name(what: str, name: str, valid: Iterable[str]) -> Phrase:
    """Say that `name` is not a known `what`, and point to the nearest valid name."""
    from difflib import get_close_matches

    unknown = Phrase("unknown-name", "unknown {what} {name!r}", what=what, name=name)
    nearest = get_close_matches(name, sorted(valid), n=1, cutoff=0)
    if not nearest:
        return unknown
    return Phrase("nearest-name", "{unknown} (nearest: {nearest!r})", unknown=unknown, nearest=nearest[0])


def missing_extra(what: str, package: str, extra: str) -> ArchipelError:
    return ArchipelError(
        "missing-extra",
        '{what} needs {package}: in Archipel\'s folder, run `pip install ".[{extra}]"`',
        what=what,
        package=package,
        extra=extra,
    )
