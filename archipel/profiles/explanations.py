"""The catalogue in which to tell of a mistake, which may lie in the very flags or profiles that choose it."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError
from archipel.languages import DEFAULT_LANGUAGE
from archipel.profiles.layers import combine, locale_layer
from archipel.profiles.reading import Layer, folder_profile, named_profile, read_profile, user_profile
from archipel.resources.catalogue import Catalogue, catalogue, explanation_languages

_UNREADABLE = (ArchipelError, OSError, ValueError)


def catalogue_for(
    flags: dict[str, Any], profile: str | None, path: Path | None = None, client: str | None = None
) -> Catalogue:
    """That of the flags, else of a profile that can be read, else of the locale or, for a server, of its client."""
    layers = [*_readable_profiles(profile, path or Path()), Layer("flags", flags)]
    for packs in (tuple(combine(layers).get("packs", ())), ()):
        with suppress(*_UNREADABLE):
            known = explanation_languages(packs)
            last_resort = locale_layer(packs) if client is None else Layer("client", {"explain_in": client})
            wishes = (layer.values.get("explain_in") for layer in reversed([last_resort, *layers]))
            return catalogue(next((str(code) for code in wishes if code in known), DEFAULT_LANGUAGE), packs)
    return Catalogue(DEFAULT_LANGUAGE)


def _readable_profiles(profile: str | None, path: Path) -> list[Layer]:
    layers = []
    with suppress(*_UNREADABLE):
        if user_profile().is_file():
            layers.append(read_profile(user_profile()))
    with suppress(*_UNREADABLE):
        folder = Path(os.path.abspath(path if path.is_dir() else path.parent))  # noqa: PTH100
        if (
            file := named_profile(profile, DEFAULT_LANGUAGE)
            if profile
            else folder_profile(folder) or folder_profile(Path.cwd())
        ):
            layers.append(read_profile(file))
    return layers
