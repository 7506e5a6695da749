import pytest

from archipel import ArchipelError, Checker

POLITE = {"conditions": {"polite": {"why": "it is a request", "of": "verb", "preceded-by": "please"}}}


def test_a_shared_condition_stands_among_inline_ones(automaton):
    trial = automaton("verb:@stay|go", unless=["subjunctive", {"why": "no", "is": {"verb": "go"}, "example": "He go."}])
    assert trial.spans("They insist that he stay. He go home. He stay home.") == ["stay"]


def test_a_files_own_condition_serves_in_if_under_other_names(automaton):
    trial = automaton("action:@VG", file=POLITE, if_=[{"use": "polite", "with": {"verb": "action"}}])
    assert trial.spans("Please sit down. They stand up.") == ["sit"]


def test_a_files_own_condition_hides_a_shared_one(automaton):
    own = {"conditions": {"subjunctive": POLITE["conditions"]["polite"]}}
    assert automaton("verb:@stay", file=own, unless=["subjunctive"]).spans("They insist that he stay.") == ["stay"]


def test_any_and_not_combine_conditions(automaton):
    either = {"any": ["polite", {"not": {"sentence-has": "PRON"}}]}
    trial = automaton("verb:@VG", file=POLITE, if_=[either])
    assert trial.spans("Please help me. The dogs are out. They sleep.") == ["help", "are"]


@pytest.mark.parametrize(
    ("file", "unless", "complaint"),
    [
        (POLITE, ["polit"], "polite"),
        (POLITE, ["polite"], "in the condition 'polite'.*verb"),
        ({"conditions": {"loop": {"why": "x", "not": "loop"}}}, ["loop"], "uses itself"),
        ({"conditions": {"mute": {"followed-by": "NP"}}}, ["mute"], "says `why`"),
        ({"conditions": {"odd": ["a", "b"]}}, ["odd"], "names with their values"),
        ({}, [["nested"]], "names with their values"),
    ],
)
def test_a_mistake_in_a_named_condition_is_explained(automaton, file, unless, complaint):
    with pytest.raises(ArchipelError, match=rf"\.yml:\d+: .*{complaint}"):
        automaton("action:@VG", file=file, unless=unless)


def test_a_capture_is_tested_as_the_one_word_that_it_would_make(automaton):
    trial = automaton("words:(@over ANY)", if_=[{"as-one-word": {"words": "VERB[form=base]"}}])
    assert trial.spans("We over look it. We over looked it. It is over night. It is over there.") == ["over look"]


def test_a_files_own_patterns_do_not_change_a_shared_condition(automaton):
    trial = automaton("verb:@stay", file={"patterns": {"subjunctive-trigger": "zebra"}}, unless=["subjunctive"])
    assert trial.spans("They insist that he stay. He stay home.") == ["stay"]


def test_a_name_that_two_shared_files_give_is_reported(tmp_path):
    (tmp_path / "en" / "conditions").mkdir(parents=True)
    (tmp_path / "en" / "conditions" / "mine.yaml").write_text("subjunctive: {why: x, matched: verb}\n")
    with pytest.raises(ArchipelError, match=r"'subjunctive' stands twice.*mine\.yaml"):
        Checker(packs=[tmp_path])
