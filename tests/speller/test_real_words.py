import pytest

from archipel import Checker
from archipel.speller.guess import REAL_WORD


def real_words(speller, text, **settings):
    return [(found.text, *found.suggestions) for found in speller(text, **settings) if found.rule == REAL_WORD]


@pytest.mark.parametrize(
    ("text", "written", "meant"),
    [
        ("We nave to leave now.", "nave", "have"),
        ("He tolled me the truth.", "tolled", "told"),
        ("It is the bets thing to do.", "bets", "best"),
        ("We have mad a mistake.", "mad", "made"),
    ],
)
def test_a_word_gives_way_to_a_near_one_that_fits_far_better(speller, text, written, meant):
    assert real_words(speller, text) == [(written, meant)]


@pytest.mark.parametrize(
    "text",
    [
        "The court fined a driver.",
        "The bell tolled and the bets were placed.",
        "Thank you for the programme that you organised.",
        "How do you spell “fined” in a sentence?",
        "We need to Fined a better way.",
    ],
)
def test_words_in_their_place_dialects_mentions_and_names_are_left_alone(speller, text):
    assert real_words(speller, text) == []


def test_the_writers_own_word_is_left_alone(speller):
    assert real_words(speller, "He tolled me the truth.", words=["tolled"]) == []


def test_the_finding_is_only_likely_and_later_stages_see_the_word_as_written(speller):
    text = "He tolled me the truth."
    assert [found.level for found in speller(text)] == ["likely"]
    assert not any(token.read_as for token in Checker().analyse(text)[0].tokens)


def test_an_automaton_wins_on_the_same_word():
    text = "I do not no the answer."
    (found,) = [found for found in Checker().check(text) if found.text == "no"]
    assert found.rule != REAL_WORD
    assert [found.text for found in Checker(only=[REAL_WORD]).check(text)] == ["no"]


def test_a_language_without_the_data_has_no_such_rule():
    assert REAL_WORD not in Checker(lang="fr").switched_on
