"""Reads the corrected essays that the spotter learns from; datasets/README.md describes the files."""

import json
import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from archipel.core.errors import ArchipelError
from archipel.corpus.scoring.automata import CorrectedText, Correction, corrected_text, json_lines, read_corpus

HELD_OUT_ONE_IN = 20
_HEADER = re.compile(r"^=== *(\S*).*\n?", re.MULTILINE)
_MARK = re.compile(r"\[([^][→\n]*)→([^][→\n]*)\]")


class Essay(NamedTuple):
    id: str
    text: str
    l1: str
    corrections: list[Correction]

    @property
    def held_out(self) -> bool:
        """Never trained on, so that the chooser can be fitted on what the spotter makes of new essays."""
        return zlib.crc32(self.id.encode(errors="replace")) % HELD_OUT_ONE_IN == 0


def written_essays(folder: Path) -> list[Essay]:
    return [essay for path in sorted(folder.glob("*.txt")) for essay in _marked_essays(path)]


def _marked_essays(path: Path) -> Iterator[Essay]:
    try:
        content = path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise ArchipelError("not-text", "{path}: not readable as text; save it as UTF-8", path=path) from None
    for number, line in enumerate(content.split("\n"), 1):
        if re.search("[][→]", _MARK.sub("", line)):
            raise ArchipelError(
                "malformed-mark", "{path}:{line}: a mark must read [wrong→right]", path=path, line=number
            )
    before, *parts = _HEADER.split(content)
    if before.strip():
        raise ArchipelError(
            "text-without-header", "{path}:1: a text must follow a header such as === fr B1 letter", path=path
        )
    for number, (l1, marked) in enumerate(zip(parts[::2], parts[1::2], strict=True), 1):
        text, corrections = unmarked(marked.strip())
        yield Essay(f"{path.stem}-{number}", text, l1, corrections)


def unmarked(marked: str) -> tuple[str, list[Correction]]:
    """The text as the learner wrote it. A missing word leaves no second space that would give it away."""
    text, *rest = _MARK.split(marked)
    corrections: list[Correction] = []
    for wrong, right, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        if not wrong and text[-1:] in ("", " ", "\n") and after.startswith(" "):
            right, after = right + " ", after[1:]
        elif not wrong and text.endswith(" ") and after[:1] in tuple(".,;:?!\n"):
            text, right = text[:-1], " " + right
        corrections.append((len(text), len(text) + len(wrong), right))
        text += wrong + after
    return text, corrections


def realec_essays(corpus: Path, completions: Path) -> tuple[list[Essay], list[Essay]]:
    """The essays whose marking was completed, and the others as their teachers left them."""
    teachers = dict(json_lines(corpus, lambda row: (str(row["id"]), corrected_text(row))))

    def completed(row: dict[str, object]) -> tuple[str, CorrectedText]:
        name = str(row["id"])
        if name not in teachers:
            raise ArchipelError(
                "essay-missing",
                "{corpus} has no essay {essay}, which {completions} corrects",
                corpus=corpus,
                essay=json.dumps(name),
                completions=completions,
            )
        return name, corrected_text({"text": teachers[name].text, "l1": teachers[name].l1, "edits": row["edits"]})

    complete = dict(pair for path in sorted(completions.glob("*.jsonl")) for pair in json_lines(path, completed))
    others = [Essay(name, *essay) for name, essay in teachers.items() if name not in complete]
    return [Essay(name, *essay) for name, essay in complete.items()], others


def own_essays(path: Path) -> list[Essay]:
    return [Essay(f"{path.name}-{number}", *essay) for number, essay in enumerate(read_corpus(path), 1)]


def held_out_essays(datasets: Path, realec: Path | None) -> list[Essay]:
    """The completely marked essays that the spotter never sees. `datasets` is one language's folder."""
    completed = realec_essays(realec, datasets / "realec-completed")[0] if realec else []
    return [essay for essay in [*written_essays(datasets / "written-essays"), *completed] if essay.held_out]
