"""What a spelling carries whatever its reading, such as its first sound, by the patterns of traits.yaml."""

import re
from typing import Any


class Trait:
    def __init__(self, name: str, rules: dict[str, Any]) -> None:
        self.first_part: bool = rules.get("part") == "first"
        self.facts = frozenset(f"{name}={value}" for _, values in rules["otherwise"] for value in values.split())
        self.as_written = _Patterns(name, rules.get("as-written", []))
        self.otherwise = _Patterns(name, rules["otherwise"])


class _Patterns:
    """Rows of (pattern, values) as one expression. The first that matches at the start of a text gives the facts."""

    def __init__(self, name: str, rows: list[list[str]]) -> None:
        self._pattern = re.compile("|".join(f"(?P<r{n}>{row[0]})" for n, row in enumerate(rows)) or "(?!)")
        self._facts: dict[str | None, frozenset[str]] = {
            f"r{n}": frozenset(f"{name}={value}" for value in row[1].split()) for n, row in enumerate(rows)
        }

    def __call__(self, text: str) -> frozenset[str]:
        match = self._pattern.match(text)
        return self._facts[match.lastgroup] if match else frozenset()
