"""The small network that reads the language model's states and says which kind of error it suspects at each piece."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float32]


def head_inputs(states: Array) -> Array:
    """A piece's two layers, and the middle layer of the piece before it, which shows a gap between the two."""
    return np.hstack([states, np.roll(states[:, : states.shape[1] // 2], 1, axis=0)])


def piece_at(ends: list[int], offset: int) -> int | None:
    """The first piece that ends after `offset`."""
    return next((number for number, end in enumerate(ends) if end > offset), None)


class Head:
    def __init__(self, path: Path) -> None:
        with np.load(path, allow_pickle=False) as stored:
            self.kinds: list[str] = stored["kinds"].tolist()
            self._layers = [stored[name].astype(np.float32) for name in ("hidden", "hidden_bias", "out", "out_bias")]

    def fits(self, states: Array) -> bool:
        return bool(head_inputs(states).shape[1] == len(self._layers[0]))

    def doubts(self, states: Array) -> Array:
        """For each piece, the probability of each kind."""
        hidden, hidden_bias, out, out_bias = self._layers
        # einsum, unlike @, starts no threads of its own that would fight the model's for the cores.
        scores = np.maximum(np.einsum("pi,ih->ph", head_inputs(states), hidden) + hidden_bias, 0) @ out + out_bias
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        return np.asarray(odds / odds.sum(axis=1, keepdims=True))
