"""What goes with a word: one line for each, in the YAML files of a language's frames/ folder.

The lines are checked once and stored as they are written; one is read only when a text has its word.
"""

from collections.abc import Iterator, Sequence, Set
from functools import cache, cached_property
from pathlib import Path
from sys import intern

from archipel.dictionary.frame_files import read_frames
from archipel.dictionary.frame_lines import PREPOSITION, Line, Notation, Refusal
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Folder

ANYTHING = "anything"  # what every word that has a line takes
FACT_PREFIXES = ("takes=", "rarely=", "refuses=", "may-refuse=", "quality=")


class Frames:
    def __init__(self, language: Folder, categories: Sequence[str]) -> None:
        declaration, paths = language.path("frames.yaml"), (language / "frames").yaml_files()
        version = stamp([declaration, *paths, *sorted(Path(__file__).parent.glob("frame*.py"))])
        self._declared, self._lines = cached(
            str(language / "frames"), version, lambda: read_frames(declaration, paths, categories)
        )
        self._classes = {name: rule.split() for name, rule in self._declared.get("classes", {}).items()}
        self.class_names = frozenset(self._classes)
        self._read = cache(self._read_line)

    @cached_property
    def notation(self) -> Notation:
        return Notation(self._declared)

    @property
    def fact_values(self) -> dict[str, list[str]]:
        """The tests that an arc may make, and their values."""
        notation = self.notation
        frames = [*notation.frames, PREPOSITION, f"{notation.first}+{PREPOSITION}"]
        values = {"takes": [*frames, ANYTHING], "rarely": [*notation.frames, *notation.qualities]}
        values |= {"refuses": frames, "may-refuse": frames, "quality": notation.qualities}
        return values if self._declared else {}

    def lemmas(self, category: str) -> list[str]:
        return list(self._lines.get(category, ()))

    def text(self, lemma: str, category: str) -> str:
        """The word's line as it is written; empty if it has none."""
        return self._lines[category].get(lemma.lower(), "") if category in self._lines else ""

    def line(self, lemma: str, category: str) -> Line | None:
        text = self.text(lemma, category)
        return self._read(text, category)[0] if text else None

    def facts(self, lemma: str, category: str) -> tuple[str, ...]:
        text = self.text(lemma, category)
        return self._read(text, category)[1] if text else ()

    def refusal(self, lemma: str, category: str, frame: str, following: Set[str]) -> Refusal | None:
        """The first that fits, given the facts of what comes next."""
        line = self.line(lemma, category)
        return next((refusal for refusal in line.refusals if refusal.fits(frame, following)), None) if line else None

    def _read_line(self, text: str, category: str) -> tuple[Line, tuple[str, ...]]:
        line = self.notation.read(text)
        return line, tuple({intern(fact) for fact in (*self._frame_facts(line), *self._class_facts(line, category))})

    def _frame_facts(self, line: Line) -> Iterator[str]:
        notation = self.notation
        yield f"takes={ANYTHING}"
        yield from (f"rarely={name}" for name in line.uncommon)
        for name in line.allowed:
            key = "quality" if name in notation.qualities else "takes"
            yield from (f"{key}={name}", f"{key}={notation.in_general(name)}")
        for refusal in line.refusals:
            for key in ("may-refuse", "refuses") if refusal.is_general else ("may-refuse",):
                for frame in refusal.frames:
                    yield from (f"{key}={frame}", f"{key}={notation.in_general(frame)}")

    def _class_facts(self, line: Line, category: str) -> Iterator[str]:
        has = {category, *(f"({name})" for name in line.allowed), *(set(line.allowed) - line.uncommon)}
        for name, tests in self._classes.items():
            if all(test[1:] not in has if test[0] == "!" else test in has for test in tests):
                yield f"class={name}"
