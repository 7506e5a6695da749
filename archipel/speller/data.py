"""Reads a language's spelling files, and adds to them those of the writer's first language."""

from pathlib import Path
from typing import Any

from archipel.cache import cached, stamp
from archipel.datafiles import language_folder, read_yaml, yaml_files

SpellingData = dict[str, Any]  # by file name, without its suffix


def model_folder(lang: str) -> Path:
    return language_folder(lang) / "models" / "speller"


def load_data(lang: str, l1: str | None) -> SpellingData:
    folder = language_folder(lang)
    paths = yaml_files(folder / "spelling") + (yaml_files(folder / "l1" / l1 / "spelling") if l1 else [])
    return cached(f"{folder} spelling {l1}", stamp([*paths, Path(__file__)]), lambda: _read(paths))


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
