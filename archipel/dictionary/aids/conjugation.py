"""Conjugation tables, made from the language's aids/conjugation.yaml.

A tense is a chain of verbs, each in a named form: "have:present be:participle ~:ing", where ~ is the verb asked for.
The first link agrees with the subject. A clause's pattern then places the subject, the first link and the rest.
"""

import re
from typing import Any

from archipel.datafiles import language_folder
from archipel.dictionary import Dictionary
from archipel.dictionary.aids.bilingual import SEPARATOR, Bilingual
from archipel.dictionary.aids.queries import not_found, optional_yaml, say, tidy
from archipel.errors import ArchipelError
from archipel.settings import Settings

VERB = "VERB"
ITSELF = "~"


def conjugate(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """Every tense of a verb, given in any form, with its particles, or in the writer's first language."""
    tables = optional_yaml(language_folder(settings.lang) / "aids" / "conjugation.yaml")
    if not tables:
        raise ArchipelError(say("no-tables", settings, lang=settings.lang))
    if not (query := tidy(query, settings).lower()):
        raise ArchipelError(say("no-query", settings))
    marker = tables.get("infinitive-marker", "")
    verbs, notes = _verbs(query, marker, dictionary), []
    if not verbs:
        entries = Bilingual(settings.lang, settings.l1).first_language_entries(query)
        words = [word for entry in entries if not entry.label for word in entry.translations]
        verbs = [word for word in dict.fromkeys(words) if word in _verbs(word, marker, dictionary)]
        notes = [say("translates", settings, query=query, verbs=SEPARATOR.join(verbs))]
    elif verbs[1:]:
        notes = [say("other-verbs", settings, verbs=SEPARATOR.join(f"{marker} {verb}".strip() for verb in verbs[1:]))]
    if not verbs:
        alike = (form for form in dictionary.forms() if form[0] == query[0] and abs(len(form) - len(query)) < 3)
        raise not_found("unknown-verb", query, (form for form in alike if _verbs(form, marker, dictionary)), settings)
    return "\n\n".join([*notes, *_Verb(verbs[0], tables, dictionary, settings).blocks()])


def _verbs(query: str, marker: str, dictionary: Dictionary) -> list[str]:
    """The verbs that the query can be a form of, the likeliest first. After the marker, the word itself is meant."""
    words = query.split()
    marked = len(words) > 1 and words[0] == marker
    word, *particles = words[marked:]
    lemmas = list(dict.fromkeys(reading.lemma for reading in dictionary.readings(word) if reading.category == VERB))
    return [" ".join([lemma, *particles]) for lemma in ([word] if marked and word in lemmas else lemmas)]


class _Verb:
    def __init__(self, verb: str, tables: dict[str, Any], dictionary: Dictionary, settings: Settings) -> None:
        self.verb, self.tables, self.dictionary, self.settings = verb, tables, dictionary, settings
        self.lemma, *self.particles = verb.split()
        # Particles change what a verb means and takes, so its classes no longer hold.
        self.facts = frozenset() if self.particles else dictionary.word(self.lemma, VERB).facts
        special = (group["forms"] for group in tables.get("special-forms", []) if self._is_among(group))
        self.special: dict[str, str] = next(special, {})

    def blocks(self) -> list[str]:
        language = self.settings.explain_in
        for defective in self.tables.get("defective", []):
            if self._is_among(defective):
                table = defective[language] if "no-table" in defective else self._tense(defective, ITSELF, False)
                return [self.verb, table]
        blocks = ["\n".join([self.verb, *self._principal_parts()])]
        blocks += [note[language] for note in self.tables.get("notes", []) if self._is_among(note)]
        for voice in self.tables["voices"]:
            if self._is_among(voice.get("except", {})):
                continue
            blocks.append(voice[language])
            blocks += [
                self._tense(tense, tense[voice["id"]]) for tense in self.tables["tenses"] if voice["id"] in tense
            ]
            others = [other for other in self.tables.get("other-forms", []) if voice["id"] in other]
            blocks.append("\n".join(f"{other[language]}\n  {self._fill(other[voice['id']])}" for other in others))
        return [block for block in blocks if block]

    def _is_among(self, group: dict[str, Any]) -> bool:
        return self.verb in group.get("verbs", []) or f"class={group.get('class')}" in self.facts

    def _principal_parts(self) -> list[str]:
        paradigm = self.dictionary.paradigm(self.lemma, VERB)
        parts = self.tables["principal-parts"]
        width = max(len(part[self.settings.explain_in]) for part in parts)
        lines = []
        for part in parts:
            wanted = set(part["features"].split())
            forms = (
                self._spelt(form) for form, reading in paradigm if wanted <= reading.features and form[0].isalpha()
            )
            if shown := SEPARATOR.join(dict.fromkeys(forms)):
                lines.append(f"  {part[self.settings.explain_in]:{width}}  {shown}")
        return lines

    def _tense(self, names: dict[str, str], chain: str, supported: bool = True) -> str:
        lines = [names[self.settings.explain_in]]
        for clause in self.tables["clauses"]:
            links = chain.split()
            if supported and len(links) == 1 and "support" in clause and self.lemma not in clause["except"].split():
                links = clause["support"].replace("*", links[0].partition(":")[2]).split()
            subjects: dict[tuple[str, ...], list[str]] = {}
            for subject, features in self.tables["subjects"].items():
                words = (self._link(links[0], features), *map(self._link, links[1:]), *self.particles)
                subjects.setdefault(words, []).append(subject)
            shown = (
                self._polish(clause["pattern"].format(subject="/".join(group), first=first, rest=" ".join(rest)))
                for (first, *rest), group in subjects.items()
            )
            lines.append("  " + " · ".join(shown))
        return "\n".join(lines)

    def _fill(self, chain: str) -> str:
        return " ".join(
            " ".join([self._link(link), *self.particles]) if link.startswith(ITSELF) else self._link(link)
            for link in chain.split()
        )

    def _link(self, link: str, agreement: str = "") -> str:
        lemma, _, form = link.replace(ITSELF, self.lemma).partition(":")
        if not form:
            return lemma
        if lemma == self.lemma and form in self.special:
            return self.special[form]
        wanted = frozenset(f"{self.tables['forms'][form]} {agreement}".split())
        return self._spelt(self.dictionary.inflect(lemma, VERB, wanted, lemma=lemma) or "—")

    def _spelt(self, form: str) -> str:
        return (self.settings.dialect and self.dictionary.in_dialect(form, self.settings.dialect)) or form

    def _polish(self, clause: str) -> str:
        clause = " ".join(clause.split())
        for pattern, replacement in self.tables.get("rewrites", {}).items():
            clause = re.sub(pattern, replacement, clause)
        return clause
