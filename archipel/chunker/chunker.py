"""Multi-word units come from the dictionary, simple noun phrases from a trained model, the rest from automata.

Each file of automata is one pass over the sentence, and sees what earlier passes built.
"""

from functools import cache, cached_property

from archipel.automata.automaton import Automaton
from archipel.automata.clauses import Beginning, Clauses
from archipel.automata.index import Index
from archipel.automata.islands import Builder, add_island
from archipel.automata.matcher import Taken
from archipel.automata.vocabulary import Vocabulary
from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.core.sentence import Sentence

Step = tuple[str, int, int]  # an automaton's id, and the first and last token that it acted on


class Chunker:
    def __init__(self, vocabulary: Vocabulary, model: NounPhraseModel, passes: list[list[Automaton]]) -> None:
        self._vocabulary = vocabulary
        self._model = model
        self._passes = range(len(passes))
        self._index = Index(passes)
        self._builder = cache(Builder)

    @cached_property
    def _clauses(self) -> Clauses:
        return Clauses(self._vocabulary)

    def chunk(self, sentences: list[Sentence], steps: list[Step] | None = None) -> None:
        phrases = [self._model.spans(sentence) for sentence in sentences]
        for sentence, spans in zip(sentences, phrases, strict=True):
            tokens = sentence.tokens
            _mark_layout(sentence)
            for first, last, category in self._vocabulary.dictionary.units(tokens):
                sentence.add_island("UNIT", first, last, tokens[last], {f"acts-as={category}"})
            for first, last, head in spans:
                add_island(self._vocabulary, sentence, "NP", first, last, tokens[head])
        work = [(sentence, self._index.candidates(sentence)) for sentence in sentences]
        for number in self._passes:
            for sentence, candidates in work:
                taken: Taken = set()
                beginnings: list[Beginning] = []
                for rule, match in self._index.matches(sentence, candidates, taken, number):
                    span = self._builder(rule).apply(match, taken, beginnings)
                    if span and steps is not None:
                        steps.append((rule.automaton.id, span.first, span.last))
                if beginnings:
                    self._clauses.grow(sentence, beginnings)


def _mark_layout(sentence: Sentence) -> None:
    source, end = sentence.source, -1
    for token in sentence.tokens:
        if token.start == end:
            token.marks.add("space=none")
        elif end >= 0 and (gap := source[end : token.start]) != " " and ("\n" in gap or "\r" in gap):
            token.marks.add("space=line-break")
        if token.read_as:
            token.marks.add("misspelt=yes")
        if sentence.kind != "sentence":
            token.marks.add(f"sentence={sentence.kind}")
        end = token.end
