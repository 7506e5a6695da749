import pytest

from archipel import Checker


@pytest.mark.parametrize(
    ("text", "kind", "words", "head", "registers"),
    [
        (
            "The owner of the two shops was away.",
            "NP",
            "The owner of the two shops",
            "owner",
            "number=sing person=3 human=yes",
        ),
        ("A lot of people were there.", "NP", "A lot of people", "people", "number=plur"),
        ("We saw him three weeks ago.", "NP", "three weeks ago", "weeks", "kind=time"),
        ("We met in the park.", "PP", "in the park", "park", "kind=place"),
        ("We met during the summer.", "PP", "during the summer", "summer", "kind=time"),
        (
            "It had not been stolen.",
            "VG",
            "had not been stolen",
            "stolen",
            "tense=past aspect=perfect voice=passive polarity=negative",
        ),
        (
            "She will be working late.",
            "VG",
            "will be working",
            "working",
            "tense=future aspect=progressive voice=active",
        ),
        ("He stood in front of us.", "UNIT", "in front of", "of", "acts-as=ADP"),
    ],
)
def test_an_island_has_its_head_and_registers(checker, text, kind, words, head, registers):
    (sentence,) = checker.analyse(text)
    island = next(i for i in sentence.islands if (i.kind, sentence.text_of(i.first, i.last)) == (kind, words))
    assert island.head.text == head
    assert island.marks >= set(registers.split())


def test_clause_starts_are_marked(checker):
    (sentence,) = checker.analyse("When it rains, the streets are empty.")
    assert {"it", "the"} <= {token.text for token in sentence.tokens if "clause-start=yes" in token.marks}


def test_an_anchor_sees_a_mark_that_its_own_pass_has_just_set(tmp_path):
    path = tmp_path / "pass.yaml"
    path.write_text(
        """\
pass: marks
automata:
  - {id: too-early, match: "@[clause-start] zebra", set: {introduced: yes}, examples: ["[A] zebra"]}
  - {id: this-word, match: "@very", set: {clause-start: yes}, examples: ["[very]"]}
  - {id: next-word, match: "@very next:ANY", span: next, set: {clause-start: yes}, examples: ["very [old]"]}
  - {id: reader, match: "@[clause-start]", set: {past-event: yes}, examples: ["[It] is"]}
"""
    )
    (sentence,) = Checker(rules=[path]).analyse("It is very old now.")
    assert [token.text for token in sentence.tokens if "past-event=yes" in token.marks] == ["It", "very", "old"]
