"""What both servers need to know about a finding, and about the change that moves it."""

from rapidfuzz.distance import Postfix, Prefix

from archipel.automata.rulebook import SPELLING
from archipel.findings import Finding
from archipel.interaction.draft import Edit
from archipel.segmenter.tokens import clean


def word_to_add(finding: Finding) -> str | None:
    """The word that the writer may declare right, if the finding is about one."""
    return clean(finding.text) if finding.group == SPELLING and len(finding.text.split()) == 1 else None


def change_between(old: str, new: str) -> Edit:
    """The one edit that turns `old` into `new`."""
    start = Prefix.similarity(old, new)
    kept = Postfix.similarity(old[start:], new[start:])
    return Edit(start, len(old) - kept, new[start : len(new) - kept])
