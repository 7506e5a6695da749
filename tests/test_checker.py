import gc
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import ArchipelError, Checker

ESSAY = "She rarely drink black coffee.\r\n\r\nWe waited 🙂 for a hour. What is your adress?"


def test_a_finding_has_its_place_reason_and_fix(checker):
    found = checker.check(ESSAY)
    assert [(f.line, f.column, f.text, f.suggestions[0]) for f in found] == [
        (1, 12, "drink", "drinks"),
        (3, 17, "a", "an"),
        (3, 38, "adress", "address"),
    ]
    assert [(f.start, f.end) for f in found] == [(11, 16), (50, 51), (71, 77)]
    assert all(f"“{word}”" in f.message for f, word in zip(found, ["She", "hour", "adress"], strict=True))
    assert json.loads(json.dumps(found[0].to_json()))["question"] is None


@pytest.mark.parametrize(
    ("text", "named", "if_yes", "if_no"),
    [
        ("They found in the attic two old paintings.", "two old paintings", "two old paintings in the attic", None),
        ("We hid behind the shed all the broken chairs.", "hid", "all the broken chairs behind the shed", None),
        ("He is the more tall.", "two", "taller", ["tallest"]),
        ("the more tall", "two", "taller", ["tallest"]),
    ],
)
def test_where_it_cannot_know_it_asks(checker, text, named, if_yes, if_no):
    (finding,) = checker.check(text)
    assert (finding.level, finding.suggestions, finding.suggestions_if_no) == ("question", [if_yes], if_no)
    assert named in finding.question


@pytest.mark.parametrize(
    "text",
    [
        "",
        " \n\n",
        "The owner of the two shops was away.",
        "Does he eat meat?",
        "We saw him in the park three weeks ago.",
    ],
)
def test_right_text_raises_nothing(checker, text):
    assert checker.check(text) == []


def test_messages_come_in_the_chosen_language(checker):
    english, french = (checker.changed(explain_in=lang).check(ESSAY)[0].message for lang in ("en", "fr"))
    assert "“" in english
    assert "«" in french


def test_an_automatons_own_switch_beats_its_groups(checker):
    def texts(**switches):
        return [finding.text for finding in checker.changed(**switches).check(ESSAY)]

    assert texts(disable="agreement") == ["a", "adress"]
    assert texts(disable="agreement", enable="third-person-s") == ["drink", "a", "adress"]
    assert texts(only="spelling") == ["adress"]
    assert texts(only=["articles", "agreement"], disable="third-person-s") == ["a"]
    assert texts() == ["drink", "a", "adress"]


def test_a_level_hides_what_is_less_sure(checker):
    assert checker.changed(level="likely").check("He is the more tall.") == []


def test_hints_give_the_fix_away_nowhere(checker):
    found = checker.changed(hints=True).check(ESSAY)
    assert [finding.suggestions for finding in found] == [[], [], []]
    assert not any(fix in finding.message for finding in found for fix in ("drinks", "“an”", "address"))


@pytest.mark.parametrize(
    ("options", "nearest"),
    [({"lang": "eng"}, "en"), ({"l1": "fra"}, "fr"), ({"dialect": "britsh"}, "british"), ({"only": "tense"}, "tenses")],
)
def test_an_unknown_value_names_the_nearest(options, nearest):
    with pytest.raises(ArchipelError, match=f"nearest: '{nearest}'"):
        Checker(**options)


def test_a_checker_can_be_sent_to_another_process(checker):
    sent = checker.changed(disable="articles")
    code = "import pickle, sys; c, t = pickle.load(sys.stdin.buffer); pickle.dump(c.check(t), sys.stdout.buffer)"
    done = subprocess.run(
        [sys.executable, "-c", code], input=pickle.dumps((sent, ESSAY)), capture_output=True, check=True
    )
    assert pickle.loads(done.stdout) == sent.check(ESSAY)


def test_threads_can_share_a_checker(checker):
    texts = [f"She drink {n} cups, and {'he wait ' * (n % 3)}for a hour at the adress." for n in range(2, 120)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            together = list(threads.map(Checker().check, texts))
    finally:
        sys.setswitchinterval(interval)
    assert together == [checker.check(text) for text in texts]


PIECES = [*ESSAY.split(" "), "the", "I", "don't", "’s", "to", "more", "not", "have", "been", "3,5", "\n\n"]
PIECES += ',.?"()-\n\x00\ud800\ufffcéİß'


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(st.sampled_from(PIECES) | st.text(max_size=4), st.sampled_from([" ", " ", ""])), max_size=20))
def test_any_text_gives_findings_in_order_that_change_something(checker, pieces):
    text = "".join(piece + gap for piece, gap in pieces)
    end = 0
    for finding in checker.check(text):
        assert end <= finding.start < finding.end <= len(text)
        assert finding.text not in finding.suggestions
        end = finding.end


def test_a_lone_surrogate_hides_no_finding(checker):
    assert [finding.text for finding in checker.check("We \ud800 recieve letters.")] == ["recieve"]


@pytest.mark.parametrize("is_on", [True, False])
def test_a_check_leaves_the_garbage_collector_as_it_was(checker, is_on):
    (gc.enable if is_on else gc.disable)()
    try:
        assert checker.with_own_memo().check("He eat meat.")
        assert gc.isenabled() == is_on
    finally:
        gc.enable()
