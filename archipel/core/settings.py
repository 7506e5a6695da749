"""Everything that decides what a check finds."""

from dataclasses import dataclass

from archipel.languages import DEFAULT_LANGUAGE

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
    deep: bool = False  # also ask a language model
    judge: str | None = None  # its name or folder; None for the language's default
