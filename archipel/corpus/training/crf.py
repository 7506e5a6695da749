"""Trains the tagger and the noun-phrase model on treebanks, and on copies of them with learners' errors put in."""

import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import Any

from archipel.chunker import noun_phrases
from archipel.corpus.examples import Example, Examples, Labelled, phrase_spans
from archipel.corpus.training.drills import Drills
from archipel.corpus.training.learner_errors import LearnerErrors, with_object_last
from archipel.corpus.treebank import treebank_files
from archipel.dictionary import Dictionary
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import read_yaml
from archipel.resources.packs import Language
from archipel.tagger import features, tagger
from archipel.tagger.crf import Attributes, model_path

# What stands in for a treebank's category when the dictionary doesn't allow it for the word, the nearest first.
_NEAREST = {
    "ADJ": ("DET", "VERB", "NOUN", "ADV"),
    "ADP": ("SCONJ", "ADV", "PART"),
    "ADV": ("ADP", "SCONJ", "ADJ"),
    "DET": ("PRON", "ADJ"),
    "NOUN": ("PROPN", "NUM", "PRON", "ADJ"),
    "PRON": ("DET", "NOUN"),
    "PROPN": ("NOUN", "ADJ"),
    "SCONJ": ("ADP", "ADV"),
    "VERB": ("ADJ",),
}


class Trainer:
    def __init__(self, language: Language, treebanks: Path) -> None:
        self._language = language
        self._files = treebank_files(treebanks, language.code, "train")
        self._examples = Examples(language)
        self._dictionary = Dictionary(language)
        self._spelling = features.Features(self._dictionary).spelling

    def train_tagger(self, target: Path | None = None) -> Path:
        sequences = (
            (
                features.attributes([self._spelling(token.text, token.kind) for token in example]),
                [self._allowed_category(token) for token in example],
            )
            for example in self._sentences("tagger")
        )
        return _fit(sequences, self._examples.recipe["tagger"], target or model_path(self._language, tagger.MODEL))

    def train_chunker(self, target: Path | None = None) -> Path:
        word = self._dictionary.word
        sequences = (
            (
                noun_phrases.attributes([word(t.text, self._allowed_category(t), t.kind) for t in example]),
                _phrase_labels(example),
            )
            for example in self._sentences("noun-phrases")
        )
        settings = self._examples.recipe["noun-phrases"]
        return _fit(sequences, settings, target or model_path(self._language, noun_phrases.MODEL))

    def _sentences(self, model: str) -> Iterator[Example]:
        recipe = self._examples.recipe
        random = Random(0)
        errors = LearnerErrors(recipe["errors"], self._dictionary, random)
        for path in self._files:
            for original, example in self._examples.read(path):
                yield example
                if random.random() < float(recipe[model]["object-last"]):
                    yield from filter(None, [with_object_last(example, keep_preposition=random.random() < 0.75)])
                if len(original) != len(example):
                    yield original
                elif random.random() < float(recipe["copies"]["with-errors"]):
                    copy = errors.put_into(example)
                    if copy and copy != example:
                        yield copy
                elif random.random() < float(recipe["copies"]["in-capitals"]):
                    yield [token._replace(text=token.text.upper()) for token in example]
        drills = self._language.path("drills.yaml")
        if drills.exists():
            yield from Drills(read_yaml(drills), self._examples, self._dictionary, random).sentences(model)

    def _allowed_category(self, token: Labelled) -> str:
        allowed = self._spelling(token.text, token.kind).categories
        wanted = (token.category, *_NEAREST.get(token.category, ()))
        return next((category for category in wanted if category in allowed), allowed[0])


def _phrase_labels(example: Example) -> list[str]:
    labels = ["O"] * len(example)
    for first, last in phrase_spans(example):
        labels[first : last + 1] = ["B"] + ["I"] * (last - first)
    return labels


def _fit(sequences: Iterable[tuple[Attributes, list[str]]], settings: dict[str, Any], target: Path) -> Path:
    from sklearn_crfsuite import CRF

    attributes, labels = zip(*sequences, strict=True)
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, target.name)
        CRF(
            c1=float(settings["l1"]),
            c2=float(settings["l2"]),
            max_iterations=int(settings["iterations"]),
            min_freq=2,
            all_possible_transitions=True,
            model_filename=str(draft),
        ).fit(attributes, labels)
        target.parent.mkdir(exist_ok=True)
        write_atomically(target, draft.read_bytes())
    return target
