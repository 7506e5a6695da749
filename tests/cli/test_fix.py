from pathlib import Path

import pytest

from archipel.cli import fix

WRONG = "I bought a umbrella."
RIGHT = "I bought an umbrella."


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_sure_fixes_are_written_and_the_rest_of_the_file_is_kept(archipel, encoding):
    path = Path("essay.txt")
    path.write_bytes(f"It is a café.\r\n\r\n{WRONG}\r\n".encode(encoding))
    outcome = archipel("fix", path)
    assert (outcome.status, outcome.err) == (0, "essay.txt: 1 fix applied\n")
    assert path.read_bytes() == f"It is a café.\r\n\r\n{RIGHT}\r\n".encode(encoding)


def test_a_file_with_only_a_question_is_not_touched(archipel):
    path = Path("essay.txt")
    path.write_text("They found in the attic two old paintings.")
    before = path.stat()
    assert archipel("fix", path).err == "No sure fix to apply.\n"
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize("text", [WRONG, RIGHT])
def test_standard_input_goes_to_standard_output(archipel, text):
    outcome = archipel("fix", stdin=text)
    assert (outcome.status, outcome.out, outcome.err) == (0, RIGHT, "")


def test_diff_shows_the_change_and_writes_nothing(archipel):
    Path("essay.txt").write_text(WRONG)
    unended = r"\ No newline at end of file"
    lines = archipel("fix", "--diff", "essay.txt").out.splitlines()
    assert lines == ["--- essay.txt", "+++ essay.txt", "@@ -1 +1 @@", f"-{WRONG}", unended, f"+{RIGHT}", unended]
    assert Path("essay.txt").read_text() == WRONG


def test_an_unreadable_file_does_not_stop_the_others(archipel):
    Path("essay.txt").write_text(WRONG)
    outcome = archipel("fix", "--jobs", 2, "absent.txt", "essay.txt")
    assert outcome.status == 2
    assert "absent.txt" in outcome.err
    assert Path("essay.txt").read_text() == RIGHT


def test_hint_mode_fixes_nothing_and_says_why(archipel):
    Path("archipel.yaml").write_text("hints: yes")
    outcome = archipel("fix", stdin=WRONG)
    assert outcome.out == WRONG
    assert "hints" in outcome.err


def test_what_the_writer_saves_during_the_check_is_not_overwritten(archipel, monkeypatch):
    path = Path("essay.txt")
    path.write_text(WRONG)
    fix_one = fix._fix_one

    def fix_while_the_writer_saves(*arguments):
        fixed = fix_one(*arguments)
        path.write_text("A new draft.")
        return fixed

    monkeypatch.setattr(fix, "_fix_one", fix_while_the_writer_saves)
    assert "changed" in archipel("fix", path).refusal
    assert path.read_text() == "A new draft."
