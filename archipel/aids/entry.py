"""A word's entry: for each lemma that it can be a form of, the learner's notes and the senses; then translations."""

from archipel.aids.frames import mistakes, usual_patterns
from archipel.aids.labelled import NOTES, labelled
from archipel.aids.queries import not_found, optional_yaml, say, tidy
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.dictionary.bilingual import SEPARATOR, Bilingual
from archipel.resources.catalogue import fill
from archipel.resources.packs import language_of

MOST_SENSES = 4
MOST_SYNONYMS = 6


def lookup(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """What is known of any form of a word or phrase, in the language of the text and in the writer's."""
    if not (query := tidy(query, settings)):
        raise ArchipelError(say("no-query", settings))
    entry = _Entry(dictionary, settings)
    blocks = entry.blocks(query)
    if foreign := entry.bilingual.first_language_entries(query, exact=bool(blocks)):
        heading = f"{settings.l1} → {settings.lang}".upper()
        blocks.append("\n".join([heading, *(f"  {found}" for found in foreign)]))
    if not blocks:
        raise not_found("unknown-word", query, dictionary.forms(), settings)
    if entry.lacks_wordnet:
        blocks.append(say("no-wordnet", settings))
    return "\n\n".join(blocks)


class _Entry:
    def __init__(self, dictionary: Dictionary, settings: Settings) -> None:
        self.dictionary, self.settings = dictionary, settings
        self.bilingual = Bilingual(language_of(settings), settings.l1)
        folder = language_of(settings) / "aids"
        self.notes = labelled(NOTES, settings)
        self.patterns: dict[str, dict[str, str]] = optional_yaml(folder.path("patterns.yaml"))
        self.lacks_wordnet = False

    def blocks(self, query: str) -> list[str]:
        lemmas = self._lemmas(query)
        blocks = []
        for lemma, categories in lemmas.items():
            lines = [line for category in categories for line in self._category(lemma, category, query)]
            if translations := self.bilingual.to_first_language(lemma):
                lines.insert(0, f"  {(self.settings.l1 or '').upper()}: {SEPARATOR.join(translations)}")
            if lines:
                sound = None if " " in lemma else self.dictionary.pronunciation(lemma)
                blocks.append("\n".join([f"{lemma}  /{sound}/" if sound else lemma, *lines]))
        return blocks

    def _lemmas(self, query: str) -> dict[str, list[str]]:
        """Lemmas and their categories. A phrase may be inflected at either end: gave up, post offices."""
        words = query.split()
        lemmas: dict[str, list[str]] = {}
        if len(words) > 1:
            phrases = [query, query.lower()]
            phrases += [" ".join([reading.lemma, *words[1:]]) for reading in self.dictionary.readings(words[0])]
            phrases += [" ".join([*words[:-1], reading.lemma]) for reading in self.dictionary.readings(words[-1])]
            for phrase in dict.fromkeys(phrases):
                lemmas[phrase] = [name for name in self.notes.get("wordnet", {}) if self._senses(phrase, name)]
            return lemmas
        for reading in self.dictionary.readings(query) or self.dictionary.readings(query.capitalize()):
            categories = lemmas.setdefault(reading.lemma, [])
            if reading.category not in categories:
                categories.append(reading.category)
        return lemmas

    def _category(self, lemma: str, category: str, query: str) -> list[str]:
        lines = [] if " " in lemma else self._learner_notes(lemma, category) + self._as_form(lemma, category, query)
        return [
            "",
            f"  {say(category, self.settings)}",
            *(f"    {line}" for line in lines + self._senses(lemma, category)),
        ]

    def _as_form(self, lemma: str, category: str, query: str) -> list[str]:
        """Which forms of the lemma the query is, in a language whose notes name the features."""
        names = {
            fact: row
            for fact, row in self.notes.get("features", {}).items()
            if row.get("category", category) == category
        }
        readings = [reading for reading in self.dictionary.readings(query) if reading[:2] == (lemma, category)]
        described = (
            SEPARATOR.join(row["text"] for fact, row in names.items() if fact in reading.features)
            for reading in (readings if query.lower() != lemma.lower() else [])
        )
        sound = self.dictionary.pronunciation(query)
        form = f"{query} /{sound}/" if sound else query
        return [f"{form} = {text}" for text in dict.fromkeys(described) if text]

    def _learner_notes(self, lemma: str, category: str) -> list[str]:
        word = self.dictionary.word(lemma, category)
        # A spelling has the classes of all its lemmas, so a lemma that is mostly a form of another gets none.
        facts = word.facts if word.readings[0].lemma == lemma else frozenset()
        notes = [
            note for note in self.notes.get(category, []) if (note.get("fact") or f"class={note['class']}") in facts
        ]
        lines = [fill(note["text"], {"word": lemma}) for note in notes]
        paradigm = self.dictionary.paradigm(lemma, category)
        shown = [set(features.split()) for features in self.notes.get("forms-shown", {}).get(category, [""])]
        chosen = (form for wanted in shown for form, reading in paradigm if wanted <= reading.features)
        forms = list(dict.fromkeys([lemma, *chosen]))
        if len(forms) > 1 and not any("hides-forms" in note for note in notes):
            lines.insert(0, say("forms", self.settings, forms=SEPARATOR.join(forms)))
        return lines + self._patterns(lemma, category)

    def _patterns(self, lemma: str, category: str) -> list[str]:
        """A choice of patterns that was worded for learners takes the place of the whole list."""
        frames = self.dictionary.frames
        line = frames.line(lemma, category)
        chosen = self.patterns.get(category, {}).get(lemma, "").replace("~", lemma)
        texts = {
            "follows": chosen or "; ".join(usual_patterns(lemma, line, frames.notation) if line else ()),
            "mistakes": "; ".join(mistakes(lemma, line, frames.notation) if line else ()),
        }
        return [say(label, self.settings, patterns=text) for label, text in texts.items() if text]

    def _senses(self, lemma: str, category: str) -> list[str]:
        if not (part := self.notes.get("wordnet", {}).get(category)):
            return []
        from archipel.aids import wordnet

        senses = wordnet.senses(lemma, part, MOST_SENSES)
        self.lacks_wordnet |= senses is None
        lines = []
        for number, sense in enumerate(senses or [], 1):
            lines.append(f"{number}. {sense.definition}")
            lines += [f"   “{example}”" for example in sense.examples[:1]]
            if sense.synonyms:
                lines.append(
                    "   " + say("synonyms", self.settings, words=SEPARATOR.join(sense.synonyms[:MOST_SYNONYMS]))
                )
        return lines
