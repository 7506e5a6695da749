import pytest

from archipel.aids import translate
from archipel.core.errors import ArchipelError
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.packs import find_language


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("en revanche", "en revanche"),
        ("A MON AVIS", "à mon avis"),
        ("coup d’oeil", "jeter un coup d'œil"),
        ("salutations distinguees", "veuillez agréer l'expression de mes salutations distinguées"),
        ("ci joint", "veuillez trouver ci-joint"),
        ("elle a faim", "avoir faim"),
        ("tombé dans les pommes", "tomber dans les pommes"),
        ("grasse mat", "faire la grasse matinée"),
        ("last straw", "c'est la goutte d'eau qui fait déborder le vase"),
    ],
)
def test_an_expression_is_found_from_a_part_however_it_is_typed(ask, query, first):
    assert f"{first}\n  → " in "\n".join(ask(translate, query).split("\n\n")[-1].splitlines()[:2])


def test_a_word_in_no_expression_is_looked_up_in_the_dictionary(ask):
    assert ask(translate, "ordinateurs") == "ordinateur (nm): computer"


def test_a_long_list_is_cut_and_says_so(ask):
    assert "more; add a word" in ask(translate, "de")


def test_an_empty_query_lists_the_themes_and_a_theme_lists_its_expressions(ask):
    assert "  letters " in ask(translate, "")
    assert "Dear Sir or Madam" in ask(translate, "letters")


def test_translating_needs_a_first_language(ask):
    with pytest.raises(ArchipelError, match="--l1"):
        ask(translate, "en revanche", l1=None)
    with pytest.raises(ArchipelError, match="no list of expressions"):
        ask(translate, "on the other hand", lang="fr", l1="en")


def test_there_are_at_least_400_expressions_and_none_stands_twice():
    paths = yaml_files(find_language("en").path() / "l1" / "fr" / "expressions")
    expressions = [expression for path in paths for expression in read_yaml(path)["expressions"]]
    assert len(set(expressions)) == len(expressions) >= 400
