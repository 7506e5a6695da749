import io

import pytest

from archipel.cli.main import run


@pytest.fixture
def editor(program, essay, fake_judge):
    """The editor, with a judge that does not answer until `judged`."""
    started = []

    def start(text):
        fake_judge.hold()
        started.append(program(essay(text), deep=True))
        return started[-1]

    yield start
    for one in started:
        one.desk.deep.judge.close()


@pytest.fixture
def judged(fake_judge):
    def wait(editor):
        fake_judge.release()
        fake_judge.until(lambda: "deep check…" not in editor.screen())
        return editor

    return wait


def marked(editor):
    return [finding.text for finding in editor.desk.correction.pending]


@pytest.mark.parametrize("word", ["shipe", "bok"])
def test_the_finding_in_view_holds_still_until_the_writer_leaves_it(editor, judged, word):
    editor = editor(f"We sat upon the {word}. He eat fish.")
    assert "deep check…" in editor.screen()
    shown = editor.desk.views[-1].finding()
    assert marked(judged(editor)) == ["upon", word, "eat"]
    assert editor.desk.views[-1].finding() == shown
    editor.keys("s").screen()
    assert shown not in editor.desk.correction.findings


def test_skipped_and_answered_findings_stay_so(editor, judged):
    editor = editor("It is a bok. They found in the attic two old paintings. He eat fish. Sit upon it.").keys("s", "n")
    assert marked(judged(editor)) == ["eat", "upon"]


def test_a_late_finding_is_announced_and_no_key_accepts_it_unseen(editor, judged):
    editor = editor("We sat upon it.")
    editor.desk.cursor = 8
    editor.desk.views[-1].moved()
    assert "still reading" in editor.screen()
    assert "more to look at" in judged(editor).screen()
    assert "does not seem to be" in editor.keys("enter").screen()
    assert editor.keys("enter").desk.text == "We sat on it."


def test_a_judgement_of_words_that_were_changed_meanwhile_is_dropped(editor, judged, fake_judge):
    editor = editor("We sat upon it.")
    fake_judge.until(lambda: "We sat upon it." in fake_judge.log)
    editor.desk.correction.rewrite(7, 11, "near")
    assert marked(judged(editor)) == []


def test_a_download_and_its_failure_are_shown_in_their_place(terminal, essay, fake_judge):
    fake_judge.hold()
    fake_judge.go_offline()
    editor = terminal("--deep", essay("He eat fish. She eat meat.")).wait(" deep mode downloads a model")
    fake_judge.release()
    editor.wait("Only the quick check goes on: cannot download").wait("no deep check!")
    editor.press("\r", "He eats fish.")
    assert b"progress bar" not in editor.output


def test_quitting_does_not_wait_for_the_judge(terminal, essay, fake_judge):
    fake_judge.hold()
    editor = terminal("--deep", essay("He eat fish.")).wait("deep check…")
    fake_judge.until(lambda: "He eat fish." in fake_judge.log)
    editor.process.send("q")
    assert editor.exit_status() == 0


def test_the_dialogue_can_wait_for_the_deep_findings(fake_judge, essay, monkeypatch, capsys):
    path = essay("He eat fish. We sat upon it.")
    monkeypatch.setattr("sys.stdin", io.StringIO("1\nwait\n1\nsave\nq\n"))
    assert run(["edit", "--plain", "--deep", str(path)]) == 0
    assert "(1 left) deep check…" in capsys.readouterr().out
    assert path.read_text() == "He eats fish. We sat on it."
