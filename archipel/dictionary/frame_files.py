"""Reads and checks a language's frames.yaml and the files of its frames/ folder."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from sys import intern
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.dictionary.frame_lines import LineError, Notation
from archipel.resources.data_files import read_yaml

_DECLARED = {
    **dict.fromkeys(("complements", "shown", "kinds", "classes"), dict),
    **dict.fromkeys(("first", "prepositions", "particles", "qualities"), str),
}


def read_frames(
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
