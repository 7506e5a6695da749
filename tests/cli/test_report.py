import io
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import Finding
from archipel.cli import progress
from archipel.cli.excerpt import excerpt
from archipel.cli.report import Report
from archipel.cli.terminal import wants_colour, width, wrapped
from archipel.resources.catalogue import catalogue


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown(source, text, report=None, name="a.txt", **fields):
    start = source.index(text)
    details = {"rule": "r", "group": "g", "level": "sure", "message": "Why.", "suggestions": ["eats"]} | fields
    finding = Finding(start=start, end=start + len(text), line=1, column=4, text=text, type="t", topic="t", **details)
    return (report or Report()).finding(name, source, finding, catalogue("en").phrases("report")).splitlines()


def test_a_finding_shows_its_line_the_words_the_reason_and_the_fix():
    assert shown("Before.\nHe eat meat.\nAfter.", "eat") == [
        "a.txt:1:4: error [g: r]",
        "  | He eat meat.",
        "  |    ^^^",
        "    Why.",
        "    Fix: “eats”",
        "",
    ]


def test_a_question_shows_what_each_answer_leads_to():
    asked = {"level": "question", "question": "Two?", "suggestions": ["taller"]}
    assert shown("more tall", "more tall", **asked)[4:7] == [
        "    Two?",
        "    If yes: “taller”",
        "    If no: leave it as it is",
    ]
    assert "    If no: “tallest”" in shown("more tall", "more tall", suggestions_if_no=["tallest"], **asked)


def test_an_empty_suggestion_reads_as_a_deletion():
    assert "    Fix: delete “to”" in shown("I can to go.", "to ", suggestions=[""])


@pytest.mark.parametrize(("before", "cells"), [("東京 ", 5), ("😀 ", 3), ("cafe\u0301 ", 5), ("a\t", 2)])
def test_the_underline_stands_under_its_words(before, cells):
    assert shown(before + "eat", "eat")[2] == "  | " + " " * cells + "^^^"


def test_a_long_line_is_cut_between_words_around_the_finding():
    _, line, marks, *_ = shown("word " * 500 + "eat" + " word" * 500, "eat", Report(columns=40))
    assert line == "  | …word word word eat word word word…"
    assert marks.index("^") == line.index("eat")


def test_words_across_a_line_break_are_shown_on_one_line():
    assert excerpt("It is more\r\n  big than mine.", 6, 17, 80) == ("It is ", "more big", " than mine.")


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.text("ab 東😀\u0301\n\t\x1b", max_size=90), min_size=3, max_size=3), st.integers(26, 60))
def test_an_excerpt_always_fits(parts, columns):
    before, marked, _ = parts
    pieces = excerpt("".join(parts), len(before), len(before + marked), columns)
    assert sum(map(width, pieces)) <= columns
    assert "".join(pieces).isprintable()


def test_a_text_cannot_command_the_terminal():
    clear = "\x1b[2J"
    lines = shown(f"{clear} eat", "eat", name=clear, message=clear, suggestions=[clear], rule=clear)
    assert "\x1b" not in "".join(lines)


def test_colour_is_for_terminals_that_want_it(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    assert wants_colour(Terminal())
    assert not wants_colour(io.StringIO())
    monkeypatch.setenv("NO_COLOR", "1")
    assert not wants_colour(Terminal())
    assert "\x1b[31m" in shown("He eat.", "eat", Report(colour=True))[1]


def test_french_punctuation_stays_with_its_word():
    assert wrapped("on écrit « eats » ici", 15) == ["on écrit", "« eats » ici"]


@pytest.mark.parametrize(
    ("stream", "quiet", "drawn"), [(Terminal, 0, True), (Terminal, 999, False), (io.StringIO, 0, False)]
)
def test_the_progress_bar_is_for_long_work_on_a_terminal(monkeypatch, stream, quiet, drawn):
    monkeypatch.setattr(sys, "stderr", stream())
    monkeypatch.setattr(progress, "QUIET_SECONDS", quiet)
    with progress.Progress(4) as bar:
        bar.advance()
    assert ("1/4" in sys.stderr.getvalue()) == drawn
    assert sys.stderr.getvalue().removesuffix("\r").rpartition("\r")[2].strip() == ""
