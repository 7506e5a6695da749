"""The spotter in PyTorch: a RoBERTa encoder whose weights stay frozen, low-rank adapters on it, and two heads.

Each head gives a place's odds of being wrong, then its odds for each label if it is. The odds of the small words
start from what the language model itself would write there, which a few hundred thousand words could not teach.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from archipel.spotter.labels import Labels
from archipel.spotter.network import Inputs

Weights = dict[str, Tensor]
EPSILON = 1e-5
HEAD_WIDTH = 256
HEAD_DROPOUT = 0.1
PRIOR_WEIGHT = 0.7  # of the language model's opinion on small words
RULED_OUT = -1e4


class Batch(NamedTuple):
    """Sentences end to end. Only attention pads them, since padding elsewhere would cost as much as text."""

    pieces: Tensor
    positions: Tensor
    present: Tensor  # [sentences, longest]: where the padded layout has a piece
    words: Tensor  # [words, 2]: each one's first and last piece
    gaps: Tensor  # [gaps, 2]: the pieces on either side
    own: Tensor

    @classmethod
    def of(cls, sentences: list[Inputs]) -> "Batch":
        lengths = torch.tensor([len(each.pieces) for each in sentences])
        present = torch.arange(int(lengths.max())) < lengths[:, None]
        shifted = list(zip(sentences, (lengths.cumsum(0) - lengths).tolist(), strict=True))
        words = [(a + by, b + by) for s, by in shifted for a, b in zip(s.first[:-1], s.last[1:], strict=True)]
        gaps = [(a + by, b + by) for s, by in shifted for a, b in zip(s.last, s.first, strict=True)]
        pieces, own = [piece for s in sentences for piece in s.pieces], [label for s in sentences for label in s.own]
        positions = present.nonzero()[:, 1]
        return cls(torch.tensor(pieces), positions, present, *map(torch.tensor, (words, gaps, own)))


class Adapted(nn.Module):
    """A frozen linear layer, plus the product of two thin matrices that are trained. Rank 0 has none."""

    def __init__(self, weights: Weights, name: str, rank: int) -> None:
        super().__init__()
        self.weight, self.rank = weights[f"{name}.weight"], rank
        self.bias = nn.Parameter(weights[f"{name}.bias"].clone(), requires_grad=rank > 0)
        self.frozen: Callable[[Tensor], Tensor] = partial(functional.linear, weight=self.weight)
        outputs, inputs = self.weight.shape
        self.down = nn.Parameter(torch.randn(rank, inputs) / (3 * inputs) ** 0.5, requires_grad=rank > 0)
        self.up = nn.Parameter(torch.zeros(outputs, rank), requires_grad=rank > 0)

    def forward(self, x: Tensor) -> Tensor:
        frozen = self.frozen(x).add_(self.bias)
        return frozen.addmm_(x @ self.down.T, self.up.T) if self.rank else frozen

    def merged(self) -> Tensor:
        return self.weight + self.up @ self.down


def _norm(weights: Weights, name: str, trained: bool = False) -> nn.LayerNorm:
    norm = nn.LayerNorm(len(weights[f"{name}.bias"]), EPSILON)
    norm.load_state_dict({part: weights[f"{name}.{part}"] for part in ("weight", "bias")})
    return norm.requires_grad_(trained)


class Layer(nn.Module):
    def __init__(self, weights: Weights, number: int, rank: int) -> None:
        super().__init__()
        self.heads = int(weights["heads"])
        self.attend, self.mix, self.widen, self.narrow = (
            Adapted(weights, f"{number}.{role}", rank) for role in ("attend", "mix", "widen", "narrow")
        )
        self.first_norm = _norm(weights, f"{number}.first_norm", rank > 0)
        self.second_norm = _norm(weights, f"{number}.second_norm", rank > 0)

    def attended(self, x: Tensor, present: Tensor) -> Tensor:
        places = present.flatten().nonzero()[:, 0]
        padded = x.new_zeros(present.numel(), 3 * x.shape[1]).index_copy_(0, places, self.attend(x))
        query, key, value = (part.transpose(1, 2) for part in padded.view(*present.shape, 3, self.heads, -1).unbind(2))
        mixed = functional.scaled_dot_product_attention(query, key, value, present[:, None, None])
        attended: Tensor = self.first_norm(x + self.mix(mixed.transpose(1, 2).reshape(-1, x.shape[1])[places]))
        return attended

    def fed_forward(self, x: Tensor) -> Tensor:
        output: Tensor = self.second_norm(x + self.narrow(functional.gelu(self.widen(x))))
        return output


class Head(nn.Module):
    """Column 0 is the log-odds of an error, and the others are the labels'."""

    def __init__(self, width: int, labels: int) -> None:
        super().__init__()
        self.hidden, self.out = nn.Linear(2 * width, HEAD_WIDTH), nn.Linear(HEAD_WIDTH, 1 + labels)
        self.out.bias.data[0] = -3  # errors are rare

    def forward(self, pairs: Tensor) -> Tensor:
        hidden = functional.gelu(self.hidden(pairs.flatten(1)))
        odds: Tensor = self.out(functional.dropout(hidden, HEAD_DROPOUT, self.training))
        return odds


class Model(nn.Module):
    def __init__(self, weights: Weights, labels: Labels, rank: int, frozen_layers: int) -> None:
        super().__init__()
        self.pieces, self.positions, self.norm = weights["pieces"], weights["positions"], _norm(weights, "norm")
        count = sum(name.endswith(".attend.bias") for name in weights)
        self.layers = [Layer(weights, number, rank * (number >= frozen_layers)) for number in range(count)]
        self.stack = nn.ModuleList(self.layers)
        self.guess, self.guess_norm = Adapted(weights, "guess", rank), _norm(weights, "guess_norm")
        self.small_words = Adapted(weights, "small_words", rank)
        self.word_head = Head(self.pieces.shape[1], len(labels.words))
        self.gap_head = Head(self.pieces.shape[1], len(labels.gaps))

    def embedded(self, batch: Batch) -> Tensor:
        x: Tensor = self.norm(self.pieces[batch.pieces] + self.positions[batch.positions])
        return x

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        x = self.embedded(batch)
        for layer in self.layers:
            x = layer.fed_forward(layer.attended(x, batch.present))
        guesses = self.small_words(self.guess_norm(functional.gelu(self.guess(x[batch.words[:, 0]]))))
        guesses = guesses + RULED_OUT * (batch.own[:, None] == torch.arange(guesses.shape[1]))
        words = self.word_head(x[batch.words])
        prior = functional.pad(guesses.log_softmax(1), (1, words.shape[1] - guesses.shape[1] - 1))
        return words + PRIOR_WEIGHT * prior, self.gap_head(x[batch.gaps])
