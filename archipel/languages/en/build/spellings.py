"""Which spellings are words, and in which dialect.

SCOWL's words up to level 60 are taken nearly whole. A rarer word needs several witnesses, and must not be one slip away
from a common word: wordfreq alone is no proof, since it counts misspellings too.
"""

import re
from collections.abc import Iterator
from string import ascii_lowercase

from archipel.languages.en.build import sources

SAFE_LEVEL = 60
_TO_AMERICAN = [
    ("our", "or"), ("is(?=[eai])", "iz"), ("ys(?=[ei])", "yz"), ("re(?=s?$)", "er"), ("red$", "ered"),
    ("ring$", "ering"), ("(?<=[tb])re", "er"), ("ll", "l"), ("l(?=s?$|ment|ful)", "ll"), ("ence", "ense"), ("ae", "e"),
    ("oe", "e"), ("ogue", "og"), ("mme", "m"), ("grey", "gray"), ("tyre", "tire"), ("que", "ck"), ("ough", "ow"),
    ("oul", "ol"), ("scep", "skep"), ("pyj", "paj"), ("ellery", "elry"), ("inium", "inum"), ("cos", "coz"),
    ("aero", "air"), ("mous", "mus"), ("tis", "tic"), ("ph", "f"), ("e(?=ing|ment|able)", ""), ("t$", "ed"),
    ("lt$", "lled"), ("oeuvre", "euver"), ("pp", "p"), ("kerb", "curb"), ("iality", "ialty"),
    ("ths$", "th"),
]  # fmt: skip


class Spellings:
    def __init__(self, zipf: dict[str, float], banned: set[str], headwords: set[str]) -> None:
        """`headwords` are the lemmas of the other sources, which vouch for a rare word."""
        self._zipf = zipf
        self._headwords = headwords
        shared = sources.scowl("english", "special")
        american = sources.scowl("american", "variant_1")
        british = sources.scowl("british", "british_z", "british_variant_1")
        levels = {word: max(level, 70) for word, level in sources.scowl("variant_2", "british_variant_2").items()}
        for listed in (shared, american, british):
            levels.update({word: min(level, levels.get(word, level)) for word, level in listed.items()})
        self.with_possessive = {word[:-2] for word in levels if word.endswith("'s")}
        self.levels = {word: level for word, level in levels.items() if not word.endswith("'s") and word not in banned}
        self._common = {word for word, level in self.levels.items() if level <= SAFE_LEVEL and zipf.get(word, 0) >= 3}
        self.words = {word for word, level in self.levels.items() if level <= SAFE_LEVEL and not self._is_stray(word)}
        names = {word.lower() for word in self.words if not word.islower()}
        rare = {*self.levels, *headwords} - self.words - banned - names
        self.words |= {word for word in rare if self._level(word) > SAFE_LEVEL and self._is_in_use(word)}
        self.words |= {word for word in rare if word in self.levels and self._inflects_rare_word(word)}
        self.dialects: dict[str, str] = {}
        self.counterparts: dict[str, str] = {}
        self._pair_dialects(american | shared, british | shared)

    def _pair_dialects(self, american: dict[str, int], british: dict[str, int]) -> None:
        zipf = self._zipf
        in_america = {word for word, level in american.items() if level <= self.levels.get(word, 0) + 20}
        in_britain = {word for word, level in british.items() if level <= self.levels.get(word, 0) + 20}
        self.dialects |= dict.fromkeys(in_america - in_britain, "american")
        self.dialects |= dict.fromkeys(in_britain - in_america, "british")
        for word in sorted((in_britain - in_america) & self.words, key=lambda word: (-zipf.get(word, 0), word)):
            if other := next((o for o in _respellings(word) if o in self.words and o in in_america), None):
                self.counterparts[word] = other
                if self.dialects.get(other) == "american":
                    self.counterparts.setdefault(other, word)
        for word in sorted((in_britain & in_america) & self.words):
            for other in _respellings(word, deep=False):
                if self.dialects.get(other) == "american":
                    self.counterparts.setdefault(other, word)

    def _level(self, word: str) -> int:
        return self.levels.get(word, 90)

    def _is_stray(self, word: str) -> bool:
        """An obscure word or abbreviation so near a common one that in a learner's text it is a slip."""
        if not word.islower() or len(word) == 1 or self._level(word) < 50 or (len(word) > 4 and self._is_plural(word)):
            return False
        zipf = self._zipf.get(word, 0)
        return zipf < (3 if len(word) <= 4 else 2.2) and self._is_slip(word, max(zipf + 2.5, 4.5))

    def _is_plural(self, word: str) -> bool:
        return word[-1] == "s" and self._level(word[:-1]) <= SAFE_LEVEL

    def _is_in_use(self, word: str) -> bool:
        lower = word.lower()
        zipf = self._zipf.get(lower, 0)
        if not word.isalpha() or len(word) <= 3:
            return False
        if word != lower:
            return zipf >= 1.5 and lower not in self.words and not self._is_slip(lower, max(zipf + 1.5, 3.5))
        vouched = word in self._headwords
        if not vouched and self._is_fused(word):
            return False
        witnesses = vouched + (zipf > 0) + (zipf > 2.3) + (self._level(word) <= 70) + (self._level(word) <= 80)
        return witnesses >= (2 if len(word) > 6 else 3) + word.endswith("ed") and not self._is_slip(
            word, max(zipf + 1, 3)
        )

    def _inflects_rare_word(self, word: str) -> bool:
        stems = (word.removesuffix(ending) + e for ending in ("s", "es", "ed", "ing") for e in ("", "e"))
        inflects = any(stem != word and stem in self.words and self._level(stem) > SAFE_LEVEL for stem in stems)
        return inflects and word.islower() and len(word) > 5 and not self._is_slip(word, 3.3)

    def _is_fused(self, word: str) -> bool:
        """Two very common words with no space between them."""
        zipf = self._zipf
        halves = ((word[:at], word[at:]) for at in range(2, len(word) - 2))
        return any(zipf.get(front, 0) > 5.9 and zipf.get(back, 0) > 5.3 for front, back in halves)

    def _is_slip(self, word: str, floor: float) -> bool:
        """Whether one slip away lies a word with a Zipf frequency of at least `floor`."""
        near = self._common.intersection(_slips(word)) - {word}
        return any(self._zipf[other] >= floor for other in near)


def _slips(word: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        front, back = word[:at], word[at:]
        yield front + back[1:]
        yield front + back[1:2] + back[:1] + back[2:]
        for letter in ascii_lowercase:
            yield front + letter + back
            yield front + letter + back[1:]


def _respellings(word: str, deep: bool = True) -> Iterator[str]:
    once = [
        word[: match.start()] + american + word[match.end() :]
        for british, american in _TO_AMERICAN
        for match in re.finditer(british, word)
    ]
    yield from once
    if deep:
        yield from (twice for other in once for twice in _respellings(other, deep=False))
