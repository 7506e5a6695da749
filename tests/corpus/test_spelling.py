import pytest

from archipel.core.errors import ArchipelError
from archipel.corpus.training.speller.examples import Examples, is_held_out, read_pairs
from archipel.corpus.training.speller.fit import Choice, fit
from archipel.corpus.treebank import TreeWord
from archipel.resources.packs import find_language
from archipel.speller.data import load_data


def test_a_list_of_pairs_from_a_spreadsheet_is_read(tmp_path):
    (tmp_path / "pairs.tsv").write_bytes("\ufeffteh\tthe\r\n\r\nalot\ta lot \r\n".encode())
    assert read_pairs(tmp_path / "pairs.tsv") == [("teh", "the"), ("alot", "a lot")]


def test_a_line_that_is_no_pair_is_named(tmp_path):
    (tmp_path / "pairs.tsv").write_text("teh\tthe\nteh,the\n")
    with pytest.raises(ArchipelError, match=r"pairs\.tsv:2: expected"):
        read_pairs(tmp_path / "pairs.tsv")


def test_a_misspelling_is_put_where_its_word_stood_unless_that_word_is_held_out(checker):
    rows = [("Nice", "ADJ"), ("garden", "NOUN"), ("there", "ADV")]
    words = [TreeWord(n, form, form, tag, "", frozenset(), 0, "", False, form) for n, (form, tag) in enumerate(rows, 1)]
    examples = Examples([words], checker.dictionary, load_data(find_language("en"), None))
    assert is_held_out("there") and not is_held_out("garden")
    alone, placed = examples.of_pairs([("gardn", "garden"), ("thre", "there")])
    assert not any(alone.suspect.neighbours)
    assert [word and word.text for word in placed.suspect.neighbours] == [None, "Nice", "there"]


def test_fitting_rewards_what_the_right_options_have():
    pytest.importorskip("sklearn")
    weights = fit([Choice([{"near": 1, "any": 1}, {"far": 1, "any": 1}], 0, 1.0)] * 20)
    assert weights["near"] > 0 > weights["far"] and "any" not in weights
