"""Finds words that were built wrongly from the right parts.

The writer of a regular ending on an irregular word chose the lemma and the feature well. So the ending is taken off,
the rest is looked up, and the dictionary gives the form that has the ending's feature. Prefixes and derivational
suffixes are treated alike. The parts are declared in the language's `morphology.yaml`.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from archipel.core.sentence import Reading
from archipel.dictionary import Lexicon
from archipel.dictionary.folding import letters
from archipel.speller.data import SpellingData
from archipel.speller.guess import ENDING, IRREGULAR_FORM, LONG_COMPARISON, POSSESSIVE, PREFIX, SUFFIX

SHORTEST_STEM = 2
SHORTEST_ROOT = 4  # of a derived word; shorter ones turn up by chance
OWNER_ZIPF = 4.5  # on a rarer noun, the clitic's letters are more often a plural that the dictionary lacks


class Repair(NamedTuple):
    text: str
    rule: str
    stem: str
    category: str | None


class Morphology:
    def __init__(self, data: SpellingData, lexicon: Lexicon) -> None:
        self._table = table = data["morphology"]
        self._vowels = data["sounds"]["vowels"]
        self._lexicon = lexicon
        self._stem_changes = [
            (re.compile(old), new) for old, news in table.get("stems", {}).items() for new in news.split()
        ]
        self._inflections = _by_ending(table.get("inflections", []))
        self._invariable = _by_ending(table.get("invariable", []))
        self._suffixes = [(end, to) for to, ends in table.get("suffixes", {}).items() for end in ends.split()]

    def repairs(self, word: str) -> Iterator[Repair]:
        yield from self._needless_endings(word)
        yield from self._inflected(word)
        yield from self._prefixed(word)
        yield from self._possessives(word)
        for ending, category in self._suffixes:
            if not word.endswith(ending):
                continue
            for stem, reading in self._stems(word, ending, SHORTEST_ROOT):
                if reading.category != category:
                    for derived in self._lexicon.derive(stem, reading.category, category)[:2]:
                        yield Repair(derived, SUFFIX, stem, category)

    def _needless_endings(self, word: str) -> Iterator[Repair]:
        for ending, row in self._invariable:
            for stem, reading in self._stems(word, ending, SHORTEST_ROOT - 1):
                if reading.category == row["category"] and self.is_invariable(stem, row):
                    yield Repair(stem, row["rule"], stem, reading.category)

    def is_invariable(self, word: str, row: dict[str, str]) -> bool:
        if "classes" not in row:
            return True
        found = self._lexicon.word(word, row["category"])
        forms = {form for form, _ in self._lexicon.paradigm(found.readings[0].lemma, row["category"])}
        return forms == {word} and any(f"class={name}" in found.facts for name in row["classes"].split())

    def is_well_formed(self, word: str) -> bool:
        """Whether a productive prefix or suffix makes the word from a known one."""
        productive = self._table.get("productive", {})
        roots = [word[len(prefix) :] for prefix in productive.get("prefixes", "").split() if word.startswith(prefix)]
        return any(len(root) >= SHORTEST_ROOT and self._lexicon.readings(root) for root in roots) or any(
            reading.category in categories.split()
            and reading.lemma.lower() == stem
            and (word == stem + suffix or suffix[0] in self._vowels)  # only a vowel changes the stem
            for suffix, categories in productive.get("suffixes", {}).items()
            if word.endswith(suffix)
            for stem, reading in self._stems(word, suffix, SHORTEST_ROOT - 1)
        )

    def _inflected(self, word: str) -> Iterator[Repair]:
        for ending, row in self._inflections:
            if not word.endswith(ending) or not re.search(row.get("stem", ""), word[: -len(ending)]):
                continue
            for stem, (lemma, category, _) in self._stems(word, ending, SHORTEST_STEM):
                if category != row["category"]:
                    continue
                paradigm = self._lexicon.paradigm(lemma, category)
                forms = [form for form, reading in paradigm if has_features(reading, row)]
                for form in dict.fromkeys(forms):
                    has_ending = letters(form).endswith(letters(row["endings"].split()[0]))
                    regular = has_ending and form.startswith(lemma[:-2]) and form != stem
                    yield Repair(form, ENDING if regular else IRREGULAR_FORM, lemma, category)
                if not forms and "otherwise" in row and self._lexicon.readings(stem)[0].category == category:
                    yield Repair(row["otherwise"].format(stem=stem), LONG_COMPARISON, stem, category)

    def _possessives(self, word: str) -> Iterator[Repair]:
        row = self._table.get("possessive")
        if row and (stem := word.removesuffix(row["clitic"].replace("'", ""))) != word:
            readings = self._lexicon.readings(stem) if self._lexicon.frequency(stem) >= OWNER_ZIPF else ()
            if len(stem) > SHORTEST_STEM and readings and readings[0].category in row["after"].split():
                yield Repair(stem + row["clitic"], POSSESSIVE, stem, row["category"])

    def _prefixed(self, word: str) -> Iterator[Repair]:
        for prefixes in map(str.split, self._table.get("prefixes", [])):
            for root in (word[len(prefix) :] for prefix in prefixes if word.startswith(prefix)):
                if len(root) >= SHORTEST_ROOT and self._lexicon.readings(root):
                    words = (prefix + root for prefix in prefixes)
                    yield from (Repair(text, PREFIX, root, None) for text in words if self._lexicon.readings(text))

    def _stems(self, word: str, ending: str, shortest: int) -> Iterator[tuple[str, Reading]]:
        if word.endswith(ending) and len(rest := word[: -len(ending)]) >= shortest:
            for stem in dict.fromkeys([rest, *(old.sub(new, rest) for old, new in self._stem_changes)]):
                readings = {reading[:2]: reading for reading in self._lexicon.readings(stem)}
                yield from ((stem, reading) for reading in readings.values())


def has_features(reading: Reading, row: dict[str, str]) -> bool:
    """Whether a reading has one of a row's features. Those that are joined by + count as one."""
    return any(reading.features.issuperset(wanted.split("+")) for wanted in row["features"].split())


def _by_ending(rows: list[dict[str, str]]) -> list[tuple[str, dict[str, str]]]:
    return [(ending, row) for row in rows for ending in row["endings"].split()]
