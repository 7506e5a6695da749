"""Combines settings from several sources, each later one winning over the earlier ones."""

import os
from collections.abc import Iterable
from typing import Any

from archipel.core.settings import mode_asked
from archipel.profiles.reading import SWITCHES, Layer
from archipel.resources.catalogue import explanation_languages
from archipel.resources.packs import Packs

_ADDED_UP = ("rules", "packs", "words")
NO_VALUE = {"l1": "none", "dialect": "any"}  # how users write None


def locale_layer(packs: Packs = ()) -> Layer:
    """The language of explanations that the user's locale asks for, looked up as gettext does."""
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    if name is None and os.name == "nt":
        import ctypes
        import locale

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage())  # type: ignore[attr-defined]
    preferred = [] if name in ("C", "POSIX") else os.environ.get("LANGUAGE", "").split(":")
    for wanted in (*preferred, name or ""):
        code = wanted.partition(".")[0].replace("-", "_").partition("_")[0].lower()
        if code in explanation_languages(packs):
            return Layer("locale", {"explain_in": code})
    return Layer("locale", {})


def combine(layers: Iterable[Layer]) -> dict[str, Any]:
    """The arguments for `Checker`. What no layer sets is left out."""
    fields: dict[str, Any] = {}
    for layer in layers:
        for name, value in layer.values.items():
            if name in _ADDED_UP:
                fields[name] = _union(fields.get(name, ()), value)
            elif name not in SWITCHES:
                fields[name] = None if value == NO_VALUE.get(name) else str(value) if isinstance(value, str) else value
        fields |= switched(fields, layer.values) | mode_asked(layer.values)
    return fields


def switched(earlier: dict[str, Any], later: dict[str, Any]) -> dict[str, tuple[str, ...]]:
    """The three switches once the `later` ones have overruled the `earlier` ones."""
    only, enable, disable = (tuple(later.get(name, ())) for name in SWITCHES)
    was_only, was_enabled, was_disabled = (tuple(earlier.get(name, ())) for name in SWITCHES)
    if only:  # what is enabled escapes a restriction, so a later restriction must undo it
        was_enabled = ()
    return {
        "only": only or was_only,
        "enable": _union((name for name in was_enabled if name not in disable), enable),
        "disable": _union((name for name in was_disabled if name not in only + enable), disable),
    }


def _union(first: Iterable[str], second: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(str, (*first, *second))))
