import pytest


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("Then we drived for six hours.", "drove"),
        ("Then we choosed a table.", "chose"),
        ("We have already choosed a table.", "chosen"),
        ("The lake freezed in the night.", "froze"),
        ("The lake was freezed.", "frozen"),
    ],
)
def test_a_regular_ending_gives_the_form_that_the_sentence_needs(checker, text, fix):
    assert [finding.suggestions[0] for finding in checker.check(text)] == [fix]
