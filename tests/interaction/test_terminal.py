"""The real program in a pseudo-terminal."""

import signal

import pytest

ESSAY = "He never eat fish.\r\n\r\nThey found in the attic two old paintings.\r\nWe saw in the café a small dog.\r\n"
ENTER, ESCAPE, CTRL_S = "\r", "\x1b", "\x13"


def test_accepting_answering_undoing_and_saving(terminal, essay):
    path = essay(ESSAY, encoding="cp1252")
    path.chmod(0o640)
    editor = terminal(path).wait("3 left")
    editor.press(ENTER, until="two old paintings”")
    assert "He never eats fish." in editor.text
    assert "paintings in the attic" not in editor.text
    editor.press("y", until="They found two old paintings in the attic.")
    assert "They found in the attic two old paintings." in editor.text
    editor.press(ENTER, until="a small dog”")
    editor.press("n", until="Thank you")
    assert "0 left" in editor.text
    editor.press("uu", until="They found in the attic two old paintings.")
    editor.press(CTRL_S, until="Saved in")
    editor.process.send("q")
    assert editor.exit_status() == 0
    assert path.read_bytes() == ESSAY.replace("eat", "eats").encode("cp1252")
    assert path.stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("end", [signal.SIGKILL, signal.SIGTERM, "closed terminal"])
def test_accepted_changes_are_offered_again_after_a_kill(terminal, essay, end):
    path = essay(ESSAY)
    first = terminal(path).wait("3 left").press(ENTER, until="2 left")
    if end == "closed terminal":
        first.process.close()
    else:
        first.process.kill(end)
        first.exit_status()
    assert path.read_bytes() == ESSAY.encode()
    second = terminal(path).wait("Bring them back?").press("y", until="He never eats fish.")
    second.press("q", until="Save them?").process.send("y")
    assert second.exit_status() == 0
    assert path.read_bytes() == ESSAY.replace("eat", "eats").encode()


def test_an_empty_page_takes_typed_and_pasted_text_and_asks_for_a_name(terminal, tmp_path):
    editor = terminal().wait("Type or paste")
    editor.press("He never eat fish. \x1b[200~It is\rgood.\x1b[201~", until="good.")
    editor.press(ESCAPE, until="He never eats fish.").press(ENTER, until="0 left")
    editor.press(CTRL_S, until="Give your file a name").press("menu" + ENTER, until="Saved in menu.txt")
    assert (tmp_path / "menu.txt").read_text() == "He never eats fish. It is\ngood."


def test_the_screen_follows_a_resize_in_french(terminal, essay):
    editor = terminal(essay(ESSAY), "--explain-in", "fr").wait("reste 3")
    editor.resize(44, 18)
    editor.wait("Quitter")
    assert editor.screen.display[0].endswith("reste 3 ")
    editor.press(ENTER, until="reste 2")


@pytest.mark.parametrize("no_colour", ["", "1"])
def test_levels_differ_by_more_than_colour(terminal, essay, no_colour):
    editor = terminal(essay(ESSAY.replace("He never eat fish", "He ate a apple")), NO_COLOR=no_colour).wait("3 left")
    error, question = editor.style_of("a apple"), editor.style_of("in the attic")
    assert (error.bold, error.italics, question.bold, question.italics) == (True, False, False, True)
    assert "!│ He ate" in editor.text
    assert "?│ They found" in editor.text
    colours = {cell.fg for row in editor.screen.buffer.values() for cell in row.values()}
    assert (colours == {"default"}) == bool(no_colour)


def test_escape_sequences_in_a_text_or_its_name_never_reach_the_terminal(terminal, essay):
    path = essay("He never eat fish. \x1b]0;title\x07 \u202eIt is good. " + "It is good. " * 40, "a\x1b]0;x\x07.txt")
    editor = terminal(path).wait("left").press(ENTER + CTRL_S, until="Saved")
    assert b"\x1b]0;" not in editor.output
    assert "\u202e".encode() not in editor.output
    assert b"eats fish. \x1b]0;title\x07" in path.read_bytes()
