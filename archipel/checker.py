"""The facade that every front end calls."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Any

from archipel.core.finding import Finding
from archipel.core.messages import Mask
from archipel.core.rules import Group
from archipel.core.sentence import Sentence
from archipel.core.settings import DEFAULT, Settings, mode_asked
from archipel.dictionary import Dictionary
from archipel.engine.memo import Stretch
from archipel.engine.pipeline import Pipeline
from archipel.engine.valid_settings import checked_settings
from archipel.engine.wording import Wording
from archipel.resources.catalogue import catalogue_of
from archipel.resources.pack_faults import blaming_packs

if TYPE_CHECKING:
    from archipel.core.problem_word import ProblemWord
    from archipel.engine.deepening import Deepening
    from archipel.engine.workbench import Workbench
    from archipel.highlighter import Highlighter

# A change to these needs no new pipeline.
LIGHT_SETTINGS = ("explain_in", "hints", "level", "words")
_SWITCHES = ("only", "enable", "disable")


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
        quick: bool = False,
        deep: bool = False,
        judge: str | None = None,
    ) -> None:
        settings = checked_settings(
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
            quick=quick,
            deep=deep,
            judge=judge and str(judge),
        )
        with blaming_packs(lambda: settings.packs):
            self._set_up(settings, Pipeline(settings))

    def _set_up(self, settings: Settings, pipeline: Pipeline) -> "Checker":
        self.settings = settings
        self._pipeline = pipeline
        self._later: Deepening | None = None
        self._switches = pipeline.switches(settings)
        self._wording = Wording(pipeline.language, pipeline.rules, catalogue_of(settings))
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_settings, (self.settings,)

    def changed(self, **fields: Any) -> "Checker":
        """A checker with some other settings. It shares what this one remembers, as far as that still holds."""
        fields |= mode_asked(fields)
        settings, pipeline = checked_settings(**asdict(self.settings) | fields), self._pipeline
        differing = {name for name in fields if getattr(settings, name) != getattr(self.settings, name)}
        if not differing.issubset(LIGHT_SETTINGS + _SWITCHES):
            return _from_settings(settings)
        if "words" in differing:
            pipeline = pipeline.with_words(settings.words)
        twin = Checker.__new__(Checker)._set_up(settings, pipeline)
        return twin if twin._switches.searched <= pipeline.searched else _from_settings(settings)

    def with_own_memo(self) -> "Checker":
        """A checker that shares these automata, and nothing of what this one remembers."""
        return self._twin(_pipeline=self._pipeline.with_own_memo())

    def hurried(self, deepening: "Deepening") -> "Checker":
        """A checker that never waits for a model: it leaves that work to `deepening`, and uses what is known."""
        if not self.uses_models:
            deepening.drop()
            return self
        return self._twin(_later=deepening)

    @property
    def uses_models(self) -> bool:
        return self._pipeline.uses_models

    def _twin(self, **attributes: Any) -> "Checker":
        twin = Checker.__new__(Checker)
        vars(twin).update(vars(self), **attributes)
        vars(twin).pop("workbench", None)
        return twin

    def load_models(self) -> None:
        """Now and not at the first check, so that a failure comes before any work."""
        if self.settings.deep:
            _ = self._pipeline.judge

    def prepare(self, texts: Iterable[tuple[str, Sequence[Stretch]]]) -> None:
        """Do the work of `check` for several short texts at once, each with its fragments."""
        with blaming_packs(lambda: self.settings.packs):
            self._pipeline.prepare(texts)

    def check(self, text: str, fragments: Sequence[Stretch] = ()) -> list[Finding]:
        """The findings in the order of the text. `fragments` are stretches that need not be sentences."""
        return [finding for finding, _ in self.check_with_values(text, fragments)]

    def check_with_values(self, text: str, fragments: Sequence[Stretch] = ()) -> list[tuple[Finding, dict[str, str]]]:
        """Each finding with the values of its message, for a caller that will want it in another language."""
        with blaming_packs(lambda: self.settings.packs):
            choices = self._pipeline.choices(text, fragments, self._switches.wants, self._later)
            findings = self._wording.findings(text, choices, self.settings.hints)
        return [(finding, choice.candidate.values) for finding, choice in zip(findings, choices, strict=True)]

    def message(self, rule: str, values: Mapping[str, str], mask: Mask | None = None) -> str | None:
        """None if this checker has no such rule, or the values no longer fit it."""
        return self._wording.message(rule, values, mask)

    @property
    def dictionary(self) -> Dictionary:
        return self._pipeline.dictionary

    @property
    def switched_on(self) -> frozenset[str]:
        return self._switches.on

    def is_on(self, rule: str, aliases: Iterable[str] = ()) -> bool:
        """Whether the switches let through a finding of this rule that has these aliases."""
        return self._switches.is_on(rule, aliases)

    def groups(self) -> list[Group]:
        return self._wording.groups(self._switches.searched)

    def sentences(self, text: str) -> Iterator[Sentence]:
        """Cut into tokens, and no more."""
        return self._pipeline.segmenter.sentences(text)

    def analyse(self, text: str) -> list[Sentence]:
        return self.workbench.analyse(text)

    @cached_property
    def workbench(self) -> "Workbench":
        from archipel.engine.workbench import Workbench

        return Workbench(self._pipeline, self._wording)

    def problem_words(self, text: str, everything: bool = False) -> list["ProblemWord"]:
        """Words that are often misused. They are not findings."""
        found = []
        for start, _, sentence in self._pipeline.tagged.results(text):
            shift = start - sentence.start
            for word in self._highlighter.find(sentence, everything=everything):
                found.append(replace(word, start=word.start + shift, end=word.end + shift))
        return found

    def look_up_problem_word(self, word: str) -> list["ProblemWord"]:
        return self._highlighter.look_up(word)

    @cached_property
    def _highlighter(self) -> "Highlighter":
        from archipel.highlighter import Highlighter

        return Highlighter(self.settings, self.dictionary, self._pipeline.rulebook.vocabulary)


def _from_settings(settings: Settings) -> Checker:
    return Checker(**asdict(settings))
