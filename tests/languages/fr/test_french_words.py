"""The French dictionary, segmenter and tagger."""

import pytest


def tokens(french, text):
    return [[token.text for token in sentence.tokens] for sentence in french.sentences(text)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L’élève n'a qu'un stylo", "L' élève n' a qu' un stylo"),
        ("Viendra-t-elle aujourd'hui", "Viendra -t-elle aujourd'hui"),
        ("Donne-le-moi ces jours-ci", "Donne -le -moi ces jours -ci"),
        ("Quelqu'un a rendez-vous avec celui-là", "Quelqu'un a rendez-vous avec celui-là"),
    ],
)
def test_clitics_are_tokens_and_fixed_words_stay_whole(french, text, expected):
    assert tokens(french, text) == [expected.split()]


def test_a_title_does_not_end_a_sentence_and_a_closing_guillemet_stays_with_its_own(french):
    assert [words[-1] for words in tokens(french, "M. Roy dit : « Entrez. » Nous entrons.")] == ["»", "."]


@pytest.mark.parametrize("word", ["coût", "cout", "événement", "évènement", "ognon", "sœur", "Etat", "-il", "qu'"])
def test_both_spellings_clitics_and_bare_capitals_are_known(french, word):
    assert french.dictionary.readings(word)


@pytest.mark.parametrize("word", ["journals", "faisez", "machoire", "etat"])
def test_learners_forms_are_unknown(french, word):
    assert not french.dictionary.readings(word)


@pytest.mark.parametrize(
    ("word", "category", "wanted", "form"),
    [
        ("cheval", "NOUN", "number=plur", "chevaux"),
        ("beaux", "ADJ", "gender=fem", "belles"),
        ("belle", "ADJ", "gender=masc", "beau"),
        ("allais", "VERB", "person=3 number=plur", "allaient"),
        ("fait", "VERB", "mood=subjunctive tense=present person=1 number=plur", "fassions"),
        ("prendre", "VERB", "form=participle gender=fem number=sing", "prise"),
    ],
)
def test_inflection_keeps_the_other_features(french, word, category, wanted, form):
    assert french.dictionary.inflect(word, category, frozenset(wanted.split())) == form


@pytest.mark.parametrize(
    ("word", "sound"),
    [("homme", "vowel"), ("héroïne", "vowel"), ("héros", "consonant"), ("hibou", "consonant"), ("onze", "consonant")],
)
def test_an_aspirate_h_counts_as_a_consonant(french, word, sound):
    assert {fact for fact in french.dictionary.word(word, "NOUN").facts if "sound=" in fact} == {f"sound={sound}"}


def test_silent_endings_do_not_change_the_pronunciation(french):
    assert {french.dictionary.pronunciation(word) for word in ("chante", "chantes", "chantent")} == {"ʃɑ̃t"}


@pytest.mark.parametrize(
    ("text", "categories"),
    [
        ("Elle ferme la porte.", "PRON VERB DET NOUN PUNCT"),
        ("Elle la porte.", "PRON PRON VERB PUNCT"),
        ("Les enfant joue dehors.", "DET NOUN VERB ADV PUNCT"),
    ],
)
def test_the_tagger_goes_by_place_even_where_agreement_fails(french, text, categories):
    assert [token.word.category for token in french.analyse(text)[0].tokens] == categories.split()
