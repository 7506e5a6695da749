"""Says which file of a pack is to blame when the engine stumbles over its data.

The engine trusts a language's data files. Only once it has failed are a pack's compared with the shipped ones of the
same name, so no pack that works is refused, and none is slowed.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, placed
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.pack_layout import DESCRIPTION, SHIPPED
from archipel.resources.packs import Packs, all_packs

_STUMBLES = (LookupError, TypeError, AttributeError, ValueError, ArithmeticError, StopIteration, re.error)
_SELF_CHECKED = {"rules", "islands", "classes", "profiles", "build"}  # their readers name a mistake, or there are none
_KINDS: dict[type, str] = {
    dict: Phrase("pack-kind-mapping", "keys with values"),
    list: Phrase("pack-kind-list", "a list"),
    str: Phrase("pack-kind-text", "plain text"),
}
_FILE = Phrase("pack-the-file", "the file")


@contextmanager
def blaming_packs(packs: Callable[[], Packs]) -> Iterator[None]:
    try:
        yield
    except _STUMBLES as error:
        folders = [folder for pack in all_packs(packs()).layers[1:] for folder in _language_folders(pack)]
        files = [(path, path.relative_to(folder)) for folder in folders for path in yaml_files(folder)]
        files = [(path, name) for path, name in files if _SELF_CHECKED.isdisjoint(name.parts)]
        if not files:
            raise
        key = str(error.args[0]) if isinstance(error, KeyError) and error.args else None
        fault = next(_faults(folders, files, key, error), None)
        places = ", ".join(str(folder) for folder in folders if any(path.is_relative_to(folder) for path, _ in files))
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        unsure = Phrase("pack-malformed", "a data file here may be malformed ({cause})", cause=cause)
        raise ArchipelError(fault or placed(places, unsure)) from error


def _language_folders(pack: Path) -> list[Path]:
    folders = sorted(pack.glob("[!._]*"))
    return [path for path in folders if any(map(Path.exists, (SHIPPED / path.name, path / DESCRIPTION)))]


def _faults(folders: list[Path], files: list[tuple[Path, Path]], key: str | None, error: Exception) -> Iterator[str]:
    """The surest first."""
    shipped = [path.parent for path in sorted(SHIPPED.glob(f"*/{DESCRIPTION}"))]
    whole = [folder for folder in folders if not (SHIPPED / folder.name).exists()]
    for folder in whole:
        for name in (path.relative_to(shipped[0]) for path in yaml_files(shipped[0])):
            if name.stem == key and all((one / name).exists() for one in shipped) and not (folder / name).exists():
                yield Phrase("pack-lacks-file", "{path}: a language needs this file", path=folder / name)
    compared = []
    for path, name in files:
        models = [read_yaml(folder / name) for folder in shipped if (folder / name).is_file()]
        compared.append((path, read_yaml(path, lines=True), list(filter(None, models)) or [{}]))
    for wanted in dict.fromkeys((None, key)):
        for path, content, models in compared:
            yield from (placed(f"{path}:{line}", fault) for line, fault in _differences(content, models, wanted, _FILE))
    if isinstance(error, re.error) and isinstance(error.pattern, str):
        for path, content, _ in compared:
            for text in _texts(content):
                if text in error.pattern and not _is_expression(text):
                    fault = Phrase("pack-bad-expression", "not a regular expression: {cause}", cause=error.msg)
                    yield placed(f"{path}:{text.line}", fault)


def _differences(value: Any, models: list[Any], key: str | None, name: str, line: int = 1) -> Iterator[tuple[int, str]]:
    """Where `value` is of another kind than all the models, or lacks a `key` that they all have."""
    if not isinstance(value, tuple(map(type, models))):
        yield line, Phrase("pack-wrong-kind", "{name} must hold {kind}", name=name, kind=_KINDS[type(models[0])])
    elif isinstance(value, dict):
        models = [model for model in models if isinstance(model, dict)]
        if key and key not in value and all(key in model for model in models):
            yield line, Phrase("pack-lacks-key", "{name} lacks the key {key!r}", name=name, key=key)
        entries = [entry for model in models for entry in model.values()]
        is_table = all(isinstance(entry, dict) for entry in entries)  # its keys are the language's own
        for inner, item in value.items():
            if alike := [model[inner] for model in models if inner in model] or entries * is_table:
                yield from _differences(item, alike, key, repr(inner), inner.line)


def _texts(value: Any) -> Iterator[Any]:
    if isinstance(value, str):
        yield value
    elif value:
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            yield from _texts(item)


def _is_expression(text: str) -> bool:
    try:
        re.compile(text)
    except re.error:
        return False
    return True
