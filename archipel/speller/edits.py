"""Describes the edits between what was written and what was meant, so that each can have its own learnt cost.

An edit is named at several grains: "missing", "missing vowel", "missing e", "missing e after t". The sum of the
weights of these names is a weighted Damerau distance, in which a rare edit falls back on the cost of its kind.
"""

from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein, Prefix


class Edits:
    def __init__(self, vowels: str, keyboard: list[str]) -> None:
        self._vowels = vowels
        places = {key: (row, column + row / 2) for row, keys in enumerate(keyboard) for column, key in enumerate(keys)}
        self._neighbours = {
            one + other
            for one, (row, column) in places.items()
            for other, (other_row, other_column) in places.items()
            if abs(row - other_row) <= 1 and abs(column - other_column) <= 1
        }

    def names(self, written: str, meant: str) -> Iterator[str]:
        written, meant = f"^{written}$", f"^{meant}$"
        # A plain alignment may take a swap apart when another edit follows it closely.
        at = Prefix.similarity(written, meant)
        if written != meant and (pair := written[at : at + 2]) == meant[at : at + 2][::-1]:
            yield from self._swapped(pair)
            written = written[:at] + pair[::-1] + written[at + 2 :]
        steps = [(step.tag, step.src_pos, step.dest_pos) for step in Levenshtein.editops(written, meant)]
        swapped_until = 0
        for number, (kind, at, to) in enumerate(steps):
            if number < swapped_until:
                continue
            old, new = written[at], meant[to]
            if number + 1 < len(steps) and (pair := _swap(written, meant, steps[number], steps[number + 1])):
                swapped_until = number + 2
                yield from self._swapped(pair)
            elif kind == "replace":
                yield from ("wrong", f"{self._sort(old)} for {self._sort(new)}", f"{old} for {new}")
                yield from (f"{min(old, new)} or {max(old, new)}", f"{old} for {new} before {meant[to + 1]}")
                if old + new in self._neighbours:
                    yield "neighbouring key"
                if old in (meant[to - 1], meant[to + 1]) or new in (meant[to - 1], meant[to + 1]):
                    yield "wrong in a double"
            elif kind == "insert":
                yield from self._lone("missing", *meant[to - 1 : to + 2])
            else:
                yield from self._lone("extra", *written[at - 1 : at + 2])
                if written[at - 1] + old in self._neighbours or written[at + 1] + old in self._neighbours:
                    yield "extra neighbouring key"

    def _swapped(self, pair: str) -> tuple[str, ...]:
        return "swap", f"swap {self._sort(pair[0])} {self._sort(pair[1])}", f"swap {pair}"

    def _lone(self, kind: str, before: str, letter: str, after: str) -> tuple[str, ...]:
        if letter in (before, after):
            return f"{kind} double", f"{kind} double {self._sort(letter)}", f"{kind} double {letter}"
        setting = f"{kind} {self._sort(letter)} between {self._sort(before)} {self._sort(after)}"
        return kind, setting, f"{kind} {letter}", f"{kind} {letter} after {before}", f"{kind} {letter} before {after}"

    def _sort(self, letter: str) -> str:
        return "vowel" if letter in self._vowels else letter if letter in "^$" else "consonant"


def _swap(written: str, meant: str, step: tuple[str, int, int], following: tuple[str, int, int]) -> str:
    """The two letters, if this step and the next only change their order; or nothing."""
    (kind, at, to), (next_kind, next_at, _) = step, following
    balanced = kind == next_kind == "replace" or {kind, next_kind} == {"insert", "delete"}
    pair = written[at : at + 2]
    return pair if balanced and next_at - at <= 2 and pair == meant[to : to + 2][::-1] else ""
