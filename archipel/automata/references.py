"""Checks of the values in a rule: that they have the right shape, and that they name captures which exist."""

from collections.abc import Set
from typing import Any

from archipel.automata.vocabulary import RuleError, Vocabulary, require


def text_of(key: str, value: Any) -> str:
    if not isinstance(value, str):
        raise RuleError(f"`{key}` takes a text; one that starts with [ or {{ needs quotes")
    return value


def texts_of(key: str, value: Any) -> list[str]:
    """One text, or a list of them."""
    return [text_of(key, item) for item in (value if isinstance(value, list) else [value])]


def mapping_of(key: str, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise RuleError(f"`{key}` takes names with their values, as in {{name: value}}")
    return value


class References:
    def __init__(self, captures: Set[str], vocabulary: Vocabulary) -> None:
        self.captures = captures
        self._steps = ["head", "first", "last", *vocabulary.kinds]

    def check(self, reference: str) -> str:
        for part in reference.split(".."):
            name, *path = part.split(".")
            require("capture", name, self.captures)
            for step in path:
                require("part of a capture", step, self._steps)
        return reference
