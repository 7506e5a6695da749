"""The trained spotter of packs/spotter, as a user runs it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from archipel import Checker, spotter
from archipel.cli.main import run

PACK = Path(__file__).parents[2] / "packs" / "spotter"
TEXT = "There are many reasons of this problem, and I think that money make people selfish."
SPOTTED = "Many people spend all his money on clothes."


@pytest.fixture(scope="module")
def spotting():
    pytest.importorskip("onnxruntime", reason='the spotter needs `pip install ".[spotter]"`')
    return Checker(packs=[PACK])


def test_it_finds_what_the_automata_cannot_and_explains_it_in_french(spotting, checker):
    (finding,) = spotting.changed(explain_in="fr").check(SPOTTED)
    assert (finding.rule, finding.suggestions[0], finding.level) == ("spotted-determiner", "their", "likely")
    assert "« his »" in finding.message.replace("\xa0", " ")
    assert checker.check(SPOTTED) == spotting.changed(quick=True).check(SPOTTED) == []


def test_the_examples_of_its_automata_hold(spotting):
    automata = [automaton for automaton in spotting.workbench.detectors if "spotter" in automaton.spec]
    assert len(automata) > 30
    assert [f"{one.id}: {problem}" for one in automata for problem in spotting.workbench.failures(one)] == []


@pytest.mark.parametrize(
    "odd", ["<mask> </s> is here now.", "Ab" * 2000 + " is far too long.", "It is \ud800 odd 🙂 now."]
)
def test_odd_text_is_only_text_and_hides_no_finding(spotting, odd):
    last = spotting.check(f"{odd}\n\nShe ate a apple. {SPOTTED}")[-1]
    assert last.text == "his"


def test_files_get_the_same_findings_alone_and_in_several_processes(spotting, tmp_path):
    texts = [SPOTTED, TEXT, f"{TEXT} {SPOTTED}"]
    for number, text in enumerate(texts):
        (tmp_path / f"{number}.txt").write_text(text, encoding="utf-8")
    command = [sys.executable, "-m", "archipel", "check", "--pack", PACK, "--format", "json", "--jobs", "2", tmp_path]
    files = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)["files"]
    alone = [[found.to_json() for found in spotting.with_own_memo().check(text)] for text in texts]
    assert [file["findings"] for file in files] == alone


def test_the_quick_findings_come_first_where_the_writer_must_not_wait(spotting):
    from archipel.engine.deepening import Deepening, JudgeProcess

    judge = JudgeProcess(pytest.fail)
    deepening = Deepening(judge)
    hurried = spotting.with_own_memo().hurried(deepening)
    try:
        assert hurried.check(SPOTTED) == []
        assert deepening.judge_next()
        assert hurried.check(SPOTTED) == spotting.check(SPOTTED)
    finally:
        judge.close()


def test_fix_loads_no_model(spotting, tmp_path, monkeypatch):
    monkeypatch.setattr("archipel.spotter.proposer.Spotter", None)
    (path := tmp_path / "essay.txt").write_text("She ate a apple at noon.", encoding="utf-8")
    assert run(["fix", "--pack", str(PACK), str(path)]) == 0
    assert path.read_text(encoding="utf-8") == "She ate an apple at noon."


def test_without_the_runtime_a_check_says_so_once_and_goes_on(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    spotter.can_run.cache_clear()
    try:
        for l1 in ("fr", None):
            assert [found.text for found in Checker(l1=l1, packs=[PACK]).check(f"She ate a apple. {SPOTTED}")] == ["a"]
    finally:
        spotter.can_run.cache_clear()
    assert capsys.readouterr().err.count("the spotter is off") == 1


def test_the_judge_lets_in_an_edit_that_the_spotter_alone_doubts(spotting):
    pytest.importorskip("onnx", reason='deep mode needs `pip install ".[deep]"`')
    text = "The keys are at my pocket."
    assert spotting.check(text) == []
    (finding,) = spotting.changed(deep=True).check(text)
    assert (finding.rule, finding.suggestions[0]) == ("spotted-preposition-of-place", "in")
