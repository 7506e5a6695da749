"""Word classes: named lists of lemmas, from the YAML files of a language's classes/ folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.resources.data_files import read_yaml
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Folder

_KEYS = ("about", "category", "words")
# The class names, and for each lemma its (fact, categories); no category means any.
Classes = tuple[frozenset[str], dict[str, list[tuple[str, tuple[str, ...]]]]]


def load_classes(folder: Folder, categories: Sequence[str]) -> Classes:
    paths = folder.yaml_files()
    return cached(str(folder), stamp([*paths, Path(__file__)]), lambda: _read_classes(paths, categories))


def _read_classes(paths: list[Path], categories: Sequence[str]) -> Classes:
    homes: dict[str, Path] = {}
    members: dict[str, list[tuple[str, tuple[str, ...]]]] = {}
    for path in paths:
        classes = read_yaml(path, lines=True) or {}
        if not isinstance(classes, dict):
            raise ArchipelError(
                "not-classes", "{path}:1: expected classes, each a name with {names}", path=path, names=", ".join(_KEYS)
            )
        for name, body in classes.items():
            problem = (
                Phrase("class-twice", "is also defined in {homes}", homes=homes[name])
                if name in homes
                else _problem(body, categories)
            )
            if problem:
                raise ArchipelError(
                    "bad-class",
                    "{path}:{line}: class {name!r} {problem}",
                    path=path,
                    line=name.line,
                    name=name,
                    problem=problem,
                )
            homes[str(name)] = path
            membership = (f"class={name}", tuple(body.get("category", "").split()))
            for lemma in dict.fromkeys(body["words"].lower().split()):
                members.setdefault(lemma, []).append(membership)
    return frozenset(homes), members


def _problem(body: Any, categories: Sequence[str]) -> str | None:
    if not isinstance(body, dict) or not body.get("words"):
        return Phrase("class-without-words", "has no words")
    for key, value in body.items():
        if key not in _KEYS:
            return Phrase(
                "class-has-unknown", "has an {problem}", problem=unknown_name(Phrase("what-key", "key"), key, _KEYS)
            )
        if not isinstance(value, str):
            return Phrase("class-needs-text", "needs plain text for {key!r}, with spaces between words", key=key)
    for category in body.get("category", "").split():
        if category not in categories:
            return Phrase(
                "class-has-unknown",
                "has an {problem}",
                problem=unknown_name(Phrase("what-category", "category"), category, categories),
            )
    return None
