"""Runs the stages in order on some sentences."""

from functools import lru_cache

from archipel.automata.rulebook import Rulebook
from archipel.automata.vocabulary import Vocabulary
from archipel.chunker.chunker import Chunker, Step
from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.core.finding import Finding
from archipel.core.sentence import Sentence
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.resources.packs import Language, language_of
from archipel.segmenter import Segmenter
from archipel.speller import Speller
from archipel.tagger import Tagger


class _Language:
    """What all the checkers of one language and one word list share."""

    def __init__(self, language: Language, words: tuple[str, ...]) -> None:
        self.segmenter = Segmenter(language)
        self.dictionary = Dictionary(language, words)
        self.vocabulary = Vocabulary(self.dictionary)
        self.tagger = Tagger(self.dictionary)
        self.noun_phrases = NounPhraseModel(language)


_language = lru_cache(maxsize=4)(_Language)


class Pipeline:
    def __init__(self, settings: Settings) -> None:
        language = _language(language_of(settings), settings.words)
        self.segmenter, self.dictionary, self.tagger = language.segmenter, language.dictionary, language.tagger
        self.speller = Speller(settings, self.dictionary)
        self.rulebook = Rulebook(language.vocabulary, settings.l1, settings.rules, settings.deep)
        self._chunker = Chunker(language.vocabulary, language.noun_phrases, self.rulebook.passes)

    def analyse(self, sentences: list[Sentence], steps: list[Step] | None = None) -> list[list[Finding]]:
        """Tag and chunk the sentences. Returns the misspellings of each, which must be known before it is chunked.

        A stage does them all before the next begins: its code and tables then stay in the processor's cache.
        """
        self.tagger.tag(*sentences)
        misspellings = [self.speller.check(sentence) for sentence in sentences]
        self.tagger.tag(*[sentence for sentence in sentences if any(token.read_as for token in sentence.tokens)])
        self._chunker.chunk(sentences, steps)
        return misspellings
