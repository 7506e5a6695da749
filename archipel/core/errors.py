"""The one kind of error that front ends show as a line and not as a traceback."""

from collections.abc import Iterable


class ArchipelError(Exception):
    """Bad input. The message names the cause and the place."""


def unknown_name(what: str, name: str, valid: Iterable[str]) -> str:
    """Say that `name` is not a known `what`, and point to the nearest valid name."""
    from difflib import get_close_matches

    nearest = get_close_matches(name, sorted(valid), n=1, cutoff=0)
    return f"unknown {what} {name!r}" + (f" (nearest: {nearest[0]!r})" if nearest else "")


def missing_extra(what: str, package: str, extra: str) -> ArchipelError:
    return ArchipelError(f'{what} needs {package}: in Archipel\'s folder, run `pip install ".[{extra}]"`')
