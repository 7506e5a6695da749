"""Checks of the values in a rule: that they have the right shape, and that they name captures which exist."""

from collections.abc import Set
from typing import Any

from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase


def text_of(key: str, value: Any) -> str:
    if not isinstance(value, str):
        raise RuleError("takes-text", "`{key}` takes a text; one that starts with [ or {{ needs quotes", key=key)
    return value


def texts_of(key: str, value: Any) -> list[str]:
    """One text, or a list of them."""
    return [text_of(key, item) for item in (value if isinstance(value, list) else [value])]


def mapping_of(key: str, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise RuleError("takes-mapping", "`{key}` takes names with their values, as in {{name: value}}", key=key)
    return value


class References:
    def __init__(self, captures: Set[str], vocabulary: Vocabulary, renamed: dict[str, str] | None = None) -> None:
        self.captures = captures
        self._vocabulary = vocabulary
        self._renamed = renamed or {}

    def check(self, reference: str) -> str:
        """Return it in the automaton's own names."""
        parts = []
        for part in reference.split(".."):
            name, *path = part.split(".")
            for step in path:
                require(Phrase("what-capture-part", "part of a capture"), step, self._vocabulary.steps)
            parts.append(
                ".".join(
                    [self._renamed.get(name) or require(Phrase("what-capture", "capture"), name, self.captures), *path]
                )
            )
        return "..".join(parts)

    def renaming(self, names: dict[str, Any]) -> "References":
        """For a named condition, whose names for the captures may not be the automaton's."""
        renamed = {name: self.check(text_of("with", reference)) for name, reference in names.items()}
        return References(self.captures, self._vocabulary, self._renamed | renamed)
