"""Finds the packs that pip packages bring, by the entry point `archipel.packs`. None of their code is imported."""

import contextlib
import os
import re
import sys
from functools import cache
from pathlib import Path

from archipel.core.errors import ArchipelError, Phrase
from archipel.resources.disk_cache import cached, stamp

GROUP = "archipel.packs"


@cache
def installed_packs() -> tuple[Path, ...]:
    """In the order of their entry points' names."""
    files = _declarations()
    declared = cached("installed packs", stamp([*files, Path(__file__)]), lambda: _read(files)) if files else []
    return tuple(dict.fromkeys(_folder(module, file) for _, module, file in declared))


def _declarations() -> list[Path]:
    """The lists of entry points that mention the group. Importing `importlib.metadata` would cost far more."""
    found: dict[str, Path] = {}
    for place in sys.path:
        with contextlib.suppress(OSError):
            for name in os.listdir(place or "."):  # noqa: PTH208
                if name.lower().endswith((".dist-info", ".egg-info")):
                    # As in importlib.metadata, the first package of a name on the path hides the others.
                    package = name.lower().rpartition(".")[0].partition("-")[0].replace(".", "_")
                    found.setdefault(package, Path(place, name, "entry_points.txt"))
    return [path.absolute() for path in found.values() if _mentions_group(path)]


def _mentions_group(path: Path) -> bool:
    try:
        return f"[{GROUP}]".encode() in path.read_bytes()
    except OSError:
        return False


def _read(files: list[Path]) -> list[tuple[str, str, str]]:
    from importlib.metadata import PathDistribution

    declared = []
    for file in files:
        try:
            points = PathDistribution(file.parent).entry_points.select(group=GROUP)
            declared += [(point.name, point.value, str(file)) for point in points]
        except (TypeError, ValueError):
            raise _broken(str(file), Phrase("pack-entry-points", "not a valid list of entry points")) from None
    return sorted(declared)


def _folder(module: str, file: str) -> Path:
    from importlib.util import find_spec

    if not re.fullmatch(r"\w+(\.\w+)*", module):
        cause = Phrase("pack-no-package", "archipel.packs takes the name of a package, not {name!r}", name=module)
        raise _broken(file, cause)
    top, *inner = module.split(".")  # asked for a dotted name, `find_spec` would import the parents
    with contextlib.suppress(ImportError, ValueError):
        spec = find_spec(top)
        for place in (spec and spec.submodule_search_locations) or ():
            if (folder := Path(place, *inner).absolute()).is_dir():
                return folder
    cause = Phrase("pack-not-installed", "archipel.packs names {name!r}, which is no installed folder", name=module)
    raise _broken(file, cause)


def _broken(file: str, cause: str) -> ArchipelError:
    return ArchipelError("pack-broken", "{file}: {cause}; mend or uninstall that package", file=file, cause=cause)
