"""These load the default model, and download it if it is not there."""

import json
from pathlib import Path

import pytest

from archipel import Checker
from archipel.core.candidate import Candidate
from archipel.engine.deep_review import review

TEXT = "The keys are at my pocket."


def test_the_judge_finds_what_the_quick_check_cannot(deep, checker):
    (finding,) = deep.check(TEXT)
    assert (finding.rule, finding.text, finding.suggestions[0]) == ("deep-wrong-preposition", "at", "in")
    assert finding.level == "likely"
    assert checker.check(TEXT) == []


def test_the_examples_of_the_judged_automata_hold(deep):
    judged = [automaton for automaton in deep.workbench.detectors if "judge" in automaton.spec]
    assert len(judged) > 10
    assert [
        f"{automaton.id}: {problem}" for automaton in judged for problem in deep.workbench.failures(automaton)
    ] == []


def test_offsets_hold_after_quick_findings_and_emoji(deep):
    text = "My freind 🙂 has a apple, and the keys are at my pocket."
    assert [(f.text, f.suggestions[0]) for f in deep.check(text)] == [("freind", "friend"), ("a", "an"), ("at", "in")]


def test_a_switched_off_group_is_not_judged(deep):
    assert deep.changed(disable="prepositions").check(TEXT) == []


@pytest.mark.parametrize(
    "odd",
    ["<mask> </s> [MASK] is here.", "Word " + "word " * 400 + ".", "A" + "a" * 5000 + " is long.", "It is \ud800 odd."],
)
def test_odd_text_is_only_text_and_hides_no_finding(deep, odd):
    last = deep.check(f"{odd}\n\n{TEXT}")[-1]
    assert (last.start, last.suggestions[0]) == (len(odd) + 2 + TEXT.index("at"), "in")


def reviewed(deep, text, words, edits, **evidence):
    start, pipeline = text.index(words), deep._pipeline
    about = {"rule": "spelling-slip", "values": {}, "evidence": {"prior": 0.85} | evidence}
    likely = Candidate(start=start, end=start + len(words), edits=edits, **about)
    return review(pipeline.judge, pipeline.chooser, deep.analyse(text)[0], [likely])


def test_the_judge_ranks_spelling_suggestions_by_their_context(deep):
    (found,) = reviewed(deep, "She drank a cup of cofe.", "cofe", ("code", "cove", "coffee"), **{"non-word": 1})
    assert found.edits[0] == "coffee"


def test_the_judge_vetoes_a_likely_fix_that_spoils_the_sentence_unless_the_rule_is_the_users(deep):
    assert reviewed(deep, "She is good at tennis.", "at", ("of",)) == []
    assert len(reviewed(deep, "She is good at tennis.", "at", ("of",), **{"own-rule": 1})) == 1


def test_a_score_does_not_depend_on_the_rest_of_its_batch(deep):
    model = deep._pipeline.judge.model
    one, other = (model.pieces(text)[0] for text in ("We waited for the bus.", "It was a long, cold day."))
    assert abs(model.states([one])[0] - model.states([one, other])[0]).max() < 0.2


@pytest.fixture
def folder(deep):
    from archipel.spotter.source import model_folder

    return model_folder("FacebookAI/roberta-base", "500")


def test_once_downloaded_the_model_needs_no_network(folder, monkeypatch, capsys):
    from archipel.spotter.source import model_folder

    monkeypatch.setattr("huggingface_hub.hf_hub_download", None)
    assert model_folder("FacebookAI/roberta-base", "500") == folder
    assert capsys.readouterr().err == ""


def test_the_model_can_come_from_a_folder(folder):
    assert [finding.text for finding in Checker(deep=True, judge=folder).check(TEXT)] == ["at"]


def test_a_failed_download_says_what_was_wanted_and_what_to_do(deep, refusal, monkeypatch, capsys):
    def fail(*_):
        raise OSError("no route")

    monkeypatch.setattr("huggingface_hub.try_to_load_from_cache", lambda *_: None)
    monkeypatch.setattr("huggingface_hub.hf_hub_download", fail)
    message = refusal(judge="distilbert/distilbert-base-uncased")
    assert "cannot download distilbert/distilbert-base-uncased: no route" in message
    assert "--judge" in message
    assert "about 270 MB" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({}, "needs config.json"),
        ({"config.json": "{", "tokenizer.json": "", "model.safetensors": ""}, "not a model's configuration"),
        ({"config.json": json.dumps({"model_type": "gpt2"}), "tokenizer.json": "", "model.safetensors": ""}, "no head"),
        ({"config.json": None, "tokenizer.json": "{", "model.safetensors": ""}, "not a tokenizer"),
        ({"config.json": None, "tokenizer.json": None, "model.safetensors": "cut short"}, "not the weights"),
    ],
)
def test_a_folder_that_holds_no_usable_model_is_refused(folder, refusal, tmp_path, files, said):
    for name, text in files.items():
        Path(tmp_path, name).write_bytes((folder / name).read_bytes() if text is None else text.encode())
    assert said in refusal(judge=tmp_path)
