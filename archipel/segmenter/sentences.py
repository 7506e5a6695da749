"""Groups tokens into sentences.

A stop ends a sentence even before a lower-case word, so that a rule can report the missing capital. It doesn't where
the sentence plainly goes on: after an abbreviation, an ellipsis, or a quotation or bracket that it closes.
"""

from collections.abc import Iterator

from archipel.core.sentence import Sentence, Token
from archipel.resources.packs import Language
from archipel.segmenter import layout
from archipel.segmenter.conventions import Conventions
from archipel.segmenter.tokens import Tokenizer

MAX_TOKENS = 150

_STOPS = ".!?…"
_CLOSERS = frozenset(")]}”»›")
_QUOTES = frozenset("\"'")
_PAUSES = frozenset(",;:")
_MOST_WORDS_IN_FRAGMENT = 10
# "At 7 p.m. I left": so few tokens are an opening phrase rather than a sentence.
_LONGEST_OPENING_PHRASE = 4


class Segmenter:
    def __init__(self, language: Language) -> None:
        self._conventions = Conventions(language)
        self._tokenizer = Tokenizer(self._conventions)

    def paragraphs(self, text: str) -> Iterator[tuple[int, int]]:
        """The stretches between blank lines, without the space around them."""
        return layout.paragraphs(text)

    def sentences(self, text: str) -> Iterator[Sentence]:
        for paragraph in layout.paragraphs(text):
            for start, end in layout.blocks(text, *paragraph, self._conventions):
                yield from self._block(text, start, end)

    def _block(self, text: str, start: int, end: int) -> Iterator[Sentence]:
        marker = layout.LIST_MARKER.match(text, start, end)
        tokens = [Token(marker[0], start, marker.end(), "symbol", 0)] if marker else []
        stop: Token | None = None  # the token that may have ended the sentence
        is_first, was_cut = True, False
        for token in self._tokenizer.tokens(text, marker.end() if marker else start, end):
            if stop and not _trails(text, tokens[-1], token, end):
                if self._ends(tokens, stop, token):
                    yield _sentence(text, tokens, "fragment" if was_cut else "sentence")
                    tokens, is_first, was_cut = [], False, False
                stop = None
            if len(tokens) == MAX_TOKENS:
                # Neither side of a forced cut is a whole sentence.
                cut = _last_pause(tokens)
                yield _sentence(text, tokens[:cut], "fragment")
                tokens, stop, was_cut = tokens[cut:], None, True
            tokens.append(token)
            if token.text[-1] in _STOPS:
                stop = token
        if not tokens:
            return
        if was_cut or (marker and not stop):
            yield _sentence(text, tokens, "fragment")
        else:
            yield _sentence(text, tokens, self._line_kind(text, tokens, stop) if is_first else "sentence")

    def _ends(self, tokens: list[Token], stop: Token, following: Token) -> bool:
        if following.text in _PAUSES:
            return False
        if stop.kind == "word":
            if stop.text[:-1] in self._conventions.never_final or following.text not in self._conventions.openers:
                return False
            return len(following.text) > 1 or len(tokens) > _LONGEST_OPENING_PHRASE
        if stop.text == "…" or stop.text.count(".") > 1:
            return following.text[0].isupper() and len(tokens) > 1
        return stop is tokens[-1] or not following.text[0].islower()

    def _line_kind(self, text: str, tokens: list[Token], stop: Token | None) -> str:
        """The kind of a sentence that has its lines to itself."""
        if formula := self._conventions.formula(text, tokens[0].start, tokens[-1].end):
            return formula
        if stop and stop.kind == "punctuation":
            return "sentence"
        words = sum(token.kind != "punctuation" for token in tokens)
        return "fragment" if words <= _MOST_WORDS_IN_FRAGMENT else "sentence"


def _trails(text: str, previous: Token, token: Token, end: int) -> bool:
    """Whether a token after a stop still belongs to its sentence."""
    if token.text in _QUOTES:
        return token.end == end or (previous.end == token.start and not text[token.end].isalnum())
    if token.kind == "symbol":
        return token.end == end
    return token.text in _CLOSERS or token.text[0] in _STOPS


def _last_pause(tokens: list[Token]) -> int:
    pauses = (index + 1 for index in range(len(tokens) - 1, len(tokens) // 2, -1) if tokens[index].text in _PAUSES)
    return next(pauses, len(tokens))


def _sentence(text: str, tokens: list[Token], kind: str) -> Sentence:
    for index, token in enumerate(tokens):
        token.index = index
    return Sentence(text, tokens, kind)
