import pytest

from archipel.resources.catalogue import fill


@pytest.mark.parametrize(
    ("template", "forms"),
    [("{n} a", ["0 a", "1 a", "2 a"]), ("one|{n} more", ["0 more", "one", "2 more"]), ("a|b|c", ["a", "b", "c"])],
)
def test_the_number_chooses_the_form(template, forms):
    assert [fill(template, {"n": n}) for n in range(3)] == forms


def test_a_value_stays_text_and_a_blank_reaches_nothing_inside_it():
    assert fill("{a}|{b} {a.__class__}", {"a": "{b}", "b": "x|y"}) == "{b}|x|y {a.__class__}"
