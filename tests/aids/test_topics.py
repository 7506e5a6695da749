import pytest

from archipel.aids import grammar
from archipel.core.errors import ArchipelError
from archipel.resources.catalogue import catalogue, explanation_languages
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.packs import find_language

PAGES = yaml_files(find_language("en").path() / "grammar")


@pytest.mark.parametrize("language", explanation_languages())
def test_every_page_has_its_text_and_examples_in_each_language(ask, language):
    for path in PAGES:
        page, shown = read_yaml(path), ask(grammar, path.stem, explain_in=language)
        assert catalogue(language).section("en/grammar").get(path.stem, page)["text"] in shown
        assert page["examples"]
        assert all(example["wrong"] != example["right"] and example["right"] in shown for example in page["examples"])


def test_an_empty_query_lists_every_topic(ask):
    assert [line.split()[0] for line in ask(grammar, "").splitlines()] == [path.stem for path in PAGES]


@pytest.mark.parametrize("query", ["Passive", "passif", "le passif"])
def test_a_topic_is_found_by_its_title_in_either_language(ask, query):
    assert ask(grammar, query).startswith("The passive\n")


def test_a_query_that_fits_several_topics_lists_them(ask):
    assert [line.split()[0] for line in ask(grammar, "place des").splitlines()] == [
        "adjective-order",
        "adverb-placement",
    ]


def test_the_contrast_is_only_for_speakers_of_that_language(ask):
    assert "Il y a" in ask(grammar, "there-is")
    assert "Il y a" not in ask(grammar, "there-is", l1=None)


def test_an_unknown_topic_points_to_the_nearest(ask):
    with pytest.raises(ArchipelError, match="nearest: 'articles'"):
        ask(grammar, "artcles")
