"""Everything that decides what a check finds."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from archipel.cache import cached_yaml
from archipel.datafiles import first_languages, language_folder
from archipel.errors import ArchipelError, unknown_name
from archipel.findings import LEVELS
from archipel.languages import DEFAULT_LANGUAGE
from archipel.languages import EXPLANATION_LANGUAGES as EXPLANATION_LANGUAGES

DEFAULT = "default"  # as a first language: the one that the checked language names


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The arguments of `Checker`. Switches name groups or single automata."""

    lang: str = DEFAULT_LANGUAGE
    l1: str | None = None  # the writer's first language; None for no add-on
    dialect: str | None = None  # None accepts every dialect's spellings
    explain_in: str = DEFAULT_LANGUAGE
    level: str = "question"  # the least sure level that is reported
    only: tuple[str, ...] = ()
    enable: tuple[str, ...] = ()
    disable: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()  # files or folders of extra automata
    words: tuple[str, ...] = ()  # the writer's own words, each a line of a word list
    hints: bool = False  # show the place and the reason, but no fix
    deep: bool = False  # also ask a language model
    judge: str | None = None  # its name or folder; None for the language's default


def checked_settings(**fields: Any) -> Settings:
    """Settings from a caller's values: a lone name stands for a list of one, and "none" for no first language."""
    language = cached_yaml(language_folder(fields["lang"]) / "language.yaml")
    l1 = language.get("default-l1") if fields["l1"] == DEFAULT else fields["l1"]
    fields["l1"] = None if l1 == "none" else l1
    for name in ("only", "enable", "disable", "rules", "words"):
        values = [fields[name]] if isinstance(fields[name], str | os.PathLike) else fields[name]
        fields[name] = tuple(map(os.fspath, values))
    settings = Settings(**fields)
    _require("first language", settings.l1, [*first_languages(settings.lang), "none"])
    _require("dialect", settings.dialect, language.get("dialects", ()))
    _require("language of explanations", settings.explain_in, EXPLANATION_LANGUAGES)
    _require("level", settings.level, LEVELS)
    if settings.deep and not (language_folder(settings.lang) / "judge").is_dir():
        raise ArchipelError(f"there is no deep mode for the language {settings.lang!r}")
    return settings


def _require(what: str, value: str | None, valid: Iterable[str]) -> None:
    if value is not None and value not in valid:
        raise ArchipelError(unknown_name(what, str(value), valid))
