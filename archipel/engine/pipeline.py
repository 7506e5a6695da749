"""The way of a text, up to the choices: analyse, propose, read the whole, choose. It holds no words for a reader."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING, Any, Protocol

from archipel import spotter
from archipel.automata.automaton import Automaton
from archipel.automata.detector import Detector
from archipel.automata.rulebook import JUDGE, MODELS, SPOTTER, Rulebook
from archipel.automata.vocabulary import Vocabulary
from archipel.chunker.chunker import Chunker, Step
from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.core.candidate import VERBATIM, Candidate
from archipel.core.sentence import Sentence
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.engine.choosing import Choice, Chooser
from archipel.engine.consistency import MIXED_DIALECTS, TWO_WAYS, Consistency
from archipel.engine.fluency import Fluency
from archipel.engine.memo import Memo, Stretch
from archipel.engine.optional import OptionalLast
from archipel.engine.other_sentences import OtherSentences
from archipel.engine.own_terms import OwnTerms
from archipel.engine.switches import Switches, require_known
from archipel.engine.whole_text import DocumentPass, Found, Outline
from archipel.resources.packs import Language, language_of
from archipel.segmenter import Segmenter
from archipel.speller import Speller
from archipel.speller.guess import REAL_WORD
from archipel.tagger import Tagger

if TYPE_CHECKING:
    from archipel.spotter.judge import Judge
    from archipel.spotter.proposer import Spotter

TAGGED_CAPACITY = 150_000  # characters: whole sentences take a hundred times the room of their text


@dataclass(frozen=True, slots=True, eq=False)
class Examined:
    """All that is remembered of a sentence."""

    length: int
    kind: str
    candidates: list[Candidate]
    summaries: tuple[Any, ...]  # one for each document pass


class Deferred(Protocol):
    """Does the models' work while the writer goes on."""

    def best_known(self, pipeline: "Pipeline", text: str, sentences: list[tuple[int, Examined]]) -> Found: ...


class _Shared:
    """What all the checkers of one language share."""

    def __init__(self, language: Language) -> None:
        self.segmenter = Segmenter(language)
        self.dictionary = Dictionary(language)
        self.vocabulary = Vocabulary(self.dictionary)
        self.tagger = Tagger(self.dictionary)
        self.noun_phrases = NounPhraseModel(language)


_shared = lru_cache(maxsize=4)(_Shared)


class Pipeline:
    def __init__(self, settings: Settings) -> None:
        self.language = language_of(settings)
        self._shared = shared = _shared(self.language)
        self.segmenter = shared.segmenter
        self.spots = spotter.is_wanted(self.language, settings) and spotter.can_run()
        models = [SPOTTER] * self.spots + [JUDGE] * settings.deep
        self.uses_models = bool(models)
        self.rulebook = Rulebook(shared.vocabulary, settings.l1, settings.rules, models)
        self.chunker = Chunker(shared.vocabulary, shared.noun_phrases, self.rulebook.passes)
        self._take_words(settings)
        self.rules = {rule.id: rule for rule in [*self.speller.rules, *map(Automaton.info, self.rulebook.detectors)]}
        self.searched = self.switches(settings).searched
        automata = [automaton for automaton in self.rulebook.detectors if automaton.id in self.searched]
        self.detector = self.detector_of([each for each in automata if each.spec.keys().isdisjoint(MODELS)])
        self._judged = [automaton for automaton in automata if JUDGE in automaton.spec]
        self._shadowed = {rule.id for rule in self.speller.rules if self.rules[rule.id] is not rule}
        self.chooser = Chooser(self.language, self.rules)
        self._passes: list[DocumentPass] = [OtherSentences(automata), OwnTerms()]
        if {MIXED_DIALECTS, TWO_WAYS} <= self.rules.keys():
            self._passes.append(Consistency(shared.dictionary, settings.dialect))
        self._passes += [Fluency(self.chooser), OptionalLast(self.chooser)]
        if settings.deep:
            spotter.require_deep_extra()
        self._forget()

    def _take_words(self, settings: Settings) -> None:
        shared, self.settings = self._shared, settings
        self.dictionary = shared.dictionary.with_words(settings.words) if settings.words else shared.dictionary
        self.tagger = Tagger(self.dictionary) if settings.words else shared.tagger
        self.speller = Speller(settings, self.dictionary, shared.vocabulary)

    def _forget(self) -> None:
        self._quick = Memo(self.segmenter, partial(self.examine, slowly=False))
        self._full = Memo(self.segmenter, partial(self.examine, slowly=True)) if self.uses_models else self._quick
        self.tagged = Memo(self.segmenter, self._tag, TAGGED_CAPACITY)

    def with_own_memo(self) -> "Pipeline":
        twin = copy(self)
        twin._forget()
        return twin

    def with_words(self, words: tuple[str, ...]) -> "Pipeline":
        """The same stages with other own words. It remembers the sentences that the change cannot touch."""
        from archipel.engine.word_reach import within_reach

        twin = self.with_own_memo()
        twin._take_words(replace(self.settings, words=words))
        twin.detector = self.detector.using(twin.dictionary)
        for model in MODELS:
            vars(twin).pop(model, None)
        changed = set(words) ^ set(self.settings.words)
        forms = [form for each in (self, twin) for form in each.dictionary.forms_of_entries(changed)]
        memos: dict[Memo[Any], Memo[Any]] = {twin._quick: self._quick, twin._full: self._full, twin.tagged: self.tagged}
        is_outdated = within_reach(forms, {text for old in memos.values() for text in old.texts()}, self.dictionary)
        for new, old in memos.items():
            new.take_from(old, is_outdated)
        return twin

    def switches(self, settings: Settings) -> Switches:
        """A profile may name an automaton of an add-on or of deep mode, and still serve a writer without it."""
        unloaded = partial(map, Automaton.info, self.rulebook.unloaded())
        require_known(settings, self.language.yaml("groups.yaml"), self.rules.values, unloaded)
        return Switches(settings, self.rules)

    def detector_of(self, automata: list[Automaton]) -> Detector:
        return Detector(automata, self.rulebook.vocabulary, self.dictionary, self.settings.l1)

    def judge_of(self, automata: list[Automaton]) -> "Judge":
        from archipel.spotter.judge import Judge

        return Judge(self.language, self.settings.judge, self.detector_of(automata))

    @cached_property
    def judge(self) -> "Judge":
        """Loaded at the first check, so that a front end can show the quick findings meanwhile."""
        return self.judge_of(self._judged)

    def spotter_of(self, automata: list[Automaton]) -> "Spotter":
        from archipel.spotter.proposer import Spotter

        order = sorted(automata, key=lambda each: (not each.is_own, -int(each.spec.get("priority", 0))))
        return Spotter(self.language, self.dictionary, self.detector_of(automata), [each.id for each in order])

    @cached_property
    def spotter(self) -> "Spotter":
        return self.spotter_of([automaton for automaton in self.rulebook.detectors if SPOTTER in automaton.spec])

    def prepare(self, texts: Iterable[tuple[str, Sequence[Stretch]]]) -> None:
        self._full.prepare(texts)

    def choices(
        self, text: str, fragments: Sequence[Stretch], wanted: Callable[[Choice], bool], later: Deferred | None = None
    ) -> list[Choice]:
        """In the order of the text. With `later`, the models' part is what is known of it so far."""
        rows = list((self._quick if later else self._full).results(text, fragments))
        starts, paragraphs, examined = zip(*rows, strict=True) if rows else ((), (), ())
        outline = Outline(text, starts, paragraphs)
        if later:
            found = later.best_known(self, text, list(zip(starts, examined, strict=True)))
        else:
            found = [each.candidates for each in examined]
        for number, document_pass in enumerate(self._passes):
            found = document_pass.review(outline, [each.summaries[number] for each in examined], found)
        choose = self.chooser.choose
        return [one for start, each in zip(starts, found, strict=True) if each for one in choose(each, start, wanted)]

    def examine(self, sentences: list[Sentence], slowly: bool) -> list[Examined]:
        """All that the proposers find in each sentence, before switches, levels and overlaps thin it out."""
        found = self.analyse(sentences)
        if REAL_WORD in self.searched:
            found = [each + self.speller.check_real_words(one) for each, one in zip(found, sentences, strict=True)]
        found = [each and self._speakable(each, one) for each, one in zip(found, sentences, strict=True)]
        found = [each + more for each, more in zip(found, self.detector.propose(sentences), strict=True)]
        if slowly and self.spots:
            found = [self._spotted(one, each) for one, each in zip(sentences, found, strict=True)]
        if slowly and self.settings.deep:
            from archipel.engine.deep_review import reviewed

            found = reviewed(self.judge, self.chooser, sentences, found)
        examined = []
        for sentence, candidates in zip(sentences, found, strict=True):
            summaries = tuple([document_pass.summarise(sentence) for document_pass in self._passes])
            examined.append(Examined(sentence.end - sentence.start, sentence.kind, candidates, summaries))
            sentence.drop_islands()
        return examined

    def _spotted(self, sentence: Sentence, quick: list[Candidate]) -> list[Candidate]:
        choices = self.chooser.choose(quick)
        sure = [choice.candidate for choice in choices if choice.level == "sure"]  # decided without the spotter
        known = [choice.candidate for choice in choices if choice.level != "question"]
        return sure + self.spotter.review(sentence, [one for one in quick if one not in sure], known)

    def _speakable(self, misspellings: list[Candidate], sentence: Sentence) -> list[Candidate]:
        """Only the islands tell that a word is mentioned, and they come after the speller."""
        verbatim = {token.start - sentence.start for token in sentence.tokens if VERBATIM in token.marks}
        return [one for one in misspellings if one.start not in verbatim and one.rule not in self._shadowed]

    def analyse(self, sentences: list[Sentence], steps: list[Step] | None = None) -> Found:
        """Tag and chunk the sentences. Returns the misspellings of each, which must be known before it is chunked.

        A stage does them all before the next begins: its code and tables then stay in the processor's cache.
        """
        self.tagger.tag(*sentences)
        for sentence in sentences:
            for token in self.dictionary.borrowed(sentence.tokens):
                token.marks.add(VERBATIM)
        misspellings = [self.speller.check(sentence) for sentence in sentences]
        self.tagger.tag(*[sentence for sentence in sentences if any(token.read_as for token in sentence.tokens)])
        self.chunker.chunk(sentences, steps)
        return misspellings

    def _tag(self, sentences: list[Sentence]) -> list[Sentence]:
        self.tagger.tag(*sentences)
        return sentences
