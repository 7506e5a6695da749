"""The catalogue in which to tell of a mistake, which may lie in the very flags or profiles that choose it."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from archipel.core.errors import ArchipelError
from archipel.languages import DEFAULT_LANGUAGE
from archipel.profiles.layers import combine, locale_layer
from archipel.profiles.options import FLAGS, Options
from archipel.profiles.reading import Layer, read_profile, user_profile
from archipel.resources.catalogue import Catalogue, catalogue, explanation_languages


def catalogue_for(options: Options, path: Path | str | None = None, client: str | None = None) -> Catalogue:
    """That of the flags, else of a profile that can be read, else of the locale or, for a server, of its client."""
    layers = [*_readable_profiles(options, path), Layer(FLAGS, options.flags)]
    for packs in (tuple(combine(layers).get("packs", ())), ()):
        with suppress(ArchipelError, OSError, ValueError):
            known = explanation_languages(packs)
            last_resort = locale_layer(packs) if client is None else Layer("client", {"explain_in": client})
            wishes = (layer.values.get("explain_in") for layer in reversed([last_resort, *layers]))
            return catalogue(next((str(code) for code in wishes if code in known), DEFAULT_LANGUAGE), packs)
    return catalogue(DEFAULT_LANGUAGE)


def _readable_profiles(options: Options, path: Path | str | None) -> list[Layer]:
    layers = []
    for find in (user_profile, partial(options.governing_profile, path)):
        with suppress(ArchipelError, OSError, ValueError):
            if (file := find()) and file.is_file():
                layers.append(read_profile(file))
    return layers
