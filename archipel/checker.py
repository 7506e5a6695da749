"""The facade that every front end calls."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Any

from archipel.automata.detector import Detector, without_overlaps
from archipel.automata.rulebook import Group
from archipel.core.errors import missing_extra
from archipel.core.finding import LEVELS, Finding, as_hint
from archipel.core.sentence import LINE_BREAK, Sentence
from archipel.core.settings import DEFAULT, Settings
from archipel.engine.memo import Memory, Stretch
from archipel.engine.pipeline import Pipeline
from archipel.engine.valid_settings import checked_settings
from archipel.speller.candidate import REAL_WORD
from archipel.spotter.fluency import weighed_by_fluency

if TYPE_CHECKING:
    from archipel.highlighter import Highlighter, ProblemWord
    from archipel.spotter.judge import Judge

_FILTERS = {"only", "enable", "disable", "level", "hints"}


class Checker:
    """Checks texts. One can be shared by threads, and sent to other processes."""

    def __init__(
        self,
        lang: str = Settings.lang,
        l1: str | None = DEFAULT,
        *,
        dialect: str | None = None,
        explain_in: str = Settings.explain_in,
        level: str = "question",
        only: Iterable[str] = (),
        enable: Iterable[str] = (),
        disable: Iterable[str] = (),
        rules: Iterable[str | PathLike[str]] = (),
        packs: Iterable[str | PathLike[str]] = (),
        words: Iterable[str] = (),
        hints: bool = False,
        deep: bool = False,
        judge: str | None = None,
    ) -> None:
        self.settings = checked_settings(
            lang=lang,
            l1=l1,
            dialect=dialect,
            explain_in=explain_in,
            level=level,
            only=only,
            enable=enable,
            disable=disable,
            rules=rules,
            packs=packs,
            words=words,
            hints=hints,
            deep=deep,
            judge=judge and str(judge),
        )
        self.pipeline = Pipeline(self.settings)
        self.dictionary = self.pipeline.dictionary
        rulebook = self.pipeline.rulebook
        self.switched_on = self._searched = rulebook.switched_on(self.settings, self.pipeline.speller.rules)
        automata = [automaton for automaton in rulebook.detectors if automaton.id in self._searched]
        quick = [automaton for automaton in automata if "judge" not in automaton.spec]
        self.detector = Detector(quick, rulebook.vocabulary, explain_in, self.settings.l1)
        self._judged = [automaton for automaton in automata if "judge" in automaton.spec]
        if deep:
            _require_deep_extra()
        self._findings = Memory(self.pipeline.segmenter, self.examine)

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_settings, (self.settings,)

    def changed(self, **fields: Any) -> "Checker":
        """A checker with some other settings. If they only hide findings, it shares what this one remembers."""
        settings = checked_settings(**asdict(self.settings) | fields)
        if all(name in _FILTERS or getattr(settings, name) == getattr(self.settings, name) for name in fields):
            switched_on = self.pipeline.rulebook.switched_on(settings, self.pipeline.speller.rules)
            if switched_on <= self._searched:
                return self._twin(settings=settings, switched_on=switched_on)
        return _from_settings(settings)

    def with_memory(self, memory: Memory[Finding] | None = None) -> "Checker":
        """A checker that shares these automata, and nothing of what this one remembers."""
        twin = self._twin(_findings=memory or Memory(self.pipeline.segmenter, self.examine))
        vars(twin).pop("_tagged", None)
        return twin

    def _twin(self, **attributes: Any) -> "Checker":
        twin = Checker.__new__(Checker)
        vars(twin).update(vars(self), **attributes)
        return twin

    def prepare(self, texts: Iterable[tuple[str, Sequence[Stretch]]]) -> None:
        """Do the work of `check` for several short texts at once, each with its fragments."""
        self._findings.prepare(texts)

    def check(self, text: str, fragments: Sequence[Stretch] = ()) -> list[Finding]:
        """The findings in the order of the text. `fragments` are stretches that need not be sentences."""
        levels = LEVELS[: LEVELS.index(self.settings.level) + 1]
        findings = []
        line, line_start, position = 1, 0, 0
        results: Iterable[tuple[int, list[Finding]]] = self._findings.results(text, fragments)
        if self.settings.deep:
            results = weighed_by_fluency(text, list(results), {automaton.id for automaton in self._judged})
        for shift, candidates in results:
            for found in without_overlaps(f for f in candidates if f.rule in self.switched_on and f.level in levels):
                start, end = found.start + shift, found.end + shift
                for line_end in LINE_BREAK.finditer(text, position, start):
                    line, line_start = line + 1, line_end.end()
                position = start
                finding = found.placed(start, end, line, start - line_start + 1, text[start:end])
                findings.append(as_hint(finding) if self.settings.hints else finding)
        return findings

    def examine(self, sentences: list[Sentence]) -> list[list[Finding]]:
        """All that is found in each sentence, before switches, levels and overlaps thin it out."""
        # Misspellings come first: an automaton saw only a guess at what the word was.
        results = self.pipeline.analyse(sentences)
        for findings, more in zip(results, self.detector.findings_of_each(sentences), strict=True):
            findings += more
        if REAL_WORD in self._searched:
            # These come last: an automaton knows better what is wrong with a word that is out of place.
            for findings, sentence in zip(results, sentences, strict=True):
                findings += self.pipeline.speller.check_real_words(sentence)
        if self.settings.deep:
            results = self.judge.review_each(sentences, results)
        for sentence in sentences:
            sentence.drop_islands()
        return results

    @cached_property
    def judge(self) -> "Judge":
        """Loaded at the first check, so that a front end can show the quick findings meanwhile."""
        from archipel.spotter.judge import Judge

        return Judge(self.settings, self._judged, self.pipeline.rulebook.vocabulary)

    def analyse(self, text: str) -> list[Sentence]:
        sentences = list(self.pipeline.segmenter.sentences(text))
        self.pipeline.analyse(sentences)
        return sentences

    def groups(self) -> list[Group]:
        return self.pipeline.rulebook.groups(self.pipeline.speller.rules, self.switched_on, self.settings.explain_in)

    def problem_words(self, text: str, everything: bool = False) -> list["ProblemWord"]:
        """Words that are often misused. They are not findings."""
        found = []
        for shift, (sentence,) in self._tagged.results(text):
            for word in self._highlighter.find(sentence, everything=everything):
                found.append(replace(word, start=word.start + shift, end=word.end + shift))
        return found

    @cached_property
    def _highlighter(self) -> "Highlighter":
        from archipel.highlighter import Highlighter

        return Highlighter(self.settings, self.dictionary)

    @cached_property
    def _tagged(self) -> Memory[Sentence]:
        def tagged(sentences: list[Sentence]) -> list[list[Sentence]]:
            self.pipeline.tagger.tag(*sentences)
            return [[sentence] for sentence in sentences]

        # Whole sentences take a hundred times the room of their text.
        return Memory(self.pipeline.segmenter, tagged, capacity=150_000)


def _require_deep_extra() -> None:
    from importlib.util import find_spec

    for module in ("onnxruntime", "onnx", "tokenizers", "safetensors", "huggingface_hub"):
        if find_spec(module) is None:
            raise missing_extra("deep mode", module, "deep")


def _from_settings(settings: Settings) -> Checker:
    return Checker(**asdict(settings))
