"""Cuts a pretrained RoBERTa down to what fits in the wheel, before it is trained, so that training makes up for it.

The vocabulary keeps the pieces that the training texts use most, at four bits a number. Each feed-forward layer keeps
the neurons that the others can least stand in for on those texts, and these take over the work of the rest
(the "optimal brain surgeon" of Hassibi and Stork, applied to whole neurons).
"""

import json
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import torch
from safetensors import SafetensorError
from safetensors.torch import load_file
from tokenizers import Tokenizer, normalizers
from torch import Tensor
from torch.nn import functional

from archipel.core.errors import ArchipelError
from archipel.corpus.training.spotter.model import Batch, Model, Weights
from archipel.spotter.graph import FAMILIES
from archipel.spotter.labels import Labels
from archipel.spotter.network import MAX_PIECES
from archipel.spotter.source import FILES, TOKENIZER, WEIGHTS, read_config

DAMPING = 0.01
NEURONS_AT_ONCE = 48
LEVELS = 16


def pretrained(folder: Path, labels: Labels) -> Weights:
    """The model's tensors under the names that `Model` knows."""
    if missing := [name for name in FILES if not (folder / name).is_file()]:
        raise ArchipelError(
            "model-incomplete", "{folder}: a model's folder needs {missing}", folder=folder, missing=missing[0]
        )
    try:
        tokenizer = Tokenizer.from_file(str(folder / TOKENIZER))
    except Exception:  # the library raises nothing more specific
        raise ArchipelError("not-a-tokenizer", "{path}: not a tokenizer", path=folder / TOKENIZER) from None
    try:
        return _renamed(load_file(folder / WEIGHTS), read_config(folder), tokenizer, labels)
    except (SafetensorError, KeyError) as error:
        raise ArchipelError(
            "not-roberta-weights",
            "{path}: not the weights of a RoBERTa model ({problem})",
            path=folder / WEIGHTS,
            problem=error,
        ) from None


def _renamed(tensors: Weights, config: dict[str, Any], tokenizer: Tokenizer, labels: Labels) -> Weights:
    family = FAMILIES["roberta"]
    sources = {"norm": ["roberta.embeddings.LayerNorm"], "guess": ["lm_head.dense"]}
    sources["guess_norm"] = ["lm_head.layer_norm"]
    for number in range(config["num_hidden_layers"]):
        names = {role: name.format(number) for role, name in family["layer"].items()}
        sources[f"{number}.attend"] = [names.pop(role) for role in ("query", "key", "value")]
        sources[f"{number}.mix"] = [names.pop("mixed")]
        sources |= {f"{number}.{role}": [name] for role, name in names.items()}
    weights = {
        f"{name}.{part}": torch.cat([tensors[f"{source}.{part}"] for source in sources[name]]).float()
        for name in sources
        for part in ("weight", "bias")
    }
    pieces, positions, types = (
        tensors[f"roberta.embeddings.{name}_embeddings.weight"].float() for name in ("word", "position", "token_type")
    )
    small_words = [label.value for label in labels.words if label.kind == "word"]
    first_pieces = [tokenizer.encode(" " * word[0].isalpha() + word).ids[1] for word in small_words]
    return weights | {
        "heads": torch.tensor(config["num_attention_heads"]),
        "pieces": pieces,
        "positions": positions[family["first_position"] :][:MAX_PIECES] + types[0],
        "small_words.weight": pieces[first_pieces],
        "small_words.bias": tensors["lm_head.bias"][first_pieces].float(),
    }


def smaller_vocabulary(
    folder: Path, texts: Iterable[str], size: int, read_as: dict[str, str]
) -> tuple[Tokenizer, list[int]]:
    """A tokenizer that can still spell anything, and the old number of each of its pieces."""
    whole, described = Tokenizer.from_file(str(folder / TOKENIZER)), json.loads((folder / TOKENIZER).read_bytes())
    numbers: dict[str, int] = described["model"]["vocab"]
    merges = [merge.split(" ") if isinstance(merge, str) else merge for merge in described["model"]["merges"]]
    halves = {left + right: (left, right) for left, right in merges}
    kept = {piece for piece in numbers if piece not in halves}

    def keep(piece: str) -> None:
        if piece not in kept:
            kept.add(piece)
            for half in halves[piece]:
                keep(half)

    # The order of the merges says how common a piece is in general, which settles it for those seldom seen here.
    counts = Counter(piece for text in texts for piece in whole.encode(text).tokens)
    worth = {piece: counts[piece] + size / (rank + 1) for rank, piece in enumerate(halves)}
    for piece in sorted(halves, key=lambda piece: -worth[piece]):
        if len(kept) < size:
            keep(piece)
    new = {piece: number for number, piece in enumerate(sorted(kept, key=numbers.__getitem__))}
    described["model"] |= {"vocab": new, "merges": [merge for merge in merges if "".join(merge) in kept]}
    described["added_tokens"] = [token | {"id": new[token["content"]]} for token in described["added_tokens"]]
    tokenizer = Tokenizer.from_str(json.dumps(described))
    tokenizer.normalizer = normalizers.Sequence([normalizers.Replace(old, new) for old, new in read_as.items()])
    return tokenizer, [numbers[piece] for piece in new]


def in_four_bits(pieces: Tensor) -> Weights:
    """Each number becomes the nearest of 16 levels, which are found by k-means, around its column's mean."""
    mean = pieces.mean(0)
    scales = (pieces - mean).std(1, keepdim=True)
    standard, levels = (pieces - mean) / scales, torch.linspace(-2.7, 2.7, LEVELS)
    sample = standard.flatten()[::53].contiguous()
    for _ in range(20):
        nearest = torch.bucketize(sample, (levels[1:] + levels[:-1]) / 2)
        levels = levels.scatter_reduce(0, nearest, sample, "mean", include_self=False)
    codes = torch.bucketize(standard, (levels[1:] + levels[:-1]) / 2)
    parts = {"codes": codes.to(torch.uint8), "levels": levels, "scales": scales, "mean": mean}
    return {"pieces": levels[codes] * scales + mean} | {f"pieces.{name}": part for name, part in parts.items()}


@torch.no_grad()
def narrower(weights: Weights, labels: Labels, batches: list[Batch], width: int) -> Weights:
    """Layer by layer, each on what the narrowed layers below it give."""
    weights = dict(weights)
    model = Model(weights, labels, 0, 0)
    states = [model.embedded(batch) for batch in batches]
    for number, layer in enumerate(model.layers):
        states = [layer.attended(x, batch.present) for x, batch in zip(states, batches, strict=True)]
        active = torch.cat([functional.gelu(layer.widen(x)) for x in states])
        mean = active.mean(0)
        active -= mean
        kept, narrow = _most_needed(active.T @ active, layer.narrow.weight, width)
        bias = layer.narrow.bias + layer.narrow.weight @ mean - narrow @ mean[kept]
        changed = {"widen.weight": layer.widen.weight[kept], "widen.bias": layer.widen.bias[kept]}
        changed |= {"narrow.weight": narrow, "narrow.bias": bias}
        weights |= {f"{number}.{name}": tensor.contiguous() for name, tensor in changed.items()}
        outputs = torch.split((active[:, kept] + mean[kept]) @ narrow.T + bias, [len(x) for x in states])
        states = [layer.second_norm(x + output) for x, output in zip(states, outputs, strict=True)]
    return weights


def _most_needed(covariance: Tensor, outgoing: Tensor, width: int) -> tuple[Tensor, Tensor]:
    """The neurons to keep, and their new outgoing weights."""
    kept = torch.arange(len(covariance))
    damped = covariance / covariance.diag().mean() + DAMPING * torch.eye(len(kept))
    inverse = torch.cholesky_inverse(torch.linalg.cholesky(damped.double())).float()
    while len(kept) > width:
        order = (outgoing.square().sum(0) / inverse.diag()).argsort()
        count = min(NEURONS_AT_ONCE, len(kept) - width)
        gone, left = order[:count], order[count:].sort().values
        shares = torch.linalg.solve(inverse[gone][:, gone], inverse[gone][:, left])
        outgoing = outgoing[:, left] - outgoing[:, gone] @ shares
        inverse, kept = inverse[left][:, left] - inverse[left][:, gone] @ shares, kept[left]
    return kept, outgoing
