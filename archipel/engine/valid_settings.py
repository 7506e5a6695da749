"""Makes `Settings` from a caller's values, and refuses those that name nothing."""

import os
from collections.abc import Iterable
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.core.finding import LEVELS
from archipel.core.settings import DEFAULT, Settings
from archipel.resources.catalogue import explanation_languages
from archipel.resources.pack_faults import blaming_packs
from archipel.resources.packs import absolute_packs, find_language


def checked_settings(**fields: Any) -> Settings:
    """Settings from a caller's values: a lone name stands for a list of one, and "none" for no first language."""
    for name in ("only", "enable", "disable", "rules", "packs", "words"):
        values = [fields[name]] if isinstance(fields[name], str | os.PathLike) else fields[name]
        fields[name] = tuple(map(os.fspath, values))
    fields["packs"] = absolute_packs(fields["packs"])
    language = find_language(fields["lang"], fields["packs"])
    with blaming_packs(lambda: language.packs):
        described = language.yaml("language.yaml")
        default_l1, dialects = described.get("default-l1"), described.get("dialects", ())
    l1 = default_l1 if fields["l1"] == DEFAULT else fields["l1"]
    fields["l1"] = None if l1 == "none" else l1
    settings = Settings(**fields)
    _require(Phrase("what-first-language", "first language"), settings.l1, [*language.first_languages(), "none"])
    _require(Phrase("what-dialect", "dialect"), settings.dialect, dialects)
    _require(
        Phrase("what-explanation-language", "language of explanations"),
        settings.explain_in,
        explanation_languages(settings.packs),
    )
    _require(Phrase("what-level", "level"), settings.level, LEVELS)
    if settings.quick and settings.deep:
        raise ArchipelError("quick-and-deep", "`quick` and `deep` exclude each other; keep one of them")
    if settings.deep and not language.has("judge"):
        raise ArchipelError("no-deep-mode", "there is no deep mode for the language {lang!r}", lang=settings.lang)
    return settings


def _require(what: str, value: str | None, valid: Iterable[str]) -> None:
    if value is not None and value not in valid:
        raise ArchipelError(unknown_name(what, str(value), valid))
