"""The facade over a language's built files, its morphology, its word classes and the writer's own words."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from sys import intern

from archipel.core.sentence import Reading, Token, Word
from archipel.dictionary.classes import load_classes
from archipel.dictionary.folding import letters
from archipel.dictionary.frames import Frames
from archipel.dictionary.morphology import Morphology, Paradigm
from archipel.dictionary.store import Entry, Store
from archipel.dictionary.traits import Trait
from archipel.dictionary.units import Units
from archipel.resources.packs import Language

BORROWED = "borrowed.yaml"
MEMO_SIZE = 12_000
MAX_WORD_LENGTH = 80
COMMON_ZIPF = 4.5
MEDIUM_ZIPF = 3.0
_UNKNOWN = Entry(())


class Dictionary:
    def __init__(self, folder: Language, own_words: Iterable[str] = ()) -> None:
        language = folder.yaml("language.yaml")
        self.language, self.lang = folder, folder.code
        self._store = Store(folder.path("models/forms.marisa").parent)
        self._morphology = Morphology(folder.yaml("morphology.yaml"), language["agreement"])
        self._traits = [Trait(name, rules) for name, rules in folder.yaml("traits.yaml").items()]
        borrowed = folder.yaml(BORROWED) if folder.has(BORROWED) else {}
        self._units, self._borrowed = Units(folder.yaml("units.yaml"), borrowed), Units(borrowed)
        listed_classes, self._classes = load_classes(folder / "classes", language["categories"])
        self.frames = Frames(folder, language["categories"])
        self.class_names = listed_classes | self.frames.class_names
        self._categories: list[str] = language["categories"]
        self._frequency = lru_cache(MEMO_SIZE)(self._store.frequency)
        self._learn(tuple(own_words))

    def with_words(self, own_words: Iterable[str]) -> "Dictionary":
        """One that shares this one's files, and has these own words in place of its own."""
        twin = Dictionary.__new__(Dictionary)
        vars(twin).update(vars(self))
        twin._learn(tuple(own_words))
        return twin

    def _learn(self, own_words: tuple[str, ...]) -> None:
        self._own_words = own_words
        self._own_lemmas = {entry.partition(" ")[0].lower() for entry in own_words}
        self._own_readings: dict[str, tuple[Reading, ...]] = {}
        self._own_paradigms: dict[tuple[str, str], Paradigm] = {}
        for line in own_words:
            self._add_own(line.split(), self._categories)
        self._own_keys: dict[str, str] | None = None
        self._entry = lru_cache(MEMO_SIZE)(self._look_up)
        self.word = lru_cache(MEMO_SIZE)(self._make_word)
        self.inflect = lru_cache(MEMO_SIZE)(self._inflect)

    def __reduce__(self) -> tuple[type["Dictionary"], tuple[Language, tuple[str, ...]]]:
        return Dictionary, (self.language, self._own_words)

    def readings(self, text: str) -> tuple[Reading, ...]:
        """The likeliest first; none if the word is unknown. Capitals may be added to a word, but not left out."""
        return self._entry(text).readings

    def paradigm(self, lemma: str, category: str) -> Paradigm:
        """Every form of `lemma` with each of its readings; of two forms for one reading, the commoner first."""
        forms = self._store.forms_of(lemma, category)
        rows = [(form, r) for form in forms for r in self.readings(form) if r[:2] == (lemma, category)]
        rows += [row for row in self._own_paradigms.get((lemma, category), ()) if row not in rows]
        front, hyphen, last = lemma.rpartition("-")
        if rows or not (hyphen and self.readings(lemma)):
            return rows
        return [(f"{front}-{form}", r._replace(lemma=lemma)) for form, r in self.paradigm(last, category)]

    def _inflect(self, text: str, category: str, wanted: frozenset[str], lemma: str | None = None) -> str | None:
        """The form with the `wanted` features that keeps most of the others, spelt as the dictionary lists it."""
        sources = self.word(text, category).readings
        lemmas = [lemma] if lemma else dict.fromkeys(source.lemma for source in sources)
        for candidate in lemmas:
            own = sources if lemma else [source for source in sources if source.lemma == candidate]
            paradigm = self.paradigm(candidate, category) or self.paradigm(candidate.capitalize(), category)
            if forms := self._morphology.nearest_forms(own, paradigm, wanted):
                dialect = self.dialect(text)
                return min(forms, key=lambda f: (f != text.lower(), bool(dialect) and self.dialect(f) != dialect))
        return None

    def regular_forms(self, lemma: str, category: str) -> Paradigm:
        """The forms that `lemma` would have if it were regular, whether or not they are words."""
        return self._morphology.regular_forms(lemma, category)

    def derive(self, text: str, category: str, to_category: str) -> list[str]:
        """The lemmas of `to_category` in the word's family, the best first."""
        lemmas = dict.fromkeys(reading.lemma for reading in self.word(text, category).readings)
        relatives = (self._store.relatives(lemma, category, to_category) for lemma in lemmas)
        return list(dict.fromkeys(chain.from_iterable(relatives)))

    def frequency(self, text: str) -> float:
        return self._frequency(text)

    def built_near(self, text: str, edits: int) -> list[str]:
        """The own words' forms, which the speller's index was built without."""
        if not self._own_words:
            return []
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        if self._own_keys is None:
            self._own_keys = {form: letters(form) for form in self.forms_of_entries(self._own_words)}
        return [str(form) for _, _, form in extract(text, self._own_keys, scorer=OSA.distance, score_cutoff=edits)]

    def forms_of_entries(self, entries: Iterable[str]) -> Iterator[str]:
        """Of lines of a word list."""
        for word, *categories in filter(None, map(str.split, entries)):
            yield word
            yield from (form for category in categories for form, _ in self.paradigm(word, category))

    def is_own(self, text: str) -> bool:
        return text.lower() in self._own_lemmas

    def dialect(self, text: str) -> str | None:
        return self._entry(text).dialect or None

    def in_dialect(self, text: str, dialect: str) -> str | None:
        """How `dialect` spells the word; None if the word or that spelling is unknown."""
        entry = self._entry(text)
        if entry.dialect in ("", dialect):
            return text if entry.readings else None
        return entry.counterpart or None

    def forms(self) -> Iterator[str]:
        return chain(self._store.forms(), (form for form in self._own_readings if not self._store.entry(form)))

    def pronunciation(self, text: str) -> str | None:
        return self._store.pronunciation(text.lower()) or None

    def offensive(self, text: str) -> bool:
        """Whether the word must never be suggested."""
        readings = (Reading(text, "X"), *self.readings(text))
        return any("class=offensive" in self._class_facts(reading) for reading in readings)

    def units(self, tokens: Sequence[Token]) -> list[tuple[int, int, str]]:
        return self._units.find(tokens)

    def borrowed(self, tokens: Sequence[Token]) -> list[Token]:
        """Those that lie in a phrase taken whole from another language."""
        return [token for first, last, _ in self._borrowed.find(tokens) for token in tokens[first : last + 1]]

    def _add_own(self, fields: list[str], categories: list[str]) -> None:
        if len(fields) == 2 and fields[1] in categories:
            rows = self._own_paradigms[fields[0], fields[1]] = self.regular_forms(*fields)
        else:
            guesses = ((word, self._guess(word, "NOUN" if word.islower() else "PROPN")) for word in fields)
            rows = [(word, reading._replace(lemma=word)) for word, reading in guesses]
        for form, reading in rows:
            self._own_readings[form] = (*self._own_readings.get(form, ()), reading)

    def _look_up(self, text: str) -> Entry:
        if len(text) > MAX_WORD_LENGTH:
            return _UNKNOWN
        spellings = _spellings(text)
        entry = _UNKNOWN
        for spelling in spellings:
            if stored := self._store.entry(spelling):
                entry = stored
                break
        if self._own_readings:
            own = (reading for spelling in spellings for reading in self._own_readings.get(spelling, ()))
            entry = entry._replace(readings=tuple(dict.fromkeys((*entry.readings, *own))))
        return self._compound(text) if not entry.readings and "-" in text else entry

    def _compound(self, text: str) -> Entry:
        *parts, last = text.split("-")
        prefixes, suffixes = self._morphology.prefixes, self._morphology.suffixes
        if not any(map(str.isalpha, text)) or not (last.isdigit() or last.lower() in suffixes or self.readings(last)):
            return _UNKNOWN
        if not all(part.lower() in prefixes or part[:1].isdigit() or self.readings(part) for part in parts):
            return _UNKNOWN
        return Entry(self._morphology.compound(text[: -len(last)].lower(), last.lower(), self.readings(last)))

    def _guess(self, text: str, category: str) -> Reading:
        return self._morphology.guess(text.lower(), category, self._store.forms_of)

    def _make_word(self, text: str, category: str, kind: str = "word") -> Word:
        entry = self._entry(text)
        listed = entry.readings
        readings = tuple([reading for reading in listed if reading.category == category])
        all_readings = listed
        if not readings:
            readings = (self._guess(text, category) if kind != "punctuation" else Reading(text, category),)
            all_readings += readings
        zipf = self._frequency(text) if listed else 0
        shared = {
            intern("word=" + text.lower()),
            _shape(text) if kind == "word" else intern("shape=" + kind),
            "known=yes" if listed or kind != "word" else "known=no",
            "frequency=common"
            if zipf >= COMMON_ZIPF
            else "frequency=medium"
            if zipf >= MEDIUM_ZIPF
            else "frequency=rare",
            intern("usually=" + all_readings[0].category),
        }
        for trait in self._traits:
            shared |= self._trait_facts(trait, text, entry)
        others: set[str] = set()
        for reading in all_readings:
            facts = shared if reading.category == category else others
            facts |= reading.features
            facts.update((reading.category, intern("lemma=" + reading.lemma.lower()), *self._class_facts(reading)))
            facts.update(self.frames.facts(reading.lemma, reading.category))
            shared.add(intern("could=" + reading.category))
        own = frozenset(shared)
        return Word(text, category, readings, all_readings, own, own | others if others else own)

    def _class_facts(self, reading: Reading) -> list[str]:
        memberships = self._classes.get(reading.lemma.lower(), ())
        return [fact for fact, categories in memberships if not categories or reading.category in categories]

    def _trait_facts(self, trait: Trait, text: str, entry: Entry) -> frozenset[str]:
        if trait.first_part and "-" in text[1:]:
            text = text.partition("-")[0]
            entry = self._entry(text)
        text = text[:MAX_WORD_LENGTH]
        stored = entry.traits & trait.facts
        written = trait.as_written(text)
        if written and not (stored and self._store.entry(text)):
            return written
        return stored or trait.otherwise(text.lower())


def _spellings(text: str) -> tuple[str, ...]:
    """The listed spellings that `text` can stand for."""
    lower = text.lower()
    if text == lower:
        return (text,)
    if text.isupper():
        return text, text.capitalize(), lower
    return (text, lower) if text[1:] == lower[1:] else (text, text[0].lower() + text[1:])


def _shape(text: str) -> str:
    if text == text.lower():
        return "shape=lower"
    if len(text) > 1 and text.isupper():
        return "shape=upper"
    return "shape=capital" if text.istitle() or text[1:] == text[1:].lower() else "shape=mixed"
