"""The dictionary between a language and the writer's first language.

Its folder, l1/<code>/bilingual/, holds two tries, which are mapped and not read, and YAML files whose entries add to
them or replace theirs. A key of a trie is a whole record, its fields set apart by tabs. The first field has no accents,
so that a search by prefix finds a word however it was typed.
"""

import functools
import re
from pathlib import Path
from typing import Any, NamedTuple

from archipel.dictionary.folding import fold, plain
from archipel.resources.data_files import read_yaml
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Language

ENTRIES = "entries.marisa"  # direction and folded headword, headword, label, translations
FORMS = "forms.marisa"  # folded form, rank, form (empty if it is the same), lemma
FROM_FIRST, TO_FIRST = "<", ">"
SEPARATOR = ", "
MOST_TRANSLATIONS = 10


class Entry(NamedTuple):
    headword: str
    label: str  # a noun's gender, for example
    translations: list[str]

    def __str__(self) -> str:
        label = f" ({self.label})" if self.label else ""
        return f"{self.headword}{label}: {SEPARATOR.join(self.translations)}"


class Bilingual:
    """Empty if the pair of languages has no dictionary."""

    def __init__(self, language: Language, l1: str | None) -> None:
        self._folder = language.add_on(l1) / "bilingual"
        self._forms, self._entries = self._folder.path(FORMS), self._folder.path(ENTRIES)

    def from_first_language(self, word: str) -> list[str]:
        """The translations of any form of a word of the first language, spelt with its accents; the best first."""
        entries = self.first_language_entries(word, exact=True)
        return list(dict.fromkeys(translation for entry in entries for translation in entry.translations))

    def to_first_language(self, lemma: str) -> list[str]:
        added = [word for _, _, word in self._added(TO_FIRST, lemma)]
        built = [word for _, _, words in self._built(TO_FIRST, lemma) for word in words.split(SEPARATOR)]
        # A replaced entry is not trusted backwards either, unless nothing else is left.
        trusted = added + [word for word in built if not self._is_replaced(word)]
        return list(dict.fromkeys(trusted or built))[:MOST_TRANSLATIONS]

    def first_language_entries(self, word: str, *, exact: bool = False) -> list[Entry]:
        """The entries of the word's lemmas. Unless `exact`, also those of words that differ from it by accents."""
        entries: dict[str, Entry] = {}
        records = [
            record
            for lemma in self.lemmas(word, exact=exact)
            for record in self._records(lemma)
            if lemma in _spellings(plain(record[0])) or (not exact and lemma == plain(word))
        ]
        for written, label, translations in records:
            headword = _spellings(written)[0]
            entry = entries.setdefault(plain(headword), Entry(headword, label, []))
            entry.translations.extend(new for new in translations.split(SEPARATOR) if new not in entry.translations)
            del entry.translations[MOST_TRANSLATIONS:]
        return list(entries.values())

    def lemmas(self, word: str, *, exact: bool = False) -> list[str]:
        """What a word of the first language may be a form of, the commonest first, and the word itself."""
        word, folded = plain(word), fold(word)
        forms = [(form or folded, lemma) for _, form, lemma in _search(self._forms, folded)]
        same = [lemma for form, lemma in forms if form == word]
        others = [] if exact else [lemma for _, lemma in forms]
        # The list of forms may derive a headword from another word, as it does nouns that are used in the plural.
        own = [word] if self._is_replaced(word) else []
        return list(dict.fromkeys([*own, *same, word, *others]))

    def _records(self, headword: str) -> list[list[str]]:
        built = [record for record in self._built(FROM_FIRST, headword) if not self._is_replaced(record[0])]
        return sorted(self._added(FROM_FIRST, headword) + built, key=lambda record: len(_spellings(record[0])))

    def _is_replaced(self, headword: str) -> bool:
        return any(plain(_spellings(record[0])[0]) == plain(headword) for record in self._added(FROM_FIRST, headword))

    def _added(self, direction: str, headword: str) -> list[list[str]]:
        return [record.split("\t") for record in self._additions.get(direction + fold(headword), "").splitlines()]

    def _built(self, direction: str, headword: str) -> list[list[str]]:
        return _search(self._entries, direction + fold(headword))

    @functools.cached_property
    def _additions(self) -> dict[str, str]:
        paths = self._folder.yaml_files()
        return cached(str(self._folder), stamp([*paths, Path(__file__)]), lambda: _index(paths))


def _index(paths: list[Path]) -> dict[str, str]:
    """Files of `headword (label): translations`, as lines of records under the keys of the trie, in both directions."""
    ranked = []
    for path in paths:
        for head, translations in read_yaml(path).items():
            headword, label = re.findall(r"(.+?)(?: \((.+)\))?$", head)[0]
            spellings = _spellings(headword)
            for spelling in spellings:
                ranked.append((0, FROM_FIRST + fold(spelling), f"{headword}\t{label}\t{translations}\n"))
            for rank, word in enumerate(translations.split(SEPARATOR)):
                ranked.append((rank, TO_FIRST + fold(word), f"{word}\t\t{spellings[0]}\n"))
    index: dict[str, str] = {}
    for _, key, record in sorted(ranked, key=lambda item: item[0]):
        index[key] = index.get(key, "") + record
    return index


def _spellings(headword: str) -> list[str]:
    """In full, then without its opening part in brackets if it has one, such as a reflexive pronoun."""
    optional, _, rest = headword.removeprefix("[").rpartition("]")
    return [optional + rest, rest] if optional else [rest]


def _search(path: Path, key: str) -> list[list[str]]:
    trie = _trie(path)
    if trie is None or not key.isprintable():
        return []
    return [record.split("\t")[1:] for record in sorted(trie.keys(key + "\t"))]


@functools.lru_cache(maxsize=8)
def _trie(path: Path) -> Any:
    import marisa_trie

    return marisa_trie.Trie().mmap(str(path)) if path.is_file() else None
