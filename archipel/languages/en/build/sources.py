"""Readers of the open sources: SCOWL, WordNet, lemminflect and the EWT treebank."""

import csv
import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from archipel.core.errors import ArchipelError, Phrase
from archipel.corpus.treebank import read_treebank, treebank_files
from archipel.resources.data_files import package_folder

SCOWL = Path("/usr/share/dict/scowl")
WORDNET = Path("/usr/share/wordnet")
_WORDNET_FILES = {"noun": "NOUN", "verb": "VERB", "adj": "ADJ", "adv": "ADV"}
_WORDNET_TYPES = dict(zip("12345nvars", ["NOUN", "VERB", "ADJ", "ADV", "ADJ"] * 2, strict=True))

Lexeme = tuple[str, str]  # lemma and category


def require(path: Path, remedy: str) -> Path:
    if not path.exists():
        raise ArchipelError("source-missing", "{path}: not found; {remedy}", path=path, remedy=remedy)
    return path


def scowl(*spellings: str) -> dict[str, int]:
    """Each word of these spellings' lists with its level: 10 is the commonest, 95 the most obscure."""
    levels: dict[str, int] = {}
    for path in sorted(
        require(SCOWL, Phrase("install-scowl", "install the Debian package scowl")).iterdir(),
        key=lambda p: (p.suffix, p),
    ):
        if path.name.partition("-")[0] in spellings and "contractions" not in path.name and path.suffix != ".95":
            for word in path.read_text("utf-8").split():
                levels.setdefault(word, int(path.suffix[1:]))
    return levels


class WordNet(NamedTuple):
    uses: dict[Lexeme, int]  # of every one-word lemma, in the sense-tagged corpus
    links: set[tuple[Lexeme, Lexeme]]  # derivations


def wordnet() -> WordNet:
    require(WORDNET, Phrase("install-wordnet", "install the Debian package wordnet-base"))
    synsets: dict[tuple[str, str], list[str]] = {}
    pointers = []
    for name, category in _WORDNET_FILES.items():
        for line in _lines(WORDNET / f"data.{name}"):
            offset, _, _, count, *rest = line.partition(" | ")[0].split()
            size = 2 * int(count, 16)
            words = synsets[offset, category] = [re.sub(r"\(.*", "", word) for word in rest[:size:2]]
            for at in range(size + 1, size + 1 + 4 * int(rest[size]), 4):
                symbol, target, kind, ends = rest[at : at + 4]
                if symbol in ("+", "\\") and ends != "0000":
                    source = (words[int(ends[:2], 16) - 1], category)
                    pointers.append((source, target, _WORDNET_TYPES[kind], int(ends[2:], 16) - 1))
    uses = {(word, category): 0 for (_, category), words in synsets.items() for word in words if "_" not in word}
    for line in _lines(WORDNET / "cntlist.rev"):
        lemma, _, sense = line.partition("%")
        if (lexeme := (lemma, _WORDNET_TYPES[sense[0]])) in uses:
            uses[lexeme] += int(line.split()[-1])
    return WordNet(uses, {(source, (synsets[target, kind][n], kind)) for source, target, kind, n in pointers})


def _lines(path: Path) -> Iterator[str]:
    return (line for line in path.read_text("utf-8").splitlines() if not line.startswith(" "))


def inflections() -> dict[Lexeme, list[list[str]]]:
    """lemminflect's table: plurals; comparatives and superlatives; pasts, participles, -ing and -s forms."""
    with gzip.open(package_folder("lemminflect") / "resources/infl_lu.csv.gz", "rt", encoding="utf-8") as file:
        return {
            (lemma, _WORDNET_FILES[kind]): [[form for form in slot.split("/") if form] for slot in slots]
            for lemma, kind, *slots in csv.reader(file)
            if kind in _WORDNET_FILES
        }


def treebank_categories(treebanks: Path) -> dict[str, Counter[str]]:
    """How often each well-spelt form has each category."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    paths = [path for path in treebank_files(treebanks, "en", "train") if path.name.startswith("en_ewt-")]
    if not paths:
        raise ArchipelError("needs-ewt", "{treebanks}: the dictionary needs en_ewt-train.conllu", treebanks=treebanks)
    for sentence in read_treebank(paths[0]):
        for word in sentence:
            if word.features.isdisjoint(("Typo=Yes", "Abbr=Yes")):
                is_determiner = "Poss=Yes" in word.features and word.relation == "nmod:poss"
                counts[word.form.replace("’", "'")]["DET" if is_determiner else word.category] += 1
    return counts
