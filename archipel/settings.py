"""Everything that decides what a check finds."""

from dataclasses import dataclass

EXPLANATION_LANGUAGES = ("en", "fr")


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The arguments of `Checker`. Switches name groups or single automata."""

    lang: str = "en"
    l1: str | None = None  # the writer's first language; None for no add-on
    dialect: str | None = None  # None accepts every dialect's spellings
    explain_in: str = "en"
    level: str = "question"  # the least sure level that is reported
    only: tuple[str, ...] = ()
    enable: tuple[str, ...] = ()
    disable: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()  # files or folders of extra automata
    words: tuple[str, ...] = ()  # the writer's own words, each a line of a word list
    hints: bool = False  # show the place and the reason, but no fix
