import os
import sys

import pytest


def test_piped_answers_confirm_reject_and_change_findings(teacher, rows):
    outcome = teacher("review", stdin="n\nt tense\nf\n-\n")
    assert "Confirmed: 2. Rejected: 1." in outcome.out
    assert rows("status", "kind", "fix") == [
        ("rejected", "spelling", "friend"),
        ("confirmed", "tense", "eats"),
        ("confirmed", "spelling", ""),
    ]


def test_a_review_goes_on_where_it_stopped(teacher, rows):
    teacher("review", stdin="y\n\ns\nq\ny\n")
    assert "freind" not in teacher("review", stdin="n\n").out
    assert rows("status") == [("confirmed",), ("rejected",), ("unreviewed",)]


def test_a_decision_can_be_taken_back(teacher, rows):
    teacher("review", stdin="y\nb\nn\n")
    assert rows("status")[0] == ("rejected",)
    teacher("review", "--all", stdin="y\n")
    assert rows("status")[0] == ("confirmed",)


def test_a_missed_error_is_narrowed_to_the_words_that_change(teacher, rows):
    teacher("review", "--pupil", "Odile", stdin="m made a photo\ntook a photo\nchoice\n")
    assert rows("text", "fix", "kind", "status")[-1] == ("made", "took", "word-choice", "missed")


def test_an_essay_with_no_finding_can_be_marked_and_a_repeated_word_is_asked_about(teacher, write, rows):
    write("essays/Zoé_pets.txt", "I love the cats. I hate the dogs.")
    teacher("add", "essays")
    teacher("review", "--pupil", "Zoé", stdin="m the\n2\n-\narticle\n\n")
    assert rows("sentence", "fix")[-1] == ("I hate the dogs.", "")
    assert "Everything has been reviewed" in teacher("review", "--pupil", "Zoé").out


@pytest.mark.parametrize("answer", ["maybe", "t nonsense", "m giraffe", "f eat", "9"])
def test_a_bad_piped_answer_stops_the_review_and_keeps_what_came_before(teacher, rows, answer):
    assert "<stdin>:2:" in teacher("review", stdin=f"y\n{answer}\ny\n").refusal
    assert rows("status") == [("confirmed",), ("unreviewed",), ("unreviewed",)]


def test_the_review_speaks_french(teacher, rows):
    assert "Confirmés : 1." in teacher("review", "--explain-in", "fr", stdin="o\n").out


def test_a_pupils_text_cannot_command_the_terminal(teacher, write):
    write("essays/Zoé_pets.txt", "He eat \x1b[2J fish.")
    teacher("add", "essays")
    for outcome in (teacher("review", "--pupil", "Zoé", stdin="y\n"), teacher("search", "fish", "--pupil", "Zoé")):
        assert "\ufffd[2J" in outcome.out
        assert "\x1b" not in outcome.out


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_on_a_terminal_one_key_decides_and_a_wrong_key_is_forgiven(teacher, rows):
    import pexpect

    environment = os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    program = pexpect.spawn(sys.executable, ["-m", "archipel", "class", "review"], env=environment, encoding="utf-8")
    dialogue = ("quit", "z"), ("not one of", "n"), ("rejected", "\r"), ("eats", "f"), ("deletes", "\x15ate\r")
    for shown, keys in (*dialogue, ("→ ate", "q")):
        program.expect_exact(shown)
        assert program.waitnoecho()  # until then a key would be thrown away
        program.send(keys)
    program.expect_exact("Saved.")
    program.close()
    assert rows("status", "fix")[:2] == [("rejected", "friend"), ("confirmed", "ate")]
