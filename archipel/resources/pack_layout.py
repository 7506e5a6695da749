"""Refuses a pack whose files would be passed over in silence, or lead out of it."""

import os
from collections.abc import Collection, Sequence
from pathlib import Path

from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.resources.data_files import yaml_files

SHIPPED = Path(__file__).parents[1] / "languages"
DESCRIPTION = "language.yaml"  # makes a folder a language that can be checked
_UNSHIPPED_PARTS = ("choosing.yaml",)  # a language may have these, though no shipped one need
_BUILT = ("models/*", "spotter/model/*")
_SHAPE = Phrase("pack-shape", "a pack holds a folder for each language, as in <language>/l1/<first language>/rules/")


def check_layouts(installed: Sequence[Path], named: Sequence[Path]) -> None:
    """Links are refused only in named folders, since some installers link every file."""
    packs = (*installed, *named)
    for pack in packs:
        if not pack.exists():
            raise ArchipelError("pack-missing", "{path}: no such pack", path=pack)
        if not pack.is_dir():
            raise ArchipelError("pack-is-file", "{path}: a pack is a folder, not a file", path=pack)
    codes = {path.parent.name for pack in (SHIPPED, *packs) for path in pack.glob(f"*/{DESCRIPTION}")}
    parts = {path.name for path in SHIPPED.glob("*/[!._]*")} | {*_UNSHIPPED_PARTS}
    add_on_parts = {path.name for path in SHIPPED.glob("*/l1/*/[!._]*")}
    for pack in packs:
        folders = [folder for folder in _visible(pack) if folder.is_dir() and _is_language(folder, codes, parts)]
        built = (path for folder in folders for pattern in _BUILT for path in folder.glob(pattern))
        if not any(map(yaml_files, folders)) and not any(built):
            raise _misplaced(pack, Phrase("pack-empty", "holds nothing for any language"))
        for folder in folders:
            if pack in named:
                _check_links(folder, pack)
            _check_names(folder, parts)
            for add_on in _visible(folder / "l1"):
                if add_on.name in add_on_parts or _is_yaml(add_on):
                    raise _misplaced(add_on, Phrase("pack-outside-add-on", "belongs in the folder of a first language"))
                _check_names(add_on, add_on_parts)


def _is_language(folder: Path, codes: Collection[str], parts: Collection[str]) -> bool:
    """Other folders, such as a project's tests, are left alone."""
    if folder.name in codes:
        return True
    if folder.name in parts and folder.name != "build" and yaml_files(folder):
        raise _misplaced(folder, Phrase("pack-outside-language", "belongs in the folder of a language"))
    held = [path.name for path in _visible(folder) if path.name in ("l1", "rules", "islands", "models", "spelling")]
    if held and yaml_files(folder):
        raise _misplaced(folder, Phrase("pack-no-language", "has {part}/ but no language.yaml", part=held[0]))
    return (folder / "catalogue").is_dir()


def _check_names(folder: Path, known: Collection[str]) -> None:
    for path in _visible(folder):
        if path.name not in known and (_is_yaml(path) or yaml_files(path)):
            name = unknown_name(Phrase("what-pack-part", "file or folder"), path.name, known)
            raise ArchipelError("pack-unknown-part", "{path}: {name}; automata go under rules/", path=path, name=name)


def _check_links(folder: Path, pack: Path) -> None:
    _check_link(folder, pack)
    for path in folder.rglob("*"):
        _check_link(path, pack)


def _check_link(path: Path, pack: Path) -> None:
    if path.is_symlink() and not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(pack)):
        raise ArchipelError("pack-link", "{path}: is a link that leaves the pack", path=path)
    if not (path.is_file() or path.is_dir()):
        raise ArchipelError("pack-odd-file", "{path}: is neither a file nor a folder", path=path)


def _misplaced(path: Path, cause: Phrase) -> ArchipelError:
    return ArchipelError("pack-misplaced", "{path}: {cause}; {shape}", path=path, cause=cause, shape=_SHAPE)


def _visible(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!._]*"))


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")
