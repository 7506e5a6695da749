"""What the French automata do together."""

import pytest

from archipel import Checker
from archipel.core.edits import apply


def corrected(checker, text):
    """Accept the first suggestion of the first finding, and check again."""
    for _ in range(10):
        findings = checker.check(text)
        if not findings:
            break
        text = apply(text, [(findings[0].start, findings[0].end, findings[0].suggestions[0])])
    return text


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("Les ipaupautame on des machoire énorme.", "Les hippopotames ont des mâchoires énormes."),
        ("Les éléfan on des oreille immense.", "Les éléphants ont des oreilles immenses."),
        ("Les jirafe son des animal tranquile.", "Les girafes sont des animaux tranquilles."),
        ("Mes cousine son arrivé a la gare.", "Mes cousines sont arrivées à la gare."),
        ("Les petite fille mange des pome vertes.", "Les petites filles mangent des pommes vertes."),
        ("Ma voisine à acheter des chaussure neuve.", "Ma voisine a acheté des chaussures neuves."),
        ("Elle ce promène avec sont chien.", "Elle se promène avec son chien."),
        ("Je ai allé à le cinéma.", "Je suis allé au cinéma."),
    ],
)
def test_accepting_first_suggestions_mends_a_sentence_full_of_errors(french, wrong, right):
    assert corrected(french, wrong) == right


@pytest.mark.parametrize(
    "text",
    [
        "Les enfants on mangé.",
        "Mon père à acheté une voiture.",
        "Nous avons arrivés hier.",
        "Il aime les grande maison blanche.",
        "Elle ses levée tôt.",
    ],
)
def test_one_error_gives_one_finding(french, text):
    assert len(french.check(text)) == 1


@pytest.mark.parametrize(
    "text",
    [
        "Les enfants, venez ici !",
        "Mange ta soupe et va te coucher.",
        "Dans le jardin poussent des roses.",
        "Le livre que lisent les élèves est difficile.",
        "Ces robes coûtent cher.",
        "Elle a les cheveux châtain clair.",
        "Ce qu'ils veulent est simple.",
        "Les femmes qui ont fait le voyage sont là.",
        "Elle s'est rendu compte de son erreur.",
        "Il habite aux États-Unis et travaille au Havre.",
        "Toi et moi sommes amis.",
        "Il a à peine mangé.",
    ],
)
def test_correct_french_that_looks_wrong_is_left_alone(french, text):
    assert french.check(text) == []


def test_the_noun_wins_for_a_foreign_learner_and_the_ear_for_a_native(french):
    text = "Je vois une ami."
    assert corrected(french, text) == "Je vois une amie."
    assert corrected(Checker("fr", l1="en"), text) == "Je vois un ami."
