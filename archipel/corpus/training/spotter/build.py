"""The recipe, from texts and a pretrained model to the spotter's files. `spotter/training.yaml` has its numbers."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from textwrap import shorten
from typing import Any

import torch
from huggingface_hub import hf_hub_download
from tokenizers import Tokenizer

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.corpus.training.spotter.eight_bits import speed_up
from archipel.corpus.training.spotter.export import export
from archipel.corpus.training.spotter.labelling import read_labels
from archipel.corpus.training.spotter.model import Batch, Model, Weights
from archipel.corpus.training.spotter.rows import Row
from archipel.corpus.training.spotter.shrinking import in_four_bits, narrower, pretrained, smaller_vocabulary
from archipel.corpus.training.spotter.sources import Places, gather, mixture
from archipel.corpus.training.spotter.trainer import Trainer, in_batches
from archipel.resources.data_files import user_folder
from archipel.spotter.labels import Labels
from archipel.spotter.network import inputs_of
from archipel.spotter.source import FILES

# In batches: what narrowing learns from, and what shows the size of each layer's inputs.
NARROWING_SAMPLE = 85
SCALING_SAMPLE = 6


def build_spotter(lang: str, places: Places, base: Path | None, out: Path | None, say: Callable[[str], None]) -> None:
    checker = Checker(lang, None)
    language = checker.dictionary.language
    recipe, labels = language.yaml("spotter/training.yaml"), read_labels(language)
    out = out or language.path("spotter/model")
    out.mkdir(parents=True, exist_ok=True)  # now, and not after hours of training
    base = base or _downloaded(recipe["base"])
    weights = pretrained(base, labels)
    sources = gather(checker, labels, places, recipe)
    if not (sources["own"] or sources["written"] or sources["completed"]):
        raise ArchipelError(
            "no-corrected-essay", "no corrected essay to learn from: name some with --datasets or --essays"
        )
    for name, rows in sources.items():
        say(f"{name}: {sum(len(row.words) for row in rows):,} tokens")
    stages = {name: mixture(sources, stage["shares"], name) for name, stage in recipe["stages"].items()}
    texts = ("".join(row.words) for rows in stages.values() for row in rows)
    tokenizer, old_numbers = smaller_vocabulary(base, texts, int(recipe["pieces"]), recipe["read-as"])
    sample = _batches([*stages.values()][-1], tokenizer, labels)
    weights |= in_four_bits(weights["pieces"][old_numbers])
    weights = narrower(weights, labels, sample, int(recipe["neurons"]))
    run = hashlib.sha256(repr((base.resolve(), recipe, labels, stages)).encode()).hexdigest()[:12]
    checkpoint = user_folder("cache") / f"spotter-training-{run}.pt"
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    trainer = Trainer(_model(weights, labels, recipe), tokenizer, labels, checkpoint)
    speed_up(trainer.model, sample[:SCALING_SAMPLE])
    for name, rows in stages.items():
        first, last = map(float, recipe["stages"][name]["rates"])
        trainer.train(name, rows, (first, last), say)
    export(trainer.model, weights, tokenizer, labels, sample[:SCALING_SAMPLE], out)
    checkpoint.unlink()


def _model(weights: Weights, labels: Labels, recipe: dict[str, Any]) -> Model:
    torch.manual_seed(0)
    return Model(weights, labels, int(recipe["rank"]), int(recipe["frozen-layers"]))


def _batches(rows: list[Row], tokenizer: Tokenizer, labels: Labels) -> list[Batch]:
    small_words, groups = labels.small_words(), list(in_batches(rows))[:NARROWING_SAMPLE]
    read = [[inputs for row in group if (inputs := inputs_of(row.words, tokenizer, small_words))] for group in groups]
    if not any(read):
        raise ArchipelError("no-sentence-to-learn", "the essays have no sentence to learn from")
    return [Batch.of(sentences) for sentences in read if sentences]


def _downloaded(base: dict[str, str]) -> Path:
    try:
        return [Path(hf_hub_download(base["name"], file, revision=base["revision"])) for file in FILES][-1].parent
    except Exception as error:  # the hub's client raises its HTTP library's errors as well as its own
        cause = shorten(str(error), 100, placeholder="…") or type(error).__name__
        raise ArchipelError(
            "cannot-download-base",
            "cannot download {name}: {cause}; name its folder with --base",
            name=base["name"],
            cause=cause,
        ) from None
