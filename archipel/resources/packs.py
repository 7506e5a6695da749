"""Finds a language's files in packs: folders laid out like `archipel/languages/`, which is itself the first.

Packs lie over each other. A later one adds files, and a file with the same path takes the earlier one's place.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.core.settings import Settings
from archipel.resources.data_files import yaml_files
from archipel.resources.disk_cache import cached_yaml

SHIPPED = Path(__file__).parents[1] / "languages"
DESCRIPTION = "language.yaml"  # makes a folder a language that can be checked
Packs = tuple[str, ...]  # the folders that the user named


@dataclass(frozen=True)
class Folder:
    """One folder, as all the packs that have it show it together."""

    layers: tuple[Path, ...]  # the weakest first

    def __truediv__(self, name: str) -> "Folder":
        return Folder(tuple(layer / name for layer in self.layers))

    def __str__(self) -> str:
        return " + ".join(map(str, self.layers))

    def path(self, name: str = "") -> Path:
        """The file in the strongest pack that has it; if none has, where it would be."""
        paths = [layer / name for layer in self.layers]
        return next((path for path in paths[:0:-1] if path.exists()), paths[0])

    def has(self, name: str) -> bool:
        return self.path(name).exists()

    def yaml(self, name: str) -> Any:
        return cached_yaml(self.path(name))

    def yaml_files(self) -> list[Path]:
        """At any depth, in the order of their paths inside the folder."""
        if len(self.layers) == 1:
            return yaml_files(self.layers[0])
        found = {path.relative_to(layer): path for layer in self.layers for path in yaml_files(layer)}
        return [found[name] for name in sorted(found)]

    def layer_of(self, path: Path) -> int:
        """Which pack one of its files comes from; the strongest has the highest number."""
        return max([0, *(number for number, layer in enumerate(self.layers[1:], 1) if path.is_relative_to(layer))])

    def subfolders(self) -> list[str]:
        return sorted({path.name for layer in self.layers for path in layer.glob("[!._]*") if path.is_dir()})


@dataclass(frozen=True)
class Language(Folder):
    """A language that can be checked."""

    code: str
    packs: Packs

    def add_on(self, l1: str | None) -> Folder:
        """What it has for one first language; nothing for none."""
        return self / "l1" / (l1 or "none")

    def first_languages(self) -> list[str]:
        return (self / "l1").subfolders()


def all_packs(packs: Packs = ()) -> Folder:
    return Folder((SHIPPED, *map(Path, packs)))


def languages(packs: Packs = ()) -> list[str]:
    root = all_packs(packs)
    return [code for code in root.subfolders() if (root / code).has(DESCRIPTION)]


@cache
def find_language(code: str, packs: Packs = ()) -> Language:
    if code not in languages(packs):
        raise ArchipelError(unknown_name(Phrase("what-language", "language"), code, languages(packs)))
    return Language(tuple(layer for layer in (all_packs(packs) / code).layers if layer.is_dir()), code, packs)


def language_of(settings: Settings) -> Language:
    return find_language(settings.lang, settings.packs)
