"""Writes out the named conditions that an automaton uses, so that nothing is looked up when it runs.

`subjunctive` becomes `{why: …, example: …, use: {name: subjunctive, means: its entry, from: language}}`.
"""

from typing import Any

from archipel.automata.references import mapping_of, text_of
from archipel.automata.vocabulary import RuleError, require
from archipel.core.errors import Phrase

SHARED = "\0"  # put before a pattern that is to be read without the names of the file that uses it
MAX_DEPTH = 8
MAX_ENTRIES = 500


class NamedConditions:
    def __init__(self, shared: dict[str, Any], own: dict[str, Any]) -> None:
        self._shared = shared
        self._own = own

    def written_out(self, entry: Any) -> dict[str, Any]:
        return self._written_out(entry, self._shared | self._own, 0, [MAX_ENTRIES])

    def _written_out(self, given: Any, known: dict[str, Any], depth: int, budget: list[int]) -> dict[str, Any]:
        budget[0] -= 1
        if depth > MAX_DEPTH or budget[0] < 0:
            raise RuleError(
                "condition-too-large",
                "the condition is too large or nested too deeply, or a named condition uses itself",
            )
        entry: dict[str, Any]
        entry = {"use": given} if isinstance(given, str) else dict(mapping_of("if` or `unless", given))
        if "not" in entry:
            entry["not"] = self._written_out(entry["not"], known, depth + 1, budget)
        if "any" in entry:
            if not isinstance(entry["any"], list) or not entry["any"]:
                raise RuleError("any-takes-list", "`any` takes a list of conditions")
            entry["any"] = [self._written_out(each, known, depth + 1, budget) for each in entry["any"]]
        if "use" in entry:
            name = require(Phrase("what-condition", "condition"), text_of("use", entry["use"]), known)
            # A shared condition means the same in every file, whatever names that file has taken.
            is_own = known is not self._shared and name in self._own
            named = self._written_out(known[name], known if is_own else self._shared, depth + 1, budget)
            told: dict[str, Any] = {key: named[key] for key in ("why", "example") if key in named}
            entry = {**told, **entry, "use": {"name": name, "means": named, "from": "own" if is_own else "language"}}
        return entry
