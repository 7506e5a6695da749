"""Scores the tagger and the noun-phrase model on a treebank's own tokens."""

from pathlib import Path
from typing import NamedTuple

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.core.errors import ArchipelError
from archipel.core.sentence import Sentence, Token
from archipel.corpus.examples import Example, Examples, phrase_spans
from archipel.tagger import Tagger


class Scores(NamedTuple):
    """Percentages. A phrase is right if both its ends are, and is found from the predicted categories."""

    tokens: int
    accuracy: float
    precision: float
    recall: float
    f1: float


def evaluate(path: Path, examples: Examples, tagger: Tagger, noun_phrases: NounPhraseModel) -> Scores:
    tokens = right_tags = expected = found = right_phrases = 0
    for example, _ in examples.read(path):
        sentence = untagged(example)
        tagger.tag(sentence)
        tokens += len(example)
        right_tags += sum(gold.category == t.word.category for gold, t in zip(example, sentence.tokens, strict=True))
        gold_spans = set(phrase_spans(example))
        spans = {(first, last) for first, last, _ in noun_phrases.spans(sentence)}
        expected += len(gold_spans)
        found += len(spans)
        right_phrases += len(spans & gold_spans)
    if not tokens:
        raise ArchipelError("no-sentence", "{path}: holds no sentence", path=path)
    return Scores(
        tokens,
        _percent(right_tags, tokens),
        _percent(right_phrases, found),
        _percent(right_phrases, expected),
        _percent(2 * right_phrases, found + expected),
    )


def untagged(example: Example) -> Sentence:
    tokens = []
    start = 0
    for index, (text, kind, _, _) in enumerate(example):
        tokens.append(Token(text, start, start + len(text), kind, index))
        start += len(text) + 1
    return Sentence(" ".join(token.text for token in tokens), tokens)


def _percent(part: int, whole: int) -> float:
    return 100 * part / whole if whole else 0.0
