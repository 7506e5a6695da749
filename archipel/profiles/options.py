"""Gives each file the checker that its profile, its word lists and the user's flags call for."""

import contextlib
import functools
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from archipel.checker import LIGHT_SETTINGS, Checker
from archipel.core.errors import ArchipelError, placed
from archipel.core.settings import Settings
from archipel.dictionary.own_words import load_words
from archipel.profiles.detection import detect_language
from archipel.profiles.layers import combine, locale_layer
from archipel.profiles.other_languages import suited
from archipel.profiles.reading import Layer, folder_profile, named_profile, read_profile, user_profile
from archipel.resources.data_files import Text
from archipel.resources.disk_cache import stamp
from archipel.resources.packs import Packs, languages

FLAGS = "command line"
WORD_LISTS = "word lists"
DETECTED = "detected"


@dataclass(frozen=True)
class Options:
    """What the user asked for. Each call sees the files as they are now, so a server needs no restart."""

    flags: dict[str, Any] = field(default_factory=dict)  # by field of `Settings`
    profile: str | None = None  # a path or a shipped profile's name; it takes the place of the folder's profile

    def checker(self, path: Path | str | None = None, text: str | None = None) -> Checker:
        """The checker for `text`, which comes from the file or folder `path`; by default from the current folder."""
        layers = self.layers(path, text)
        with _blaming(layers):
            return _checker(tuple(combine(layers).items()), _binding(layers))

    def checkers(self) -> Callable[[Path, str], Checker]:
        """`checker` for many files in a row. It looks at each folder's profile and word lists only once."""
        known: dict[tuple[Path, str], Checker] = {}
        packs = functools.cache(self.packs)

        def checker(file: Path, text: str) -> Checker:
            folder = _folder_of(file)
            key = folder, text and detect_language(text, packs(folder))
            return known.get(key) or known.setdefault(key, self.checker(file, text))

        return checker

    def layers(self, path: Path | str | None = None, text: str | None = None) -> list[Layer]:
        """The sources of settings for `path`, the weakest first. If none names a language, `text` shows it."""
        chosen = self._chosen(path)
        packs = _packs_of(chosen)
        if text and "lang" not in combine(chosen):
            chosen.insert(0, Layer(DETECTED, {"lang": detect_language(text, packs)}))
        lang = combine(chosen).get("lang", Settings.lang)
        if self.profile and lang != self.flags.get("lang", Settings.lang):
            # Each language ships its own profiles under the same names.
            shipped = str(named_profile(self.profile, lang, packs))
            detected = [layer for layer in chosen if layer.source == DETECTED]
            chosen = detected + replace(self, profile=shipped)._chosen(path)
        with _blaming(chosen):
            words = load_words(_folder_of(path), lang, packs)
        return [locale_layer(packs), Layer(WORD_LISTS, {"words": words}), *chosen]

    def packs(self, path: Path | str | None = None) -> Packs:
        """Those that the flags and the profiles for `path` name."""
        return _packs_of(self._chosen(path))

    def in_language(self, lang: str) -> "Options":
        """These options for a text that is known to be in `lang`, whatever language they were chosen for."""
        if lang == self.flags.get("lang"):
            return self
        flags = _flags_for(tuple((self.flags | {"packs": self.packs()}).items()), lang)
        return replace(self, flags=flags | {"lang": lang, "packs": self.flags.get("packs", ())})

    def _chosen(self, path: Path | str | None) -> list[Layer]:
        own, governing = user_profile(), self.governing_profile(path)
        files = dict.fromkeys(filter(None, (own if own.is_file() else None, governing)))
        return [*(_profile(file, stamp([file])) for file in files), Layer(FLAGS, self.flags)]

    def governing_profile(self, path: Path | str | None = None) -> Path | None:
        """The named profile, else that of the text's folder, of the current folder, or of the user."""
        own = user_profile()
        if self.profile is not None:
            below = [_profile(own, stamp([own]))] if own.is_file() else []
            packs = _packs_of([*below, Layer(FLAGS, self.flags)])
            return named_profile(self.profile, self.flags.get("lang", Settings.lang), packs)
        return folder_profile(_folder_of(path)) or folder_profile(Path.cwd()) or (own if own.is_file() else None)


def _packs_of(layers: list[Layer]) -> Packs:
    return tuple(combine(layers).get("packs", ()))


def _folder_of(path: Path | str | None) -> Path:
    # A linked essay belongs to the folder that the link is in, so links are not resolved.
    absolute = Path(os.path.abspath(path or "."))  # noqa: PTH100
    return absolute if absolute.is_dir() else absolute.parent


@functools.lru_cache(maxsize=64)
def _profile(path: Path, _stamp: str) -> Layer:
    return read_profile(path)


@functools.lru_cache(maxsize=16)
def _built(**fields: Any) -> Checker:
    """The same checker serves whether its language was named, detected or left out.

    One that differs from the last only by its own words or its wording starts with what that one remembers.
    """
    latest = _latest_like(**{name: value for name, value in fields.items() if name not in LIGHT_SETTINGS})
    light = {name: fields.get(name, getattr(Settings, name)) for name in LIGHT_SETTINGS}
    checker = latest[0].changed(**light) if latest else Checker(**fields)
    latest[:] = [checker]
    return checker


@functools.lru_cache(maxsize=16)
def _latest_like(**_fields: Any) -> list[Checker]:
    return []


@functools.lru_cache(maxsize=16)
def _checker(fields: tuple[tuple[str, Any], ...], binding: frozenset[tuple[str, Any]]) -> Checker:
    given = dict(fields)
    try:
        return _built(**dict(sorted(({"lang": Settings.lang} | given).items())))
    except ArchipelError:
        lang = given.get("lang", Settings.lang)
        if lang not in languages(given.get("packs", ())):
            raise
        return Checker(**suited(given, lang, binding))


@functools.lru_cache(maxsize=16)
def _flags_for(flags: tuple[tuple[str, Any], ...], lang: str) -> dict[str, Any]:
    return suited(dict(flags), lang)


def _binding(layers: list[Layer]) -> frozenset[tuple[str, Any]]:
    """What was set together with the text's language, and so can't have been meant for another."""
    lang = combine(layers).get("lang")
    return frozenset(
        (name, item)
        for layer in layers
        if lang and layer.values.get("lang") == lang
        for name, value in layer.values.items()
        for item in (value if isinstance(value, tuple | list) else (value,))
    )


@contextlib.contextmanager
def _blaming(layers: list[Layer]) -> Iterator[None]:
    """Adds the file and line to an error about a name that a profile gave."""
    try:
        yield
    except ArchipelError as error:
        complaint = str(error).partition("(nearest")[0]
        for layer in reversed(layers):
            for name, values in layer.values.items():
                for value in values if isinstance(values, tuple) else (values,):
                    if name != "words" and isinstance(value, Text) and repr(value) in complaint:
                        raise ArchipelError(placed(f"{layer.source}:{value.line}", error)) from None
        raise
