from contextlib import closing

import pytest

from archipel.engine.deepening import Deepening, JudgeProcess

TEXT = "A title\n\nHe eat fish. We sat upon the shipe.\n\nIt is realy cold. He eat fish. Sit upon it."


@pytest.fixture
def told():
    return []


@pytest.fixture
def deepening(fake_judge, told):
    with closing(JudgeProcess(told.append)) as judge:
        yield Deepening(judge)


@pytest.fixture
def deep(fake_judge, checker):
    return checker.changed(deep=True)


def finish(deepening):
    while deepening.is_busy:
        deepening.judge_next()


@pytest.mark.parametrize("settings", [{}, {"hints": True}, {"disable": ["spelling"], "explain_in": "fr"}])
def test_the_findings_are_first_the_quick_ones_and_at_last_the_deep_ones(deepening, deep, settings):
    deep = deep.changed(**settings)
    hurried = deep.hurried(deepening)
    assert hurried.check(TEXT, [(0, 7)]) == deep.changed(deep=False).check(TEXT, [(0, 7)])
    finish(deepening)
    assert hurried.check(TEXT, [(0, 7)]) == deep.check(TEXT, [(0, 7)])
    assert [one.text for one in hurried.check(TEXT)].count("upon") == 2


def test_a_sentence_that_is_gone_is_not_judged_and_a_changed_one_comes_first(deepening, deep, fake_judge):
    hurried = deep.hurried(deepening)
    hurried.check("It is cold. It is wet.")
    hurried.check("It is cold. It is dry.")
    finish(deepening)
    assert fake_judge.log == ["load", "It is dry.", "It is cold."]


def test_a_judgement_follows_its_sentence_and_outlasts_a_new_word(deepening, deep):
    deep.hurried(deepening).check("We sat upon it.")
    finish(deepening)
    found = deep.changed(words=["Zorgl"]).hurried(deepening).check("Hello. We sat upon it. We sat by it.")
    assert [(one.start, one.text) for one in found] == [(14, "upon")]


def test_a_failure_is_told_once_and_the_quick_findings_stay(deepening, deep, fake_judge, told):
    fake_judge.go_offline()
    for text in ("He eat fish. Sit upon it.", "He eat meat. Sit upon it."):
        deep.hurried(deepening).check(text)
        finish(deepening)
        assert [one.text for one in deep.hurried(deepening).check(text)] == ["eat"]
    assert told == ["deep mode downloads a model", "cannot download the model"]


def test_a_judge_that_dies_is_a_failure(deepening, deep, told):
    deep.hurried(deepening).check("It will crash.")
    finish(deepening)
    assert told == ["the language model's process ended, perhaps for lack of memory"]


def test_the_judge_runs_no_code_from_the_essays_folder(deepening, deep, told, tmp_path, monkeypatch):
    (tmp_path / "queue.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    deep.hurried(deepening).check("It is cold.")
    finish(deepening)
    assert (len(deepening.judged), told) == (1, [])
