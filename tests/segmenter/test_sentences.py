import textwrap

import pytest

from archipel.resources.packs import find_language
from archipel.segmenter import MAX_TOKENS, Segmenter


def sentences(text):
    return [text[sentence.start : sentence.end] for sentence in Segmenter(find_language("en")).sentences(text)]


def kinds(text):
    return [sentence.kind for sentence in Segmenter(find_language("en")).sentences(text)]


@pytest.mark.parametrize(
    "written",
    [
        "It rained. |We left! |Did you?",
        "I went home.|Then I slept.",
        "I went home. |then I slept.",
        "See example.org for more.",
        '"Why?" she asked. |"Because." |He left.',
        "It was (really!) cheap.",
        "Mr. Smith met Dr. A. Jones in St. Louis.",
        "I like fruit, e.g. Spanish oranges.",
        "We sell pens, ink, etc. and paper.",
        "We sell pens, ink, etc. |They are cheap.",
        "She moved to the U.S. |Her son stayed.",
        "The U.S. Army left.",
        "At 7 p.m. I left.",
        "We chose plan B. |It worked.",
        "I waited... and waited... |Nobody came.",
        "It cost 3.50 in 2001. |2002 was worse.",
        "He hit .324 in May. |It was a record (.5 more than ever).",
        "It was great! 😀",
    ],
)
def test_sentences_end_at_the_bars(written):
    assert sentences(written.replace("|", "")) == [part.strip() for part in written.split("|")]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_letter_has_a_greeting_a_closing_and_a_signature(newline):
    lines = [
        "12 Mill Road",
        "Dear Mr. Hall,",
        "thank you for the book that you sent me.",
        "Yours sincerely,",
        "Ann Lee",
    ]
    assert sentences(newline.join(lines)) == lines
    assert kinds(newline.join(lines)) == ["fragment", "greeting", "sentence", "closing", "fragment"]


@pytest.mark.parametrize("text", ["Hello, my name is Ann.", "Hi, how are you?", "Love is all that we need."])
def test_a_sentence_that_starts_like_a_formula_is_a_sentence(text):
    assert kinds(text) == ["sentence"]


def test_a_heading_and_list_items_are_fragments():
    lines = ["My last holiday", "We took these things to the mountains with us:", "- warm clothes", "2. a tent"]
    assert sentences("\n".join(lines)) == lines
    assert kinds("\n".join(lines)) == ["fragment"] * 4


def test_a_long_line_with_no_stop_is_still_a_sentence():
    assert kinds("We went to the mountains with our friends and stayed there for a week") == ["sentence"]


@pytest.mark.parametrize("width", range(30, 100, 3))
def test_wrapping_a_paragraph_changes_no_sentence(width):
    text = (
        "Last year my brother and I visited London with Mr. Hall, who teaches English in Lyon. On Monday we saw Tower "
        "Bridge - the one that opens - and I said that it was the best. Dear friends of ours sent their love. "
        "Then Paul and Maria took us to Oxford, where I bought 12 books."
    )
    assert [" ".join(s.split()) for s in sentences(textwrap.fill(text, width))] == sentences(text)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("We spent the whole evening in the little theatre\nThen we went home.", 2),
        ('We spent the whole evening at a long play called\n"The Storm" and went home.', 1),
        ("Fruit, e.g.\nSpanish oranges, is sold in the market every day.", 1),
    ],
)
def test_a_line_break_ends_a_sentence_only_where_a_new_one_plainly_opens(text, count):
    assert len(sentences(text)) == count


def test_paragraphs_end_at_blank_lines():
    text = "\n One\r\ntwo. \r\n \t\r\nThree\r\rFour\n\n\n"
    assert [text[start:end] for start, end in Segmenter(find_language("en")).paragraphs(text)] == [
        "One\r\ntwo.",
        "Three",
        "Four",
    ]


@pytest.mark.parametrize("text", ["", " \n\n\u00a0", "\ufeff"])
def test_a_blank_text_has_no_sentence(text):
    assert sentences(text) == []


def test_an_endless_sentence_is_cut_after_a_comma_into_fragments():
    found = list(Segmenter(find_language("en")).sentences("we walked on and on and on, " * 100))
    assert sum(len(sentence.tokens) for sentence in found) == 800
    assert all(len(s.tokens) <= MAX_TOKENS and s.tokens[-1].text == "," and s.kind == "fragment" for s in found)


def test_a_very_long_word_is_one_token():
    (sentence,) = Segmenter(find_language("en")).sentences("a" * 10_000 + ".")
    assert [len(token.text) for token in sentence.tokens] == [10_000, 1]
