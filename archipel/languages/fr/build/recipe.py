"""Joins Dicollecte's forms, Lexique's counts and sounds, and the YAML files beside this one into models/."""

import math
import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from archipel.core.sentence import Reading
from archipel.corpus.treebank import read_treebank, treebank_files
from archipel.dictionary.building import listed_readings, with_twins, zipf_frequencies
from archipel.dictionary.morphology import features
from archipel.dictionary.store import Entry, write_store
from archipel.languages.fr.build import dicollecte
from archipel.languages.fr.build.lexique import Lexique, without_ligatures
from archipel.resources.data_files import read_yaml

HERE = Path(__file__).parent
CLITIC_ZIPF = 6.0  # wordfreq has no l' or -il, and all of them are common
LEXIQUE_WEIGHT = 4  # Lexique's shares count as this many occurrences in the treebank
COMMON_SYMBOL_ZIPF = 3.0
_BARE_CAPITALS = str.maketrans("ÉÈÊÀÂÎÔÇ", "EEEAAIOC")
_TENSE_RANKS = {features(tense): rank for rank, tense in enumerate(dicollecte.TENSES.values())}
_CATEGORY_RANKS = {"NOUN": 1, "ADJ": 2, "VERB": 3, "PROPN": 4}

Lexicon = dict[str, list[Reading]]
Seen = dict[str, Counter[str]]  # how often the treebanks have a spelling in each category


def build_dictionary(treebanks: Path, target: Path = HERE.parent / "models") -> None:
    zipf = zipf_frequencies("fr")
    lexique, seen = Lexique(), _seen(treebanks)
    corrections = read_yaml(HERE / "corrections.yaml")
    lexicon = _open_classes(zipf, lexique, seen)
    _correct(lexicon, corrections)
    _add_closed_classes(lexicon)
    lexicon = {form: _ordered(form, readings, lexique, seen) for form, readings in lexicon.items() if readings}
    frequencies = {form: found for form in map(str.lower, lexicon) if (found := _zipf(form, zipf, lexique))}
    paradigms = _paradigms(lexicon, frequencies, corrections["offered-last"].split())
    pronunciations = _pronunciations(paradigms, lexique)
    _add_keyboard_spellings(lexicon, frequencies)
    write_store(
        target,
        entries={form: Entry(tuple(with_twins(form, lexicon))) for form in lexicon},
        paradigms=paradigms,
        families=_adverb_families(paradigms),
        frequencies=frequencies,
        pronunciations=pronunciations,
    )


def _seen(treebanks: Path) -> Seen:
    seen: Seen = defaultdict(Counter)
    for path in treebank_files(treebanks, "fr", "train"):
        for word in (word for sentence in read_treebank(path) for word in sentence if word.upos != "PROPN"):
            seen[word.form.lower()][word.category] += 1
    return seen


def _open_classes(zipf: dict[str, float], lexique: Lexique, seen: Seen) -> Lexicon:
    lexicon: Lexicon = defaultdict(list)
    participles: dict[str, list[tuple[str, Reading]]] = defaultdict(list)
    for form in dicollecte.forms():
        rarest = COMMON_SYMBOL_ZIPF if len(form.text) < 5 else 1
        if "po:err" in form.tags or (form.prefixed and zipf.get(form.text, 0) < rarest):
            continue
        for reading in dicollecte.readings(form):
            lexicon[form.text].append(reading)
            if "form=participle" in reading.features and "po:adj" in form.tags:
                participles[reading.lemma].append((form.text, reading))
    # A participle is an adjective too only where it is in use as one.
    for rows in participles.values():
        if any(seen[text]["ADJ"] or "ADJ" in (key[1] for key in lexique.uses.get(text, ())) for text, _ in rows):
            lemma = min((text for text, reading in rows if "gender=masc" in reading.features), key=len, default="")
            for text, reading in rows if lemma else ():
                lexicon[text].append(Reading(lemma, "ADJ", reading.features - {"form=participle"}))
    return lexicon


def _correct(lexicon: Lexicon, corrections: dict[str, Any]) -> None:
    for form in corrections["not-words"].split():
        lexicon[form] = []
    for category, words in corrections["not-readings"].items():
        for form in words.split():
            lexicon[form] = [reading for reading in lexicon[form] if reading.category != category]
    for form, reading in listed_readings(corrections["readings"]):
        lexicon[form].append(reading)


def _add_closed_classes(lexicon: Lexicon) -> None:
    listed: Lexicon = defaultdict(list)
    for form, reading in listed_readings(read_yaml(HERE / "closed_classes.yaml")):
        listed[form].append(reading)
    for form, readings in listed.items():
        categories = {reading.category for reading in readings}
        lexicon[form] = readings + [reading for reading in lexicon[form] if reading.category not in categories]
        # Symbols and names such as "La", "Ne" and "Au" would shadow the word that opens a sentence.
        if len(form) < 5 and form[0].isalpha():
            lexicon.pop(form.capitalize(), None)


def _ordered(form: str, readings: list[Reading], lexique: Lexique, seen: Seen) -> list[Reading]:
    uses = lexique.uses.get(without_ligatures(form), {})
    total = sum(uses.values()) or 1
    weights: dict[str, float] = defaultdict(float, seen.get(form, {}))
    for (_, category), count in uses.items():
        weights[category] += LEXIQUE_WEIGHT * count / total

    def rank(reading: Reading) -> tuple[float, ...]:
        tense = next((rank for tense, rank in _TENSE_RANKS.items() if tense <= reading.features), 0.5)
        own = uses.get((without_ligatures(reading.lemma), reading.category), 0)
        return -weights[reading.category], _CATEGORY_RANKS.get(reading.category, 0), -own, tense

    return sorted(dict.fromkeys(readings), key=rank)


def _zipf(form: str, zipf: dict[str, float], lexique: Lexique) -> float:
    if form.endswith("'") or form.startswith("-"):
        return CLITIC_ZIPF
    uses = sum(lexique.uses.get(without_ligatures(form), {}).values())
    return zipf.get(form) or (3 + math.log10(uses) if uses else 0)


def _paradigms(
    lexicon: Lexicon, frequencies: dict[str, float], offered_last: list[str]
) -> dict[tuple[str, str], list[str]]:
    paradigms: dict[tuple[str, str], list[str]] = defaultdict(list)
    for form in sorted(lexicon, key=lambda form: (form in offered_last, -frequencies.get(form.lower(), 0), form)):
        if not (form.endswith("'") or form.startswith("-")):
            for lexeme in dict.fromkeys(reading[:2] for reading in lexicon[form]):
                paradigms[lexeme].append(form)
    return paradigms


def _pronunciations(paradigms: dict[tuple[str, str], list[str]], lexique: Lexique) -> dict[str, str]:
    """A form that Lexique lacks is said like one of its lemma that differs by a silent ending or a circumflex."""
    said: dict[str, str] = {}
    for (_, category), forms in paradigms.items():
        silent = re.compile(r"(?<=ai)(ent|s|t)$|(?<=[éiu])es?$|(?<=[^i]e)nt$|s$" if category == "VERB" else r"[sx]$")
        keys = {form.lower(): silent.sub("", form.lower()).replace("î", "i").replace("û", "u") for form in forms}
        listed = {form: found for form in keys if (found := lexique.pronunciations.get(without_ligatures(form)))}
        alike = {keys[form]: found for form, found in listed.items()}
        said |= {form: listed.get(form) or alike[key] for form, key in keys.items() if key in alike}
    return said


def _add_keyboard_spellings(lexicon: Lexicon, frequencies: dict[str, float]) -> None:
    """Keyboards lack œ and accented capitals, so "soeur" and "Etat" are read, though no paradigm has them."""
    for form, readings in list(lexicon.items()):
        variants = {without_ligatures(form)}
        if form.lower() in frequencies and (capital := form[0].upper()) != (bare := capital.translate(_BARE_CAPITALS)):
            variants.add(bare + form[1:])
        for variant in variants - {form}:
            lexicon[variant] = [*lexicon.get(variant, ()), *readings]
            if form.lower() in frequencies and variant.islower():
                frequencies.setdefault(variant, frequencies[form.lower()])


def _adverb_families(paradigms: dict[tuple[str, str], list[str]]) -> dict[tuple[str, str, str], list[str]]:
    families = {}
    for (lemma, category), forms in paradigms.items():
        if category == "ADJ":
            made = [re.sub(r"([ae])nt$", r"\1mment", lemma), *(form + "ment" for form in forms)]
            if adverb := next((word for word in made if word != lemma and (word, "ADV") in paradigms), None):
                families[lemma, "ADJ", "ADV"] = [adverb]
                families[adverb, "ADV", "ADJ"] = [lemma]
    return families
