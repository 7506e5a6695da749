"""What goes with a word: one line for each, in the YAML files of a language's frames/ folder.

The lines are checked once and stored as they are written; one is read only when a text has its word.
"""

from collections.abc import Iterator, Sequence, Set
from functools import cache, cached_property
from pathlib import Path
from sys import intern
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.dictionary.frame_lines import PREPOSITION, Line, LineError, Notation, Refusal
from archipel.resources.data_files import read_yaml
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Folder

ANYTHING = "anything"  # what every word that has a line takes
FACT_PREFIXES = ("takes=", "rarely=", "refuses=", "may-refuse=", "quality=")
_DECLARED = {
    **dict.fromkeys(("complements", "shown", "kinds", "classes"), dict),
    **dict.fromkeys(("first", "prepositions", "particles", "qualities"), str),
}


class Frames:
    def __init__(self, language: Folder, categories: Sequence[str]) -> None:
        declaration, paths = language.path("frames.yaml"), (language / "frames").yaml_files()
        version = stamp([declaration, *paths, *sorted(Path(__file__).parent.glob("frame*.py"))])
        self._declared, self._lines = cached(
            str(language / "frames"), version, lambda: _load(declaration, paths, categories)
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


def _load(
    declaration: Path, paths: list[Path], categories: Sequence[str]
) -> tuple[dict[str, Any], dict[str, dict[str, str]]]:
    if paths and not declaration.exists():
        raise ArchipelError(
            "no-frame-names",
            "{declaration}: not found, and {paths} needs the names that it declares",
            declaration=declaration,
            paths=paths[0],
        )
    declared = _read_declaration(declaration, categories) if declaration.exists() else {}
    notation = Notation(declared)
    lines: dict[str, dict[str, str]] = {}
    homes: dict[tuple[str, str], str] = {}
    for path in paths:
        for category, lemmas, text in _entries(path, categories):
            place = f"{path}:{lemmas.line}"
            try:
                notation.check(text)
            except LineError as error:
                raise ArchipelError(placed(f"{place}: {lemmas}", error)) from None
            for lemma in lemmas.lower().split("|"):
                if (category, lemma) in homes:
                    raise ArchipelError(
                        "line-twice",
                        "{place}: {lemma} also has a line at {homes}",
                        place=place,
                        lemma=lemma,
                        homes=homes[category, lemma],
                    )
                homes[category, lemma] = place
                lines.setdefault(category, {})[lemma] = intern(str(text))
    return declared, lines


def _entries(path: Path, categories: Sequence[str]) -> Iterator[tuple[str, Any, str]]:
    sections = read_yaml(path, lines=True) or {}
    if not isinstance(sections, dict):
        raise ArchipelError("not-frames", "{path}:1: expected a category, and under it a line for each word", path=path)
    for category, words in sections.items():
        if category not in categories:
            raise ArchipelError(
                placed(
                    f"{path}:{category.line}", unknown_name(Phrase("what-category", "category"), category, categories)
                )
            )
        if not isinstance(words, dict):
            raise ArchipelError(
                "not-frame-lines",
                "{path}:{line}: expected a line for each word under {category}",
                path=path,
                line=category.line,
                category=category,
            )
        for lemmas, text in words.items():
            if not isinstance(text, str):
                raise ArchipelError(
                    "frames-need-text",
                    "{path}:{line}: {lemmas} needs plain text, with spaces between frames",
                    path=path,
                    line=lemmas.line,
                    lemmas=lemmas,
                )
            yield str(category), lemmas, text


def _read_declaration(path: Path, categories: Sequence[str]) -> dict[str, Any]:
    declared = read_yaml(path, lines=True) or {}
    if not isinstance(declared, dict):
        raise ArchipelError(
            "expected-keys", "{path}:1: expected some of: {names}", path=path, names=", ".join(_DECLARED)
        )
    for key, value in declared.items():
        if key not in _DECLARED:
            raise ArchipelError(placed(f"{path}:{key.line}", unknown_name(Phrase("what-key", "key"), key, _DECLARED)))
        texts = value.values() if isinstance(value, dict) else [value]
        if not isinstance(value, _DECLARED[key]) or not all(isinstance(text, str) for text in texts):
            shape = (
                Phrase("plain-text", "plain text")
                if _DECLARED[key] is str
                else Phrase("names-with-text", "names, each with plain text")
            )
            raise ArchipelError(
                "key-needs", "{path}:{line}: {key!r} needs {shape}", path=path, line=key.line, key=key, shape=shape
            )
    notation = Notation(declared)
    valid = [*categories, *notation.frames, *notation.qualities]
    for name, rule in declared.get("classes", {}).items():
        for test in rule.split() or [""]:
            if test.strip("!()") not in valid:
                raise ArchipelError(
                    placed(f"{path}:{name.line}", unknown_name(Phrase("what-frame", "frame"), test.strip("!()"), valid))
                )
    return read_yaml(path) or {}
