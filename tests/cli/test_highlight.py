import json
from pathlib import Path

import pytest

TEXT = "The cave is cold.\nI bought it at the library.\n"


def test_the_text_is_marked_and_the_words_are_listed_riskiest_first(archipel):
    outcome = archipel("highlight", stdin=TEXT)
    assert outcome.status == 0
    assert "The [cave] is cold.\nI bought it at the [library].\n" in outcome.out
    assert "(high risk, 2:20)" in outcome.out
    assert outcome.out.index("library: bibliothèque") < outcome.out.index("cave: grotte")
    assert "at the bookshop." not in outcome.out


def test_details_give_the_examples(archipel):
    assert "at the bookshop." in archipel("highlight", "--details", stdin=TEXT).out


def test_a_word_is_explained_without_a_text(archipel):
    assert "« lend » : prêter" in archipel("highlight", "--explain", "borrowed", "--explain-in", "fr").out


def test_json_gives_positions_in_the_source_and_leaves_code_alone(archipel):
    source = "# Notes\n\nRun `library` in the **cave**.\n"
    Path("notes.md").write_text(source)
    (file,) = json.loads(archipel("highlight", "--format", "json", "notes.md").out)["files"]
    (word,) = file["problem_words"]
    assert (source[word["start"] : word["end"]], word["line"], word["column"]) == ("cave", 3, 24)


def test_a_word_is_learnt_in_any_form_then_listed_and_unlearnt(archipel):
    archipel("highlight", "--learn", "Libraries")
    assert archipel("highlight", "--learnt").out == "library\n"
    assert "[library]" not in archipel("highlight", stdin=TEXT).out
    assert "[library]" in archipel("highlight", "--all", stdin=TEXT).out
    archipel("highlight", "--unlearn", "library")
    assert "[library]" in archipel("highlight", stdin=TEXT).out


def test_an_empty_text_has_no_problem_words(archipel):
    outcome = archipel("highlight", stdin="")
    assert (outcome.status, outcome.out) == (0, "<stdin>: no problem words.\n")


def test_control_characters_do_not_reach_the_terminal(archipel):
    out = archipel("highlight", stdin="The cave \x1b[2J is cold.").out
    assert "[cave]" in out
    assert "\x1b" not in out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.txt"], "missing.txt"),
        (["--learn", "zebra"], "'zebra' is not among the problem words"),
        (["--learn", "library", "essay.txt"], "take no file"),
    ],
)
def test_bad_usage_is_refused_in_one_line(archipel, arguments, cause):
    assert cause in archipel("highlight", *arguments).refusal
