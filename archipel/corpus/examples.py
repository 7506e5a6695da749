"""Turns a treebank's sentences into what the models learn and are scored on: our categories and noun phrases."""

from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from archipel.chunker.noun_phrases import HEAD_CATEGORIES
from archipel.core.characters import clean
from archipel.corpus.treebank import TreeWord, read_treebank
from archipel.resources.data_files import read_yaml
from archipel.resources.packs import Language
from archipel.segmenter.conventions import Conventions
from archipel.segmenter.tokens import Tokenizer


class Labelled(NamedTuple):
    text: str
    kind: str
    category: str
    phrase: int | None = None  # the same for all the tokens of a noun phrase


Example = list[Labelled]


def phrase_spans(example: Example) -> list[tuple[int, int]]:
    spans: dict[int, tuple[int, int]] = {}
    for index, token in enumerate(example):
        if token.phrase is not None:
            spans[token.phrase] = (spans.get(token.phrase, (index, index))[0], index)
    return list(spans.values())


class Examples:
    """Reads treebanks as a language's training.yaml says."""

    def __init__(self, language: Language) -> None:
        self.recipe = read_yaml(language.path("training.yaml"))
        self._tokenizer = Tokenizer(Conventions(language))
        self._before = frozenset(self.recipe["noun-phrases"]["before"].split())
        self._after = frozenset(self.recipe["noun-phrases"]["after"].split())

    def read(self, path: Path) -> Iterator[tuple[Example, Example]]:
        """Each sentence in the treebank's tokens, and with those joined that the segmenter takes as one."""
        for words in read_treebank(path):
            categories = [self._category(word) for word in words]
            phrases = self._phrases(words, categories)
            example = [
                self.labelled(word.form, category, phrase)
                for word, category, phrase in zip(words, categories, phrases, strict=True)
            ]
            yield example, [self._joined(group, example) for group in self.groups(words)]

    def labelled(self, text: str, category: str, phrase: int | None = None) -> Labelled:
        kinds = [token.kind for token in self._tokenizer.tokens(text, 0, len(text))]
        kind = "word" if "word" in kinds else "number" if "number" in kinds else kinds[0] if kinds else "symbol"
        return Labelled(clean(text) or text, kind, category, phrase)

    def _category(self, word: TreeWord) -> str:
        facts = {
            word.upos,
            f"xpos={word.xpos}",
            f"word={word.form.lower()}",
            f"relation={word.relation}",
            *word.features,
        }
        changes = (change["to"] for change in self.recipe["categories"] if facts.issuperset(change["from"].split()))
        return next(changes, word.upos)

    def _phrases(self, words: list[TreeWord], categories: list[str]) -> list[int | None]:
        """The phrase of each word. Where one phrase lies in another, only the outer one counts."""
        spans = {w.id: [w.id, w.id] for w in words if categories[w.id - 1] in HEAD_CATEGORIES}
        for word in words:
            if word.upos == "PUNCT":
                continue
            link = word
            for _ in words:  # bounded, should the heads form a circle
                if link.head in spans and link.relation in (self._before if link.id < link.head else self._after):
                    span = spans[link.head]
                    if link.id < link.head:
                        span[0] = min(span[0], word.id)
                    else:
                        span[1] = max(span[1], word.id)
                if not link.head:
                    break
                link = words[link.head - 1]
        phrases: list[int | None] = [None] * len(words)
        for head, (first, last) in sorted(spans.items(), key=lambda item: item[1][0] - item[1][1]):
            if all(phrase is None for phrase in phrases[first - 1 : last]):
                phrases[first - 1 : last] = [head] * (last - first + 1)
        return phrases

    def groups(self, words: list[TreeWord]) -> Iterator[list[TreeWord]]:
        """The words that the segmenter takes as one token."""
        pieces = [word.written + ("" if word.glued else " ") for word in words]
        text = "".join(pieces)
        inside = {
            offset
            for token in self._tokenizer.tokens(text, 0, len(text))
            for offset in range(token.start + 1, token.end)
        }
        group: list[TreeWord] = []
        for word, start in zip(words, accumulate(map(len, pieces), initial=0), strict=False):
            if group and word.written and start not in inside:
                yield group
                group = []
            group.append(word)
        yield group

    def _joined(self, group: list[TreeWord], example: Example) -> Labelled:
        if len(group) == 1:
            return example[group[0].id - 1]
        head = next((word for word in group if not group[0].id <= word.head <= group[-1].id), group[0])
        _, _, category, phrase = example[head.id - 1]
        if head.relation == "amod":
            category = "ADJ"
        return self.labelled("".join(word.written for word in group), category, phrase)
