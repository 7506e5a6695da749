"""Chooses the stretches of a sentence that are worth a search, and notes what speaks for leaving each alone."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from archipel.core.sentence import Sentence, Token, Word
from archipel.dictionary import Lexicon
from archipel.speller.data import SpellingData

LONGEST_WORD = 40
LONGEST_UNIT = 3
LONGEST_ACRONYM = 6
OPENERS = frozenset('"“‘«([:')
STOPS = ".,;:!?"
QUOTATION_MARKS = frozenset('"“”«»‘()')
_PLAIN_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")


class Suspect(NamedTuple):
    text: str
    shape: str  # lower; opening or capital, with a capital at the start or further on; upper
    neighbours: tuple[Word | None, ...] = (None, None, None)  # the two words before it, and the one after
    signs: tuple[str, ...] = ()  # of a name
    start: int = 0
    end: int = 0
    token: Token | None = None  # None if the suspect is more or less than a token


class Suspects:
    def __init__(self, data: SpellingData, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        words = data["words"]
        self._letters = frozenset(data["speller"]["letters"] + "'")
        self._bound = frozenset(words.get("bound", []))
        self._contractions = frozenset(map(str.lower, words.get("contractions", [])))
        self._in_names = frozenset(words.get("in-names", []))
        self._foreign = frozenset(words.get("foreign", []))
        self._prefixes = frozenset(data["morphology"].get("productive", {}).get("prefixes", "").split())

    def at(self, sentence: Sentence, token: Token) -> Iterator[Suspect]:
        """What to look at in a token that the dictionary doesn't know, or that a table warns of."""
        tokens, at = sentence.tokens, token.index
        if _glued(tokens, at) and tokens[at + 1].text.lower() in self._bound:
            return  # it is looked at with its clitic
        if token.text.lower() in self._contractions:
            return
        if token.text.lower() in self._bound:
            if _glued(tokens, at - 1) and (text := tokens[at - 1].text + token.text).lower() not in self._contractions:
                yield from self._suspect(sentence, text, at - 1, at, tokens[at - 1].start, token.end)
        elif "-" not in token.text:
            if not self._is_unit(tokens, at):
                for suspect in self._suspect(sentence, token.text, at, at, token.start, token.end):
                    yield suspect._replace(token=token)
        elif len(token.text) == token.end - token.start and _PLAIN_WORD.fullmatch(token.text):
            for part in re.finditer("[^-]{4,}", token.text):
                if part[0].lower() not in self._prefixes and not self._lexicon.readings(part[0]):
                    start = token.start + part.start()
                    for suspect in self._suspect(sentence, part[0], at, at, start, start + len(part[0])):
                        yield suspect._replace(neighbours=(None, None, None))

    def _suspect(self, sentence: Sentence, text: str, first: int, last: int, start: int, end: int) -> Iterator[Suspect]:
        tokens = sentence.tokens
        shape = _shape(text, tokens, first) if 1 < len(text) <= LONGEST_WORD and _PLAIN_WORD.fullmatch(text) else None
        if shape != "lower" and not self._letters.issuperset(text.lower()):
            return  # a name from another language
        if shape and not self.is_foreign(tokens, first):
            near = [tokens[at] if 0 <= at < len(tokens) else None for at in (first - 2, first - 1, last + 1)]
            neighbours = tuple(self._word(token) if token else None for token in near)
            yield Suspect(text, shape, neighbours, tuple(_signs(tokens, first, last)), start, end)

    def _word(self, token: Token) -> Word:
        readings = self._lexicon.readings(token.read_as) if token.read_as else ()
        return self._lexicon.word(token.read_as, readings[0].category) if token.read_as and readings else token.word

    def is_ordinary(self, tokens: list[Token], at: int) -> bool:
        """Whether a known word is used as itself: no name, no part of a contraction, and not quoted or foreign."""
        token, beside = tokens[at], [near for near in (at - 1, at + 1) if 0 <= near < len(tokens)]
        shape = _shape(token.text, tokens, at)
        if token.read_as or not (shape == "lower" or (shape == "opening" and token.word.category != "PROPN")):
            return False
        if any(_glued(tokens, min(at, near)) and tokens[near].text[0] not in STOPS for near in beside):
            return False
        return not self.is_foreign(tokens, at)

    def is_foreign(self, tokens: list[Token], at: int) -> bool:
        """Whether the token stands in a sentence, a quotation or a run of words of another language."""
        if tokens[at].text in self._in_names and any(one.text[0].isupper() for one in tokens[at + 1 : at + 2]):
            return True
        if not any(token.text.lower() in self._foreign for token in tokens if token.index != at):
            return False
        marks = [token.index for token in tokens if token.text in QUOTATION_MARKS]
        first = max((mark for mark in marks if mark < at), default=0)
        last = min((mark for mark in marks if mark > at), default=len(tokens))
        for stretch, share in ((tokens[first:last], 0.5), (tokens[max(0, at - 1) : at + 2], 0.66)):
            words = [token for token in stretch if token.kind == "word"]
            telling = {token.index for token in words if token.text.lower() in self._foreign}
            strange = telling | {token.index for token in words if "known=no" in token.word.facts}
            if telling - {at} and len(strange) >= share * len(words):
                return True
        return False

    @staticmethod
    def _is_unit(tokens: list[Token], at: int) -> bool:
        after_digits = at > 0 and tokens[at - 1].kind == "number"
        return after_digits and len(tokens[at].text) <= LONGEST_UNIT


def is_signature(sentence: Sentence, suspect: Suspect) -> bool:
    """Whether the word has a capital and stands alone under a line that ends in a comma."""
    above = sentence.source[max(0, sentence.start - 8) : sentence.start]
    return suspect.shape == "opening" and "alone" in suspect.signs and above.rstrip().endswith(",")


def _glued(tokens: list[Token], at: int) -> bool:
    return 0 <= at < len(tokens) - 1 and tokens[at].end == tokens[at + 1].start


def _shape(text: str, tokens: list[Token], at: int) -> str | None:
    """None for a mixture of cases, which is a brand or a name from code."""
    if text.islower():
        return "lower"
    if text.isupper():
        others = [token for token in tokens if token.kind == "word" and token.index != at and len(token.text) > 1]
        shouted = sum(token.text.isupper() and "known=yes" in token.word.facts for token in others)
        if shouted > max(1, len(others) / 2):
            return "lower"
        return "upper" if len(text) <= LONGEST_ACRONYM else "capital"
    if not text[1:].islower():
        return None
    opens = not any(token.kind in ("word", "number") for token in tokens[:at]) or tokens[at - 1].text in OPENERS
    return "opening" if opens else "capital"


def _signs(tokens: list[Token], first: int, last: int) -> Iterator[str]:
    if sum(token.kind == "word" for token in tokens) == 1:
        yield "alone" if len(tokens) == 1 else "only word"
    for side, at in (("after", first - 1), ("before", last + 1)):
        if 0 <= at < len(tokens):
            token = tokens[at]
            if token.kind != "word":
                yield f"{side} {token.text if token.text in ',.' else token.kind}"
            elif token.text[0].isupper() and len(token.text) > 1 and not token.text.isupper():
                yield f"{side} a {'name' if 'usually=PROPN' in token.word.facts else 'capital' if at else 'first word'}"
            if token.kind == "word" and "known=no" in token.word.facts and not token.read_as:
                yield f"{side} an unknown word"
            if token.kind == "word" and (token.text.endswith(".") or "'" in token.text):
                yield f"{side} a short form"
