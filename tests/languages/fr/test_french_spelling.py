import pytest

from archipel.core.edits import apply


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("ipaupautames", "hippopotames"),
        ("farmassie", "pharmacie"),
        ("fantom", "fantôme"),
        ("apeller", "appeler"),
        ("répéte", "répète"),
        ("journals", "journaux"),
        ("faisez", "faites"),
        ("prendu", "pris"),
        ("venirai", "viendrai"),
        ("lecole", "l'école"),
        ("lipopotame", "l'hippopotame"),
        ("parceque", "parce que"),
        ("seur", "sœur"),
    ],
)
def test_the_first_suggestion_is_the_word_that_was_meant(french, wrong, right):
    (finding,) = french.check(wrong)
    assert finding.suggestions[0] == right


@pytest.mark.parametrize(("text", "right"), [("Voici les chapaus.", "chapeaux"), ("Voici un chapaus.", "chapeau")])
def test_the_determiner_chooses_the_number(french, text, right):
    assert french.check(text)[0].suggestions[0] == right


def test_no_word_is_elided_before_an_aspirate_h(french):
    assert "l'hibou" not in french.check("lhibou")[0].suggestions


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("Les ipaupautame on des machoire énorme.", "Les hippopotames ont des mâchoires énormes."),
        ("Les éléfan on des oreille imense.", "Les éléphants ont des oreilles immenses."),
        ("Ces farmacien vende des médicaman efficace.", "Ces pharmaciens vendent des médicaments efficaces."),
    ],
)
def test_first_suggestions_mend_a_sentence_written_by_ear(french, text, right):
    for _ in text.split():
        text = apply(text, [(one.start, one.end, one.suggestions[0]) for one in french.check(text)[:1]])
    assert text == right
