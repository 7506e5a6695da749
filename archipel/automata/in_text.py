"""The entries of `in-text`: what the other sentences must show for an automaton's match to be an error."""

import re
from typing import Any, NamedTuple

from archipel.automata.references import References, mapping_of, text_of
from archipel.automata.vocabulary import WORD, RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import Token

KEYS = ("noted", "same-lemma", "where", "within", "at-least", "at-most", "why")
SIDES = ("before", "after", "around")
PARAGRAPH, TEXT = "paragraph", "text"


class Expectation(NamedTuple):
    mark: str  # a flag that a pass sets on words
    reference: str | None  # the capture whose lemma those words must have
    where: str
    within: str  # PARAGRAPH, TEXT, or a number of sentences of the paragraph
    least: int
    most: int | None

    @property
    def value_name(self) -> str:
        """Under which a candidate keeps the capture's lemma."""
        return f"lemma of {self.reference}"


def lemma_of(token: Token) -> str:
    return (token.word.readings[0].lemma if token.word.readings else token.text).lower()


def expectation(entry: Any, references: References, vocabulary: Vocabulary) -> Expectation:
    given = {
        require(Phrase("what-in-text-key", "key of `in-text`"), key, KEYS): text_of(key, v)
        for key, v in mapping_of("in-text", entry).items()
    }
    flags = [name for name, values in vocabulary.registers[WORD].items() if values == ["yes"]]
    flag, within = require(Phrase("what-flag", "flag"), given.get("noted", ""), flags), given.get("within", PARAGRAPH)
    for key in ("at-least", "at-most", *(["within"] if within not in (PARAGRAPH, TEXT) else [])):
        if not re.fullmatch("[0-9]{1,3}", given.get(key, "0")):
            raise RuleError("takes-small-number", "`{key}` takes a small whole number", key=key)
    most = int(given["at-most"]) if "at-most" in given else None
    return Expectation(
        f"{flag}=yes",
        references.check(given["same-lemma"]) if "same-lemma" in given else None,
        require(Phrase("what-side", "side"), given.get("where", SIDES[0]), SIDES),
        within,
        int(given.get("at-least", most is None)),
        most,
    )
