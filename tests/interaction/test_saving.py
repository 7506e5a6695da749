import pytest

from archipel.core.errors import ArchipelError

WRONG, RIGHT = "He never eat fish.\n", "He never eats fish.\n"


def abandon(editor):
    editor.desk.journal.release()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_saving_keeps_the_encoding_and_the_line_ends(program, essay, encoding, line_end):
    text = f"The café is open.{line_end}He never eat fish.{line_end}"
    path = essay(text, encoding=encoding)
    program(path).keys("enter", "c-s")
    assert path.read_bytes() == text.replace("eat", "eats").encode(encoding)


def test_undo_reaches_past_a_save(program, essay):
    path = essay(WRONG)
    program(path).keys("enter", "c-s", "u", "c-s")
    assert path.read_text() == WRONG


def test_a_file_changed_meanwhile_is_not_overwritten_and_a_copy_is_offered(program, essay):
    path = essay(WRONG)
    editor = program(path).keys("enter")
    path.write_text("Somebody else's text.")
    assert "Another program has changed essay.txt" in editor.keys("q", "y").screen()
    assert "exists already" in editor.keys(*"essay.txt", "enter").screen()
    editor.keys("enter")
    assert (path.read_text(), path.with_name("essay-copy.txt").read_text()) == ("Somebody else's text.", RIGHT)
    assert editor.desk.views == []


def test_a_failed_save_keeps_the_editor_open(program, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    editor = program(None).keys(*"Hi.", "c-q", "y", *"no/folder", "enter")
    assert "Not saved" in editor.screen()
    assert editor.keys("escape").desk.text == "Hi."


def test_leaving_can_be_cancelled_or_drop_the_changes_for_good(program, essay):
    path = essay(WRONG)
    editor = program(path).keys("enter", "c-c", "escape")
    assert editor.desk.text == RIGHT
    assert editor.keys("q", "n").desk.views == []
    assert path.read_text() == WRONG
    assert "Bring them back" not in program(path).screen()


def test_an_offer_of_recovery_stands_until_it_is_answered(program, essay):
    path = essay(WRONG)
    abandon(program(path).keys("enter"))
    program(path).keys("escape", "q")
    editor = program(path)
    assert "Bring them back" in editor.screen()
    assert editor.keys("n").desk.text == WRONG
    assert "Bring them back" not in program(path).screen()


def test_recovered_changes_survive_a_second_kill(program, essay):
    path = essay(WRONG + WRONG)
    abandon(program(path).keys("enter", "c-s", "enter"))
    abandon(program(path).keys("y"))
    assert program(path).keys("y").desk.text == RIGHT + RIGHT


def test_changes_after_a_save_fit_the_file_though_its_format_tidied_the_spaces(program, essay):
    path = essay("It is good.\n", "essay.md")
    abandon(program(path).keys("e", "end", *"  ", "c-s", *"Yes."))
    assert program(path).keys("y").desk.text.split() == ["It", "is", "good.", "Yes."]


def test_changes_to_a_file_that_has_since_changed_are_recovered_beside_it(program, essay):
    path = essay(WRONG)
    abandon(program(path).keys("enter"))
    path.write_text("It is new.")
    assert program(path).keys("y").desk.text == "It is new."
    assert path.with_name("essay-recovered.txt").read_text() == RIGHT


def test_a_page_with_no_name_is_recovered(program):
    abandon(program(None).keys(*"Hello."))
    assert program(None).keys("y").desk.text == "Hello."


def test_editing_goes_on_when_no_journal_can_be_kept(program, essay, home):
    (home / "data").write_text("not a folder")
    path = essay(WRONG)
    editor = program(path).keys("enter")
    assert "recovery copy" in editor.desk.notice
    editor.keys("c-s")
    assert path.read_text() == RIGHT


def test_a_new_text_file_is_made_on_saving(program, tmp_path):
    program(tmp_path / "new.txt").keys(*"Hi.", "c-s")
    assert (tmp_path / "new.txt").read_text() == "Hi."


def test_a_missing_document_is_an_error(program, tmp_path):
    with pytest.raises(ArchipelError, match=r"missing\.docx"):
        program(tmp_path / "missing.docx")


def test_the_words_are_kept_when_the_format_cannot_be_written(program, essay, monkeypatch):
    def refuse(edits):
        raise ArchipelError("two changes overlap")

    path = essay(WRONG, "essay.md")
    editor = program(path).keys("enter")
    monkeypatch.setattr(editor.desk.correction.document, "fixed", refuse)
    assert "Not saved" in editor.keys("q", "y").screen()
    assert (path.read_text(), path.with_name("essay-recovered.txt").read_text().strip()) == (WRONG, RIGHT.strip())
