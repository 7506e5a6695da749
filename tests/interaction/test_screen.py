import random
import string
from unicodedata import normalize

import pytest
from prompt_toolkit.utils import get_cwidth

from archipel.interaction.screen.wrapping import wrap
from archipel.resources.catalogue import explanation_languages

TEXT = (
    "He never eat fish 日本語 😀 at the cafe\u0301.\tI bought a no\xadvel at the library.\r\n\r\n"
    "They found in the attic two old paintings. I recieved it and we recieved it. " + "x" * 100
)
KEYS = [*string.ascii_lowercase, *"12? é", "enter", "enter", "tab", "s-tab", "escape", "escape", "backspace", "delete"]
KEYS += ["up", "down", "left", "right", "home", "end", "pageup", "pagedown", "c-left", "c-right", "c-end", "c-z", "f7"]


def rows(text, width):
    return ["".join(part for _, part in row).rstrip() for row in wrap([("", text)], width)]


def test_lines_break_between_words_and_keep_their_indent():
    assert rows("  one two three", 9) == ["  one two", "  three"]


def test_french_marks_stay_with_their_word():
    assert rows("le mot « eat » ?", 12) == ["le mot", "« eat » ?"]


def test_the_finding_is_scrolled_into_view(program, essay):
    assert "│ He never eat fish." in program(essay("It is good.\n\n" * 100 + "He never eat fish.")).screen()


@pytest.mark.parametrize("language", explanation_languages())
def test_any_keys_at_any_size_give_a_screen_that_fits_and_a_text_that_saves(program, essay, language):
    chance = random.Random(5)
    editor = program(essay(TEXT), explain_in=language)
    for _ in range(400):
        width, height = chance.choice([(80, 24), (40, 14), (55, 17), (150, 50)])
        lines = editor.screen(width, height).split("\n")
        assert len(lines) == height
        assert max(get_cwidth(line.rstrip()) for line in lines) <= width
        keys = [key for command in editor.desk.views[-1].all_commands() for key in command.keys]
        assert len(keys) == len(set(keys))
        editor.press(chance.choice([key for key in KEYS if key not in "qd"]))
    assert normalize("NFC", editor.desk.correction.data().decode()) == normalize("NFC", editor.desk.text)
