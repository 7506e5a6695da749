import pytest

from archipel import ArchipelError, Checker
from archipel.automata.matcher import Match

DISAGREES = {"disagree": ["verb.subject", "verb.first"]}
MENDED = {"verb.first": "{verb.first agree=verb.subject}"}


def test_a_link_serves_in_conditions_fixes_and_messages(automaton):
    trial = automaton("verb:@VG[finite]", if_=[DISAGREES], fix=MENDED, message={"en": "See “{verb.subject}”."})
    assert (
        trial.fixed("My cousin Paul have two dogs. What is you doing?")
        == "My cousin Paul has two dogs. What are you doing?"
    )
    assert trial.checker.check("Tom and Ann is late.")[0].message == "See “Tom and Ann”."


def test_an_auxiliary_has_the_links_of_its_group(automaton):
    trial = automaton("verb:@has", if_=[{"is": {"verb.subject": "they"}}])
    assert trial.spans("They has left. She has left.") == ["has"]


def test_a_phrase_that_only_a_link_sees_can_be_tested(automaton):
    trial = automaton("verb:@VG[finite]", if_=[{"is": {"verb.subject": "NP[size=clausal]"}}])
    assert trial.spans("Reading long novels takes time. The novel ends well.") == ["takes"]
    assert automaton("@NP[size=clausal]").spans("Reading long novels takes time.") == []


def test_a_rule_can_ask_for_a_sure_link(automaton):
    text = "She walk to work. She gets up and run to work."
    assert automaton("verb:@VG", if_=[DISAGREES]).spans(text) == ["walk", "run"]
    assert automaton("verb:@VG", if_=[DISAGREES, {"sure": "verb.subject"}]).spans(text) == ["walk"]
    assert automaton("verb:@VG", if_=[DISAGREES, {"sure": {"verb.subject": "0.1"}}]).spans(text) == ["walk", "run"]


def test_a_match_keeps_the_sureness_of_the_least_sure_link_that_it_followed(checker):
    (sentence,) = checker.analyse("She gave me a book.")
    verb = sentence.tokens[1]
    match = Match(sentence, 1, 1, verb, [(("verb",), verb)])
    assert match.sureness == 1
    match.span("verb.object")
    match.span("verb.subject")
    assert match.sureness == verb.links["object"].sure < verb.links["subject"].sure


def test_within_clause_skips_other_clauses_but_not_an_infinitive(automaton):
    trial = automaton("@have|has", if_=[{"later": "yesterday", "within": "clause"}])
    assert trial.spans("He has gone to see her yesterday.") == ["has"]
    assert trial.spans("He has lost the pen that he bought yesterday.") == []
    assert trial.spans("He has lost it, and I found it yesterday.") == []
    anywhere = automaton("@have|has", if_=[{"sentence-has": "yesterday", "within": "clause"}])
    assert anywhere.spans("Yesterday the man who has a dog came. Yesterday they have come.") == ["have"]


def test_the_runner_up_is_the_taggers_second_choice_in_this_sentence(automaton):
    trial = automaton("@[word=plays runner-up=NOUN|VERB]")
    assert trial.spans("The school plays in May.") == ["plays"]
    assert trial.spans("She often plays the piano.") == []


@pytest.mark.parametrize(
    ("link", "complaint"),
    [
        ("{from: verb, as: subjet, to: noun, sure: 0.9}", "subject"),
        ("{from: verb, as: subject, to: noun, sure: 90}", "from 0 to 1"),
        ("{from: verb, as: subject, to: noun}", "needs `sure`"),
    ],
)
def test_a_mistake_in_a_link_is_named_with_its_line(tmp_path, link, complaint):
    path = tmp_path / "pass.yaml"
    path.write_text(
        f"pass: x\nautomata:\n- id: mine\n  match: noun:NP verb:@VG\n  link: {link}\n  examples: ['[I] go']\n"
    )
    with pytest.raises(ArchipelError, match=rf"pass.yaml:\d: .*{complaint}"):
        Checker(rules=[path])
