"""What is known of a rule apart from how it finds errors, be it an automaton or a method of the speller."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

SPELLING = "spelling"  # the speller's group
# The prior of a rule that declares only its level.
USUAL_PRIORS = {"sure": 0.97, "likely": 0.85, "question": 0.5}


class RuleInfo(NamedTuple):
    id: str
    group: str
    type: str  # the kind of error, for a teacher's counts
    topic: str  # the grammar page; empty if it has none
    level: str  # the surest that its findings can be
    messages: Mapping[str, str]  # the templates that stand beside it, by language of explanations
    example: str = ""
    aliases: tuple[str, ...] = ()
    is_on_by_default: bool = True
    shadows: bool = False  # it took the id of a shipped rule, whose translations are not its own


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    about: str
    example: str
    enabled: bool  # whether any of its rules is on
    rules: list[str]
