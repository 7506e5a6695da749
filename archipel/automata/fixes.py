"""Applies fix templates to a sentence, and narrows the result to the words that change."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, count, pairwise
from operator import ne

from archipel.automata.arcs import Arc
from archipel.automata.matcher import Match
from archipel.automata.templates import Template, has_opening_capital
from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import Sentence
from archipel.dictionary import Lexicon

_LETTERS = r"[\w\u0300-\u036f\u00ad]+"
_WORD = re.compile(rf"{_LETTERS}(?:['’´`-]{_LETTERS})*")
_UNIT = re.compile(rf"\d+(?:[.,:]\d+)+\w*|{_WORD.pattern}|\s+|.")
_CLOSING = re.compile(r"[,.;:!?)\]…”]|['’]\w{0,2}(?!\w)")
_OPENING = "([“‘\"'’"


@dataclass(frozen=True)
class Fix:
    """What replaces each of some captures. A reference of None is the whole match."""

    edits: list[tuple[str | None, Template]]


class Fixer:
    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon) -> None:
        self._vocabulary = vocabulary
        self._lexicon = lexicon
        self._respell: dict[str, str] = vocabulary.language.get("respell", {})
        self._adjustable = {*self._respell, *(join["for"] for join in vocabulary.language.get("joins", ()))}

    @cached_property
    def _joins(self) -> list[tuple[str, str, Arc]]:
        from archipel.automata.syntax import Scope

        scope = Scope(self._vocabulary, {}, {})
        joins = [(j["for"], j["write"], scope.parse(j["before"])) for j in self._vocabulary.language.get("joins", ())]
        return [(old, new, arc) for old, new, arc in joins if isinstance(arc, Arc)]

    def apply(self, fix: Fix, match: Match) -> str | None:
        """The whole sentence as the fix leaves it, or None if the fix cannot be made or changes nothing."""
        sentence = match.sentence
        tokens, origin = sentence.tokens, sentence.start
        text = old = sentence.source[origin : sentence.end]
        edits = [(span, template) for reference, template in fix.edits if (span := match.span(reference))]
        edits.sort(key=lambda edit: -edit[0].first)
        if any(earlier.last >= later.first for (later, _), (earlier, _) in pairwise(edits)):
            return None  # two replacements for one word
        for span, template in edits:
            body = template.render(match, self._lexicon, as_fix=True)
            if body is None:
                return None
            if "’" in old:
                body = re.sub(r"(?<=\w)'|'(?=\w)", "’", body)
            start, end = tokens[span.first].start - origin, tokens[span.last].end - origin
            if old.isupper() and len(tokens) > 2:
                body = body.upper()
            capital = not template.sets_case and has_opening_capital(tokens[span.first], sentence, self._lexicon)
            text = _splice(text[:start], text[start:end], body, text[end:], capital)
        text = self._adjust(text, old) if text != old else old
        return text if text != old else None

    def replace(self, sentence: Sentence, replacements: list[tuple[int, int, str]]) -> str:
        """The whole sentence with new words in the place of some stretches of tokens, given from left to right."""
        tokens, origin = sentence.tokens, sentence.start
        text = old = sentence.source[origin : sentence.end]
        for first, last, body in reversed(replacements):
            start, end = tokens[first].start - origin, tokens[last].end - origin
            text = _splice(text[:start], text[start:end], body.upper() if old.isupper() else body, text[end:], False)
        return self._adjust(text, old)

    def _adjust(self, text: str, old: str) -> str:
        """Mend contractions and words that depend on the next one, but only where the fix made them."""
        near = _WORD.findall(_around_change(text, old).lower().replace("’", "'"))
        if self._adjustable.isdisjoint(near):
            return text
        before = _WORD.findall(old)
        pairs = set(pairwise(before))
        words = list(_WORD.finditer(text))
        for word, following in reversed(list(zip(words, [*words[1:], None], strict=False))):
            new, end = None, word.end()
            if word[0] not in before:
                new = self._respell.get(word[0].lower().replace("’", "'"))
            if following and (word[0], following[0]) not in pairs and text[end : following.start()].isspace():
                # A capital inside the sentence makes it a label, as in "plan A".
                if word[0].islower() or word is words[0] or old.isupper():
                    new = self._joined(word[0].lower(), following[0]) or new
                end = following.start() if new and new.endswith("'") else end
            if new:
                new = new.upper() if old.isupper() else new.capitalize() if word[0][0].isupper() else new
                text = text[: word.start()] + (new.replace("'", "’") if "’" in old else new) + text[end:]
        return text

    def _joined(self, word: str, following: str) -> str | None:
        for old, new, arc in self._joins:
            kind = "number" if following[0].isdigit() else "word"
            if word == old and arc.accepts_word(self._lexicon.word(following, "NOUN", kind)):
                return new
        return None


def _around_change(text: str, old: str) -> str:
    """What is new in `text` between spaces, with the word before it."""
    pieces, others = text.split(), old.split()
    same = common_length(pieces, others)
    end = len(pieces) - common_length(pieces[same:][::-1], others[same:][::-1])
    return " ".join(pieces[max(same - 1, 0) : end])


def _splice(before: str, old: str, body: str, after: str, capital: bool) -> str:
    """Put `body` in the place of `old`, with the spaces and the opening capital that its neighbours call for."""
    left, right = before.rstrip(), after.lstrip()
    space_before, space_after = before[len(left) :], after[: len(after) - len(right)]
    if not body:
        if not left or not right or (not space_before and left[-1] in _OPENING and old[0].isalnum()):
            space = ""
        elif space_after or _CLOSING.match(right):
            space = space_after and (space_before or space_after)
        else:
            space = space_before or " "
        return left + space + (right[:1].upper() + right[1:] if capital else right)
    if _CLOSING.match(body):
        space_before = ""
    elif left and not space_before and body[0].isalnum() and left[-1] not in _OPENING + "-/":
        space_before = "" if body.startswith(old.split()[0]) and old[0].isalnum() else " "
    if right[:1].isalnum() and not space_after and not old[-1].isalnum() and body[-1] not in _OPENING + "-/":
        space_after = " "
    return left + space_before + (body[:1].upper() + body[1:] if capital else body) + space_after + right


def narrow(old: str, versions: list[str], focus: int, avoid: Container[int] = ()) -> tuple[int, int, list[str]]:
    """The shortest stretch of whole words of `old` that holds every version's changes, and what each puts there.

    An insertion takes in a neighbour: the next word if it starts at `focus`, else the one before; but not one that
    starts at a place in `avoid`, if the other will do.
    """
    units = _UNIT.findall(old)
    start = tail = len(old)
    for version in versions:
        other = _UNIT.findall(version)
        same = common_length(units, other)
        start = min(start, len("".join(units[:same])))
        same_at_end = common_length(units[same:][::-1], other[same:][::-1])
        tail = min(tail, len("".join(units[len(units) - same_at_end :])))
    end = len(old) - tail
    if not old[start:end].strip():
        solid = [unit.span() for unit in _UNIT.finditer(old) if not unit[0].isspace()]
        following = next((span for span in solid if span[0] >= end), None)
        preceding = next((span for span in reversed(solid) if span[1] <= start), None)
        takes_next = following and (following[0] == focus or start < end or (preceding and preceding[0] in avoid))
        if following and (not preceding or (takes_next and following[0] not in avoid)):
            end = following[1]
        elif preceding:
            start = preceding[0]
    texts = [old[start:end], *(version[start : len(version) - (len(old) - end)] for version in versions)]
    while texts[0][-1:].isspace() and all(text[-1:] == texts[0][-1] for text in texts):
        texts, end = [text[:-1] for text in texts], end - 1
    while texts[0][:1].isspace() and all(text[:1] == texts[0][0] for text in texts):
        texts, start = [text[1:] for text in texts], start + 1
    return start, end, texts[1:]


def common_length(one: Sequence[object], other: Sequence[object]) -> int:
    return next(compress(count(), map(ne, one, other)), min(len(one), len(other)))


def moves_words(old: str, new: str) -> bool:
    """Whether the words that both texts have once stand in another order."""
    before, after = _WORD.findall(old.lower()), _WORD.findall(new.lower())
    kept = {word for word in before if before.count(word) == 1 == after.count(word)}
    return [word for word in before if word in kept] != [word for word in after if word in kept]
