"""Gathers the words that a misspelling may stand for.

The methods that know what went wrong come first: tables, morphology, the first language's patterns and words. Then come
the words one slip away, those that sound the same, and pairs of words run together. Only if none of these convinces
does the search widen, to several slips, a slip on top of a sound error, and the keys that forget the most.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from rapidfuzz.distance import OSA
from rapidfuzz.process import extract

from archipel.dictionary import Dictionary
from archipel.dictionary.aids.bilingual import Bilingual
from archipel.settings import Settings
from archipel.speller.candidate import FUSED_WORDS, Candidate
from archipel.speller.data import SpellingData
from archipel.speller.index import LETTER_SET, LETTERS, SKELETON, SOUND, Entry, Index
from archipel.speller.keys import Sounds, letter_set, letters
from archipel.speller.morphology import Morphology

KEPT = 12  # candidates that go on to be ranked, besides those of methods that know what went wrong
OWN_WORD_ZIPF = 4.0
CONVINCING_ZIPF = 4.0
CONVINCING_LENGTH = 7
COMMON_ZIPF = 3.5  # each half of a split is at least this common, unless the pair has been seen

Found = dict[str, Candidate]  # by lower-case text


class Search:
    def __init__(self, settings: Settings, dictionary: Dictionary, data: SpellingData, index: Index) -> None:
        self._settings = settings
        self._dictionary = dictionary
        self._data = data
        self._index = index
        self.sounds = Sounds(data["sounds"])
        self.morphology = Morphology(data["morphology"], dictionary)
        self._patterns = [
            (re.compile(written), meant.split() or [""], rule, kind == "sounds")
            for rule, kinds in data["patterns"].items()
            for kind, table in kinds.items()
            for written, meant in table.items()
        ]
        self._translation_rule = next((rule for rule, row in data["messages"].items() if "translates" in row), None)

    def candidates(self, word: str, sound: str, *, tables: bool = True) -> list[Candidate]:
        """For a lower-case word and its sound key."""
        plain = letters(word)
        found: Found = {}
        self._add(found, self._index.spelt(plain))
        if tables and word in self._data["misspellings"]:
            text, rule = self._data["misspellings"][word]
            self._explain(found, self._entry(text), "table", rule)
        for repair in self.morphology.repairs(word):
            self._explain(found, self._entry(repair.text), repair.rule, *repair[1:])
        self._rewrite(found, word)
        self._translate(found, word)
        self._add(found, self._own_words(plain))
        self._split(found, word)
        near = [*self._index.near(LETTERS, plain, 1, KEPT), *self._index.near(SOUND, sound, 0, KEPT)]
        if not (len(plain) >= CONVINCING_LENGTH and any(entry.zipf >= CONVINCING_ZIPF for entry in near)):
            near += self._farther(plain, sound)
        near += self._other_beginnings(plain)
        self._add(found, _most_promising(near, plain, sound))
        return [candidate for candidate in found.values() if candidate.text != word]

    def _farther(self, plain: str, sound: str) -> Iterator[Entry]:
        near = self._index.near
        yield from near(LETTERS, plain, 2 if len(plain) < 8 else 3 if len(plain) < 11 else 4, KEPT + 4)
        yield from near(SOUND, sound, 1 if len(sound) < 7 else 2, KEPT)
        yield from near(SKELETON, self.sounds.skeleton(sound), 0, 6)
        yield from near(LETTER_SET, letter_set(plain), 0, 3)
        yield from near(LETTERS, plain[1:], 1, 3)

    def _other_beginnings(self, plain: str) -> Iterator[Entry]:
        """One slip on the first letter, which no bucket of the index would show."""
        rest = plain[1:]
        spellings = [letter + ending for letter in self._index.alphabet for ending in (rest, plain)]
        for spelling in (rest, rest[:1] + plain[:1] + rest[1:], *spellings):
            yield from self._index.spelt(spelling)

    def _rewrite(self, found: Found, word: str) -> None:
        for pattern, replacements, rule, by_sound in self._patterns:
            if not pattern.search(word):
                continue
            for match in pattern.finditer(word):
                for replacement in replacements:
                    meant = match.expand(replacement) if "\\" in replacement else replacement
                    text = word[: match.start()] + meant + word[match.end() :]
                    entries = self._index.spelt(letters(text))
                    if "-" in text and self._dictionary.readings(text):
                        entries = [self._entry(text)]
                    elif by_sound and not entries and not found:
                        entries = self._index.near(SOUND, self.sounds.of_spelling(text), 0, 1)
                    for entry in entries:
                        self._explain(found, entry, rule, rule)

    def _translate(self, found: Found, word: str) -> None:
        if self._bilingual:
            for place, text in enumerate(self._bilingual.from_first_language(word)[:3]):
                if all(map(self._dictionary.readings, text.split())):
                    method = "other translation" if place else "translation"
                    self._explain(found, self._entry(text), method, self._translation_rule)

    def _split(self, found: Found, word: str) -> None:
        for cut in range(1, len(word)):
            first = self._index.spelt(word[:cut])
            for one in first:
                for other in self._index.spelt(word[cut:]):
                    text = f"{one.word} {other.word}"
                    seen = self._index.frequency(text.lower())
                    if seen or (min(one.zipf, other.zipf) >= COMMON_ZIPF and 1 < cut < len(word) - 2):
                        method = "split" if seen else "unseen split"
                        self._explain(found, self._entry(text), method, FUSED_WORDS)

    def _own_words(self, plain: str) -> Iterator[Entry]:
        for _, _, text in extract(plain, self._own_forms, scorer=OSA.distance, score_cutoff=1 + (len(plain) > 5)):
            yield self._entry(str(text))._replace(zipf=OWN_WORD_ZIPF)

    @cached_property
    def _own_forms(self) -> dict[str, str]:
        forms = []
        for word, *categories in filter(None, map(str.split, self._settings.words)):
            forms.append(word)
            forms += [form for category in categories for form, _ in self._dictionary.paradigm(word, category)]
        return {form: letters(form) for form in forms}

    @cached_property
    def _bilingual(self) -> Bilingual | None:
        l1 = self._settings.l1
        return Bilingual(self._settings.lang, l1) if l1 and self._translation_rule else None

    def _entry(self, text: str) -> Entry:
        for entry in self._index.spelt(letters(text)):
            if entry.word == text:
                return entry
        words = re.split("[ -]", text)
        zipf = self._index.frequency(" ".join(words).lower()) if len(words) > 1 else 0
        # As if the words met by chance: a Zipf value of 9 is a probability of 1.
        zipf = zipf or max(0.0, min(2.0, 9 + sum(self._dictionary.frequency(word) - 9 for word in words)))
        return Entry(text, zipf, [self.sounds.of_spelling(text)])

    def _explain(
        self, found: Found, entry: Entry, method: str, rule: str | None, stem: str = "", category: str | None = None
    ) -> None:
        if any(map(self._dictionary.offensive, entry.word.split())):
            return
        candidate = found.setdefault(entry.word.lower(), Candidate(*entry))
        candidate.features[f"method {method}"] = 1
        if candidate.rule is None or (stem and not candidate.stem and rule != self._translation_rule):
            candidate.rule, candidate.stem, candidate.category = rule, stem, category

    @staticmethod
    def _add(found: Found, entries: Iterable[Entry]) -> None:
        for entry in entries:
            found.setdefault(entry.word.lower(), Candidate(*entry))


def _most_promising(entries: list[Entry], plain: str, sound: str) -> list[Entry]:
    def promise(entry: Entry) -> float:
        by_ear = min([OSA.distance(sound, other) for other in entry.sounds])
        return entry.zipf - 1.5 * OSA.distance(plain, letters(entry.word)) - by_ear - entry.word[0].isupper()

    return sorted({entry.word: entry for entry in entries}.values(), key=promise, reverse=True)[:KEPT]
