"""Finds a language's files in packs: folders laid out like `archipel/languages/`, which is itself the first.

Packs lie over each other, the installed ones before those that the user names. A later one adds files, and a file with
the same path takes the earlier one's place.
"""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.core.settings import Settings
from archipel.resources.data_files import yaml_files
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.installed_packs import installed_packs
from archipel.resources.pack_layout import DESCRIPTION, check_layouts
from archipel.resources.pack_layout import SHIPPED as SHIPPED

Packs = tuple[str, ...]  # the folders that the user named


@dataclass(frozen=True)
class Folder:
    """One folder, as all the packs that have it show it together."""

    layers: tuple[Path, ...]  # the weakest first

    def __truediv__(self, name: str) -> "Folder":
        return Folder(self._inside(name))

    def __str__(self) -> str:
        return " + ".join(map(str, self.layers))

    def path(self, name: str = "") -> Path:
        """The file in the strongest pack that has it; if none has, where it would be."""
        paths = self._inside(name)
        return next((path for path in paths[:0:-1] if path.exists()), paths[0])

    def _inside(self, name: str) -> tuple[Path, ...]:
        """Some names come from a pack's own files."""
        if ".." in name.replace("\\", "/").split("/") or "\0" in name or Path(name).anchor:
            raise ArchipelError(
                "pack-name-leaves",
                "{path}: the name {name!r} leads out of this folder",
                path=self.layers[-1],
                name=name,
            )
        return tuple(layer / name for layer in self.layers)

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


def absolute_packs(names: Iterable[str | os.PathLike[str]]) -> Packs:
    """They then mean the same in another process, or after a change of directory."""
    paths = [os.fspath(name) for name in names]
    if any(not path or "\0" in path for path in paths):
        raise ArchipelError("pack-unnamed", "a pack is named by the path of its folder")
    return tuple(dict.fromkeys(os.path.realpath(os.path.expanduser(path)) for path in paths))  # noqa: PTH111


@cache
def all_packs(packs: Packs = ()) -> Folder:
    named = [path for path in map(Path, packs) if path != SHIPPED]
    installed = [path for path in installed_packs() if path not in named]
    if installed or named:
        check_layouts(installed, named)
    return Folder((SHIPPED, *installed, *named))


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
