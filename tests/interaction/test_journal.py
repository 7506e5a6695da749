import shutil
from pathlib import Path

import pytest

from archipel.core.errors import ArchipelError
from archipel.interaction.journal import Journal

SAMPLE = Path(__file__).parents[1] / "formats" / "journal-1.jsonl"


@pytest.fixture
def journal(tmp_path):
    journal = Journal.new(tmp_path / "essay.txt")
    for text in ("one too", "one too three"):
        journal.record(tmp_path / "essay.txt", "one two", text)
    return journal


def test_the_first_format_is_read():
    assert Journal(SAMPLE).read() == ("He never eat fish at the café.\r\n", "He never eats meat at the café.\r\n")


def test_a_journal_is_offered_for_its_own_file_once_its_editor_has_gone(journal, tmp_path):
    assert Journal.left_behind(tmp_path / "essay.txt") is None
    journal.release()
    assert Journal.left_behind(tmp_path / "other.txt") is None
    assert Journal.left_behind(tmp_path / "essay.txt").read() == ("one two", "one too three")


def test_a_torn_last_line_costs_only_that_change(journal):
    journal.file.write_bytes(journal.file.read_bytes()[:-5])
    assert journal.read().text == "one too"


def test_nothing_is_left_once_the_text_is_as_saved(journal, tmp_path):
    journal.record(tmp_path / "essay.txt", "one two", "one two")
    assert list(journal.file.parent.iterdir()) == []


def test_only_the_writer_can_read_journals(journal):
    assert journal.file.parent.stat().st_mode & 0o077 == 0


@pytest.mark.parametrize("data", [b"", b"\xff\x00", b"[]\n", b'{"version": "x"}\n', b'{"version": 1, "text": ""}\n7'])
def test_a_damaged_journal_holds_nothing(tmp_path, data):
    (tmp_path / "j.jsonl").write_bytes(data)
    assert Journal(tmp_path / "j.jsonl").read() is None


def test_a_newer_format_is_refused(tmp_path):
    copy = Path(shutil.copy(SAMPLE, tmp_path))
    copy.write_text(copy.read_text().replace('"version": 1', '"version": 2'))
    with pytest.raises(ArchipelError, match="newer Archipel"):
        Journal(copy).read()
