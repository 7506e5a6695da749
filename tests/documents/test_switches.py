import pytest

from archipel import Checker
from archipel.documents import read_document, text_document

COMMENTS = {"a.txt": "[{}]", "a.md": "<!-- {} -->", "a.html": "<!-- {} -->", "a.tex": "% {}"}


@pytest.mark.parametrize("name", COMMENTS)
@pytest.mark.parametrize(
    ("lines", "reported"),
    [
        (["childs", "archipel: off", "childs", "archipel: on", "childs"], [1, 5]),
        (["archipel: off nouns", "childs", "informations"], []),
        (["archipel: off verbs, childs", "childs", "informations"], [3]),
        (["archipel: off", "archipel: on childs", "childs", "informations"], [3]),
        (["childs", "archipel: ignore", "", "childs", "childs"], [1, 5]),
        (["childs archipel: ignore childs", "childs", "childs archipel: ignore verbs"], [2, 3]),
        (["archipel: offer", "childs"], [2]),
    ],
)
def test_a_comment_switches_rules_off(plurals, name, lines, reported):
    def written(line):
        text, keyword, rest = line.partition("archipel:")
        return text + COMMENTS[name].format(keyword + rest) if keyword else line

    document = text_document("\n".join(map(written, lines)), name)
    assert [finding.line for finding in document.check(plurals)] == reported
    assert len(document.sure_fixes(plurals)) == len(reported)


def test_a_switch_in_plain_text_is_neither_checked_nor_lost(plurals):
    document = text_document("[archipel: off verbs]\nTwo [archipel: on] childs.", "a.txt")
    assert document.prose == "Two childs."
    assert document.fixed(document.sure_fixes(plurals)) == b"[archipel: off verbs]\nTwo [archipel: on] children."


def test_a_misspelt_name_gives_a_warning_but_that_of_an_absent_add_on_does_not():
    checker, text = Checker(l1=None), "[archipel: off spelling, fr-since-duration.]\nHello. [archipel: on]"
    assert text_document(text, "a.txt").warning(checker) is None
    warning = text_document(text + "\n[archipel: ignore agreemnt]", "a.txt").warning(checker)
    assert warning.startswith("a.txt:3: unknown group or automaton 'agreemnt' (nearest: 'agreement')")


def test_a_switch_shown_as_code_does_nothing(plurals):
    assert len(text_document("`<!-- archipel: off -->` childs", "a.md").check(plurals)) == 1


@pytest.mark.parametrize("name", ["features.docx", "features.odt"])
def test_a_word_processors_comment_is_a_switch(samples, plurals, name):
    document = read_document(samples / name)
    quoted = document.prose.index("informations are quoted")
    everything = {finding.start for finding in plurals.check(document.prose)}
    assert everything - {finding.start for finding in document.check(plurals)} == {quoted}


def test_the_first_syntax_of_switches_is_still_read(samples, plurals):
    document = read_document(samples.parents[1] / "formats" / "switches-1.md")
    assert [finding.line for finding in document.check(plurals)] == [4]
