import pytest

from archipel.core.errors import ArchipelError

PREPOSITION = "verb:@VERB[may-refuse=preposition] preposition:ADP noun:NP"
ASKED = {"word": "verb", "frame": "preposition", "before": "noun"}
INSTEAD = "{verb instead-of=preposition before=noun}"


def test_an_arc_tests_what_a_word_takes(automaton):
    trial = automaton("@VERB[takes=ing takes!=infinitive]")
    assert trial.spans("They enjoy it, they want it and they like it.") == ["enjoy"]


def test_an_uncommon_frame_is_taken_and_can_be_told_apart(automaton):
    text = "They wait, they arrive and they buy."
    assert automaton("@VERB[takes=object]").spans(text) == ["wait", "buy"]
    assert automaton("@VERB[rarely=object]").spans(text) == ["wait"]


def test_a_word_without_a_line_does_not_take_anything(automaton):
    assert automaton("@VERB[takes=anything takes!=object]").spans("They arrive and they gesticulate.") == ["arrive"]


def test_a_frame_that_is_refused_only_before_some_words_may_be_refused(automaton):
    text = "They depend, they apply and they sneeze."
    assert automaton("@VERB[refuses=at]").spans(text) == ["depend"]
    assert automaton("@VERB[may-refuse=at]").spans(text) == ["depend", "apply"]


def test_takes_compares_a_word_with_a_capture(automaton):
    trial = automaton("verb:@VERB preposition:ADP", if_=[{"takes": {"word": "verb", "frame": "preposition"}}])
    assert trial.spans("It depends on you and it depends under him.") == ["depends on"]


def test_one_automaton_mends_every_refused_preposition(automaton):
    trial = automaton(PREPOSITION, if_=[{"refuses": ASKED}], underline="preposition", fix=INSTEAD)
    assert trial.fixed("It depends of you.") == "It depends on you."
    assert trial.fixed("We discussed about the plan.") == "We discussed the plan."
    assert trial.fixed("We arrived to Spain.") == "We arrived in Spain."
    assert trial.fixed("We arrived to the hotel.") == "We arrived at the hotel."
    assert trial.spans("We arrived to a silence, and it depends on you.") == []


def test_a_message_and_a_second_fix_name_the_prepositions(automaton):
    fixes = [INSTEAD, INSTEAD.replace("}", " choice=2}")]
    message = {"en": f"“{{verb form=base}}” takes “{INSTEAD}”."}
    trial = automaton(PREPOSITION, if_=[{"refuses": ASKED}], underline="preposition", fix=fixes, message=message)
    one, two = trial.checker.check("It depends of you. He died by hunger.")
    assert (one.message, list(one.suggestions)) == ("“depend” takes “on”.", ["on"])
    assert list(two.suggestions) == ["of", "from"]


@pytest.mark.parametrize(
    ("keys", "found"),
    [
        ({"how": "never"}, ["depends of you", "discussed about it"]),
        ({"how": "not"}, ["depends about him"]),
        ({"instead": "object"}, ["discussed about it"]),
        ({"instead": "preposition"}, ["depends of you", "depends about him"]),
    ],
)
def test_refusals_are_chosen_by_their_strength_and_by_what_replaces_them(automaton, keys, found):
    trial = automaton(PREPOSITION, if_=[{"refuses": ASKED | keys}])
    assert trial.spans("It depends of you. It depends about him. We discussed about it.") == found


def test_a_frame_may_have_an_object_before_the_preposition(automaton):
    trial = automaton(
        "verb:@VERB PRON preposition:ADP",
        if_=[{"refuses": {"word": "verb", "frame": "object+preposition"}}],
        underline="preposition",
        fix="{verb instead-of=object+preposition}",
    )
    assert trial.fixed("They deprived him from sleep.") == "They deprived him of sleep."


def test_from_asks_the_line_of_another_category(automaton):
    asked = {"word": "word", "frame": "preposition"}
    match, text = "word:@VERB preposition:ADP", "They will access to it."
    assert automaton(match, if_=[{"takes": asked}]).spans(text) == []
    assert automaton(match, if_=[{"takes": asked | {"from": "NOUN"}}]).spans(text) == ["access to"]


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"if_": [{"takes": {"word": "verb"}}]}, "needs a word and a frame"),
        ({"if_": [{"takes": ["verb", "preposition"]}]}, "takes names with their values"),
        ({"if_": [{"takes": {"word": "verb", "frame": "infinitiv"}}]}, "infinitive"),
        ({"if_": [{"takes": {"word": "verb", "frame": "on+object"}}]}, "before the +"),
        ({"if_": [{"refuses": ASKED | {"how": "nevr"}}]}, "never"),
        ({"fix": "{verb choice=2}"}, "go with `instead-of`"),
        ({"fix": "{verb instead-of=preposition lemma=go}"}, "`lemma` cannot go with it"),
    ],
)
def test_a_mistake_in_a_query_is_explained(automaton, keys, complaint):
    with pytest.raises(ArchipelError) as error:
        automaton(PREPOSITION, **keys).spans("It depends of you.")
    assert complaint in str(error.value)
