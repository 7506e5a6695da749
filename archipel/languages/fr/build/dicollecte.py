"""Unfolds Dicollecte's Hunspell dictionary, whose stems and suffixes carry grammatical tags, into readings."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from archipel.core.errors import ArchipelError
from archipel.core.sentence import Reading

DICOLLECTE = Path("/usr/share/hunspell/fr")
_NEEDS_AFFIX = "()"
_UNIT_PREFIXES = ("Um", "U.")  # kilo- and k-

_GENDERS = {"is:mas": ["masc"], "is:fem": ["fem"]}
_NUMBERS = {"is:sg": ["sing"], "is:pl": ["plur"]}
# The likeliest first.
TENSES = {
    "po:ipre": "form=finite mood=indicative tense=present",
    "po:iimp": "form=finite mood=indicative tense=imperfect",
    "po:ifut": "form=finite mood=indicative tense=future",
    "po:cond": "form=finite mood=conditional tense=present",
    "po:ipsi": "form=finite mood=indicative tense=past",
    "po:spre": "form=finite mood=subjunctive tense=present",
    "po:impe": "form=imperative mood=imperative tense=present",
    "po:simp": "form=finite mood=subjunctive tense=imperfect",
}
_PERSON = re.compile(r"po:([123])(sg|pl)!?")
_INVARIABLE = {"po:adv": "ADV", "po:loc.adv": "ADV", "po:interj": "INTJ", "po:prep": "ADP", "po:nbro": "NUM"}
_NAMES = {"po:npr", "po:prn", "po:patr"}


class Affix(NamedTuple):
    strip: str
    add: str
    flags: str
    condition: re.Pattern[str]
    tags: tuple[str, ...]


class Form(NamedTuple):
    text: str
    stem: str
    tags: frozenset[str]
    prefixed: bool = False


def forms() -> Iterator[Form]:
    try:
        affixes = _affixes(DICOLLECTE.with_suffix(".aff").read_text("utf-8"))
        lines = DICOLLECTE.with_suffix(".dic").read_text("utf-8").splitlines()[1:]
    except OSError:
        raise ArchipelError(
            "no-dicollecte",
            "{dicollecte}.dic: missing; install Debian's hunspell-fr-comprehensive",
            dicollecte=DICOLLECTE,
        ) from None
    for line in filter(None, lines):
        head, *tags = line.replace("’", "'").split()
        stem, _, flags = head.partition("/")
        lemma = next((tag[3:] for tag in tags if tag.startswith("st:")), stem)
        for text, more in _inflected(stem, flags, affixes):
            yield Form(text, lemma, frozenset([*tags, *more]))
        for flag in set(_pairs(flags)).intersection(_UNIT_PREFIXES):
            for prefix in (prefix for prefix in affixes["PFX", flag] if "'" not in prefix.add):
                for text, more in _inflected(prefix.add + stem, prefix.flags, affixes):
                    yield Form(text, prefix.add + stem, frozenset([*tags, *more]), prefixed=True)


def readings(form: Form) -> Iterator[Reading]:
    """Those of the open classes. A word that has either gender, or either number, has both values."""
    text, lemma, tags, _ = form
    genders = next((values for tag, values in _GENDERS.items() if tag in tags), ["masc", "fem"])
    numbers = next((values for tag, values in _NUMBERS.items() if tag in tags), ["sing", "plur"])
    gender = frozenset(f"gender={value}" for value in genders)
    nominal = gender | {f"number={value}" for value in numbers}
    if any(re.match(r"po:v\d", tag) for tag in tags):
        yield from (Reading(lemma, "VERB", features) for features in _verb_features(tags, nominal))
        return
    if tags & _NAMES or ("po:nom" in tags and text.istitle() and "po:adj" not in tags):
        is_single = "po:prn" in tags or ("po:nom" in tags and text[-1] not in "sx")
        number = {"number=plur"} if "is:pl" in tags else {"number=sing"} if is_single else set()
        yield Reading(lemma, "PROPN", gender | number | {"person=3"})
    elif tags & {"po:nom", "po:titr", "po:loc.nom"}:
        yield Reading(lemma, "NOUN", nominal | {"person=3"})
    if tags & {"po:adj", "po:loc.adj"}:
        yield Reading(lemma, "ADJ", nominal)
    if "po:nb" in tags:
        yield Reading(lemma, "NUM", frozenset({"number=plur"}))
    yield from (Reading(lemma, category) for tag, category in _INVARIABLE.items() if tag in tags)


def _verb_features(tags: frozenset[str], nominal: frozenset[str]) -> Iterator[frozenset[str]]:
    persons = sorted(match.groups() for tag in tags if (match := _PERSON.fullmatch(tag)))
    for tag, tense in TENSES.items():
        for number, name in (("sg", "sing"), ("pl", "plur")):
            if tag in tags and (found := [f"person={person}" for person, own in persons if own == number]):
                yield frozenset([*tense.split(), *found, f"number={name}"])
    if "po:ppas" in tags:
        yield nominal | {"form=participle"}
    if "po:infi" in tags:
        yield frozenset({"form=infinitive"})
    if "po:ppre" in tags:
        yield frozenset({"form=gerund"})


def _affixes(text: str) -> dict[tuple[str, str], list[Affix]]:
    affixes = defaultdict(list)
    for fields in map(str.split, text.replace("’", "'").splitlines()):
        if len(fields) > 4 and fields[0] in ("PFX", "SFX"):
            kind, flag, strip, added, condition, *tags = fields
            add, _, flags = added.partition("/")
            affix = Affix(strip.strip("0"), add.strip("0"), flags, re.compile(f"{condition}$"), tuple(tags))
            affixes[kind, flag].append(affix)
    return affixes


def _pairs(flags: str) -> list[str]:
    return re.findall("..", flags)


def _inflected(
    stem: str, flags: str, affixes: dict[tuple[str, str], list[Affix]]
) -> Iterator[tuple[str, tuple[str, ...]]]:
    if _NEEDS_AFFIX not in _pairs(flags):
        yield stem, ()
    for flag in _pairs(flags):
        for suffix in affixes.get(("SFX", flag), ()):
            if stem.endswith(suffix.strip) and suffix.condition.search(stem):
                yield stem.removesuffix(suffix.strip) + suffix.add, suffix.tags
