"""The names that a language's automata may use."""

import zlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from sys import intern
from typing import Any

from archipel.core.errors import PhrasedError, unknown_name
from archipel.core.sentence import POSITIONS
from archipel.dictionary import Dictionary
from archipel.resources.disk_cache import cached_yaml, stamp
from archipel.segmenter import Segmenter

WORD = "WORD"  # in the place of an island kind: a single token
SHAPES = ["lower", "capital", "upper", "mixed", "number", "ordinal", "punctuation", "symbol", "address", "opaque"]
# Marks that every language has; `Chunker` sets them.
LAYOUT = {"space": ["none", "line-break"], "misspelt": ["yes"], "sentence": ["greeting", "closing", "fragment"]}


class RuleError(PhrasedError):
    """A mistake in a rule. The loader adds the file and the line."""


def require(what: str, name: str, valid: Iterable[str]) -> str:
    if name not in valid:
        raise RuleError(unknown_name(what, str(name), valid))
    return name


def _named(what: str, paths: list[Path]) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for path in paths:
        for name, value in cached_yaml(path).items():
            if name in named:
                raise RuleError(
                    "shared-twice",
                    "the shared {what} {name!r} stands twice, the second time in {path}",
                    what=what,
                    name=name,
                    path=path,
                )
            named[name] = value
    return named


class Vocabulary:
    def __init__(self, dictionary: Dictionary) -> None:
        self.lang = dictionary.lang
        self.dictionary = dictionary
        self.folder = dictionary.language
        self.language = self.folder.yaml("language.yaml")
        self.categories: list[str] = self.language["categories"]
        self.features: dict[str, list[str]] = self.language["features"]
        self.islands = self.language["islands"]
        self.kinds = [kind for kind in self.islands if kind != WORD]
        self.fact_values: dict[str, list[str]] = {
            **self.features,
            **self.language.get("traits", {}),
            **dictionary.frames.fact_values,
            **dict.fromkeys(("category", "could", "usually"), self.categories),
            "shape": SHAPES,
            "known": ["yes", "no"],
            "frequency": ["common", "medium", "rare"],
        }
        self.registers: dict[str, dict[str, list[str]]] = {
            kind: dict(island["registers"]) for kind, island in self.islands.items()
        }
        self.links: dict[str, dict[str, str]] = self.language.get("links", {})
        self.link_steps = {*self.links, *(link["back"] for link in self.links.values() if "back" in link)}
        self.steps = ["head", "first", "last", *self.kinds, *sorted(self.link_steps)]
        for registers in self.registers.values():
            registers |= {"has": list(self.links), "is": list(self.links)}
        self.registers[WORD] |= LAYOUT | dict.fromkeys(POSITIONS, self.kinds)
        self.registers[WORD] |= {edge: [*self.kinds, *self.links] for edge in ("starts", "ends")}
        self._condition_files = (self.folder / "conditions").yaml_files()
        self._pattern_files = (self.folder / "patterns").yaml_files()

    @cached_property
    def first_marks(self) -> dict[str, tuple[list[str], list[tuple[str, str]], list[tuple[frozenset[str], str]]]]:
        """For each kind of island: its default marks, and those that facts of its head or of earlier words give it."""
        marks = {}
        for kind in self.kinds:
            island, inherited = self.islands[kind], []
            for register in island.get("from-head", ()):
                for value in self.registers[kind][register]:
                    mark = intern(f"{register}={value}")
                    inherited.append((intern(f"class={register}") if value == "yes" else mark, mark))
            defaults = [intern(f"{key}={value}") for key, value in island.get("defaults", {}).items()]
            flags = [(frozenset(facts), intern(f"{flag}=yes")) for flag, facts in island.get("before-head", {}).items()]
            marks[kind] = defaults, inherited, flags
        return marks

    @cached_property
    def shared_patterns(self) -> dict[str, str]:
        return _named("pattern", self._pattern_files)

    @cached_property
    def shared_conditions(self) -> dict[str, Any]:
        return _named("condition", self._condition_files)

    @cached_property
    def questions(self) -> dict[str, dict[str, str]]:
        return dict(self.folder.yaml("questions.yaml"))

    @cached_property
    def types(self) -> dict[str, dict[str, str]]:
        return dict(self.folder.yaml("types.yaml"))

    @cached_property
    def suspicions(self) -> set[str]:
        """The kinds of error that the judge's head was trained to suspect."""
        path = self.folder.path("judge/training.yaml")
        return {error["kind"] for error in cached_yaml(path)["errors"]} if path.exists() else set()

    @cached_property
    def topics(self) -> list[str]:
        return [path.stem for path in (self.folder / "grammar").yaml_files()]

    @cached_property
    def version(self) -> str:
        """Changes when a rule file that has not changed could load differently."""
        names = ("language.yaml", "questions.yaml", "types.yaml", "segmenter.yaml", "frames.yaml")
        data = [self.folder.path(name) for name in names]
        engine = sorted(Path(__file__).parent.glob("*.py"))
        parts = [
            stamp([*data, *self._pattern_files, *self._condition_files, *engine]),
            *sorted(self.dictionary.class_names),
        ]
        return str(zlib.crc32(ascii(parts).encode()))

    @cached_property
    def _segmenter(self) -> Segmenter:
        return Segmenter(self.folder)

    def tokens_of(self, text: str) -> list[str]:
        """Split a pattern's word as a text would be split, so that a contraction can be written whole."""
        text = text.replace("’", "'").lower()
        if text.isalpha() or len(text) == 1 or self.dictionary.readings(text):
            return [text]
        return [token.text for sentence in self._segmenter.sentences(text) for token in sentence.tokens]
