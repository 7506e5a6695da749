import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import Checker


@pytest.mark.parametrize(
    "text",
    [
        "I met Mr Kowalczyk and Aurélie Le Goff in Plouzané.",
        "Xiaoming came with us.",
        "She works at INRIA for the CNRS.",
        "It weighs 5 kgs and holds 10 mAh.",
        "Write to ann@exmaple.org or see https://exmaple.org/freind today.",
        "Call getUserName or max_lenght first.",
        "We meet at five o'clock, and we needn't hurry.",
        "The antlike, whalelike, moonless thing is rewatchable.",
        "The panted words oozed out.",
        "Je ne sais pas pourquoi il est parti.",
        'He said "je voudrais une baguette" and left.',
        "She has joie de vivre.",
        "He wrote привет on the wall.",
        "See (i) and (ii), i.e. the case where i is small, for i = 1.",
        "The word is " + "ab" * 5000 + ".",
    ],
    ids=lambda text: text[:40],
)
def test_what_is_no_misspelling_is_left_alone(speller, text):
    assert speller(text) == []


def test_a_sentence_full_of_misspellings_is_not_taken_for_another_language(speller):
    assert [found.suggestions[0] for found in speller("My frend livs neer me.")] == ["friend", "lives", "near"]


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.text("abeinst'-’éßİǅAI\u0301", min_size=1, max_size=9), min_size=1, max_size=4).map(" ".join))
def test_any_letters_give_findings_whose_fixes_change_something(speller, text):
    for found in speller(text):
        assert found.text.strip() and found.text not in found.suggestions
        assert len(set(found.suggestions)) == len(found.suggestions) <= 5


def test_a_text_of_common_words_loads_the_index_only_for_real_word_errors():
    check = "archipel.Checker(disable=['spelling-real-word']).check('We like it.')"
    script = f"import sys, archipel; {check}; sys.exit('rapidfuzz' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    "text",
    ["Best wishes,\nDefne", "We took our cat Filou to the vet.", "Until then, pin the version."],
)
def test_a_signature_a_french_name_and_a_word_with_a_small_one_inside_are_left_alone(text):
    assert not Checker(l1="fr", only=["spelling"]).check(text)
