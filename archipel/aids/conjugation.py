"""Conjugation tables, made from the language's aids/conjugation.yaml.

A tense is a chain of verbs, each in a named form: "have:present be:participle ~:ing", where ~ is the verb asked for.
The first link agrees with the subject. A clause's pattern then places the subject, the first link and the rest.
"""

import re
from functools import partial
from typing import Any

from archipel.aids.labelled import CONJUGATION, labelled
from archipel.aids.queries import not_found, say, tidy
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.dictionary.bilingual import SEPARATOR, Bilingual
from archipel.resources.packs import language_of

VERB = "VERB"
ITSELF = "~"
MISSING = "—"


def conjugate(query: str, dictionary: Dictionary, settings: Settings) -> str:
    """Every tense of a verb, given in any form, with its particles, or in the writer's first language."""
    tables = labelled(CONJUGATION, settings)
    if not tables:
        raise ArchipelError(say("no-tables", settings, lang=settings.lang))
    if not (query := tidy(query, settings).lower()):
        raise ArchipelError(say("no-query", settings))
    marker, kinds = tables.get("infinitive-marker", ""), []
    for kind in tables.get("kinds", []):
        if "prefix" in kind and (prefix := re.match(f"(?:{kind['prefix']})(?=.)", query)):
            query = query[prefix.end() :]
            kinds.append(kind)
    verbs, notes = _verbs(query, marker, dictionary), []
    if not verbs:
        entries = Bilingual(language_of(settings), settings.l1).first_language_entries(query)
        words = [word for entry in entries if not entry.label for word in entry.translations]
        verbs = [word for word in dict.fromkeys(words) if word in _verbs(word, marker, dictionary)]
        notes = [say("translates", settings, query=query, verbs=SEPARATOR.join(verbs))]
    elif verbs[1:]:
        notes = [say("other-verbs", settings, verbs=SEPARATOR.join(f"{marker} {verb}".strip() for verb in verbs[1:]))]
    if not verbs:
        alike = (form for form in dictionary.forms() if form[0] == query[0] and abs(len(form) - len(query)) < 3)
        raise not_found("unknown-verb", query, (form for form in alike if _verbs(form, marker, dictionary)), settings)
    return "\n\n".join([*notes, *_Verb(verbs[0], tables, kinds, dictionary, settings).blocks()])


def _verbs(query: str, marker: str, dictionary: Dictionary) -> list[str]:
    """The verbs that the query can be a form of, the likeliest first. After the marker, the word itself is meant."""
    words = query.split()
    marked = len(words) > 1 and words[0] == marker
    word, *particles = words[marked:]
    lemmas = list(dict.fromkeys(reading.lemma for reading in dictionary.readings(word) if reading.category == VERB))
    return [" ".join([lemma, *particles]) for lemma in ([word] if marked and word in lemmas else lemmas)]


def _with_chains(rows: list[dict[str, str]], names: list[str]) -> list[tuple[dict[str, str], str]]:
    """The rows that have a chain under one of these names, each with the first that it has."""
    return [(row, chains[0]) for row in rows if (chains := [row[name] for name in names if name in row])]


class _Verb:
    def __init__(
        self, verb: str, tables: dict[str, Any], kinds: list[dict[str, Any]], dictionary: Dictionary, settings: Settings
    ) -> None:
        self.verb, self.tables, self.dictionary, self.settings = verb, tables, dictionary, settings
        self.lemma, *self.particles = verb.split()
        # Particles change what a verb means and takes, so its classes no longer hold.
        self.facts = frozenset() if self.particles else dictionary.word(self.lemma, VERB).facts
        special = (group["forms"] for group in tables.get("special-forms", []) if self._is_among(group))
        self.special: dict[str, str] = next(special, {})
        kinds = [kind for kind in tables.get("kinds", []) if kind in kinds or self._is_among(kind)]
        self.kind = {key: value for kind in reversed(kinds) for key, value in kind.items()}
        self.rewrites = [row for source in (*kinds, tables) for row in source.get("rewrites", {}).items()]

    def blocks(self) -> list[str]:
        for defective in self.tables.get("defective", []):
            if self._is_among(defective):
                table = defective["text"] if "no-table" in defective else self._tense(defective, ITSELF, False)
                return [self.verb, table]
        title = self._polish(self.kind.get("shown", "{verb}").format(verb=self.verb))
        blocks = ["\n".join([title, *self._principal_parts()])]
        blocks += [note["text"] for note in self.tables.get("notes", []) if self._is_among(note)]
        for place, voice in enumerate(self.tables["voices"][: 1 if "one-voice" in self.kind else None]):
            if self._is_among(voice.get("except", {})):
                continue
            blocks.append(voice["text"])
            names = [*([] if place else self.kind.get("chains", [])), voice["id"]]
            blocks += [self._tense(tense, chain) for tense, chain in _with_chains(self.tables["tenses"], names)]
            others = _with_chains(self.tables.get("other-forms", []), names)
            blocks.append("\n".join(f"{other['text']}\n  {self._fill(chain)}" for other, chain in others))
        return [block for block in blocks if block]

    def _is_among(self, group: dict[str, Any]) -> bool:
        facts = [group.get("fact"), *(f"class={name}" for name in group.get("class", "").split())]
        return self.verb in group.get("verbs", []) or not self.facts.isdisjoint(facts)

    def _principal_parts(self) -> list[str]:
        paradigm = self.dictionary.paradigm(self.lemma, VERB)
        parts = self.tables["principal-parts"]
        width = max(len(part["text"]) for part in parts)
        lines = []
        for part in parts:
            wanted = set(part["features"].split())
            forms = (
                self._spelt(form) for form, reading in paradigm if wanted <= reading.features and form[0].isalpha()
            )
            if shown := SEPARATOR.join(dict.fromkeys(forms)):
                lines.append(f"  {part['text']:{width}}  {shown}")
        return lines

    def _tense(self, names: dict[str, str], chain: str, supported: bool = True) -> str:
        lines = [names["text"]]
        for clause in self.tables["clauses"]:
            links = chain.split()
            if supported and len(links) == 1 and "support" in clause and self.lemma not in clause["except"].split():
                links = clause["support"].replace("*", links[0].partition(":")[2]).split()
            subjects: dict[tuple[str, ...], list[str]] = {}
            for subject in self.kind.get("subjects", self.tables["subjects"]):
                features = self.tables["subjects"][subject]
                words = [self._link(link, features, agrees=not at) for at, link in enumerate(links)]
                if MISSING not in words:
                    apart = subject if "subjects-apart" in self.tables else ""
                    subjects.setdefault((apart, *words, *self.particles), []).append(subject)
            fill = partial(clause["pattern"].format, opening=names.get("opening", ""))
            shown = [
                self._polish(fill(subject="/".join(group), first=first, rest=" ".join(rest)))
                for (_, first, *rest), group in subjects.items()
            ]
            lines += ["  " + " · ".join(shown)] if shown else []
        return "\n".join(lines) if lines[1:] else ""

    def _fill(self, chain: str) -> str:
        words = (
            " ".join([self._link(link), *self.particles]) if link.startswith(ITSELF) else self._link(link)
            for link in chain.split()
        )
        return " · ".join(MISSING if MISSING in part else self._polish(part) for part in " ".join(words).split(" · "))

    def _link(self, link: str, subject: str = "", *, agrees: bool = False) -> str:
        lemma, _, form = link.replace(ITSELF, self.lemma).partition(":")
        if not form:
            return lemma
        if lemma == self.lemma and form in self.special:
            return self.special[form]
        named = self.tables["forms"][form].split()
        taken = [feature for feature in subject.split() if agrees or f"{feature.partition('=')[0]}=*" in named]
        wanted = frozenset(feature for feature in named + taken if "*" not in feature)
        return self._spelt(self.dictionary.inflect(lemma, VERB, wanted, lemma=lemma) or MISSING)

    def _spelt(self, form: str) -> str:
        return (self.settings.dialect and self.dictionary.in_dialect(form, self.settings.dialect)) or form

    def _polish(self, clause: str) -> str:
        clause = " ".join(clause.split())
        for pattern, replacement in self.rewrites:
            clause = re.sub(pattern, replacement, clause)
        return clause
