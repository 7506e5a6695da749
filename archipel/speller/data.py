"""Reads a language's spelling files, and adds to them those of the writer's first language."""

from pathlib import Path
from typing import Any

from archipel.resources.data_files import read_yaml
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Language

SpellingData = dict[str, Any]  # by file name, without its suffix


def model_folder(language: Language) -> Path:
    return language.path("models/speller")


def load_data(language: Language, l1: str | None) -> SpellingData:
    paths = (language / "spelling").yaml_files() + (language.add_on(l1) / "spelling").yaml_files()
    return cached(f"{language} spelling {l1}", stamp([*paths, Path(__file__)]), lambda: _read(paths))


def _read(paths: list[Path]) -> SpellingData:
    data: SpellingData = {"patterns": {}, "misspellings": {}, "morphology": {}}
    for path in paths:
        data.setdefault(path.stem, {}).update(read_yaml(path))
    data["words"] = {name: _words(words) for name, words in data["words"].items()}
    data["misspellings"] = {
        wrong: (_words(right)[0], rule)
        for rule, table in data["misspellings"].items()
        for right, wrongs in table.items()
        for wrong in wrongs.split()
    }
    return data


def _words(text: str) -> list[str]:
    return [word.replace("_", " ") for word in text.split()]
