"""Gives every accepted spelling its readings, by building the paradigms that the spellings bear out."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from archipel.core.sentence import Reading
from archipel.dictionary.morphology import Morphology, features
from archipel.languages.en.build.sources import Lexeme
from archipel.languages.en.build.spellings import Spellings

SINGULAR, PLURAL = features("person=3 number=sing"), features("person=3 number=plur")
PAST, PARTICIPLE, ING = features("form=past tense=past"), features("form=participle"), features("form=ing")
THIRD = features("form=third tense=present person=3 number=sing")
DEGREES = [features(f"degree={degree}") for degree in ("positive", "comparative", "superlative")]
_ADJECTIVE = re.compile(r"(al|ic|ous|ive|ble|less|ful|ish|like|ary|ory|ed|ing|ant|ent|ar|[^t]y|most|proof|wide)$")


class Lexicon:
    def __init__(
        self,
        spellings: Spellings,
        morphology: Morphology,
        inflections: dict[Lexeme, list[list[str]]],
        irregular: dict[str, Any],
        zipf: dict[str, float],
    ) -> None:
        self.readings: dict[str, list[Reading]] = defaultdict(list)
        self.paradigms: dict[Lexeme, list[str]] = defaultdict(list)
        self._spellings = spellings
        self._words = spellings.words
        self._morphology = morphology
        self._inflections = inflections
        self._zipf = zipf
        self._irregular = {
            (lemma, category): [slot.split("/") for slot in slots]
            for key, category in (("verbs", "VERB"), ("nouns", "NOUN"), ("ADJ", "ADJ"), ("ADV", "ADV"))
            for lemma, *slots in map(str.split, irregular[key].split(","))
        }
        self._plural = set(irregular["plural-nouns"].split())
        self._singular = set(irregular["singular-nouns"].split())
        self._both = set(irregular["nouns-of-both-numbers"].split())

    def add(self, form: str, reading: Reading, *, in_paradigm: bool = True) -> None:
        if reading not in self.readings[form]:
            self.readings[form].append(reading)
        if in_paradigm and form not in (forms := self.paradigms[reading.lemma, reading.category]):
            forms.append(form)

    def add_lexemes(self, lexemes: Iterable[Lexeme]) -> None:
        """Short lemmas come first, so that "years" is known as a plural before it is met as a lemma."""
        regular = sorted(set(lexemes) - self._irregular.keys(), key=lambda lexeme: (len(lexeme[0]), lexeme))
        for lemma, category in (*self._irregular, *regular):
            if lemma in self._words:
                self.add_lexeme(lemma, category)

    def add_lexeme(self, lemma: str, category: str) -> None:
        if category == "NOUN":
            self._add_noun(lemma)
        elif category == "VERB":
            self._add_verb(lemma)
        elif category in ("ADJ", "ADV"):
            self._add_gradable(lemma, category)
        elif category == "PROPN":
            self.add(lemma, Reading(lemma, category, features("person=3") if lemma[-1] == "s" else SINGULAR))
        else:
            self.add(lemma, Reading(lemma, category))

    def add_the_rest(self) -> None:
        """Guess at the spellings that no source analyses."""
        names = {word for word in self._words if not word.islower()}
        # A guessed paradigm may only take forms that are still unexplained: "us" is not the base of "used".
        self._words = names | {word for word in self._words if not self.readings.get(word)}
        for word in sorted(self._words, key=lambda word: (len(word), word)):
            if not word.islower():
                self._add_name(word)
            elif not self.readings.get(word):
                stem = word.removesuffix("e")
                if {stem + "ed", stem + "ing"} <= self._words:
                    self._add_verb(word)
                if word.endswith("ly"):
                    self._add_gradable(word, "ADV")
                elif _ADJECTIVE.search(word):
                    self._add_gradable(word, "ADJ")
                if word in self._spellings.with_possessive or not self.readings.get(word):
                    self._add_noun(word, unsure=word.endswith(("s", "a", "i", "ae", "men")))
        self._words = self._spellings.words

    def _add_name(self, word: str) -> None:
        if word.endswith(("ese", "ish", "ch", "ss")) and (word, "ADJ") in self.paradigms:
            self.add(word, Reading(word, "PROPN", features("person=3")))  # the language, or the people
        elif word.endswith("s") and ((word[:-1], "ADJ") in self.paradigms or word.endswith("days")):
            self.add(word, Reading(word[:-1], "PROPN", PLURAL))
        else:
            self.add_lexeme(word, "PROPN")
        if word.removesuffix("s").isupper():
            self.add(word, Reading(word.removesuffix("s"), "NOUN", PLURAL if word[-1] == "s" else SINGULAR))

    def _regular(self, lemma: str, category: str, wanted: frozenset[str]) -> list[str]:
        return [form for form, r in self._morphology.regular_forms(lemma, category) if r.features == wanted]

    def _attested(self, *choices: Iterable[str]) -> list[str]:
        """The words among the first choice that has any, the commonest first."""
        for forms in choices:
            if found := [form for form in dict.fromkeys(forms) if form in self._words]:
                return sorted(found, key=lambda form: -self._zipf.get(form, 0))
        return []

    def _add_slot(self, lemma: str, category: str, found: frozenset[str], forms: Iterable[str]) -> None:
        for form in forms:
            self.add(form, Reading(lemma, category, found))

    def _add_noun(self, lemma: str, unsure: bool = False) -> None:
        if lemma in self._plural:
            self._add_slot(lemma, "NOUN", PLURAL, [lemma])
            return
        both = unsure or lemma in self._both or lemma.endswith(("ics", "ese"))
        if lemma in self._singular:
            self.readings[lemma] = [r for r in self.readings[lemma] if r.category != "NOUN"]
        elif not both and self._is_plural(lemma):
            return
        self._add_slot(lemma, "NOUN", SINGULAR, [lemma])
        regular = self._regular(lemma, "NOUN", PLURAL)
        listed = [form for form in self._inflections.get((lemma, "NOUN"), [[]])[0] if form != lemma]
        others = [lemma + "s", lemma + "es", re.sub("man$", "men", lemma), re.sub("is$", "es", lemma)]
        if (lemma, "NOUN") in self._irregular:
            plurals = self._irregular[lemma, "NOUN"][0]
        elif len(lemma) > 1:
            plurals = self._attested(listed, regular, (form for form in others if form != lemma))
        else:
            plurals = []
        both = both or (not plurals and lemma not in self._singular and bool(re.search("[^sui]s$", lemma)))
        self._add_slot(lemma, "NOUN", PLURAL, [lemma] * (lemma in self._both) + plurals + [lemma] * both)

    def _is_plural(self, form: str) -> bool:
        lemmas = [reading.lemma for reading in self.readings.get(form, ()) if reading.features == PLURAL]
        return any((lemma, "NOUN") in self._irregular or re.search("[^s]s$", form) for lemma in lemmas)

    def _add_verb(self, lemma: str) -> None:
        pasts, participles, ings, thirds = self._inflections.get((lemma, "VERB"), [[], [], [], []])
        if (lemma, "VERB") in self._irregular:
            pasts, participles = self._irregular[lemma, "VERB"]
        else:
            regular = self._regular(lemma, "VERB", PAST)
            pasts = self._attested(pasts + regular * (len(regular) > 1 and lemma[-1] == "l"), regular)
            participles = self._attested(participles + [form for form in pasts if form.endswith("ed")], pasts)
            if pasts and pasts[0].endswith("ed"):  # leaves out "wrought" for "work"
                pasts = [form for form in pasts if form[:3] == lemma[:3] or form.endswith("ed")]
                participles = [form for form in participles if form[:3] == lemma[:3] or form.endswith("ed")]
        regular = self._regular(lemma, "VERB", ING)
        ings = self._attested(ings + regular * (lemma[-1] == "l"), regular)
        if not (pasts or ings):
            return
        for form, reading in self._morphology.regular_forms(lemma, "VERB"):
            if form == lemma:
                self.add(form, reading)
        self._add_slot(lemma, "VERB", THIRD, self._attested(thirds, self._regular(lemma, "VERB", THIRD), [lemma + "s"]))
        self._add_slot(lemma, "VERB", PAST, pasts)
        self._add_slot(lemma, "VERB", PARTICIPLE, participles)
        self._add_slot(lemma, "VERB", ING, ings)

    def _add_gradable(self, lemma: str, category: str) -> None:
        if any(r.category == category and r.features in DEGREES[1:] for r in self.readings.get(lemma, ())):
            return
        self._add_slot(lemma, category, DEGREES[0], [lemma])
        slots = self._irregular.get((lemma, category), [])
        if not slots and category == "ADJ":
            listed = self._inflections.get((lemma, category), [[], []])
            listed = [[form for form in forms if form[:2] == lemma[:2]] for forms in listed]
            slots = [self._attested(listed[n], self._regular(lemma, category, DEGREES[n + 1])) for n in (0, 1)]
            # An -er form alone is a noun ("foreigner"), and a common adjective's forms must be in use.
            rarest = self._zipf.get(lemma, 0) - 3.2
            if not all(slots) or max(self._zipf.get(form, 0) for form in slots[1]) < rarest:
                return
        for degree, forms in zip(DEGREES[1:], slots, strict=False):
            self._add_slot(lemma, category, degree, forms)
