"""Measures automata on texts that someone corrected.

A corpus is JSONL: each row has a `text`, its `edits` as [start, end, correction or null, ...], and maybe an `l1`.
"""

import gzip
import json
import zlib
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from archipel.checker import Checker
from archipel.core.edits import apply
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.resources.packs import language_of

Correction = tuple[int, int, str | None]
Row = TypeVar("Row")


class CorrectedText(NamedTuple):
    text: str
    l1: str
    corrections: list[Correction]


@dataclass
class Tally:
    hits: int = 0
    right: int = 0  # the corrector changed something there
    fixed: int = 0  # and our first suggestion gives the same text


def read_corpus(path: Path) -> list[CorrectedText]:
    return json_lines(path, corrected_text)


def json_lines(path: Path, read_row: Callable[[Any], Row]) -> list[Row]:
    data = path.read_bytes()
    try:
        data = gzip.decompress(data) if path.suffix == ".gz" else data
    except (OSError, EOFError, zlib.error):
        raise ArchipelError("broken-gzip", "{path}: not a whole gzip file", path=path) from None
    try:
        lines = data.decode(json.detect_encoding(data)).replace("\r", "\n" * (b"\n" not in data)).split("\n")
    except UnicodeDecodeError:
        raise ArchipelError("not-text", "{path}: not readable as text; save it as UTF-8", path=path) from None
    texts = []
    for number, line in enumerate(lines, 1):
        try:
            if line.strip():
                texts.append(read_row(json.loads(line)))
        except (ValueError, TypeError, KeyError, RecursionError):
            shape = '{"text": "…", "edits": [[start, end, correction], …]}'
            raise ArchipelError(
                "malformed-corpus-line",
                "{path}:{line}: expected {shape} with offsets inside the text",
                path=path,
                line=number,
                shape=shape,
            ) from None
    return texts


def corrected_text(row: Any) -> CorrectedText:
    text, corrections = row["text"], [(start, end, correction) for start, end, correction, *_ in row["edits"]]
    for start, end, correction in corrections:
        if not (
            type(start) is type(end) is int and 0 <= start <= end <= len(text) and isinstance(correction, str | None)
        ):
            raise ValueError
    if not isinstance(text, str):
        raise TypeError
    return CorrectedText(text, str(row.get("l1") or "").lower(), corrections)


def rule_statistics(checker: Checker, corpus: list[CorrectedText], follow_l1: bool) -> dict[tuple[str, str], Tally]:
    """A tally for each rule and level. With `follow_l1`, each text is checked with its writer's add-on, or none."""
    add_ons = language_of(checker.settings).first_languages()
    checkers = {l1: checker.changed(l1=l1) if follow_l1 else checker for l1 in [*add_ons, None]}
    tallies: dict[tuple[str, str], Tally] = defaultdict(Tally)
    for text, l1, corrections in corpus:
        for finding in checkers[l1 if l1 in add_ons else None].check(text):
            touched = [correction for correction in corrections if touches(text, finding, correction)]
            tally = tallies[finding.rule, finding.level]
            tally.hits += 1
            tally.right += bool(touched)
            tally.fixed += _same_fix(text, finding, touched)
    return tallies


def touches(text: str, finding: Finding, correction: Correction) -> bool:
    start, end, _ = correction
    if start == end:  # an insertion belongs to the words on both sides
        return not (text[start : finding.start] + text[finding.end : start]).strip()
    return start < finding.end and finding.start < end


def _same_fix(text: str, finding: Finding, touched: list[Correction]) -> bool:
    edits = [(start, end, correction) for start, end, correction in touched if correction is not None]
    if not edits or not finding.suggestions:
        return False
    ours = _letters(apply(text, [(finding.start, finding.end, finding.suggestions[0])]))
    return any(_letters(apply(text, chosen)) == ours for chosen in [edits, *([edit] for edit in edits)])


def _letters(text: str) -> str:
    return "".join(text.split()).replace("’", "'")
