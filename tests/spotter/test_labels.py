import pytest

from archipel.spotter.labels import Label, Labels, rewritings


@pytest.mark.parametrize(
    ("label", "words", "expected"),
    [
        ("word:on", "of", ["on"]),
        ("word:the", "The", []),
        ("delete", "the", [""]),
        ("inflect:{NOUN number=plur}", "child", ["children"]),
        ("inflect:have {VERB form=participle}", "went", ["have gone"]),
        ("inflect:{VERB form=past}", "children", []),
        ("family:ADV", "careful", ["carefully"]),
        ("capital", "monday", ["Monday"]),
        ("lower", "music", []),
        ("swap", "always is", ["is always"]),
        ("swap", "always", []),
        ("hyphen", "well known", ["well-known"]),
        ("other", "strong", []),
    ],
)
def test_a_label_rewrites_the_words_that_it_applies_to(checker, label, words, expected):
    assert rewritings(Label.parse(label), words.split(), checker.dictionary) == expected


def test_labels_are_read_back_from_their_names():
    labels = Labels((Label("word", ":"), Label("delete")), (Label("word", ", and"),))
    assert Labels.parse(labels.names()) == labels
