"""The geometry of the line charts. The templates draw them, so that every label is escaped like any other text."""

from collections.abc import Sequence
from typing import NamedTuple

WIDTH, HEIGHT = 240, 96
SIDE, TOP, BASE = 22, 16, 80
MOST_LABELS = 8


class Dot(NamedTuple):
    x: float
    y: float
    value: float
    number: int  # of its assignment, from 1
    labelled: bool


def dots(values: Sequence[float | None], top: float) -> list[Dot]:
    """One for each assignment that has a value. The scale runs from 0 to `top`."""
    step = (WIDTH - 2 * SIDE) / max(len(values) - 1, 1)
    left = SIDE if len(values) > 1 else WIDTH / 2
    every = -(-len(values) // MOST_LABELS)
    return [
        Dot(round(left + n * step, 1), round(BASE - (BASE - TOP) * value / (top or 1), 1), value, n + 1, n % every == 0)
        for n, value in enumerate(values)
        if value is not None
    ]
