"""The examples that the speller's weights are fitted on: unknown words, each with what it should become.

Listed misspellings stand alone and in treebank sentences that have their word. The treebanks add their own typing
slips, and their names and rare words, which must be left alone. For the methods that few listed pairs show, errors
are made from the language's tables.
"""

import random
import re
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from rapidfuzz.distance import OSA

from archipel.core.errors import ArchipelError, placed
from archipel.core.sentence import Sentence, Token
from archipel.corpus.training.speller.slips import Slips
from archipel.corpus.treebank import TreeWord
from archipel.dictionary import Dictionary
from archipel.dictionary.folding import letters
from archipel.speller.context import word_splitter
from archipel.speller.data import SpellingData
from archipel.speller.keys import Sounds
from archipel.speller.morphology import Morphology, has_features
from archipel.speller.suspects import Suspect, Suspects

PLACES_FOR_A_PAIR = 2
MADE_PER_ROW = 100
MADE_SLIPS = 2500  # where there is no list of pairs
MADE_OF_A_KIND = 250
MADE_BY_KIND = 7000  # in sentences, and half as many alone
TRIES = 30
# Edited text has far more rare words, for each slip, than a learner's has.
RIGHT_WORD_WEIGHT = {"lower": 0.25, "opening": 0.3, "capital": 0.4, "upper": 0.5}
KINDS = {"PUNCT": "punctuation", "SYM": "symbol"}

Pair = tuple[str, str]  # the wrong spelling, and the right one or several with | between them


class Example(NamedTuple):
    suspect: Suspect
    meant: str | None  # None if the word is right
    weight: float = 1.0


def read_pairs(path: Path) -> list[Pair]:
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except OSError as error:
        raise ArchipelError(placed(path, error)) from None
    except UnicodeError:
        raise ArchipelError("not-utf8", "{path}: not UTF-8 text", path=path) from None
    pairs = []
    for number, line in enumerate(lines, 1):
        fields = [field.strip() for field in line.split("\t")]
        if len(fields) == 2 and all(fields):
            pairs.append((fields[0], fields[1]))
        elif line.strip():
            raise ArchipelError(
                "malformed-misspelling",
                "{path}:{line}: expected a misspelling, a tab and its correction",
                path=path,
                line=number,
            )
    return pairs


def is_held_out(right: str) -> bool:
    """A fifth of all corrected words are never fitted on, so that they can measure the speller."""
    return zlib.crc32(right.lower().encode()) % 5 == 0


def tagged(words: list[TreeWord], dictionary: Dictionary) -> Sentence:
    tokens, position = [], 0
    for index, word in enumerate(words):
        kind = KINDS.get(word.upos) or ("number" if word.form[0].isdigit() else "word")
        category = word.category
        readings = dictionary.readings(word.form)
        if readings and all(reading.category != category for reading in readings):
            category = readings[0].category
        end = position + len(word.form)
        tokens.append(Token(word.form, position, end, kind, index, dictionary.word(word.form, category, kind)))
        position = end + (not word.glued)
    return Sentence("", tokens)


class Examples:
    def __init__(self, treebank: list[list[TreeWord]], dictionary: Dictionary, data: SpellingData) -> None:
        self._treebank = treebank
        self._dictionary = dictionary
        self._data = data
        self._suspects = Suspects(data, dictionary)
        self._parts = word_splitter(data)
        self._random = random.Random(0)
        self.sentences = [tagged(words, dictionary) for words in treebank]
        self._places: dict[str, list[tuple[Sentence, int]]] = defaultdict(list)
        for sentence in self.sentences:
            for token in sentence.tokens:
                if token.text.isalpha() and "known=yes" in token.word.facts:
                    self._places[token.text.lower()].append((sentence, token.index))
        self._words = [sentence.tokens[at] for places in self._places.values() for sentence, at in places[:8]]

    def of_pairs(self, pairs: list[Pair], weight: float = 1.0) -> Iterator[Example]:
        for wrong, right in pairs:
            if is_held_out(right):
                continue
            yield from self._alone(wrong, right, weight / 2)
            parts = self._parts.findall(right.lower()) or [""]
            places = self._places.get(parts[0], [])
            if len(parts) > 1:
                places = [(s, at) for s, at in places if [t.text for t in s.tokens[at + 1 :][:1]] == parts[1:]]
            for sentence, at in self._random.sample(places, min(len(places), PLACES_FOR_A_PAIR)):
                yield from self._put(wrong, sentence, at, weight / PLACES_FOR_A_PAIR, right)

    def of_treebank(self) -> Iterator[Example]:
        seen = set()
        for words, sentence in zip(self._treebank, self.sentences, strict=True):
            for word, token in zip(words, sentence.tokens, strict=True):
                if "known=no" in token.word.facts and word.upos != "X" and token.text not in seen:
                    seen.add(token.text)
                    for suspect in self._suspects.at(sentence, token):
                        yield from self._as_annotated(suspect, word)

    def _as_annotated(self, suspect: Suspect, word: TreeWord) -> Iterator[Example]:
        text, readings = suspect.text, self._dictionary.readings
        if "Typo=Yes" in word.features:
            lemmas = {reading[:2] for reading in readings(word.lemma)}
            forms = sorted({form for lemma in lemmas for form, _ in self._dictionary.paradigm(*lemma)})
            if forms and suspect.token:
                meant = min(forms, key=lambda form: OSA.distance(text.lower(), form.lower()))
                if not is_held_out(meant):
                    yield Example(suspect, meant, 0.5)
        elif text.islower() and word.lemma[0].isupper():
            if readings(text.capitalize()):
                yield Example(suspect, text.capitalize())
        elif "Abbr=Yes" not in word.features or not text.islower():
            yield Example(suspect, None, RIGHT_WORD_WEIGHT[suspect.shape])

    def of_morphology(self) -> Iterator[Example]:
        """Regular endings on words that take another form, or none."""
        table = self._data["morphology"]
        morphology = Morphology(self._data, self._dictionary)
        for row in table.get("inflections", []) + table.get("invariable", []):
            made = []
            for token in self._words:
                if token.word.category == row["category"] and token.text.islower():
                    reading, ending = token.word.readings[0], row["endings"].split()[0]
                    if "features" not in row:
                        fits = reading.lemma == token.text and morphology.is_invariable(token.text, row)
                    else:
                        fits = has_features(reading, row)
                    stem = reading.lemma.removesuffix(ending[0]) if len(ending) > 1 else reading.lemma
                    if "replaces" in row:
                        stem = re.sub(row["replaces"], "", reading.lemma)
                        fits = fits and any(token.text == repair.text for repair in morphology.repairs(stem + ending))
                    if fits and not self._dictionary.readings(stem + ending):
                        made.append((stem + ending, token.text))
            yield from self.of_pairs(self._random.sample(made, min(len(made), MADE_PER_ROW)), 0.5)

    def of_slips(self, *, capitals: bool) -> Iterator[Example]:
        """Made slips: in words with a capital, which lists of pairs lack, or in any word."""
        words = [token.text for token in self._words if len(token.text) > 4 and token.text.istitle() == capitals]
        words = [word for word in words if self._dictionary.frequency(word) > 3.5]
        chosen = self._random.sample(words, min(len(words), MADE_OF_A_KIND if capitals else MADE_SLIPS))
        for word in chosen:
            if not self._dictionary.readings(wrong := self._slip(word)):
                places = [place for place in self._places[word.lower()] if place[0].tokens[place[1]].text == word]
                yield from self._put(wrong, *self._random.choice(places), 0.5, word)
                yield from self.of_pairs([] if capitals else [(wrong, word)], 0.5)

    def of_kinds(self) -> Iterator[Example]:
        """Misspellings of the kinds that the language describes: in sentences, and in headwords that stand alone."""
        slips, readings = Slips(self._data["slips"], self._random), self._dictionary.readings
        words = [token.text for token in self._words if len(token.text) > 3 and token.text.islower()]
        for word in self._random.sample(words, min(len(words), MADE_BY_KIND)):
            if not readings(wrong := slips.misspell(word, in_context=True)):
                yield from self._put(wrong, *self._random.choice(self._places[word]), 0.6, word)
        forms = sorted(form for form in self._dictionary.forms() if form.isalpha() and form.islower())
        headwords = [form for form in forms if self._dictionary.frequency(form) and readings(form)[0].lemma == form]
        alone = self._random.choices(headwords, k=MADE_BY_KIND // 3) + self._random.choices(words, k=MADE_BY_KIND // 6)
        for word in alone:
            if not readings(wrong := slips.misspell(word, in_context=False)):
                yield from self._alone(wrong, word, 0.5)

    def of_small_letters(self) -> Iterator[Example]:
        """Common words that need a capital, without it."""
        words = [token.text for token in self._words if token.text.istitle() and "frequency=common" in token.word.facts]
        words = [word for word in words if not self._dictionary.readings(word.lower())]
        for word in self._random.sample(words, min(len(words), MADE_OF_A_KIND)):
            yield from self._put(word.lower(), *self._random.choice(self._places[word.lower()]), 0.5, word, case=False)

    def of_apostrophes(self) -> Iterator[Example]:
        """Words and their clitics, without the apostrophe or with a slip before it."""
        made = []
        for sentence in self.sentences:
            for host, clitic in pairwise(sentence.tokens):
                meant = host.text + clitic.text
                if host.end == clitic.start and self._parts.findall(meant) == [host.text, clitic.text] and "'" in meant:
                    slip = len(host.text) > 2 and self._random.random() < 0.2 and clitic.text[0] != "'"
                    wrong = self._slip(host.text) + clitic.text if slip else meant.replace("'", "")
                    if host.word.category != "PROPN" and not self._dictionary.readings(wrong):
                        made.append((wrong, sentence, host.index, 0.15 if host.word.category == "NOUN" else 0.4, meant))
        for arguments in self._random.sample(made, min(len(made), MADE_OF_A_KIND)):
            yield from self._put(*arguments)

    def of_same_sound(self, count: int) -> Iterator[Example]:
        """Mistakes that can't be heard. Typed lists have fewer of them than pupils' handwriting has."""
        sounds, alphabet = Sounds(self._data["sounds"]), self._data["speller"]["letters"]
        words = [token.text for token in self._words if len(token.text) > 3 and token.text.islower()]
        for word in self._random.sample(words, min(len(words), count)):
            heard = sounds.of_spelling(word)  # the key, taken as a spelling
            as_heard = heard.islower() and sounds.of_spelling(heard) == heard and OSA.distance(heard, word) > 2
            if as_heard and self._random.random() < 0.5 and not self._dictionary.readings(heard):
                yield from self.of_pairs([(heard, word)], 0.4)
            for _ in range(TRIES):
                at, letter = self._random.randrange(1, len(word)), self._random.choice(alphabet)
                wrong = word[:at] + self._random.choice(["", letter, word[at] + letter]) + word[at + 1 :]
                if sounds.of_spelling(wrong) == heard and not self._dictionary.readings(wrong):
                    yield from self._put(wrong, *self._random.choice(self._places[word]), 0.6, word)
                    break

    def _slip(self, word: str) -> str:
        if not word.isascii() and self._random.random() < 0.5:
            return letters(word)
        at = self._random.randrange(1, len(word) - 1)
        start, letter, rest = word[:at], word[at], word[at + 1 :]
        vowels = self._data["sounds"]["vowels"]
        changed = self._random.choice(vowels) if letter in vowels else letter * 2
        return self._random.choice([start + rest, start + changed + rest, start + rest[0] + letter + rest[1:]])

    def _alone(self, wrong: str, meant: str, weight: float) -> Iterator[Example]:
        alone = Sentence("", [Token(wrong, 0, len(wrong), "word", 0)])
        yield from (Example(suspect, meant, weight) for suspect in self._suspects.at(alone, alone.tokens[0]))

    def _put(
        self, wrong: str, sentence: Sentence, at: int, weight: float, meant: str, *, case: bool = True
    ) -> Iterator[Example]:
        """The sentence with `wrong` in place of the tokens of `meant`, and unless told otherwise, in their case."""
        old, after = sentence.tokens[at], sentence.tokens[at + len(self._parts.findall(meant)) :]
        if case and len(old.text) > 1:
            wrong = wrong.upper() if old.text.isupper() else wrong.capitalize() if old.text.istitle() else wrong.lower()
        token = Token(wrong, old.start, old.end, "word", at, self._dictionary.word(wrong, old.word.category))
        moved = [replace(other, index=index) for index, other in enumerate(after, at + 1)]
        changed = Sentence("", [*sentence.tokens[:at], token, *moved])
        yield from (Example(suspect, meant, weight) for suspect in self._suspects.at(changed, token))
