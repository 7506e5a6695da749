"""A masked language model on the CPU: the state of each piece of a text, and the odds of a piece under a mask."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from tokenizers import Tokenizer

from archipel.core.errors import ArchipelError
from archipel.spotter.source import TOKENIZER, converted_model

Pieces = tuple[int, ...]  # with the model's opening and closing marks
Query = tuple[Pieces, int, int]  # a text with masks, the place of one, and a piece that could stand there
MAX_PIECES = 256
BATCH_PIECES = 600


def open_session(graph: Path | bytes, threads: int) -> Any:
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    # Or sums of 8-bit products overflow on x86 processors that lack the VNNI instructions.
    options.add_session_config_entry("session.x64quantprecision", "1")
    return onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])


class LanguageModel:
    def __init__(self, folder: Path, threads: int = 0) -> None:
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER))
        except Exception:  # the library raises nothing more specific
            raise ArchipelError("not-a-tokenizer", "{path}: not a tokenizer", path=folder / TOKENIZER) from None
        self._tokenizer.enable_truncation(MAX_PIECES)
        self._tokenizer.encode_special_tokens = True  # a writer's "<mask>" is text
        added = self._tokenizer.get_added_tokens_decoder().items()
        self.mask: int = next((number for number, token in added if "mask" in token.content.lower()), -1)
        if self.mask < 0:
            raise ArchipelError("not-a-masked-model", "{folder}: not a masked language model", folder=folder)
        self._session = open_session(converted_model(folder), threads)

    def pieces(self, text: str) -> tuple[Pieces, list[int]]:
        """The pieces, and where each ends in the text."""
        encoded = self._tokenizer.encode(text)
        return tuple(encoded.ids), [end for _, end in encoded.offsets]

    def states(self, texts: list[Pieces]) -> list[NDArray[np.float32]]:
        found: dict[Pieces, NDArray[np.float32]] = {}
        for batch in _batches(texts):
            states = self._run("states", batch, [(0, 0)])
            found |= {text: rows[: len(text)] for text, rows in zip(batch, states, strict=True)}
        return [found[text] for text in texts]

    def log_odds(self, queries: Iterable[Query]) -> dict[Query, float]:
        """The log-probability of each query's piece. Queries on the same masked text share one pass."""
        wanted: dict[Pieces, dict[int, set[int]]] = defaultdict(lambda: defaultdict(set))
        for text, place, piece in queries:
            wanted[text][place].add(piece)
        found: dict[Query, float] = {}
        for batch in _batches(wanted):
            places = [(row, place) for row, text in enumerate(batch) for place in wanted[text]]
            for (row, place), scores in zip(places, self._run("scores", batch, places), strict=True):
                found |= {(batch[row], place, piece): float(scores[piece]) for piece in wanted[batch[row]][place]}
        return found

    def _run(self, output: str, batch: list[Pieces], places: list[tuple[int, int]]) -> Any:
        ids = np.zeros((len(batch), len(batch[-1])), np.int64)
        for row, text in enumerate(batch):
            ids[row, : len(text)] = text
        lengths = np.array([len(text) for text in batch], np.int32)
        return self._session.run([output], {"ids": ids, "lengths": lengths, "places": np.array(places, np.int64)})[0]


def _batches(texts: Iterable[Pieces]) -> Iterator[list[Pieces]]:
    """Texts of about one length go together, the longest last, so that little is padding."""
    batch: list[Pieces] = []
    for text in sorted(set(texts), key=len):
        if batch and (len(text) * (len(batch) + 1) > BATCH_PIECES or len(text) > 1.3 * len(batch[0])):
            yield batch
            batch = []
        batch.append(text)
    if batch:
        yield batch
