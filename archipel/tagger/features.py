"""What the tagger sees of a sentence.

A token with one possible category gets a single attribute, so the work goes to the ambiguous ones. These see their
neighbours by word and by *sign*: the word itself for a function word, and otherwise what the dictionary says it can be
("a plural noun, or a verb in the third person"), which carries over to words that training never met. They also see
whether their clause has another verb, since a clause needs one and seldom has two.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from archipel.core.sentence import Reading
from archipel.dictionary import Lexicon
from archipel.tagger.crf import Attributes, encoded

FUNCTION_CATEGORIES = frozenset({"ADP", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ"})

_OF_UNKNOWN_WORDS = ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "INTJ", "NUM", "X")
_OF_KINDS = {
    "number": ("NUM",),
    "ordinal": ("ADJ",),
    "address": ("PROPN",),
    "opaque": ("PROPN",),
    "punctuation": ("PUNCT",),
    "symbol": ("X", "PUNCT", "NOUN", "CCONJ", "ADP"),
}
_OF_MARKS = {"'": ("PUNCT", "PART"), "/": ("X", "PUNCT", "ADP"), "-": ("PUNCT", "X")}
_BETWEEN_CLAUSES = frozenset({"PUNCT", "SCONJ", "CCONJ"})
# Words at least this frequent (Zipf) are their own sign: auxiliaries, above all.
_VERY_FREQUENT = 5.9
_REMEMBERED_SPELLINGS = 20_000
_LONGEST_WORD = 30
_LONGEST_OPENING = 24  # bytes: about five categories

# How surely a token is a finite verb.
_BORDER, _NO, _PERHAPS, _PROBABLY, _SURELY = -1, 0, 1, 2, 3
_CLAUSES = [[b"v%d%d" % (before, after) for after in range(4)] for before in range(4)]


Usages = tuple[tuple[str, frozenset[str]], ...]  # a word's readings without their lemmas, which many words share


@dataclass(slots=True, eq=False)
class Spelling:
    """What can be said of a token without its context."""

    categories: tuple[str, ...]
    own: list[bytes]
    word: bytes
    sign: bytes
    usual: bytes  # its likeliest category
    shape: bytes
    verb: int
    as_previous: list[bytes]
    as_next: list[bytes]


_EDGE = Spelling((), [], b"^ ", b"^ ", b"^ ", b"^", _BORDER, [b"-^"], [b"+^"])


class Features:
    def __init__(self, dictionary: Lexicon) -> None:
        self._dictionary = dictionary
        self.spelling = lru_cache(_REMEMBERED_SPELLINGS)(self._spelling)

    def _readings(self, text: str) -> tuple[Reading, ...]:
        """A word that only lacks its capital is still that word."""
        return self._dictionary.readings(text) or self._dictionary.readings(text.capitalize())

    def _spelling(self, text: str, kind: str) -> Spelling:
        readings = self._readings(text) if kind == "word" else ()
        categories = _categories(text, kind, readings)
        lower = text.lower()[-_LONGEST_WORD:] if kind in ("word", "punctuation", "symbol") else f"<{kind}>"
        shape, usages = _shape(text), tuple([reading[1:] for reading in readings])
        if readings:
            can_be = _can_be(usages)
            usual = categories[0]
        else:
            can_be = usual = f"{kind}:{shape}"
        is_own_sign = (
            categories[0] in FUNCTION_CATEGORIES
            or kind == "symbol"
            or (bool(readings) and self._dictionary.frequency(text) >= _VERY_FREQUENT)
        )
        sign = lower if is_own_sign else can_be + ("^" if readings and shape != "a" else "")
        if len(categories) == 1:
            own = [f"={usual}"]
        else:
            own = [f"w{lower}", f"c{can_be}", f"C{','.join(sorted(categories))}", f"u{usual}{shape}", f"3{lower[-3:]}"]
            if shape != "a":
                own.append(f"W{text[-_LONGEST_WORD:]}")
            if not readings:
                own += [f"1{lower[-1:]}", f"2{lower[-2:]}", f"4{lower[-4:]}", f"p{lower[:3]}", f"h{'-' in text}"]
        return Spelling(
            categories,
            list(map(encoded, own)),
            encoded(f"{lower} "),
            encoded(f"{sign} "),
            encoded(f"{usual} "),
            encoded(shape),
            _verb(categories, usages),
            [encoded(f"-w{lower}"), encoded(f"-c{can_be}")],
            [encoded(f"+w{lower}"), encoded(f"+c{can_be}")],
        )


def attributes(spellings: Sequence[Spelling]) -> Attributes:
    row = [_EDGE, _EDGE, *spellings, _EDGE, _EDGE]
    verb_before = _NO
    opening = b""  # the usual categories of the clause so far, while it is short
    found = []
    auxiliary = b""  # the latest verb of the clause, if it is one of the very frequent
    for second_last, last, this, following, second, verb_after in zip(
        row, row[1:], spellings, row[3:], row[4:], _verbs_after(spellings), strict=False
    ):
        if len(this.categories) == 1:
            found.append(this.own)
        else:
            sign, before, after = this.sign, last.sign, following.sign
            clause = _CLAUSES[verb_before][verb_after]
            seen = [
                *this.own,
                *last.as_previous,
                *following.as_next,
                b"a" + before + sign,
                b"b" + sign + after,
                b"d" + second_last.sign + before,
                b"e" + after + second.usual,
                b"f" + last.usual + sign + following.usual,
                b"g" + last.word + this.word,
                b"i" + this.word + following.usual,
                b"j" + second_last.usual + last.usual + this.usual,
                clause + sign,
                clause + last.usual + following.usual,
            ]
            if this.verb > _NO and len(opening) < _LONGEST_OPENING:
                seen.append(clause + b"o" + opening)
            if auxiliary and this.verb > _NO:
                seen.append(b"k" + auxiliary + last.usual)
            if this.shape != b"a":
                seen.append(b"s" + last.shape + this.shape + following.shape + this.usual)
            found.append(seen)
        if this.verb == _BORDER:
            verb_before, opening, auxiliary = _NO, b"", b""
        else:
            if this.verb >= _PROBABLY:
                auxiliary = this.word if this.word == this.sign else b""
            if this.verb > verb_before:
                verb_before = this.verb
            if len(opening) < _LONGEST_OPENING and not opening.endswith(this.usual):
                opening += this.usual
    return found


def _verbs_after(spellings: Sequence[Spelling]) -> list[int]:
    found = []
    surest = _NO
    for spelling in reversed(spellings):
        found.append(surest)
        if spelling.verb > surest or spelling.verb == _BORDER:
            surest = _NO if spelling.verb == _BORDER else spelling.verb
    return found[::-1]


def _categories(text: str, kind: str, readings: tuple[Reading, ...]) -> tuple[str, ...]:
    if kind != "word":
        return _OF_MARKS.get(text) or _OF_KINDS[kind]
    if not readings:
        return _OF_UNKNOWN_WORDS
    categories = [reading.category for reading in readings]
    if text[0].isupper() and (categories[0] not in FUNCTION_CATEGORIES or text[1:].isupper()):
        categories.append("PROPN")
    return tuple(dict.fromkeys(categories))


@cache
def _can_be(usages: Usages) -> str:
    """The likeliest category, then all of them with the forms of the verb and the numbers of the noun."""
    parts = set()
    for category, features in usages:
        key = {"VERB": "form=", "NOUN": "number="}.get(category)
        values = sorted(feature[len(key) :] for feature in features if feature.startswith(key)) if key else []
        parts.add(category + "".join(values))
    return f"{usages[0][0]}>{','.join(sorted(parts))}"


def _shape(text: str) -> str:
    if text[0].isupper():
        return "A" if text[1:].isupper() else "T"
    return "a" if text[0].isalpha() else "."


@cache
def _verb(categories: tuple[str, ...], usages: Usages) -> int:
    if categories[0] in _BETWEEN_CLAUSES:
        return _BORDER
    if not any(feature.startswith("tense=") for _, features in usages for feature in features):
        return _NO
    if categories[0] != "VERB":
        return _PERHAPS
    return _PROBABLY if "NOUN" in categories or "ADJ" in categories else _SURELY
