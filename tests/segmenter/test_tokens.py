import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.core.sentence import OPAQUE
from archipel.resources.packs import find_language
from archipel.segmenter import MAX_TOKENS, Segmenter
from archipel.segmenter.conventions import Conventions
from archipel.segmenter.tokens import Tokenizer


def tokens(text):
    return [token for sentence in Segmenter(find_language("en")).sentences(text) for token in sentence.tokens]


@pytest.mark.parametrize(
    "written",
    [
        "I do|n't know",
        "We ca|n't and wo|n't",
        "I|'M SURE IT|'S",
        "You should|n't|'ve",
        "my parents|' car",
        "It cannot be well-known at five o'clock",
        "Mr. Smith|, Dr. J. K. Jones|, etc.|, left",
        "in the U.S.A. at 7 p.m. with a Ph.D.",
        "at 7|p.m. sharp",
        "See No. 5 or say no|.",
        "So do I|.",
        "Well|...|maybe|?!",
        "He said '|hello|'|.",
        "he|/|she",
        "It costs £|5 or 50|%|.",
        f"{OPAQUE}|'s value",
    ],
)
def test_tokens_are_cut_at_the_bars_and_spaces(written):
    assert [token.text for token in tokens(written.replace("|", ""))] == written.replace("|", " ").split()


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        ("number", "7:30 7.30 3,5 1,000.50 7pm 10km 1990s 13/06/2000 10-12"),
        ("ordinal", "1st 22nd 14TH"),
        ("word", "8-hour 19th-century mp3 naïve e-mail"),
        (
            "address",
            "example.org www.example.it a.b@example.co.uk https://example.org/a_(b)?c=d notes.txt /usr/bin @ann",
        ),
        ("symbol", "👨‍👩‍👧 👍🏽 🇫🇷 ❤️ :-) € &"),
        ("punctuation", "... … -- « ?!"),
        ("opaque", OPAQUE),
    ],
)
def test_each_is_one_token_of_its_kind(kind, texts):
    for text in texts.split():
        assert [(token.text, token.kind) for token in tokens(f"See {text}, then")[1:-2]] == [(text, kind)]


def test_an_address_leaves_out_the_punctuation_after_it():
    assert [token.text for token in tokens("(See http://example.org/a.)")][2:] == ["http://example.org/a", ".", ")"]


@pytest.mark.parametrize("apostrophe", "'’‘´`ʼ")
def test_any_apostrophe_in_a_word_reads_as_a_straight_one(apostrophe):
    assert [token.text for token in tokens(f"don{apostrophe}t")] == ["do", "n't"]


def test_text_is_cleaned_while_offsets_stay_exact():
    text = unicodedata.normalize("NFD", "\ufeffThe\u00a0café’s be\u00adlo\u200bved well\u2011known")
    assert [(token.text, text[token.start : token.end]) for token in tokens(text)] == [
        ("The", "The"),
        ("café", "cafe\u0301"),
        ("'s", "’s"),
        ("beloved", "be\u00adlo\u200bved"),
        ("well-known", "well\u2011known"),
    ]


def test_a_language_may_have_clitics_on_both_sides():
    conventions = Conventions(find_language("en"))
    conventions.clitics_before, conventions.clitics_after = ("qu'", "l'"), ("-t-il", "-il")
    conventions.whole_words = frozenset({"l'on"})
    text = "Qu’a-t-il l'été l'on"
    found = Tokenizer(conventions).tokens(text, 0, len(text))
    assert [token.text for token in found] == ["Qu'", "a", "-t-il", "l'", "été", "l'on"]


PIECES = [*"aI1 .,!'’\"()-@/:\n\r\u00ad\u0301\u200d\x00\ud800İß😀", "n't", "'s", "Mr.", "www.", ".com", "Dear ", OPAQUE]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=30))
def test_tokens_follow_each_other_and_leave_out_nothing_visible(text):
    position = 0
    gaps = ""
    for sentence in Segmenter(find_language("en")).sentences(text):
        assert 0 < len(sentence.tokens) <= MAX_TOKENS
        for index, token in enumerate(sentence.tokens):
            assert position <= token.start < token.end and token.index == index and token.text
            gaps += text[position : token.start]
            position = token.end
    assert all(c.isspace() or unicodedata.category(c) in ("Cc", "Cf") for c in gaps + text[position:])
