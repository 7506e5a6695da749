"""Gathers the words that a misspelling may stand for.

The methods that know what went wrong come first: tables, morphology, the first language's patterns. With them
come the common words that are a slip or two away or sound the same. Only if none convinces does the search widen:
to rare words, translations, more slips, a slip on top of a sound error, and the keys that forget the most.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from rapidfuzz.distance import OSA

from archipel.dictionary import Lexicon
from archipel.dictionary.folding import letters
from archipel.speller.data import SpellingData
from archipel.speller.guess import APOSTROPHE, ENDING, FUSED_WORDS, IRREGULAR_FORM, Guess
from archipel.speller.index import LETTER_SET, LETTERS, RARE_LETTERS, RARE_SOUND, SKELETON, SOUND, Entry, Index
from archipel.speller.keys import Sounds, letter_set
from archipel.speller.morphology import Morphology, Repair

if TYPE_CHECKING:
    from archipel.dictionary.bilingual import Bilingual

KEPT = 10  # candidates that go on to be ranked, besides those of methods that know what went wrong
BUILT_WORD_ZIPF = 4.0
CLITIC_RARITY = 1.5
PROMISE_MARGIN = 4.5
# The longer a word, the fewer others lie near it, and the rarer a convincing neighbour may be.
CONVINCING_ZIPF = {5: 5.5, 6: 4.7, 7: 4.2, 8: 3.7}
CONVINCING_ZIPF_OF_LONG = 3.3
COMMON_ZIPF = 3.5

Found = dict[str, Guess]  # by lower-case text


class Search:
    def __init__(self, l1: str | None, lexicon: Lexicon, data: SpellingData, index: Index) -> None:
        self._l1 = l1
        self._lexicon = lexicon
        self._data = data
        self._index = index
        self._letters = frozenset(data["speller"]["letters"] + "'")
        self.sounds = Sounds(data["sounds"])
        self.morphology = Morphology(data, lexicon)
        self._patterns = [
            (re.compile(written), meant.split() or [""], rule, kind == "sounds")
            for rule, kinds in data["patterns"].items()
            for kind, table in kinds.items()
            for written, meant in table.items()
        ]
        self.translation_rule = next((rule for rule, row in data["messages"].items() if "translates" in row), None)

    def candidates(self, word: str, sound: str, *, tables: bool = True) -> list[Guess]:
        """For a lower-case word and its sound key."""
        plain = letters(word)
        found: Found = {}
        self._add(found, self._index.spelt(plain))
        if tables:
            self._look_up(found, word)
        repairs = self._repair(found, word)
        near = self._index.near(LETTERS, plain, 2, KEPT + 2)
        if "'" in word:
            self._add(found, (entry for entry in near if "'" in entry.word))
        close = [entry for entry in near if OSA.distance(plain, letters(entry.word)) < 2]
        homophones = self._index.near(SOUND, sound, 0, KEPT)
        close += homophones
        if "homophones" in self._data["speller"]:
            self._add(found, homophones + self._index.near(RARE_SOUND, sound, 0, KEPT // 2))
            self._add(found, self._index.near(RARE_LETTERS, plain, 1, KEPT // 2))
        enough = CONVINCING_ZIPF.get(max(5, len(plain)), CONVINCING_ZIPF_OF_LONG)
        convinced = len(plain) > 4 and self._letters.issuperset(word) and any(entry.zipf >= enough for entry in close)
        self._rewrite(found, word, sound, convinced)
        self._elide(found, word, convinced)
        self._add(found, self._built_near(plain))
        self._split(found, word, convinced)
        if not convinced:
            self._translate(found, word)
            near += self._farther(plain, sound, any_close=any(entry.zipf >= COMMON_ZIPF for entry in close))
        self._add(found, _most_promising(near + close, plain, sound))
        for stem in {repair.stem for repair in repairs if repair.rule in (IRREGULAR_FORM, ENDING)} & found.keys():
            found[stem].features["ending dropped"] = found[stem].rule is None
        candidates = [candidate for candidate in found.values() if candidate.text != word]
        if "'" in word and any("'" in one.text and OSA.distance(word, one.text.lower()) <= 2 for one in candidates):
            # Nobody types an apostrophe by accident; and to drop a clitic may turn the meaning round.
            return [one for one in candidates if "'" in one.text or letters(one.text) == plain]
        return candidates

    def commonest_explained(self, word: str) -> float:
        """No candidate with a rule is commoner than this, but for splits. It spares the search by distance."""
        found: Found = {}
        self._look_up(found, word)
        self._repair(found, word)
        self._rewrite(found, word, self.sounds.of_spelling(word), convinced=False)
        self._elide(found, word, convinced=False)
        self._translate(found, word)
        # In the whole search, a word that differs from one of these by its capitals may take its place.
        twins = [entry for text in found for entry in self._index.spelt(letters(text)) if entry.word.lower() == text]
        own = [BUILT_WORD_ZIPF for text in found if text in map(str.lower, self._lexicon.built_near(letters(text), 0))]
        return max([0.0, *own, *(entry.zipf for entry in twins), *(one.zipf for one in found.values())])

    def _look_up(self, found: Found, word: str) -> None:
        if word in self._data["misspellings"]:
            text, rule = self._data["misspellings"][word]
            self._explain(found, self._entry(text), "table", rule)

    def _repair(self, found: Found, word: str) -> list[Repair]:
        repairs = list(self.morphology.repairs(word))
        for repair in repairs:
            self._explain(found, self._entry(repair.text), repair.rule, *repair[1:])
        return repairs

    def _farther(self, plain: str, sound: str, *, any_close: bool) -> Iterator[Entry]:
        near = self._index.near
        yield from near(RARE_LETTERS, plain, 1 if any_close or len(plain) < 7 else 2, 3)
        yield from near(SOUND, sound, 1 if any_close or len(sound) < 6 else 2, KEPT - 2)
        # One slip on the first letter, which no bucket of the index would show.
        rest = plain[1:]
        beginnings = [letter + ending for letter in self._index.alphabet for ending in (rest, plain)]
        yield from self._index.variants([rest, rest[:1] + plain[:1] + rest[1:], *beginnings])
        if not any_close:
            if len(plain) > 6:
                yield from near(LETTERS, plain, 3 if len(plain) < 10 else 4, KEPT)
            yield from near(RARE_SOUND, sound, 0, 2)
            yield from near(SKELETON, self.sounds.skeleton(sound), 0, 5)
            yield from near(LETTER_SET, letter_set(plain), 0, 3)
            yield from near(LETTERS, rest, 1, 3)

    def _rewrite(self, found: Found, word: str, sound: str, convinced: bool) -> None:
        for pattern, replacements, rule, by_sound in self._patterns:
            if not pattern.search(word):
                continue
            for match in pattern.finditer(word):
                for replacement in replacements:
                    meant = match.expand(replacement) if "\\" in replacement else replacement
                    text = word[: match.start()] + meant + word[match.end() :]
                    entries = self._index.spelt(letters(text))
                    if "-" in text and self._lexicon.readings(text):
                        entries = [self._entry(text)]
                    elif by_sound and not entries and not convinced:
                        entries = self._index.near(SOUND, self.sounds.of_spelling(text), 0, 1)
                    for entry in entries:
                        if not (by_sound and sound in entry.sounds):  # or any ear would have written it so
                            self._explain(found, entry, rule, rule)

    def _translate(self, found: Found, word: str) -> None:
        if self._bilingual:
            for place, text in enumerate(self._bilingual.from_first_language(word)[:3]):
                if all(map(self._lexicon.readings, text.split())):
                    method = "other translation" if place else "translation"
                    self._explain(found, self._entry(text), method, self.translation_rule)

    def _split(self, found: Found, word: str, convinced: bool) -> None:
        for cut in range(1, len(word)):
            seen = self._index.frequency(f"{word[:cut]} {word[cut:]}")
            if not seen and (convinced or not 1 < cut < len(word) - 2):
                continue
            for one in self._index.spelt(word[:cut]):
                for other in self._index.spelt(word[cut:]):
                    if seen or min(one.zipf, other.zipf) >= COMMON_ZIPF:
                        entry = self._entry(f"{one.word} {other.word}")
                        self._explain(found, entry, "split" if seen else "unseen split", FUSED_WORDS)

    def _elide(self, found: Found, word: str, convinced: bool) -> None:
        """A word whose vowel drops before another vowel, written without its apostrophe."""
        for elided in self._data["words"].get("elided", []):
            if word.startswith(elided[:-1]) and (rest := word[len(elided) - 1 :]):
                exact = self._index.spelt(letters(rest))
                heard = [] if exact or convinced else self._index.near(SOUND, self.sounds.of_spelling(rest), 0, 2)
                for entry in exact + heard:
                    if self._may_follow(elided, entry.word):
                        text = elided + entry.word
                        joined = Entry(text, entry.zipf - CLITIC_RARITY, [self.sounds.of_spelling(text)], [])
                        self._explain(found, joined, "elision" if exact else "elision by ear", APOSTROPHE)

    def _may_follow(self, elided: str, text: str) -> bool:
        categories = [reading.category for reading in self._lexicon.readings(text)]
        if not categories or "sound=vowel" not in self._lexicon.word(text, categories[0]).facts:
            return False
        allowed = self._data["speller"].get("after-elided", {}).get(elided)
        return allowed is None or not {text, *categories}.isdisjoint(allowed.split())

    def _built_near(self, plain: str) -> Iterator[Entry]:
        for text in self._lexicon.built_near(plain, 1 + (len(plain) > 5)):
            yield self._entry(text)._replace(zipf=BUILT_WORD_ZIPF)

    @cached_property
    def _bilingual(self) -> "Bilingual | None":
        from archipel.dictionary.bilingual import Bilingual

        l1 = self._l1
        return Bilingual(self._lexicon.language, l1) if l1 and self.translation_rule else None

    def _entry(self, text: str) -> Entry:
        for entry in self._index.spelt(letters(text)):
            if entry.word == text:
                return entry
        words = re.split("[ -]", text)
        zipf = self._index.frequency(" ".join(words).lower()) if len(words) > 1 else 0
        if not zipf and "'" in text:
            zipf = max(0.0, self._lexicon.frequency(text.partition("'")[0]) - CLITIC_RARITY)
        # As if the words met by chance: a Zipf value of 9 is a probability of 1.
        zipf = zipf or max(0.0, min(2.0, 9 + sum(self._lexicon.frequency(word) - 9 for word in words)))
        return Entry(text, zipf, [self.sounds.of_spelling(text)], [])

    def _explain(
        self, found: Found, entry: Entry, method: str, rule: str | None, stem: str = "", category: str | None = None
    ) -> None:
        # Entries with classes come from the index, which has no offensive word.
        if not entry.classes and any(map(self._lexicon.offensive, re.split("[ '-]", entry.word))):
            return
        candidate = found.setdefault(entry.word.lower(), Guess(*entry))
        candidate.features[f"method {method}"] = 1
        if candidate.rule is None or (stem and not candidate.stem and rule != self.translation_rule):
            candidate.rule, candidate.stem, candidate.category = rule, stem, category

    @staticmethod
    def _add(found: Found, entries: Iterable[Entry]) -> None:
        for entry in entries:
            found.setdefault(entry.word.lower(), Guess(*entry))


def _most_promising(entries: list[Entry], plain: str, sound: str) -> list[Entry]:
    def promise(entry: Entry) -> float:
        by_ear = min([OSA.distance(sound, other) for other in entry.sounds])
        return entry.zipf - 1.5 * OSA.distance(plain, letters(entry.word)) - by_ear - entry.word[0].isupper()

    unique = {entry.word: entry for entry in entries}
    best = sorted([(promise(entry), word) for word, entry in unique.items()], reverse=True)[:KEPT]
    return [unique[word] for value, word in best if value > best[0][0] - PROMISE_MARGIN]
