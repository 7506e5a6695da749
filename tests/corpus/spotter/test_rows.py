import random

import pytest

pytest.importorskip("sklearn", reason='training needs `pip install ".[train]"`')
pytest.importorskip("onnxruntime", reason='training needs `pip install ".[train]"`')

from archipel.corpus.training.spotter.essays import Essay, unmarked
from archipel.corpus.training.spotter.labelling import read_labels
from archipel.corpus.training.spotter.rows import RowMaker, paragraphs_in
from archipel.resources.packs import find_language

LABELS = read_labels(find_language("en"))


@pytest.fixture(scope="module")
def maker():
    from archipel import Checker

    return RowMaker(Checker("en", None), LABELS)


def labelled(row):
    """Each word, or "_" and the word after a gap, with its labels; None where the loss leaves it out."""
    words = [*map(str.strip, row.words), "END"]
    sides = (("", row.targets.words, LABELS.words), ("_", row.targets.gaps, LABELS.gaps))
    return {
        mark + words[place]: None if target is None else {str(labels[number]) for number in target}
        for mark, targets, labels in sides
        for place, target in targets.items()
    }


def rows_of(maker, marked, complete=True):
    text, corrections = unmarked(marked)
    return maker.of_essays([Essay("a", text, "", corrections)], complete)


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("It depends [of→on] you.", {"of": {"word:on"}}),
        ("[It depends of you→It depends on you].", {"of": {"word:on"}}),
        ("However[→,] I liked [→the] course[→.]", {"_I": {"word:,"}, "_course": {"word:the"}, "_END": {"word:."}}),
        ("I have two [child→children].", {"child": {"inflect:{NOUN number=plur}"}}),
        ("We [arrive→arrived].", {"arrive": {"inflect:{VERB form=past}", "inflect:{VERB form=participle}"}}),
        ("I want [swimming→to swim].", {"swimming": {"inflect:to {VERB form=base}"}}),
        ("She sings [beautiful→beautifully].", {"beautiful": {"family:ADV"}}),
        ("He [always is→is always] late.", {"always": {"swap"}}),
        ("I saw [some body→somebody].", {"some": {"join"}}),
        ("We met in [may→May].", {"may": {"capital"}}),
        ("I borrowed it from the [bookshop→library].", {"bookshop": {"other"}}),
        ("[The→] [life→Life] is hard.", {"The": {"delete"}}),
        ("It rained[,→.] [we→We] left.", {",": {"word:."}}),
        ("It was [beautifull→beautiful].", {}),
    ],
)
def test_a_correction_becomes_the_labels_that_make_it(maker, marked, expected):
    assert [labelled(row) for row in rows_of(maker, marked)] == [expected]


def test_a_rewording_teaches_nothing(maker):
    (row,) = rows_of(maker, "[But on the other hand→However], we left.")
    assert set(labelled(row).values()) == {None}


def test_a_correction_with_no_fix_still_marks_its_word(maker):
    (row,) = maker.of_essays([Essay("a", "It is a strong problem.", "", [(8, 14, None)])], True)
    assert labelled(row) == {"strong": set()}


def test_the_network_reads_the_spellers_best_candidate(maker):
    assert rows_of(maker, "It was [beautifull→beautiful].")[0].words == (" It", " was", " beautiful", ".")


def test_the_automata_add_to_incomplete_marking_only(maker):
    assert "a" in labelled(rows_of(maker, "I ate a apple.", complete=False)[0])
    assert labelled(rows_of(maker, "I ate a apple.")[0]) == {}


def test_a_made_up_error_is_labelled_with_the_edit_that_undoes_it(maker):
    errors = [{"kind": "missing-article", "chance": "1", "match": "x:@the", "write": [""]}]
    (row,) = maker.of_correct_text(["We cleaned the floor today.", "A heading"], errors, random.Random(0))
    assert ("".join(row.words), labelled(row)) == (" We cleaned floor today.", {"_floor": {"word:the"}})


def test_clean_text_is_read_without_its_markup(tmp_path):
    (tmp_path / "a.rst").write_text("Title\n=====\n\nCall :func:`open`\nfirst.\n\n>>> open()\n")
    assert list(paragraphs_in(tmp_path)) == ["Call \ufffc first."]
