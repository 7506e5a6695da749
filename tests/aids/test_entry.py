import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import aids
from archipel.aids import lookup, wordnet
from archipel.core.errors import ArchipelError
from archipel.dictionary import Dictionary
from archipel.resources.data_files import read_yaml
from archipel.resources.packs import find_language

needs_wordnet = pytest.mark.skipif(wordnet.senses("dog", "n", 1) is None, reason="WordNet is not installed")


def test_an_inflected_form_leads_to_its_lemma_with_sound_forms_and_translation(ask):
    entry = ask(lookup, "mice")
    assert entry.startswith("mouse  /maʊs/\n  FR: souris")
    assert "Forms: mouse, mice" in entry


def test_the_note_says_whether_a_noun_is_counted_and_what_follows_a_verb(ask):
    assert "Uncountable" in ask(lookup, "advice")
    assert "advices" not in ask(lookup, "advice").partition("1.")[0]
    assert "enjoy doing" in ask(lookup, "enjoyed")
    assert "depend on sth" in ask(lookup, "depends")
    assert "Indénombrable" in ask(lookup, "advice", explain_in="fr")


def test_a_word_shows_its_common_frames_and_the_mistakes_made_with_it(ask):
    assert "Patterns: persuade sth; persuade oneself; persuade sb to do" in ask(lookup, "persuade")
    assert "discuss about sth → discuss sth" in ask(lookup, "discussed")


def test_a_word_of_both_languages_is_shown_in_both(ask):
    entry = ask(lookup, "pain")
    assert "douleur" in entry
    assert "pain (nm): bread" in entry


def test_without_a_first_language_nothing_is_translated(ask):
    assert "douleur" not in ask(lookup, "pain", l1=None)


@needs_wordnet
def test_senses_come_with_examples_and_synonyms(ask):
    entry = ask(lookup, "bought")
    assert "1. obtain by purchase" in entry
    assert "Synonyms: purchase" in entry
    assert "“" in entry


@needs_wordnet
@pytest.mark.parametrize("query", ["huge", "gave up", "post offices"])
def test_adjectives_and_inflected_phrases_have_senses(ask, query):
    assert "    1. " in ask(lookup, query)


def test_without_wordnet_the_rest_is_shown_with_the_way_to_get_it(ask, monkeypatch, tmp_path):
    monkeypatch.setenv("WNSEARCHDIR", str(tmp_path))
    wordnet._reader.cache_clear()
    entry = ask(lookup, "horses")
    assert "cheval" in entry
    assert "nltk.downloader wordnet" in entry


def test_an_unknown_word_points_to_the_nearest(ask):
    with pytest.raises(ArchipelError, match="nearest: 'receive'"):
        ask(lookup, "recieve")


def test_every_note_names_a_class_that_exists():
    notes = read_yaml(find_language("en").path() / "aids" / "notes.yaml")
    del notes["wordnet"]
    assert {note["class"] for group in notes.values() for note in group} <= Dictionary(find_language("en")).class_names


@pytest.mark.parametrize("aid", [aids.lookup, aids.conjugate, aids.translate, aids.grammar])
@settings(derandomize=True, max_examples=10, deadline=None)
@given(
    query=st.lists(st.sampled_from(["go", "to", " ", "\t", "\x1b", "\ud800", "{", "'", "-", "é", "x" * 150])).map(
        "".join
    )
)
def test_any_query_gives_printable_text_or_one_line_of_error(ask, aid, query):
    try:
        answer = ask(aid, query).replace("\n", " ")
    except ArchipelError as error:
        answer = str(error)
    assert answer
    assert answer.isprintable()
