"""Word classes: named lists of lemmas, from the YAML files of a language's classes/ folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, unknown_name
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
            raise ArchipelError(f"{path}:1: expected classes, each a name with {', '.join(_KEYS)}")
        for name, body in classes.items():
            problem = f"is also defined in {homes[name]}" if name in homes else _problem(body, categories)
            if problem:
                raise ArchipelError(f"{path}:{name.line}: class {name!r} {problem}")
            homes[str(name)] = path
            membership = (f"class={name}", tuple(body.get("category", "").split()))
            for lemma in dict.fromkeys(body["words"].lower().split()):
                members.setdefault(lemma, []).append(membership)
    return frozenset(homes), members


def _problem(body: Any, categories: Sequence[str]) -> str | None:
    if not isinstance(body, dict) or not body.get("words"):
        return "has no words"
    for key, value in body.items():
        if key not in _KEYS:
            return "has an " + unknown_name("key", key, _KEYS)
        if not isinstance(value, str):
            return f"needs plain text for {key!r}, with spaces between words"
    for category in body.get("category", "").split():
        if category not in categories:
            return "has an " + unknown_name("category", category, categories)
    return None
