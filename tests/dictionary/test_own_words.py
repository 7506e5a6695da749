import subprocess
import sys
from pathlib import Path

import pytest

from archipel.core.errors import ArchipelError
from archipel.dictionary.own_words import (
    add_to_list,
    add_word,
    load_words,
    project_list,
    read_list,
    remove_from_list,
    user_list,
)

SAMPLE = Path(__file__).parents[1] / "formats" / "words-1.txt"


def test_a_list_of_version_1_is_still_read():
    assert read_list(SAMPLE) == ["Plouzané", "vlog VERB", "vlog NOUN", "o'er"]


def test_a_word_is_added_once():
    assert add_to_list(user_list(), "zorb", "verb")
    assert not add_to_list(user_list(), "zorb", "VERB")
    assert load_words(None) == ("zorb VERB",)


def test_a_projects_list_holds_in_its_subfolders_and_nowhere_else(tmp_path):
    (tmp_path / "thesis" / "one").mkdir(parents=True)
    add_word("mine")
    add_to_list(project_list(tmp_path / "thesis"), "ours")
    add_to_list(project_list(tmp_path / "thesis" / "one"), "later")
    assert load_words(tmp_path / "thesis" / "one") == ("mine", "ours", "later")
    assert load_words(tmp_path) == ("mine",)


def test_removing_a_word_keeps_comments_and_other_words(tmp_path):
    project_list(tmp_path).write_bytes(SAMPLE.read_bytes())
    assert remove_from_list(project_list(tmp_path), "vlog")
    assert not remove_from_list(project_list(tmp_path), "vlog")
    assert load_words(tmp_path) == ("Plouzané", "o'er")
    assert "# Places" in project_list(tmp_path).read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_list_saved_on_windows_is_read(tmp_path, encoding):
    project_list(tmp_path).write_bytes("Plouzané\r\nzorb\tverb".encode(encoding))
    assert load_words(tmp_path) == ("Plouzané", "zorb VERB")


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"fine\nzorb VREB\n", r":2: unknown category 'VREB' \(nearest: 'VERB'\)"),
        (b"caf\xe9\n", "save it as UTF-8"),
        (b"# archipel words, version 2\n", "needs a newer Archipel"),
    ],
)
def test_a_bad_list_is_named_with_its_fault(tmp_path, content, complaint):
    project_list(tmp_path).write_bytes(content)
    with pytest.raises(ArchipelError, match=complaint):
        load_words(tmp_path)


@pytest.mark.parametrize("word", ["", "two words", "two\nlines", "#note", "a\x1b[31m", "a" * 101])
def test_what_is_not_one_word_is_refused_and_nothing_is_written(word):
    with pytest.raises(ArchipelError, match="not a single word"):
        add_word(word)
    assert not user_list().exists()


def test_processes_that_add_at_once_lose_nothing():
    script = (
        "import sys; from archipel.dictionary.own_words import add_word; print(flush=True); input()\n"
        "for n in range(25): add_word(sys.argv[1] + str(n))"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        subprocess.Popen([sys.executable, "-c", script, "a"], **pipes) as one,
        subprocess.Popen([sys.executable, "-c", script, "b"], **pipes) as other,
    ):
        assert one.stdout.readline() and other.stdout.readline()
        for process in (one, other):
            process.stdin.write(b"\n")
            process.stdin.flush()
    assert len(load_words(None)) == 50
