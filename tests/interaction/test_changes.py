from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.core.edits import apply
from archipel.interaction.changes import change_between, differences

texts = st.text("ab \r\né😀", max_size=12)


@settings(derandomize=True, deadline=None)
@given(texts, texts)
def test_differences_turn_one_text_into_the_other(old, new):
    assert apply(old, differences(old, new)) == new


def test_differences_leave_the_words_between_them_alone():
    assert differences("a red old cat", "the red old cats", 10) == [(10, 11, "the"), (20, 23, "cats")]


@settings(derandomize=True, deadline=None)
@given(old=texts, new=texts)
def test_the_change_between_two_texts_turns_one_into_the_other(old, new):
    assert apply(old, [change_between(old, new)]) == new
