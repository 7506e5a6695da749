"""The recipe, from texts and a pretrained model to the spotter's files. `spotter/training.yaml` has its numbers."""

import hashlib
import io
import shutil
from collections.abc import Callable
from pathlib import Path
from textwrap import shorten
from typing import Any, NamedTuple

import torch
from huggingface_hub import hf_hub_download
from tokenizers import Tokenizer

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.corpus.training.spotter.eight_bits import speed_up
from archipel.corpus.training.spotter.export import export
from archipel.corpus.training.spotter.labelling import Targets, read_labels
from archipel.corpus.training.spotter.model import Batch, Model, Weights
from archipel.corpus.training.spotter.rows import Row
from archipel.corpus.training.spotter.shrinking import in_four_bits, narrower, pretrained, smaller_vocabulary
from archipel.corpus.training.spotter.sources import Places, gather, mixture
from archipel.corpus.training.spotter.trainer import Trainer, in_batches
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import user_folder
from archipel.resources.packs import find_language
from archipel.spotter.labels import Labels
from archipel.spotter.network import inputs_of
from archipel.spotter.source import FILES

# In batches: what narrowing learns from, and what shows the size of each layer's inputs.
NARROWING_SAMPLE = 85
SCALING_SAMPLE = 6
Say = Callable[[str], None]


class Start(NamedTuple):
    """What training starts from. It is stored, since a checkpoint fits only the very neurons that were kept."""

    weights: Weights
    tokenizer: Tokenizer
    stages: dict[str, list[Row]]

    def save(self, path: Path) -> None:
        stages = {name: [(r.words, *r.targets, r.complete) for r in rows] for name, rows in self.stages.items()}
        torch.save((self.weights, self.tokenizer.to_str(), stages), buffer := io.BytesIO())
        write_atomically(path, buffer.getvalue())

    @classmethod
    def load(cls, path: Path) -> "Start":
        weights, tokenizer, stages = torch.load(path)
        rows = {name: [Row(r[0], Targets(*r[1:3]), r[3]) for r in stage] for name, stage in stages.items()}
        return cls(weights, Tokenizer.from_str(tokenizer), rows)


def build_spotter(lang: str, places: Places, base: Path | None, out: Path, say: Say) -> None:
    language = find_language(lang)
    recipe, labels = language.yaml("spotter/training.yaml"), read_labels(language)
    out.mkdir(parents=True, exist_ok=True)  # now, and not after hours of training
    base = base or _downloaded(recipe["base"])
    run = hashlib.sha256(repr((base.resolve(), recipe, labels, places.digest())).encode()).hexdigest()[:12]
    folder = user_folder("cache") / f"spotter-training-{run}"
    say(f"checkpoints: {folder}")
    if not (folder / "start.pt").exists():
        start = _start(Checker(lang, None, quick=True), places, base, labels, recipe, say)
        folder.mkdir(parents=True, exist_ok=True)
        start.save(folder / "start.pt")
    weights, tokenizer, stages = Start.load(folder / "start.pt")
    torch.manual_seed(0)
    model = Model(weights, labels, int(recipe["rank"]), int(recipe["frozen-layers"]))
    trainer = Trainer(model, tokenizer, labels, folder / "checkpoint.pt")
    sample = _batches(stages, tokenizer, labels)[:SCALING_SAMPLE]
    speed_up(model, sample)
    for name, rows in stages.items():
        first, last = map(float, recipe["stages"][name]["rates"])
        trainer.train(name, rows, (first, last), say)
    export(model, weights, tokenizer, labels, sample, out)
    shutil.rmtree(folder)


def _start(checker: Checker, places: Places, base: Path, labels: Labels, recipe: dict[str, Any], say: Say) -> Start:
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
    weights |= in_four_bits(weights["pieces"][old_numbers])
    weights = narrower(weights, labels, _batches(stages, tokenizer, labels), int(recipe["neurons"]))
    return Start(weights, tokenizer, stages)


def _batches(stages: dict[str, list[Row]], tokenizer: Tokenizer, labels: Labels) -> list[Batch]:
    """A sample of the last stage."""
    small_words, groups = labels.small_words(), list(in_batches([*stages.values()][-1]))[:NARROWING_SAMPLE]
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
