import pickle

import pytest

from archipel.core.sentence import Token
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language


@pytest.fixture(scope="module")
def english():
    return Dictionary(find_language("en"))


def values(word, key):
    return {fact.partition("=")[2] for fact in word.facts if fact.startswith(key + "=")}


def test_it_holds_more_than_150_000_forms(english):
    assert sum(1 for _ in english.forms()) > 150_000


@pytest.mark.parametrize(
    "text", ["The", "THE", "MONDAY", "colour", "color", "learnt", "'s", "anti-French", "5-year-olds"]
)
def test_capitals_dialects_clitics_and_compounds_are_known(english, text):
    assert english.readings(text)


@pytest.mark.parametrize(
    "text",
    [
        *["teached", "childs", "gooder", "informations", "advices", "beautifuller", "wich", "aswell", "photographies"],
        *["monday", "english", "greek", "i", "well-knwon", "tHe", "", "-", "\x01", "\ud800", "a\tb"],
    ],
)
def test_learners_errors_and_noise_are_unknown(english, text):
    assert english.readings(text) == ()


@pytest.mark.parametrize(
    ("text", "category"), [("work", "NOUN"), ("go", "VERB"), ("colour", "NOUN"), ("In", "ADP"), ("well-known", "ADJ")]
)
def test_the_likeliest_reading_comes_first(english, text, category):
    assert english.readings(text)[0].category == category


@pytest.mark.parametrize(
    ("text", "category", "key", "expected"),
    [
        ("eat", "VERB", "form", "base present"),
        ("saw", "VERB", "form", "past"),
        ("found", "VERB", "tense", "past"),
        ("used", "VERB", "lemma", "use"),
        ("'s", "VERB", "lemma", "be have"),
        ("best", "ADJ", "degree", "superlative"),
        ("people", "NOUN", "number", "plur"),
        ("years", "NOUN", "number", "plur"),
        ("men", "NOUN", "number", "plur"),
        ("news", "NOUN", "number", "sing"),
        ("bus", "NOUN", "number", "sing"),
        ("sheep", "NOUN", "number", "sing plur"),
        ("everybody", "PRON", "number", "sing"),
        ("mothers-in-law", "NOUN", "number", ""),
        ("twenty-one", "NUM", "number", "plur"),
        ("1", "NUM", "number", "sing"),
        ("12", "NUM", "number", "plur"),
        ("1998", "NUM", "number", ""),
        ("mother", "NOUN", "could", "NOUN"),
        ("blorfs", "NOUN", "number", "plur"),
        ("blorfs", "NOUN", "known", "no"),
        ("beautiful", "ADJ", "syllables", "3"),
        ("iPhone", "PROPN", "shape", "mixed"),
    ],
)
def test_a_word_has_the_facts_of_its_category(english, text, category, key, expected):
    assert values(english.word(text, category), key) == set(expected.split())


def test_other_categories_show_only_in_all_facts(english):
    word = english.word("walks", "NOUN")
    assert "form=third" in word.all_facts - word.facts
    assert "could=VERB" in word.facts


@pytest.mark.parametrize(
    ("texts", "sounds"),
    [
        ("hour MBA 8 11 18,000 80s 8-hour x-ray F uninformed EU ONLY aardwolfish", {"vowel"}),
        ("university European one-way NASA USB UK 110 U.S. euroblorf", {"consonant"}),
        ("FAQ herb historic 1800", {"vowel", "consonant"}),
    ],
)
def test_the_first_sound_follows_speech(english, texts, sounds):
    assert [text for text in texts.split() if values(english.word(text, "NOUN"), "sound") != sounds] == []


@pytest.mark.parametrize(
    ("text", "category", "wanted", "expected"),
    [
        ("eat", "VERB", "person=3 number=sing", "eats"),
        ("put", "VERB", "person=3 number=sing", "puts"),
        ("went", "VERB", "number=plur", "went"),
        ("was", "VERB", "number=plur", "were"),
        ("is", "VERB", "tense=past", "was"),
        ("'m", "VERB", "number=plur", "are"),
        ("has", "VERB", "number=plur", "have"),
        ("went", "VERB", "form=base", "go"),
        ("get", "VERB", "form=participle", "got"),
        ("mimic", "VERB", "form=ing", "mimicking"),
        ("teached", "VERB", "form=past", "taught"),
        ("travelling", "VERB", "form=past", "travelled"),
        ("traveling", "VERB", "form=past", "traveled"),
        ("person", "NOUN", "number=plur", "people"),
        ("information", "NOUN", "number=plur", None),
        ("ice-cream", "NOUN", "number=plur", "ice-creams"),
        ("This", "DET", "number=plur", "these"),
        ("me", "PRON", "case=subject", "I"),
        ("good", "ADJ", "degree=comparative", "better"),
        ("wrong", "ADJ", "degree=comparative", None),
        ("beautiful", "ADJ", "degree=comparative", None),
    ],
)
def test_inflecting_changes_as_little_as_it_can(english, text, category, wanted, expected):
    assert english.inflect(text, category, frozenset(wanted.split())) == expected


@pytest.mark.parametrize(("text", "expected"), [("did", "made"), ("does", "makes"), ("doing", "making")])
def test_another_lemma_takes_the_same_inflection(english, text, expected):
    assert english.inflect(text, "VERB", frozenset(), lemma="make") == expected


@pytest.mark.parametrize(
    "row",
    [
        *["success NOUN ADJ successful", "quick ADJ ADV quickly", "good ADJ ADV well", "chose VERB NOUN choice"],
        *["develop VERB NOUN development", "tradition NOUN ADV traditionally", "happily ADV ADJ happy"],
    ],
)
def test_the_best_relative_comes_first(english, row):
    *query, expected = row.split()
    assert english.derive(*query)[0] == expected


def test_a_look_alike_is_no_relative(english):
    assert english.derive("hard", "ADJ", "ADV") == ["hard"]


def test_dialects_know_each_others_spellings(english):
    assert [english.dialect(text) for text in ("colour", "color", "realize")] == ["british", "american", None]
    assert english.in_dialect("centres", "american") == "centers"
    assert english.in_dialect("favorite", "british") == "favourite"
    assert english.in_dialect("table", "british") == "table"


def test_frequency_pronunciation_and_offence(english):
    assert english.frequency("The") > english.frequency("table") > english.frequency("blorf") == 0
    assert english.pronunciation("About") == "əˈbaʊt"
    assert english.offensive("Bastards")
    assert not english.offensive("table")


def test_the_longest_unit_wins(english):
    texts = ["A", "lot", "of", "cars", "in", "front", "of", "it"]
    tokens = [Token(text, 0, 0, "word", index) for index, text in enumerate(texts)]
    assert english.units(tokens) == [(0, 2, "DET"), (4, 6, "ADP")]


def test_own_words_inflect_and_survive_pickling():
    own = pickle.loads(pickle.dumps(Dictionary(find_language("en"), ["blorf VERB", "Zorglub", ""])))
    assert own.inflect("Blorfing", "VERB", frozenset({"form=third"})) == "blorfs"
    assert own.readings("ZORGLUB")[0].category == "PROPN"
    assert not own.readings("zorglub")
    assert "blorfs" in own.forms()
