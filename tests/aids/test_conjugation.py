import pytest

from archipel.aids import conjugate
from archipel.core.errors import ArchipelError


@pytest.mark.parametrize(
    ("verb", "expected"),
    [
        ("eat", "I/you/we/they eat · he/she/it eats"),
        ("eat", "he/she/it does not eat"),
        ("eat", "did I/you/he/she/it/we/they eat?"),
        ("eat", "has he/she/it been eaten?"),
        ("eat", "will not have been eating"),
        ("eat", "I am being eaten"),
        ("be", "am I? · are you/we/they? · is he/she/it?"),
        ("be", "I/he/she/it was not · you/we/they were not"),
        ("have", "does he/she/it have?"),
        ("can", "they cannot"),
        ("gave up", "does he/she/it give up?"),
        ("lie down", "they lay down"),
        ("WENT", "has gone"),
        ("to found", "has founded"),
        ("mangeons", "has eaten"),
    ],
)
def test_the_tables_hold_the_right_forms(ask, verb, expected):
    assert expected in ask(conjugate, verb)


@pytest.mark.parametrize("verb", ["happen", "go", "be", "must"])
def test_a_verb_with_no_passive_is_shown_none(ask, verb):
    assert "PASSIVE" not in ask(conjugate, verb)


def test_a_form_of_two_verbs_names_the_other(ask):
    assert ask(conjugate, "found").startswith("Another verb has this form: to found\n\nfind\n")


def test_the_dialect_chooses_the_spelling(ask):
    assert "traveled" not in ask(conjugate, "travel", dialect="british")
    assert "travelled" not in ask(conjugate, "travel", dialect="american")


def test_tenses_are_named_in_the_language_of_explanations(ask):
    assert "Prétérit\n  I/you/he/she/it/we/they ate" in ask(conjugate, "eat", explain_in="fr")


def test_an_unknown_verb_points_to_the_nearest(ask):
    with pytest.raises(ArchipelError, match="nearest: 'receive'"):
        ask(conjugate, "recieve")
