import pytest

from archipel.highlighter.cues import evidence, parse_cues


@pytest.mark.parametrize(
    ("cues", "strength"),
    [
        ("", 0),
        ("zebra", 0),
        ("buy", 1),
        ("zebra/station", 1),
        ("cheap ~", 2),
        ("~ cheap", 0),
        ("ADJ ~ ADP", 2),
        ("form=past ... ~", 2),
        ("~ ... station", 2),
        ("~ ... yesterday", 0),
        ("buy, cheap ~", 2),
        ("hello she ... ~", 0),
    ],
)
def test_a_cue_holds_where_its_slots_match(checker, cues, strength):
    (sentence,) = checker.analyse("She bought a cheap ticket at the old station here yesterday.")
    assert evidence(parse_cues(cues, "ticket"), sentence.tokens, 4) == strength


def test_a_cue_that_names_one_word_of_a_set_leaves_the_others_alone():
    words = ("borrow", "lend")
    assert len(parse_cues("borrow ... from, library", "borrow", words)) == 2
    assert len(parse_cues("borrow ... from, library", "lend", words)) == 1
