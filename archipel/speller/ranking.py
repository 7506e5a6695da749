"""Weighs what an unknown word may be: one of its candidates, a misspelling of some other word, or right as it stands.

Each of these options has features, whose learnt weights add up to a score. A softmax turns the scores into chances,
so one model ranks the suggestions, tells names from slips, and says how sure the first suggestion is.
"""

import json
import math
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from rapidfuzz.distance import OSA, JaroWinkler, LCSseq

from archipel.core.errors import ArchipelError
from archipel.dictionary import Lexicon
from archipel.dictionary.folding import letters
from archipel.speller import guess as rules
from archipel.speller.context import Context
from archipel.speller.data import SpellingData
from archipel.speller.edits import Edits
from archipel.speller.guess import Features, Guess
from archipel.speller.index import Entry, Index
from archipel.speller.keys import single
from archipel.speller.search import Search
from archipel.speller.suspects import Suspect

WORDS_KEPT = 2000
USUAL_PAIR_ZIPF = 4.0
LIKELY_FIX = 0.6
TELLING_SOUND = 5  # shorter sound keys meet by chance
HOPELESS = 10.0  # no context lifts a candidate that is this far behind the best


class Verdict(NamedTuple):
    ranked: list[tuple[float, Guess]]  # with their chances if the word is wrong, the best first
    right_as_it_stands: float
    in_use: bool  # large corpora have this spelling
    well_formed: bool  # a regular derivative of a known word


class Ranker:
    def __init__(self, l1: str | None, lexicon: Lexicon, data: SpellingData, folder: Path) -> None:
        self._listed = data["misspellings"]
        self._lexicon = lexicon
        self.index = Index(folder)
        self._weights: Features = read_json(folder / "weights.json")
        for name, value in data["speller"].get("adjustments", {}).items():
            self._weights[name] = self._weights.get(name, 0) + float(value)
        self._search = Search(l1, lexicon, data, self.index)
        self._edits = Edits(data["sounds"]["vowels"], data["sounds"].get("keyboard", []))
        self.context = Context(read_json(folder / "context.json"), data, lexicon, self.index)
        self._remembered = lru_cache(WORDS_KEPT)(self._without_context)
        self.commonest_explained = lru_cache(WORDS_KEPT)(self._search.commonest_explained)

    def is_translation(self, candidate: Guess) -> bool:
        return candidate.rule is not None and candidate.rule == self._search.translation_rule

    def can_spell(self, word: str) -> bool:
        """False for a word in another script."""
        return set(letters(word)).issubset(self.index.alphabet)

    def judge(self, suspect: Suspect) -> Verdict:
        candidates, traits = self._remembered(suspect.text.lower())
        *scores, other, right = map(self._score, self._in_context(suspect, candidates, traits))
        scores = [score + candidate.score for score, candidate in zip(scores, candidates, strict=True)]
        best = max([other, *scores])
        odds = [math.exp(score - best) for score in scores]
        wrong = sum(odds) + math.exp(other - best)
        ranked = sorted(zip([odd / wrong for odd in odds], candidates, strict=True), key=lambda pair: -pair[0])
        chance = 1 / (1 + wrong * math.exp(min(50.0, best - right)))
        if suspect.text.lower() in self._listed and ranked:
            # A listed misspelling is wrong, unless its capital may make it a name.
            chance *= suspect.shape != "lower" and ranked[0][1].text.islower()
        return Verdict(ranked, chance, "in use" in traits, bool(traits["well formed"]))

    def options(self, suspect: Suspect, *, tables: bool) -> tuple[list[str], list[Features]]:
        """What the weights are fitted on: the candidates' texts, and the features of every option."""
        candidates, traits = self._described(suspect.text.lower(), tables)
        options = self._in_context(suspect, candidates, traits)
        for features, candidate in zip(options, candidates, strict=False):
            features.update(candidate.features)
        return [candidate.text for candidate in candidates], options

    def ease_of_slip(self, word: str, meant: Entry) -> float:
        """How readily `meant` is miswritten as `word`, however rare it is: a logarithm, up to a constant."""
        candidate = Guess(*meant._replace(zipf=0))
        self._describe(candidate, word, letters(word), self._search.sounds.of_spelling(word))
        return self._score(candidate.features)

    def is_close(self, word: str, candidate: Guess) -> bool:
        """Whether one slip, or a mistake that can't be heard, would explain the word. A pair of words must be usual."""
        if " " in candidate.text:
            return candidate.zipf >= USUAL_PAIR_ZIPF
        slips = OSA.distance(single(word.lower()), single(candidate.text.lower()))
        return slips <= 1 or self._search.sounds.of_spelling(word) in candidate.sounds

    def is_explained(self, word: str, candidate: Guess) -> bool:
        """Whether one slip, the ear or a known mistake of learners makes the word out of the candidate."""
        return self.is_close(word, candidate) or candidate.rule not in (None, rules.FUSED_WORDS)

    def has_likely_fix(self, word: str, ranked: list[tuple[float, Guess]]) -> bool:
        """Whether accents, doubling or the ear explain the word, or the forms of one word are likely together."""
        if any(single(letters(one.text)) == single(letters(word)) for _, one in ranked[:3] if one.text.islower()):
            return True
        sound = self._search.sounds.of_spelling(word)
        if len(sound) >= TELLING_SOUND and any(sound in one.sounds for _, one in ranked[:3] if one.text.islower()):
            return True
        lemmas = [{one.text, *(r.lemma for r in self._lexicon.readings(one.text))} for _, one in ranked[:3]]
        return sum(chance for (chance, _), own in zip(ranked, lemmas, strict=False) if own & lemmas[0]) >= LIKELY_FIX

    @staticmethod
    def nearer_first(word: str, spellings: list[str]) -> list[str]:
        return sorted(spellings, key=lambda spelling: OSA.distance(word, spelling))

    def rule_of(self, word: str, candidate: Guess) -> str:
        """The rule whose message best says what went wrong."""
        word, meant = word.lower(), candidate.text.lower()
        if word == meant:
            return rules.CAPITAL
        if candidate.rule:
            return candidate.rule
        if word.replace("'", "") == meant.replace("'", ""):
            return rules.APOSTROPHE
        if letters(word) == letters(meant):
            return rules.FUSED_WORDS if " " in meant else rules.ACCENT
        if single(word) == single(meant):
            return rules.DOUBLE_LETTER
        sound, far = self._search.sounds.of_spelling(word), OSA.distance(word, meant) > 2
        if min(OSA.distance(sound, other) for other in candidate.sounds) <= far and sorted(word) != sorted(meant):
            return rules.BY_EAR
        return rules.SIMILAR_WORD if far else rules.SLIP

    def _without_context(self, word: str) -> tuple[list[Guess], Features]:
        candidates, traits = self._described(word, tables=True)
        for candidate in candidates:
            candidate.score, candidate.features = self._score(candidate.features), {}
        hopeless = max((candidate.score for candidate in candidates), default=0) - HOPELESS
        return [candidate for candidate in candidates if candidate.score > hopeless], traits

    def _score(self, features: Features) -> float:
        weights = self._weights
        return sum([weights[name] * value for name, value in features.items() if name in weights])

    def _described(self, word: str, tables: bool) -> tuple[list[Guess], Features]:
        """The word's candidates with their features, and the word's own traits."""
        sounds, plain = self._search.sounds, letters(word)
        sound = sounds.of_spelling(word)
        candidates = self._search.candidates(word, sound, tables=tables)
        # The counts are of lower-case text, so they say nothing of a word that only lacks its capital.
        in_use = 0 if any(one.text.lower() == word for one in candidates) else self.index.frequency(word)
        for candidate in candidates:
            self._describe(candidate, word, plain, sound)
            if in_use:
                # A misspelling that many people write is one of a word that they write far more often.
                candidate.features["too rare for this use"] = max(0.0, 2 + in_use - candidate.zipf)
        traits = {
            "": 1.0,
            f"length {min(len(plain), 12)}": 1.0,
            "in use" if in_use else "never seen": 1.0,
            "use": in_use,
            "well formed": self._search.morphology.is_well_formed(word),
            "accented": plain != word.replace("'", ""),
            "no vowel": sounds.skeleton(plain) == plain,
        }
        return candidates, traits

    def _describe(self, candidate: Guess, word: str, plain: str, sound: str) -> None:
        features, text, zipf = candidate.features, candidate.text, candidate.zipf
        meant = letters(text)
        distance = OSA.distance(plain, meant)
        features["frequency"] = zipf
        features["frequency above 3"] = max(0.0, zipf - 3)
        features["frequency above 5"] = max(0.0, zipf - 5)
        features["frequency above 6"] = max(0.0, zipf - 6)
        if "'" in word:
            features["apostrophe kept" if "'" in text else "apostrophe lost"] = 1
        if f"method {rules.IRREGULAR_FORM}" in features:
            features["unlike, being irregular"] = min(distance, 4)
            return
        if distance > 2 and any(name.endswith(_UNLIKE) for name in features):
            features["unlike by nature"] = 1
            return
        skeleton = self._search.sounds.skeleton
        by_ear, heard = min([(OSA.distance(sound, other), other) for other in candidate.sounds])
        consonants = OSA.distance(skeleton(sound), skeleton(heard))
        if distance > 2 and not consonants and by_ear <= (len(sound) > 6):
            features["unlike but for the sound, nearly"] = by_ear
            features["unlike but for the sound, letters"] = OSA.distance(single(plain), single(meant)) - 3
            features["unlike but for the sound, same ending"] = plain[-1] == meant[-1]
            features |= {"unlike but for the sound": 1, "unlike but for the sound, by length": 5 / max(1, len(sound))}
            return
        for name in self._edits.names(plain, meant):
            features[name] = features.get(name, 0) + 1
        features[f"distance {min(distance, 4)}"] = 1
        features["distance by length"] = 5 * distance / len(plain)
        features[f"sound distance {min(by_ear, 3)}"] = 1
        features["sound distance by length"] = 5 * by_ear / len(plain)
        features["skeleton distance"] = consonants
        features["letters lost"] = len(plain) - LCSseq.similarity(plain, meant)
        features["likeness"] = 10 * JaroWinkler.similarity(plain, meant) - 9
        features["other letters"] = len(set(plain).symmetric_difference(meant))
        features["same letters"] = len(plain) == len(meant) and sorted(plain) == sorted(meant)
        features["same sound by length"] = 0 if by_ear else 5 / len(plain)
        features["doubling alone"] = distance and single(plain) == single(meant)
        features["vowels alone"] = distance and skeleton(plain) == skeleton(meant)
        features["same first letter"] = plain[0] == meant[0]
        features["same last letter"] = plain[-1] == meant[-1]
        features["same ending"] = plain[-3:] == meant[-3:]
        if not text.isalpha() and (" " in text or "'" not in word):
            features[f"{'spaced' if ' ' in text else 'joined'} {'exactly' if not distance else 'and edited'}"] = 1
        if not (word.isascii() and text.isascii()):
            features["accents"] = OSA.distance(word, text.lower()) - distance
            features["accents unasked"] = not word.isascii() and text.isascii()
            features["accents alone"] = not distance
            features["accent left out beside others"] = 0 < _accents(word) < _accents(text)

    def _in_context(self, suspect: Suspect, candidates: list[Guess], traits: Features) -> list[Features]:
        around = self.context.surroundings(suspect.neighbours) if any(suspect.neighbours) else None
        shape, word = suspect.shape, suspect.text.lower()
        options = []
        for candidate in candidates:
            features = self.context.features(candidate, around) if around else self._alone(candidate)
            if not candidate.text.islower():
                kind = f"{shape} for a capital{' alone' if candidate.text.lower() == word else ''}"
                features |= {kind: 1, f"{kind} frequency": candidate.zipf - 4}
                features[f"{shape} for capitals throughout"] = candidate.text.isupper()
            if shape != "lower":
                features[f"{shape} frequency"] = candidate.zipf - 4
                features[f"{shape} distance"] = min(4, OSA.distance(word, candidate.text.lower()))
            options.append(features)
        signs = traits | dict.fromkeys(suspect.signs, 1.0)
        right = {f"right {kind}{name}": value for name, value in signs.items() for kind in ("", f"{shape} ")}
        return [*options, {f"other {name}": value for name, value in traits.items()}, right]

    def _alone(self, candidate: Guess) -> Features:
        """A word that stands alone, as in a list of vocabulary, is more often a headword and less often common."""
        is_headword = any(reading.lemma == candidate.text for reading in self._lexicon.readings(candidate.text))
        return {"alone, a headword": is_headword, "alone, frequency": candidate.zipf - 4}


def _accents(word: str) -> int:
    return sum(not letter.isascii() for letter in word)


# The methods whose candidates need not look like what was written.
_UNLIKE = ("table", "translation", rules.LONG_COMPARISON)


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        raise ArchipelError("file-damaged", "{path}: missing or damaged; install again", path=path) from None
