"""Trains the adapters and the heads on rows, a stage at a time, and can take up a run that was stopped."""

import io
import math
import random
from collections.abc import Callable, Iterator
from pathlib import Path

import torch
from tokenizers import Tokenizer
from torch import Tensor
from torch.nn import functional

from archipel.corpus.training.spotter.labelling import Target
from archipel.corpus.training.spotter.model import RULED_OUT, Batch, Model
from archipel.corpus.training.spotter.rows import Row
from archipel.resources.atomic_write import write_atomically
from archipel.spotter.labels import Labels
from archipel.spotter.network import inputs_of

BATCH_WORDS = 400
SORTED_ROWS = 100  # so many are sorted by length at a time: less padding, and batches that are still mixed
WARM_UP_STEPS = 30
SAVE_EVERY = 50
LABEL_WEIGHT = 0.6  # against the loss on whether there is an error at all
# The share of errors that incomplete marking misses, which an unmarked place is allowed for. Simply leaving out the
# places that the network doubts feeds on itself, until it doubts one word in five.
UNMARKED = 0.35


class Trainer:
    def __init__(self, model: Model, tokenizer: Tokenizer, labels: Labels, checkpoint: Path) -> None:
        self.model, self._tokenizer, self._checkpoint = model, tokenizer, checkpoint
        self._small_words = labels.small_words()
        self._trained = [parameter for parameter in model.parameters() if parameter.requires_grad]
        self._optimiser = torch.optim.AdamW(self._trained, betas=(0.9, 0.98), weight_decay=0, fused=True)
        self._steps: dict[str, int] = {}  # how many each stage has taken
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            model.load_state_dict(saved["model"])
            self._optimiser.load_state_dict(saved["optimiser"])
            self._steps = saved["steps"]

    def train(self, stage: str, rows: list[Row], rates: tuple[float, float], report: Callable[[str], None]) -> None:
        """One pass over the rows, while the learning rate goes from the first rate to the second."""
        batches, losses = _by_length(rows), []
        self.model.train()
        for step in range(self._steps.get(stage, 0), len(batches)):
            warmth = min(1, (sum(self._steps.values()) + 1) / WARM_UP_STEPS)
            self._optimiser.param_groups[0]["lr"] = warmth * (rates[0] + (rates[1] - rates[0]) * step / len(batches))
            losses.append(self._step(batches[step]))
            self._steps[stage] = step + 1
            if len(losses) == SAVE_EVERY or step + 1 == len(batches):
                self._save()
                report(f"{stage}: step {step + 1} of {len(batches)}, loss {sum(losses) / len(losses):.4f}")
                losses = []
        self.model.eval()

    def _step(self, rows: list[Row]) -> float:
        pairs = [(row, read) for row in rows if (read := inputs_of(row.words, self._tokenizer, self._small_words))]
        if not pairs:
            return 0
        words, gaps = self.model(Batch.of([inputs for _, inputs in pairs]))
        loss = _loss(words, [(row.targets.words, len(row.words), row.complete) for row, _ in pairs])
        loss += _loss(gaps, [(row.targets.gaps, len(row.words) + 1, row.complete) for row, _ in pairs])
        self._optimiser.zero_grad()
        torch.autograd.backward(loss / BATCH_WORDS)
        torch.nn.utils.clip_grad_norm_(self._trained, 1)
        self._optimiser.step()
        return loss.item() / len(words)

    def _save(self) -> None:
        saved = {"model": self.model.state_dict(), "optimiser": self._optimiser.state_dict(), "steps": self._steps}
        torch.save(saved, buffer := io.BytesIO())
        write_atomically(self._checkpoint, buffer.getvalue())


def in_batches(rows: list[Row]) -> Iterator[list[Row]]:
    batch, size = [], 0
    for row in rows:
        batch.append(row)
        size += len(row.words)
        if size >= BATCH_WORDS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _by_length(rows: list[Row]) -> list[list[Row]]:
    parts = (rows[first : first + SORTED_ROWS] for first in range(0, len(rows), SORTED_ROWS))
    # Up and down in turn, so that a batch which lies across two parts is even too.
    ordered = (sorted(part, key=lambda row: len(row.words), reverse=n % 2 == 1) for n, part in enumerate(parts))
    batches = list(in_batches([row for part in ordered for row in part]))
    return random.Random(0).sample(batches, len(batches))


def _loss(odds: Tensor, sentences: list[tuple[dict[int, Target], int, bool]]) -> Tensor:
    """Of the words or of the gaps. Where several labels give the correction, their chances add up."""
    targets = [known.get(place, False) for known, count, _ in sentences for place in range(count)]
    complete = torch.tensor([complete for _, count, complete in sentences for _ in range(count)])
    wrong = torch.tensor([isinstance(target, tuple) for target in targets])
    counted = torch.tensor([target is not None for target in targets])
    is_wrong, is_right = functional.logsigmoid(odds[:, 0]), functional.logsigmoid(-odds[:, 0])
    left_alone = torch.where(complete, is_right, is_right.logaddexp(is_wrong + math.log(UNMARKED)))
    noticing = -torch.where(wrong, is_wrong, left_alone)[counted].sum()
    labelled = {place: target for place, target in enumerate(targets) if isinstance(target, tuple) and target}
    chances = odds[list(labelled), 1:].log_softmax(1)
    others = torch.full_like(chances, RULED_OUT)
    for number, target in enumerate(labelled.values()):
        others[number, list(target)] = 0
    return noticing - LABEL_WEIGHT * (chances + others).logsumexp(1).sum()
