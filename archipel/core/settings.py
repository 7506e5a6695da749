"""Everything that decides what a check finds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from archipel.languages import DEFAULT_LANGUAGE

MODES = ("quick", "deep")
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
    packs: tuple[str, ...] = ()  # folders laid out like `languages/`
    words: tuple[str, ...] = ()  # the writer's own words, each a line of a word list
    hints: bool = False  # show the place and the reason, but no fix
    quick: bool = False  # run the automata and the speller alone
    deep: bool = False  # also ask a language model
    judge: str | None = None  # its name or folder; None for the language's default


def mode_asked(fields: Mapping[str, Any]) -> dict[str, bool]:
    """To ask for the quick mode or the deep one is to leave the other."""
    return {mode: bool(fields.get(mode)) for mode in MODES} if any(map(fields.get, MODES)) else {}
