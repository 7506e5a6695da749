import pytest

from archipel.core.edits import apply


@pytest.mark.parametrize(
    ("pattern", "fix", "text", "fixed"),
    [
        ("x:@the", {"x": ""}, "The life is short.", "Life is short."),
        ("x:@the", {"x": ""}, 'He said "the life".', 'He said "life".'),
        ("x:@too", {"x": ""}, "We came too.", "We came."),
        ('x:@","', {"x": ""}, "I think, that it works.", "I think that it works."),
        ('x:@","', {"x": ""}, "I think,that it works.", "I think that it works."),
        ("x:@dog", "the {x}", "Dog barked at us.", "The dog barked at us."),
        ("x:@apple", "a {x}", "I ate apple.", "I ate an apple."),
        ("x:@big", "old", "It is a big house.", "It is an old house."),
        ("x:@however", "{x},", "However we left.", "However, we left."),
        ("x:@often y:PRON", "{y} {x}", "Often we swim.", "We often swim."),
        ("x:@often y:PRON", "{y} {x}", "Often I swim.", "I often swim."),
        ("x:i y:@often", "{y} {x}", "I often swim.", "Often I swim."),
        ("x:PROPN y:@often", "{y} {x}", "Mary often swims.", "Often Mary swims."),
        ("x:@i", "me", "He saw I there.", "He saw me there."),
        ("x:@went", "{x form=base}", "I DID NOT WENT THERE.", "I DID NOT GO THERE."),
        ("s:PRON x:@VERB", {"x": "{x agree=s}"}, "She don’t know.", "She doesn’t know."),
        ("s:PRON x:@VERB", {"x": "{x agree=s}"}, "I isn't late.", "I am not late."),
        ("s:PRON x:@VERB", {"x": "{x agree=s}"}, "They's late.", "They are late."),
        ("x:@n't", {"x": ""}, "I can't go.", "I can go."),
        ("x:@did", "{x lemma=make}", "He did a cake.", "He made a cake."),
        ("x:@made", "{x lemma=take}", "He made a photo.", "He took a photo."),
        ("x:@made", "{x lemma=take}", "He has made a photo.", "He has taken a photo."),
        ("x:@quick", "{x as=ADV from=ADJ}", "He ran quick.", "He ran quickly."),
        ("x:@NP[lemma=book]", "{x number=plur}", "I like the old book.", "I like the old books."),
        ('x:ANY y:@"?"', "{x}{y}", "Is it late ?", "Is it late?"),
        ("x:@NUM", "{x replace=,>.}", "It is 2,5 km.", "It is 2.5 km."),
        ('x:ANY y:@"?"', "{x}{y}", "Why can't ?", "Why can't?"),
        ("x:@we", "{x shape=capital}", "we left early.", "We left early."),
        ("x:@saw y:ADV? z:NP", "{x} {y} all {z}", "We saw the films.", "We saw all the films."),
        ("x:@to y:VERB", {"x": "", "y": "{y form=ing}"}, "We enjoy to\nswim.", "We enjoy swimming."),
    ],
)
def test_a_fix_keeps_capitals_spacing_and_joins(automaton, pattern, fix, text, fixed):
    assert automaton(pattern, fix=fix).fixed(text) == fixed


@pytest.mark.parametrize(
    ("pattern", "fix", "text", "span", "suggestion"),
    [
        ("x:@listen y:NP", "{x} to {y}", "We listen music.", "listen", "listen to"),
        ("x:@dentist", "a {x}", "She is dentist.", "dentist", "a dentist"),
        ("x:NP y:@eat z:NP", "{x} eats {z}", "My cat eat fish.", "eat", "eats"),
        ("must x:@to", {"x": ""}, "We must to go.", "to ", ""),
        ("x:@do", "does", "He don't care.", "don't", "doesn't"),
        ('x:ANY y:@"?"', "{x}{y}", "Is it late ?", " ?", "?"),
    ],
)
def test_the_span_is_as_narrow_as_the_fix_allows(automaton, pattern, fix, text, span, suggestion):
    (finding,) = automaton(pattern, fix=fix).checker.check(text)
    assert (finding.text, finding.suggestions) == (span, [suggestion])


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("We like to lissen music.", "We like to listen to music."),
        ("My father is enginer.", "My father is an engineer."),
        ("This shooes are new.", "These shoes are new."),
    ],
)
def test_a_misspelling_does_not_hide_a_finding_beside_it(checker, text, fixed):
    assert apply(text, [(f.start, f.end, f.suggestions[0]) for f in checker.check(text)]) == fixed


def test_a_form_that_does_not_exist_gives_no_finding(automaton):
    trial = automaton("more x:@ADJ", fix="{x degree=comparative}")
    assert trial.spans("It is more beautiful and more big.") == ["more big"]


def test_a_fix_that_moves_words_is_never_sure(automaton):
    (finding,) = automaton("x:@often y:PRON", fix="{y} {x}", level="sure").checker.check("Often we swim.")
    assert finding.level == "likely"


def test_a_map_swaps_words(automaton):
    trial = automaton("x:@nobody", {"maps": {"open": {"nobody": "anybody"}}}, fix="{x map=open}")
    assert trial.fixed("I never saw nobody.") == "I never saw anybody."


def test_a_question_has_a_fix_for_each_answer(automaton):
    trial = automaton("x:@big", ask={"pattern": "two-compared"}, fix="bigger", fix_if_no="biggest")
    (finding,) = trial.checker.check("It is the big.")
    assert (finding.level, finding.suggestions, finding.suggestions_if_no) == ("question", ["bigger"], ["biggest"])
    assert "two" in finding.question


def test_a_fix_whose_captures_overlap_is_dropped(automaton):
    match = "both:(one:@very other:ADJ)"
    assert automaton(match, fix={"both": "huge", "other": ""}).spans("It is very big.") == []
    assert automaton(match, fix={"one": "too", "other": "huge"}).fixed("It is very big.") == "It is too huge."
