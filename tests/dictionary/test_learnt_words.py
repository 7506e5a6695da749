import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from archipel import ArchipelError
from archipel.dictionary.learnt_words import learnt_words, mark_learnt, unmark_learnt

TEXT = "Can you borrow me a pen? The libraries sell pens."


def marked(checker, **options):
    return [word.text for word in checker.problem_words(TEXT, **options)]


def test_learning_takes_effect_at_once_and_can_be_undone(checker):
    assert marked(checker) == ["borrow", "libraries"]
    assert mark_learnt("Library")
    assert not mark_learnt("library")
    assert marked(checker) == ["borrow"]
    assert "libraries" in marked(checker, everything=True)
    assert unmark_learnt("library")
    assert not unmark_learnt("library")
    assert marked(checker) == ["borrow", "libraries"]


@pytest.mark.parametrize("name", ["borrow/lend", "lend"])
def test_a_set_is_learnt_by_its_id_or_by_one_of_its_words(checker, name):
    mark_learnt(name)
    assert marked(checker) == ["libraries"]


def test_a_list_of_version_1_is_read(checker, home):
    (home / "config").mkdir()
    shutil.copy(Path(__file__).parents[1] / "formats/learnt-words-v1.txt", home / "config/learnt-words.en.txt")
    assert marked(checker) == []


def test_a_line_typed_with_capitals_and_a_comment_can_be_unlearnt(home):
    (home / "config").mkdir()
    (home / "config/learnt-words.en.txt").write_text("Library  # since May\nagenda\n")
    assert unmark_learnt("library")
    assert learnt_words() == {"agenda"}


def test_words_learnt_at_the_same_time_are_all_kept():
    words = ["library", "agenda", "cave", "vest", "actual", "sensible"]
    with ThreadPoolExecutor(3) as pool:
        assert all(pool.map(mark_learnt, words))
    assert learnt_words() == set(words)


@pytest.mark.parametrize("word", ["", "two words", "one\nmore"])
def test_what_is_not_a_word_is_refused(word):
    with pytest.raises(ArchipelError, match="not a single word"):
        mark_learnt(word)
