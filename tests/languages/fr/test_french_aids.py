import pytest

from archipel.aids import conjugate, lookup


@pytest.mark.parametrize(
    ("verb", "shown"),
    [
        ("aimer", "j'aime · tu aimes · il aime · nous aimons"),
        ("vont", "nous ne sommes pas allés"),
        ("faire", "qu'il fasse"),
        ("habiter", "je n'habite pas"),
        ("haïr", "je ne hais pas"),
        ("s'habiller", "je me suis habillé · tu t'es habillé"),
        ("se lever", "lève-toi · levons-nous"),
        ("souvenir", "je ne me souviens pas"),
        ("falloir", "\n  il a fallu\n"),
        ("aimer", "ils ont été aimés"),
    ],
)
def test_the_tables_have_the_right_auxiliary_pronoun_and_elision(french, verb, shown):
    assert shown in conjugate(verb, french.dictionary, french.settings)


def test_lookup_gives_gender_forms_and_pronunciation(french):
    entry = lookup("chevaux", french.dictionary, french.settings)
    assert all(part in entry for part in ("/ʃəval/", "cheval, chevaux", "Masculine", "/ʃəvo/ = masculine, plural"))
