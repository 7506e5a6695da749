"""Writes a trained model as the three files that `Network` reads, with the adapters merged into the weights."""

import json
from pathlib import Path

import numpy as np
from onnx import TensorProto
from tokenizers import Tokenizer
from torch import nn

from archipel.corpus.training.spotter.eight_bits import Linear, SmoothGraph, Spread, array, spreads
from archipel.corpus.training.spotter.model import (
    EPSILON,
    PRIOR_WEIGHT,
    RULED_OUT,
    Adapted,
    Batch,
    Head,
    Model,
    Weights,
)
from archipel.resources.atomic_write import write_atomically
from archipel.spotter.graph import Array
from archipel.spotter.labels import Labels
from archipel.spotter.network import GRAPH, LABELS, TOKENIZER, Chances, Inputs


class _Writer(SmoothGraph):
    def __init__(self, spreads: dict[nn.Module, Spread]) -> None:
        super().__init__()
        self._spreads = spreads

    def layer(self, x: str, layer: Linear) -> str:
        weight = layer.merged() if isinstance(layer, Adapted) else layer.weight
        return self.smooth_linear(x, weight, layer.bias, self._spreads[layer])

    def normed(self, x: str, norm: nn.LayerNorm) -> str:
        return self.op("LayerNormalization", x, array(norm.weight), array(norm.bias), epsilon=EPSILON)

    def cut(self, x: str | Array, start: int, end: int | None = None, axis: int = 0) -> str:
        return self.op("Slice", x, np.array([start]), np.array([2**31 if end is None else end]), np.array([axis]))

    def embeddings(self, weights: Weights) -> str:
        """A byte holds two numbers, and is looked up in a table of all 256 pairs of levels."""
        codes, levels, scales, mean = (array(weights[f"pieces.{n}"]) for n in ("codes", "levels", "scales", "mean"))
        pairs = np.array([(high, low) for high in levels for low in levels])
        packed = self.op("Gather", codes[:, ::2] << 4 | codes[:, 1::2], "pieces")
        x = self.op("Flatten", self.op("Gather", pairs, self.op("Cast", packed, to=TensorProto.INT64)))
        positions = (array(weights["positions"]) + mean).astype(np.float16)
        positions_used = self.op("Slice", positions, np.array([0]), self.op("Shape", "pieces"))
        x = self.op("Mul", x, self.op("Gather", scales, "pieces"))
        return self.op("Add", x, self.op("Cast", positions_used, to=TensorProto.FLOAT))

    def encoder(self, x: str, model: Model) -> str:
        x, width = self.op("Unsqueeze", self.normed(x, model.norm), np.array([0])), model.pieces.shape[1]
        for layer in model.layers:
            joined = self.layer(x, layer.attend)
            parts = [self.cut(joined, n * width, (n + 1) * width, axis=2) for n in range(3)]
            mixed = self.op("MultiHeadAttention", *parts, num_heads=layer.heads, domain="com.microsoft")
            x = self.normed(self.op("Add", x, self.layer(mixed, layer.mix)), layer.first_norm)
            wide = self.gelu(self.layer(x, layer.widen))
            x = self.normed(self.op("Add", x, self.layer(wide, layer.narrow)), layer.second_norm)
        return self.op("Squeeze", x, np.array([0]))

    def head(self, left: str, right: str, head: Head) -> str:
        return self.layer(self.gelu(self.layer(self.op("Concat", left, right, axis=1), head.hidden)), head.out)

    def prior(self, states: str, model: Model) -> str:
        guesses = self.normed(self.gelu(self.layer(states, model.guess)), model.guess_norm)
        count, columns = len(model.small_words.bias), len(model.word_head.out.bias)
        is_own = self.op("Equal", self.op("Unsqueeze", "own", np.array([1])), np.arange(count))
        guesses = self.op("Where", is_own, np.array(RULED_OUT, np.float32), self.layer(guesses, model.small_words))
        weighted = self.op("Mul", self.op("LogSoftmax", guesses), np.array(PRIOR_WEIGHT, np.float32))
        return self.op("Pad", weighted, np.array([0, 1, 0, columns - count - 1]))

    def chances(self, odds: str, wrong: str, edits: str) -> None:
        self.op("Sigmoid", self.op("Gather", odds, np.array(0), axis=1), name=wrong)
        self.op("Softmax", self.cut(odds, 1, axis=1), name=edits)


def _graph(model: Model, weights: Weights, sample: list[Batch]) -> bytes:
    writer = _Writer(spreads(model, sample))
    states = writer.encoder(writer.embeddings(weights), model)
    first, last = writer.op("Gather", states, "first"), writer.op("Gather", states, "last")
    starts, ends = writer.cut(first, 0, -1), writer.cut(last, 1)
    words = writer.op("Add", writer.head(starts, ends, model.word_head), writer.prior(starts, model))
    writer.chances(words, "words", "word_edits")
    writer.chances(writer.head(last, first, model.gap_head), "gaps", "gap_edits")
    return writer.serialised(dict.fromkeys(Inputs._fields, (TensorProto.INT64, 1)), list(Chances._fields))


def export(
    model: Model, weights: Weights, tokenizer: Tokenizer, labels: Labels, sample: list[Batch], folder: Path
) -> None:
    """The `sample` shows how large each layer's inputs are."""
    folder.mkdir(parents=True, exist_ok=True)
    write_atomically(folder / GRAPH, _graph(model, weights, sample))
    write_atomically(folder / TOKENIZER, tokenizer.to_str().encode())
    write_atomically(folder / LABELS, json.dumps(labels.names()).encode())
