"""The small spotter's network: a sentence's words in, the chance of an error and of each edit out.

Each sentence is run alone, so its numbers cannot depend on what else is being checked.
"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from tokenizers import Tokenizer

from archipel.core.errors import ArchipelError
from archipel.core.sentence import Sentence
from archipel.spotter.labels import Labels

GRAPH, TOKENIZER, LABELS = FILES = ("network.onnx", "tokenizer.json", "labels.json")
MAX_PIECES = 256
Words = tuple[str, ...]  # a sentence's tokens, each with a space before it unless it is glued to the last


class Chances(NamedTuple):
    """Gap n lies before token n, and there is one after the last. An edit's chance is given that there is an error."""

    words: NDArray[np.float32]  # [tokens]
    word_edits: NDArray[np.float32]  # [tokens, labels of words]
    gaps: NDArray[np.float32]  # [tokens + 1]
    gap_edits: NDArray[np.float32]  # [tokens + 1, labels of gaps]


class Inputs(NamedTuple):
    pieces: list[int]  # with the opening and closing marks
    first: list[int]  # the place of each token's first piece, then of the closing mark
    last: list[int]  # the place of the opening mark, then of each token's last piece
    own: list[int]  # the label that would put each token in its own place, or -1


def words_of(sentence: Sentence) -> Words:
    """What the network reads: misspellings as the speller's best candidate, and a text in capitals in lower case."""
    tokens = sentence.tokens
    texts = [token.read_as or token.text for token in tokens]
    if len(texts) > 3 and "".join(texts).isupper():
        texts = [texts[0].capitalize(), *map(str.lower, texts[1:])]
    return tuple(" " * (n == 0 or tokens[n - 1].end < tokens[n].start) + text for n, text in enumerate(texts))


def inputs_of(words: Sequence[str], tokenizer: Tokenizer, small_words: dict[str, int]) -> Inputs | None:
    """None for a sentence that is too long to be prose."""
    text = "".join(words).encode(errors="replace").decode()  # the tokenizer refuses a lone surrogate
    encoded = tokenizer.encode(text)
    if len(encoded.ids) > MAX_PIECES:
        return None
    ends = [end for _, end in encoded.offsets[1:-1]]
    bounds = np.cumsum([len(word) for word in words])
    starts = bounds - [len(word.lstrip(" ")) for word in words]
    first, last = np.searchsorted(ends, starts, "right") + 1, np.searchsorted(ends, bounds) + 1
    own = [small_words.get(word.strip().lower(), -1) for word in words]
    return Inputs(encoded.ids, [*first.tolist(), len(ends) + 1], [0, *last.tolist()], own)


class Network:
    def __init__(self, folder: Path, threads: int = 1) -> None:
        if missing := [name for name in FILES if not (folder / name).is_file()]:
            raise ArchipelError(
                "spotter-incomplete", "{folder}: a spotter's folder needs {missing}", folder=folder, missing=missing[0]
            )
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        options.enable_mem_pattern = False  # it would keep a plan for each length of sentence
        name = LABELS
        try:
            self.labels = Labels.parse(json.loads((folder / name).read_bytes()))
            self._tokenizer = Tokenizer.from_file(str(folder / (name := TOKENIZER)))
            self._session = onnxruntime.InferenceSession(folder / (name := GRAPH), options, ["CPUExecutionProvider"])
        except Exception:  # neither library raises anything more specific
            raise ArchipelError(
                "spotter-damaged", "{path}: damaged, or not made by `archipel build spotter`", path=folder / name
            ) from None
        self._tokenizer.encode_special_tokens = True  # a writer's "<s>" is text
        self._small_words = self.labels.small_words()

    def chances(self, words: Words) -> Chances | None:
        """None for a sentence that is too long to be prose."""
        inputs = inputs_of(words, self._tokenizer, self._small_words)
        if inputs is None:
            return None
        arrays = {name: np.array(values, np.int64) for name, values in inputs._asdict().items()}
        return Chances(*self._session.run(Chances._fields, arrays))
