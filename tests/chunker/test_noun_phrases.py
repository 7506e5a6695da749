import pytest

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language
from archipel.segmenter import Segmenter
from archipel.tagger import Tagger


@pytest.fixture(scope="module")
def phrases():
    segmenter, tagger, model = (
        Segmenter(find_language("en")),
        Tagger(Dictionary(find_language("en"))),
        NounPhraseModel(find_language("en")),
    )

    def find(text):
        (sentence,) = segmenter.sentences(text)
        tagger.tag(sentence)
        return {
            sentence.text_of(first, last): sentence.tokens[head].text for first, last, head in model.spans(sentence)
        }

    return find


@pytest.mark.parametrize(
    "marked",
    [
        "[The owner] of [the two shops] was away.",
        "[She] borrowed [my brother's car].",
        "[They] found in [the attic] [two old paintings].",
        "[She] gave [the children] [new books].",
        "[Last year] [students] visited [London].",
        "[We] missed [the morning train].",
        "[These kind] of [problem] is hard.",
        "[She] has [many differents ideas].",
    ],
)
def test_the_phrases_are_those_in_brackets(phrases, marked):
    wanted = [part.partition("]")[0] for part in marked.split("[")[1:]]
    assert list(phrases(marked.replace("[", "").replace("]", ""))) == wanted


def test_the_head_is_the_last_noun(phrases):
    assert phrases("It is my brother's new tennis racket.") == {"It": "It", "my brother's new tennis racket": "racket"}


def test_a_sentence_with_no_noun_has_no_phrase(phrases):
    assert phrases("Come here!") == {}
