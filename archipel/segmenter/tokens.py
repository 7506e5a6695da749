"""Cuts a stretch of text into tokens with one regular expression.

Its first branch takes the plain words that make up most of a text; the others are tried only on the rest. Every repeat
is bounded or consumed once matched, so that no input is read more than a fixed number of times.
"""

import re
import unicodedata
from collections.abc import Iterator

from archipel.core.characters import APOSTROPHES, HYPHENS, INVISIBLE, clean
from archipel.core.sentence import OPAQUE, Token
from archipel.segmenter.conventions import Conventions

_SYMBOLS = "%‰&#@*§¶_\\†‡•"  # Unicode files these under punctuation
_MOST_CLITICS = 3
_LONGEST_HOST = 80

_LETTER = r"[^\W\d_]"
_PART = rf"[^\W_]++(?:[\u0300-\u036f{INVISIBLE}]++[^\W_]*+)*+"
_JOINED = rf"(?:[{APOSTROPHES}_{HYPHENS}]{_PART})*+"
_FILE_ENDINGS = (
    "txt|pdf|docx?|odt|xlsx?|pptx?|csv|html?|md|tex|py|js|json|ya?ml|toml|xml|jpe?g|png|gif|svg|mp[34]|zip|exe"
)
# Endings that are also common words (.it, .me, .be) are left out: there a space is more likely to be missing.
_ENDINGS = f"com|org|net|edu|gov|info|biz|io|eu|uk|fr|ch|nz|ru|cn|jp|{_FILE_ENDINGS}"
_URL_TAIL = rf"""(?:[.,;:!?'*]{{0,3}}+(?:[^\s<>"“”«»‘’()\[\].,;:!?'*{OPAQUE}]++|\([\w%-]{{1,80}}+\)))"""
_ADDRESS = rf"""
    (?:[a-zA-Z]{{2,8}}+://|(?i:www)\.|mailto:|[A-Z]:\\){_URL_TAIL}++
  | \w[\w.+-]{{0,63}}+@[\w-]{{1,63}}+(?:\.[\w-]{{1,63}}+){{1,6}}
  | (?:\w[\w-]{{0,62}}+\.){{1,5}}(?:{_ENDINGS})(?![\w{APOSTROPHES}])(?:/{_URL_TAIL}*+)?
  | (?<![^\s(])(?:(?:~|\.\.?)/|/[\w.-]{{1,63}}+/){_URL_TAIL}++
  | (?<!\w)@{_LETTER}\w*+(?:[.@-]\w++){{0,8}}+
  | (?<!\w)\#{_LETTER}\w*+
  | (?<![^\s(])\.(?:{_FILE_ENDINGS})(?!\w)
"""
_PICTURE = r"[\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]"
_EMOJI = rf"{_PICTURE}(?:{_PICTURE}|[\ufe0f\u200d\U000e0020-\U000e007f])*+|(?<!\S)[:;]-?[()DP](?!\w)"
_NEXT_WORD = re.compile(r"\s{0,20}+(\w{0,20}+)(\.?)")


def _pattern(conventions: Conventions) -> re.Pattern[str]:
    dotted = [re.escape(word) for word in sorted(conventions.abbreviations) if "." in word]
    detached = [re.escape(clitic[1:]) for clitic in conventions.clitics_after if clitic.startswith("'")]
    return re.compile(
        rf"""
        (?P<plain>[a-zA-Zà-öø-ÿ]++(?=[\s,]))
      | (?=\S)(?:
        (?P<comma>,)
      | (?P<address>{_ADDRESS})
      | (?P<dotted>(?:(?:{_LETTER}\.){{1,8}}{_LETTER}|{"|".join(dotted) or "(?!)"})(?![\w{APOSTROPHES}])
            (?:\.(?!\.\.))?)
      | (?P<number>(?:(?<![^\s(])\.)?\d++(?:[.,:/–-]\d++)*+
            (?:(?!{_LETTER}\.{_LETTER}\b){_PART})?(?:[{HYPHENS}]{_PART})*+)
      | (?P<word>{_PART}{_JOINED})(?P<stop>\.(?!\.))?
      | (?P<clitic>[{APOSTROPHES}](?i:{"|".join(detached) or "(?!)"})(?![\w{APOSTROPHES}-]))
      | (?P<symbol>{_EMOJI})
      | (?P<punctuation>\.(?:\s\.){{2,}}+|\.++|[!?]++|--++)
      | (?P<opaque>{OPAQUE})
      | (?P<other>[^\x00-\x1f\x7f-\x9f{INVISIBLE}][\u0300-\u036f\ufe0f\u20e3]*+)
        )""",
        re.VERBOSE,
    )


class Tokenizer:
    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self._find = _pattern(conventions).finditer

    def tokens(self, text: str, start: int, end: int) -> Iterator[Token]:
        """The tokens of `text[start:end]`; their `index` is left for the sentence to set."""
        for match in self._find(text, start, end):
            branch, found = match.lastgroup, match[0]
            first, last = match.span()
            if branch == "plain" or branch == "dotted":
                yield Token(found, first, last, "word", 0)
            elif branch == "comma":
                yield Token(found, first, last, "punctuation", 0)
            elif branch == "stop":
                if self._is_abbreviation(found[:-1], text, last, end):
                    yield Token(clean(found), first, last, "word", 0)
                else:
                    yield from self._words(found[:-1], first)
                    yield Token(".", last - 1, last, "punctuation", 0)
            elif branch == "word" or branch == "clitic":
                yield from self._words(found, first)
            elif branch == "number":
                yield Token(clean(found), first, last, self._number_kind(clean(found)), 0)
            elif branch == "other":
                is_punctuation = unicodedata.category(found[0])[0] == "P" and found not in _SYMBOLS
                yield Token(found.replace("’", "'"), first, last, "punctuation" if is_punctuation else "symbol", 0)
            else:
                yield Token(found, first, last, str(branch), 0)

    def _is_abbreviation(self, word: str, text: str, after: int, end: int) -> bool:
        conventions = self._conventions
        if word in conventions.abbreviations:
            return True
        is_initial = len(word) == 1 and word.isupper() and word not in conventions.not_initials
        if not is_initial and word not in conventions.before_a_number:
            return False
        match = _NEXT_WORD.match(text, after, end)
        following, its_stop = match.groups() if match else ("", "")
        if following[:1].isdigit():
            return True
        return is_initial and bool(following) and (following not in conventions.openers or bool(its_stop))

    def _number_kind(self, number: str) -> str:
        if number.lstrip("0123456789").lower() in self._conventions.ordinal_endings:
            return "ordinal"
        return "word" if any(part[:1].isalpha() for part in number.split("-")[1:]) else "number"

    def _words(self, found: str, offset: int) -> Iterator[Token]:
        """A word and the clitics on it."""
        if found.isascii() and found.isalpha():
            yield Token(found, offset, offset + len(found), "word", 0)
            return
        cuts = self._cuts(clean(found).lower()) if len(found) <= _LONGEST_HOST else []
        start = 0
        for length in cuts:
            # Cleaning may shorten the piece, so take the longest stretch that still cleans to its length.
            end = start + 1
            while end < len(found) - 1 and len(clean(found[start : end + 1]).lower()) <= length:
                end += 1
            yield Token(clean(found[start:end]), offset + start, offset + end, "word", 0)
            start = end
        yield Token(clean(found[start:]), offset + start, offset + len(found), "word", 0)

    def _cuts(self, word: str) -> list[int]:
        """The lengths of all the pieces of a cleaned word but the last."""
        conventions = self._conventions
        before: list[int] = []
        after: list[int] = []
        for _ in range(_MOST_CLITICS):
            if word in conventions.whole_words:
                break
            if clitic := next((c for c in conventions.clitics_before if word.startswith(c) and word != c), None):
                before.append(len(clitic))
                word = word[len(clitic) :]
            elif clitic := next((c for c in conventions.clitics_after if word.endswith(c) and word != c), None):
                after.insert(0, len(clitic))
                word = word[: -len(clitic)]
            else:
                break
        return [*before, len(word), *after][:-1]
