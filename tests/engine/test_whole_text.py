import pytest

from archipel import ArchipelError, Checker

FLUENT = " ".join(f"The survey counted {number} birds near the lake in the early morning." for number in range(2, 40))
STORY = """\
group: trials
automata:
  - id: trial
    match: "word:@[word=go|bike]"
    {keys}
    message: Look again.
    wrong: ["We [go]."]
    right: [We stay.]
"""


@pytest.fixture
def fires(tmp_path):
    def on(text, keys):
        (tmp_path / "mine.yaml").write_text(STORY.format(keys=keys), encoding="utf-8")
        return len(Checker(rules=tmp_path, only="trials").check(text))

    return on


@pytest.mark.parametrize(
    ("expected", "text", "count"),
    [
        ("noted: past-event", "We ate. We go out.", 1),
        ("noted: past-event", "We ate and we go out.", 0),
        ("noted: past-event", "We go out. We ate.", 0),
        ("noted: past-event, where: after", "We go out. We ate.", 1),
        ("noted: past-event", "We ate.\n\nWe go out.", 0),
        ("noted: past-event, within: text", "We ate.\n\nWe go out.", 1),
        ("noted: past-event, within: 1", "We ate. It is late. We go out.", 0),
        ("noted: past-event, where: around, at-least: 2", "We ate. We go out. We slept.", 1),
        ("noted: past-event, where: around, at-least: 2", "We ate. We go out.", 0),
        ("noted: present-tense, at-most: 0", "We ate. We go out.", 1),
        ("noted: present-tense, at-most: 0", "It is late. We go out.", 0),
        ("noted: introduced, same-lemma: word", "I bought a bike. I sold my bike.", 1),
        ("noted: introduced, same-lemma: word", "I bought a car. I sold my bike.", 0),
    ],
)
def test_an_automaton_may_expect_something_of_the_other_sentences(fires, expected, text, count):
    assert fires(text, f"in-text: [{{{expected}}}]") == count


@pytest.mark.parametrize(
    ("expected", "said"),
    [("noted: past-evnt", "nearest: 'past-event'"), ("noted: past-event, within: near", "whole number")],
)
def test_a_mistake_in_an_expectation_is_named_with_its_line(fires, expected, said):
    with pytest.raises(ArchipelError, match=f"mine.yaml:5: .*{said}"):
        fires("", f"in-text: [{{{expected}}}]")


def test_an_automaton_may_spare_a_fluent_writer(fires):
    assert [fires(text, "fluent: no") for text in ("We go out.", f"{FLUENT} We go out.")] == [1, 0]


@pytest.mark.parametrize(
    ("text", "changes"),
    [
        ("The colour is fine. I chose that colour, not this color.", [("color", "colour")]),
        ("I like the color of the center. It is an honor to my neighbour.", [("neighbour", "neighbor")]),
        ("The colour of the center is fine.", []),
        ("We like the colour of the Pearl Harbor centre, as our neighbour does.", []),
        ("Send an e-mail. I read your e-mail. Email is quick.", [("Email", "E-mail")]),
        ("They will re-sign the lease, and then resign.", []),
    ],
)
def test_a_text_keeps_to_one_spelling(checker, text, changes):
    assert [(found.text, found.suggestions[0]) for found in checker.check(text)] == changes


@pytest.mark.parametrize(
    ("text", "reported"),
    [
        ("We run pygls here.", ["pygls"]),
        ("We run pygls here. Then we stop pygls again.", []),
        (f"{FLUENT} We run pygls here.", []),
        ("I left becouse it rained. I came becouse it stopped.", ["becouse", "becouse"]),
        (f"{FLUENT} I left becouse it rained. I came becouse it stopped.", ["becouse", "becouse"]),
        ("The backend caches two docstrings, which it has tokenized.", []),
    ],
)
def test_a_term_is_no_misspelling_unless_it_is_close_to_a_common_word(checker, text, reported):
    assert [found.text for found in checker.check(text)] == reported


@pytest.mark.parametrize(
    "text",
    [
        "The word begins with an a and ends with an e.",
        "The spelling “recieve” is common.",
        "The pronoun they is plural.",
        "That is not wrong per se.",
        "We formed an ad hoc group, and it worked pro bono.",
        "The general led a coup d'état.",
        "Write to @lea@example.social or @lea.example.org today.",
        "Save it as .docx or .odt today.",
    ],
)
def test_words_that_are_mentioned_or_borrowed_are_left_alone(checker, text):
    assert checker.check(text) == []


def test_an_optional_comma_waits_for_graver_errors_unless_it_is_enabled(checker):
    rule, clean = "comma-after-opening-clause", "If it rains tomorrow we will stay at home."
    faulty = f"{clean} My sister have a cold."
    assert [found.rule for found in checker.check(clean)] == [rule]
    assert [found.rule for found in checker.check(faulty)] == ["third-person-s"]
    assert [found.rule for found in checker.changed(enable=rule).check(faulty)] == [rule, "third-person-s"]
