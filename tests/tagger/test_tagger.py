import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from archipel.core.errors import ArchipelError
from archipel.core.sentence import OPAQUE
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language
from archipel.segmenter import Segmenter
from archipel.tagger import Tagger
from archipel.tagger.crf import Crf, model_path


@pytest.fixture(scope="module")
def dictionary():
    return Dictionary(find_language("en"))


@pytest.fixture(scope="module")
def tagger(dictionary):
    return Tagger(dictionary)


def tagged(tagger, text):
    (sentence,) = Segmenter(find_language("en")).sentences(text)
    tagger.tag(sentence)
    return sentence


def categories(tagger, text):
    return {token.text: token.word.category for token in tagged(tagger, text).tokens}


@pytest.mark.parametrize(
    "marked",
    [
        "The team plans/VERB a trip/NOUN .",
        "The price increases/NOUN worry/VERB everyone.",
        "The bus stop/NOUN is near the school.",
        "People like/ADP him never listen.",
        "It is/VERB my/DET parents '/PART house.",
        "John 's/PART book/NOUN is here.",
        "It 's/VERB late.",
        "Does your sister work/VERB here?",
        "We go to/ADP work/NOUN by car.",
        "We hid behind the shed/NOUN all the broken chairs.",
        f"Call {OPAQUE}/PROPN on the 3rd/ADJ day at 7pm/NUM .",
        # An error does not change the category.
        "My brother usually take/VERB the bus.",
        "She work/VERB in a bank.",
        "The people likes/VERB it.",
        "He can plays/VERB the guitar.",
        "I have two question/NOUN about the course.",
        "I need some informations/NOUN .",
        "She has differents/ADJ ideas.",
        "Yesterday i/PRON recieved/VERB a letter.",
        "MY SISTER WORK/VERB IN A SHOP/NOUN .",
    ],
)
def test_words_get_the_category_that_their_place_shows(tagger, marked):
    wanted = dict(re.findall(r"(\S+)/([A-Z]+)", marked))
    found = categories(tagger, re.sub("/[A-Z]+", "", marked))
    assert {word: found[word] for word in wanted} == wanted


def test_a_word_keeps_every_inflection_of_its_category(tagger):
    assert {"form=base", "form=past", "form=participle"} <= tagged(tagger, "They put it there.").tokens[1].word.facts


def test_a_known_word_never_gets_a_category_that_the_dictionary_lacks(tagger, dictionary):
    for token in tagged(tagger, "the eat of to happiness very the because an seldom will table went").tokens:
        assert token.word.category in {reading.category for reading in dictionary.readings(token.text)}


def test_a_label_that_is_not_allowed_gives_way_to_the_likeliest_that_is():
    crf = Crf(model_path(find_language("en"), "tagger"))
    assert crf.label([[b"=DET"], [b"=NOUN"]]) == ["DET", "NOUN"]
    assert crf.label([[b"=DET"], [b"=NOUN"]], [("DET",), ("SCONJ", "ADJ")]) == ["DET", "ADJ"]


def test_tagging_again_reads_a_misspelling_as_its_correction(tagger):
    sentence = tagged(tagger, "I stayed becuase it rained.")
    sentence.tokens[2].read_as = "because"
    tagger.tag(sentence)
    assert {"SCONJ", "word=because"} <= sentence.tokens[2].word.facts


def test_odd_characters_and_a_very_long_word_are_tagged(tagger):
    assert all(token.word.facts for token in tagged(tagger, f"a \ud800 😀 中文 {'x' * 10_000}").tokens)


def test_threads_that_share_a_tagger_get_their_own_answers(tagger):
    texts = ["The team plans a trip.", "Their plans for the long trip changed twice last week."] * 50
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda text: categories(tagger, text)["plans"], texts)) == ["VERB", "NOUN"] * 50


@pytest.mark.parametrize("kept", [None, 0, 5000])
def test_a_missing_or_cut_model_is_reported(dictionary, tmp_path, kept):
    path = tmp_path / "tagger.crfsuite"
    if kept is not None:
        path.write_bytes(model_path(find_language("en"), "tagger").read_bytes()[:kept])
    with pytest.raises(ArchipelError, match="missing or damaged model"):
        Tagger(dictionary, path)
