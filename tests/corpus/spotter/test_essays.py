import gzip
import json
from pathlib import Path

import pytest

from archipel import ArchipelError
from archipel.core.edits import apply
from archipel.corpus.training.spotter.essays import held_out_essays, realec_essays, unmarked, written_essays

DATASETS = Path(__file__).parents[3] / "datasets" / "en"


@pytest.mark.parametrize(
    ("marked", "written", "corrected"),
    [
        ("It [depend→depends] on you.", "It depend on you.", "It depends on you."),
        ("I liked [→the] course.", "I liked course.", "I liked the course."),
        ("However[→,] I left.", "However I left.", "However, I left."),
        ("I like [→it].", "I like.", "I like it."),
        ("[→It] rains.", "rains.", "It rains."),
        ("I wait [→for] [→the] bus.", "I wait bus.", "I wait for the bus."),
    ],
)
def test_marks_give_the_text_as_written_and_its_corrections(marked, written, corrected):
    text, corrections = unmarked(marked)
    assert (text, apply(text, corrections)) == (written, corrected)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("=== fr B1 mail\nGood.\nIt [depend] on you.\n", r"a\.txt:3: a mark must read"),
        ("It is good.\n", r"a\.txt:1: a text must follow a header"),
    ],
)
def test_a_malformed_file_is_refused_with_its_line(tmp_path, content, message):
    (tmp_path / "a.txt").write_text(content, encoding="utf-8")
    with pytest.raises(ArchipelError, match=message):
        written_essays(tmp_path)


def test_completed_marking_takes_the_place_of_the_teachers(tmp_path):
    rows = [{"id": name, "l1": "ru", "text": "He go school.", "edits": [[3, 5, "goes", "Verb"]]} for name in "ab"]
    corpus = tmp_path / "realec.jsonl.gz"
    corpus.write_bytes(gzip.compress("\n".join(map(json.dumps, rows)).encode()))
    (tmp_path / "1.jsonl").write_text('{"id": "b", "edits": [[3, 5, "goes"], [6, 6, "to "]]}')
    (complete,), (other,) = realec_essays(corpus, tmp_path)
    assert (complete.id, apply(complete.text, complete.corrections)) == ("b", "He goes to school.")
    assert (other.id, other.corrections) == ("a", [(3, 5, "goes")])
    (tmp_path / "2.jsonl").write_text('{"id": "c", "edits": []}')
    with pytest.raises(ArchipelError, match='has no essay "c"'):
        realec_essays(corpus, tmp_path)


def test_about_one_written_essay_in_twenty_is_held_out():
    assert 0.02 < len(held_out_essays(DATASETS, None)) / len(written_essays(DATASETS / "written-essays")) < 0.08
