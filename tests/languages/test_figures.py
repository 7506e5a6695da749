"""Precision and recall on the learners' corpora stay within a point of what the manual says.

The corpora may not be shipped. ARCHIPEL_CORPORA names a folder that has them.
"""

import os
import re
from collections import Counter
from pathlib import Path

import pytest

from archipel.corpus.scoring.automata import read_corpus, touches

FIGURES = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")


def changes_only_spaces(finding):
    def words(text):
        return re.sub(r"[^\w\s]", "", text).split(), "".join(text.split())

    return bool(finding.suggestions) and words(finding.text) == words(finding.suggestions[0])


def precision_and_recall(checker, corpus):
    counts, checkers = Counter(), {True: checker.changed(l1="fr"), False: checker.changed(l1=None)}
    for text, l1, corrections in corpus:
        detected = set()
        for finding in checkers[l1 == "fr"].check(text):
            if finding.level != "question" and not changes_only_spaces(finding):
                touched = [number for number, edit in enumerate(corrections) if touches(text, finding, edit)]
                counts.update(alarms=1, right=bool(touched))
                detected.update([number for number in touched if number not in detected][:1])
        counts.update(edits=len(corrections), detected=len(detected))
    return 100 * counts["right"] / counts["alarms"], 100 * counts["detected"] / counts["edits"]


@pytest.mark.parametrize("name", ["fce-check", "wi-check"])
def test_precision_and_recall_are_at_most_a_point_under_the_manuals(checker, name):
    stated = re.search(rf"^\| Archipel, `{name}` \| ([\d.]+) \| ([\d.]+) \|", FIGURES, re.MULTILINE)
    assert stated
    path = Path(os.environ.get("ARCHIPEL_CORPORA", "corpora"), f"{name}.jsonl")
    if not path.is_file():
        pytest.skip(f"needs {name}.jsonl, in the folder that ARCHIPEL_CORPORA names")
    precision, recall = precision_and_recall(checker, read_corpus(path))
    assert precision > float(stated[1]) - 1
    assert recall > float(stated[2]) - 1
