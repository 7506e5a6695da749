import re
import sys

import pytest

from archipel.cli.main import run


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["lookup", "chevaux"], "cheval (nm): horse"),
        (["conjugate", "give", "up"], "has given up"),
        (["translate", "a", "mon", "avis"], "in my opinion"),
        (["grammar"], "subject-verb-agreement"),
        (["grammar", "passive", "--explain-in", "fr"], "Le passif"),
    ],
)
def test_each_aid_is_a_command(capsys, arguments, expected):
    assert run(arguments) == 0
    assert expected in capsys.readouterr().out


@pytest.mark.parametrize("command", ["lookup", "conjugate", "translate", "grammar"])
def test_finding_nothing_gives_one_line_and_status_2(capsys, command):
    assert run([command, "qqqzzz"]) == 2
    assert len(capsys.readouterr().err.splitlines()) == 1


def test_on_a_terminal_lines_are_wrapped_to_its_width(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    run(["grammar", "passive"])
    assert max(map(len, capsys.readouterr().out.splitlines())) <= 50


def test_french_punctuation_is_not_wrapped_away_from_its_word(capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    for columns in range(30, 50):
        monkeypatch.setenv("COLUMNS", str(columns))
        run(["grammar", "passive", "--explain-in", "fr"])
    assert not re.search(r"«$|^ *[»:;?!]", capsys.readouterr().out, re.MULTILINE)
