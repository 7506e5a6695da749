"""Builds the dictionary for French speakers: entries from FreeDict, and French forms and their lemmas from Lexique.

The two stay in separate files because their licences differ.
"""

import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import marisa_trie

from archipel.core.errors import ArchipelError
from archipel.dictionary.bilingual import ENTRIES, FORMS, FROM_FIRST, SEPARATOR, TO_FIRST
from archipel.dictionary.folding import fold, plain
from archipel.languages.fr.build.lexique import read_rows
from archipel.resources.atomic_write import write_atomically

FREEDICT = Path("/usr/share/dictd")
_HEAD = re.compile(r"(?P<headword>[^/<]+?)(?: /.*/)?(?: <.*>)?")
_BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


def build_bilingual(folder: Path, freedict: Path = FREEDICT, lexique: Path | None = None) -> None:
    """Write the two tries under `folder`, the language's folder."""
    forms, genders = _read_lexique(lexique)
    french = _read_dictd(freedict / "freedict-fra-eng")
    english = _read_dictd(freedict / "freedict-eng-fra")
    target = folder / "l1" / "fr" / "bilingual"
    target.mkdir(parents=True, exist_ok=True)
    known = {part for form in forms for part in re.findall(r"\w+", form)}
    for name, records in ((FORMS, _form_records(forms)), (ENTRIES, _entry_records(french, english, genders, known))):
        # Running programs have the old file mapped, so it is replaced and not overwritten.
        write_atomically(target / name, marisa_trie.Trie(list(records)).tobytes())


def _read_lexique(path: Path | None) -> tuple[dict[str, Counter[str]], dict[str, str]]:
    """How often each form stands for each lemma, and the gender of the lemmas that are mostly nouns."""
    forms: dict[str, Counter[str]] = defaultdict(Counter)
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for row in read_rows(path):
        lemma, count = plain(row.lemma), round(100 * row.uses)
        forms[plain(row.form)][lemma] += count
        if row.form == row.lemma:
            uses[lemma][row.gender if row.kind == "NOM" else ""] += count
    genders = {lemma: f"n{gender}" for lemma, counts in uses.items() if (gender := counts.most_common(1)[0][0])}
    return forms, genders


def _form_records(forms: dict[str, Counter[str]]) -> Iterator[str]:
    for form, lemmas in forms.items():
        folded = fold(form)
        if list(lemmas) != [folded]:
            for rank, (lemma, _) in enumerate(lemmas.most_common()):
                yield f"{folded}\t{rank}\t{'' if form == folded else form}\t{lemma}"


def _read_dictd(stem: Path) -> dict[str, list[str]]:
    """Each headword's translations. A line of the index gives an article's offset and length in base 64."""
    try:
        index = stem.with_suffix(".index").read_text(encoding="utf-8")
        articles = gzip.decompress(stem.with_suffix(".dict.dz").read_bytes())
    except FileNotFoundError as error:
        raise ArchipelError(
            "no-freedict",
            "{filename} is missing: install Debian's dict-{name}",
            filename=error.filename,
            name=stem.name,
        ) from None
    entries: dict[str, list[str]] = defaultdict(list)
    for line in index.splitlines():
        key, offset, length = line.split("\t")
        start = _number(offset)
        head, *senses = articles[start : start + _number(length)].decode().replace("‐", "-").splitlines()
        if not key.startswith("00") and (found := _HEAD.fullmatch(head)):
            for sense in senses:
                entries[found["headword"]] += filter(None, re.sub(r"^\d+\.", "", sense).strip().split(SEPARATOR))
    return {headword: list(dict.fromkeys(words)) for headword, words in entries.items() if words}


def _number(digits: str) -> int:
    return sum(_BASE64.index(digit) << 6 * place for place, digit in enumerate(reversed(digits)))


def _entry_records(
    french: dict[str, list[str]], english: dict[str, list[str]], genders: dict[str, str], known: set[str]
) -> Iterator[str]:
    # The English-French half has many misspelt French words.
    english = {
        headword: [word for word in words if known.issuperset(re.findall(r"\w+", plain(word)))]
        for headword, words in english.items()
    }
    for direction, own, opposite in ((FROM_FIRST, french, english), (TO_FIRST, english, french)):
        for headword, words in _confirmed_first(own, opposite).items():
            label = genders.get(plain(headword), "") if direction == FROM_FIRST else ""
            yield f"{direction}{fold(headword)}\t{headword}\t{label}\t{SEPARATOR.join(words)}"


def _confirmed_first(own: dict[str, list[str]], opposite: dict[str, list[str]]) -> dict[str, list[str]]:
    """One half, with the other read backwards to fill its gaps and to put first what both of them give."""
    backwards: dict[str, list[str]] = defaultdict(list)
    for headword, words in opposite.items():
        for word in words:
            backwards[word].append(headword)
    merged = {}
    for headword in own.keys() | backwards.keys():
        confirmed = backwards.get(headword, [])
        words = own.get(headword) or confirmed
        if words:
            merged[headword] = sorted(words, key=lambda word: word not in confirmed)
    return merged
