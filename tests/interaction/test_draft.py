from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.fixing import apply
from archipel.interaction.draft import Draft, Edit, differences

texts = st.text("ab \r\né", max_size=12)
changes = st.lists(st.tuples(st.integers(0, 20), st.integers(0, 4), texts), max_size=8)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(texts, changes)
def test_any_run_of_changes_folds_into_separate_edits_of_the_original(text, changes):
    draft = Draft(text)
    for start, length, new in changes:
        start, end = min(start, len(text)), min(start + length, len(text))
        draft, text = draft.replace(Edit(start, end, new)), text[:start] + new + text[end:]
        assert draft.text() == text
        assert all(left.end < right.start for left, right in pairwise(draft.edits))


@settings(derandomize=True, deadline=None)
@given(texts, texts)
def test_differences_turn_one_text_into_the_other(old, new):
    assert apply(old, differences(old, new)) == new


def test_differences_leave_the_words_between_them_alone():
    assert differences("a red old cat", "the red old cats", 10) == [(10, 11, "the"), (20, 23, "cats")]


def test_changing_a_word_back_leaves_no_edit():
    assert Draft("one two").replace(Edit(0, 3, "three")).replace(Edit(0, 5, "one")).edits == ()


def test_offsets_go_both_ways():
    draft = Draft("one two three").replace(Edit(4, 7, "twenty"))
    assert [draft.to_original(offset) for offset in (2, 4, 8, 10, 11)] == [2, 4, 4, 7, 8]
    assert draft.from_original(8, 13) == (11, 16)
    assert draft.from_original(0, 7) == (0, 10)
