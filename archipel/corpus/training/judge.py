"""Trains the judge's head on treebank sentences into which errors are put. The language model stays frozen."""

import random
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from sklearn.neural_network import MLPClassifier

from archipel.automata.compiler import cut_at_anchor
from archipel.automata.fixes import Fix, Fixer, common_length
from archipel.automata.references import References
from archipel.automata.syntax import Scope
from archipel.automata.templates import Template
from archipel.checker import Checker
from archipel.core.edits import apply
from archipel.core.sentence import Sentence
from archipel.corpus.treebank import read_treebank, text_of, treebank_files
from archipel.resources.data_files import read_yaml
from archipel.resources.packs import find_language
from archipel.spotter.head import Array, head_inputs, piece_at
from archipel.spotter.model import LanguageModel
from archipel.spotter.source import model_folder

CORRECT = "correct"
KEPT_SHARE = 0.35  # of the correct pieces, which far outnumber the errors
HIDDEN_SIZE = 256
EPOCHS = 6
BATCH = 512
DROPOUT = 0.3
Example = tuple[str, list[tuple[int, str]]]  # a text, and the offset and kind of each error in it


class ErrorMaker:
    def __init__(self, checker: Checker, errors: list[dict[str, str]], chance: random.Random) -> None:
        vocabulary = checker.workbench.vocabulary
        scope, self._fixer, self._chance = Scope(vocabulary, {}, {}), Fixer(vocabulary, checker.dictionary), chance
        references = References({"x", "verb"}, vocabulary)
        self._errors = [
            (error["kind"], float(error["chance"]), cut.compiled(), fixes)
            for error in errors
            for fixes in [[Fix([("x", Template(text, references, vocabulary, {}))]) for text in error["write"]]]
            for cut in cut_at_anchor(scope.parse(error["match"]))
        ]

    def spoilt(self, sentence: Sentence) -> Example:
        old = sentence.source[sentence.start : sentence.end]
        edits, labels, shift, free_from = [], [], 0, 0
        for start, end, replacement, kind in self._strikes(sentence, old):
            if start >= free_from:
                edits.append((start, end, replacement))
                labels.append((start + shift, kind))
                shift, free_from = shift + len(replacement) - (end - start), end + 8
        return apply(old, edits), labels

    def _strikes(self, sentence: Sentence, old: str) -> Iterator[tuple[int, int, str, str]]:
        for token in sentence.tokens:
            struck = [error for error in self._errors if self._chance.random() < error[1]]
            for kind, _, machine, fixes in self._chance.sample(struck, len(struck)):
                match = machine.match(token, sentence)
                span = match and match.span("x")
                new = match and self._fixer.apply(self._chance.choice(fixes), match)
                if span and new:
                    start = sentence.tokens[span.first - 1].end - sentence.start if span.first else 0
                    same_at_end = common_length(old[start:][::-1], new[start:][::-1])
                    if new[:start] == old[:start]:
                        yield start, len(old) - same_at_end, new[start : len(new) - same_at_end], kind


def _sentences(checker: Checker, treebanks: Path, name: str) -> Iterator[Sentence]:
    """Whole, ordinary sentences in which the quick check finds nothing."""
    for path in treebank_files(treebanks, checker.settings.lang, "train"):
        for words in read_treebank(path) if name in path.name else ():
            text = text_of(words)
            tidy = text[0].isupper() and not text.isupper() and text[-1] in ".?!"
            if tidy and 5 <= len(words) <= 45 and not checker.check(text):
                yield from checker.analyse(text)


def _rows(model: LanguageModel, examples: list[Example], chance: random.Random) -> Iterator[tuple[Array, str]]:
    examples = sorted(examples, key=lambda example: len(example[0]))
    for first in range(0, len(examples), 500):
        chunk = [(*model.pieces(text), labels) for text, labels in examples[first : first + 500]]
        for (_, ends, labels), states in zip(chunk, model.states([pieces for pieces, _, _ in chunk]), strict=True):
            kinds = {piece_at(ends, offset): kind for offset, kind in labels}
            for place, row in list(enumerate(head_inputs(states)))[1:-1]:
                if place in kinds or chance.random() < KEPT_SHARE:
                    yield row.copy(), kinds.get(place, CORRECT)


def build_heads(lang: str, treebanks: Path) -> None:
    for name in read_yaml(find_language(lang).path("judge/judge.yaml"))["models"]:
        build_head(lang, treebanks, name)


def build_head(lang: str, treebanks: Path, name: str) -> None:
    folder, chance = find_language(lang).path(), random.Random(0)
    described = read_yaml(folder / "judge" / "judge.yaml")["models"][name]
    recipe = read_yaml(folder / "judge" / "training.yaml")
    checker = Checker(lang, None, quick=True)
    maker = ErrorMaker(checker, recipe["errors"], chance)
    sentences = _sentences(checker, treebanks, recipe["treebank"])
    examples = [maker.spoilt(sentence) for sentence in sentences for _ in range(int(recipe["copies"]))]
    model = LanguageModel(model_folder(name, described["megabytes"]))
    rows, kinds = zip(*_rows(model, examples, chance), strict=True)
    save_head(np.array(rows), np.array(kinds), folder / "models" / described["head"])


def save_head(inputs: Array, kinds: NDArray[np.str_], path: Path) -> None:
    """Dropping inputs and averaging the later steps keep the head from learning the treebank by heart."""
    mean, spread = inputs.mean(axis=0), inputs.std(axis=0) * 4
    network = MLPClassifier([HIDDEN_SIZE], alpha=0.03, batch_size=BATCH, random_state=0)
    chance, names, snapshots = np.random.default_rng(0), np.unique(kinds), []
    for epoch in range(EPOCHS):
        for part in np.array_split(chance.permutation(len(inputs)), len(inputs) // (20 * BATCH)):
            kept = chance.random((len(part), inputs.shape[1]), np.float32) > DROPOUT
            network.partial_fit((inputs[part] - mean) / (spread * (1 - DROPOUT)) * kept, kinds[part], classes=names)
            if epoch >= EPOCHS // 3:
                snapshots.append([weights.copy() for weights in (*network.coefs_, *network.intercepts_)])
    hidden, out, hidden_bias, out_bias = (np.mean(weights, axis=0) for weights in zip(*snapshots, strict=True))
    hidden = (hidden / spread[:, None]).astype(np.float16)
    np.savez_compressed(
        path, kinds=names, hidden=hidden, hidden_bias=hidden_bias - mean @ hidden, out=out, out_bias=out_bias
    )
