"""Reads Universal Dependencies treebanks (CoNLL-U, plain or gzipped)."""

import gzip
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from archipel.core.errors import ArchipelError, placed

_MERGED = {"AUX": "VERB", "SYM": "X"}


class TreeWord(NamedTuple):
    id: int  # from 1
    form: str
    lemma: str
    upos: str
    xpos: str
    features: frozenset[str]  # as written: "Number=Sing"
    head: int  # 0 for the root
    relation: str
    glued: bool  # no space follows
    written: str  # its share of the text: a contraction goes whole to its first word, and the others get ""

    @property
    def category(self) -> str:
        """The nearest of the dictionary's."""
        return _MERGED.get(self.upos, self.upos)


def text_of(words: Iterable[TreeWord]) -> str:
    return "".join(word.written + " " * (not word.glued) for word in words).strip()


def treebank_files(folder: Path, lang: str, part: str) -> list[Path]:
    """A language's "train", "dev" or "test" files, named as UD names them, in a folder or its subfolders."""
    found = sorted(path for ending in ("", ".gz") for path in folder.rglob(f"{lang}_*-{part}.conllu{ending}"))
    if not found:
        raise ArchipelError(
            "no-treebank",
            "{folder}: no treebank file named {lang}_*-{part}.conllu or .conllu.gz",
            folder=folder,
            lang=lang,
            part=part,
        )
    return found


def read_treebank(path: Path) -> Iterator[list[TreeWord]]:
    rows: list[list[str]] = []
    number = 0
    try:
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8-sig") as lines:
            for number, line in enumerate(lines, 1):  # noqa: B007
                if not line.strip():
                    yield from _sentence(rows)
                    rows = []
                elif not line.startswith("#"):
                    rows.append(line.rstrip("\n").split("\t"))
        yield from _sentence(rows)
    except UnicodeError:
        raise ArchipelError("not-utf8", "{path}: not UTF-8 text", path=path) from None
    except (OSError, EOFError, zlib.error) as error:
        raise ArchipelError(placed(path, error)) from None
    except (ValueError, IndexError):
        raise ArchipelError(
            "malformed-conllu",
            "{path}:{line}: the sentence that ends here is not valid CoNLL-U",
            path=path,
            line=number,
        ) from None


def _sentence(rows: list[list[str]]) -> Iterator[list[TreeWord]]:
    words: list[TreeWord] = []
    joined = []
    for name, form, lemma, upos, xpos, features, head, relation, _, notes in rows:
        glued = "SpaceAfter=No" in notes
        if "-" in name:
            first, last = map(int, name.split("-"))
            joined.append((first, last, form, glued))
        elif "." not in name:
            facts = frozenset(features.split("|")) - {"_"}
            words.append(TreeWord(int(name), form, lemma, upos, xpos, facts, int(head), relation, glued, form))
    if any(word.id != n or not word.form or not 0 <= word.head <= len(words) for n, word in enumerate(words, 1)):
        raise ValueError
    for first, last, form, glued in joined:
        is_contraction = "".join(word.form for word in words[first - 1 : last]) != form
        for n in range(first, last + 1):
            word = words[n - 1]._replace(glued=glued or n < last)
            words[n - 1] = word._replace(written=form if n == first else "") if is_contraction else word
    if words:
        yield words
