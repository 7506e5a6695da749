"""Talks to a real `archipel lsp`. Whatever it sends is read through lsprotocol's types."""

import json
import queue
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack

import pytest
from lsprotocol import converters, types

from archipel.dictionary.own_words import load_words
from archipel.resources.packs import SHIPPED

CONVERTER = converters.get_converter()
QUESTION = "They found in the attic two old paintings."


class Editor:
    def __init__(self, process, uri, **capabilities):
        self.process, self.uri, self.version = process, uri, 0
        self.inbox = queue.Queue()
        threading.Thread(target=self._read, daemon=True).start()
        self.request("initialize", capabilities=capabilities, processId=None)
        self.send("initialized")

    def _read(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self.inbox.put(json.loads(self.process.stdout.read(int(header.split(b":")[1]))))

    def send(self, method, envelope=None, **params):
        self.send_message({"method": method, "params": params} | (envelope or {}))

    def send_message(self, message):
        body = json.dumps({"jsonrpc": "2.0"} | message).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self, key, value):
        while (message := self.inbox.get(timeout=60)).get(key) != value:
            pass
        return message

    def request(self, method, **params):
        self.send(method, {"id": 1}, **params)
        response = self.receive("id", 1)
        if method == "textDocument/codeAction":  # lsprotocol takes an action that has a command for a bare command
            return [CONVERTER.structure(action, types.CodeAction) for action in response["result"]]
        return CONVERTER.structure(response, types.METHOD_TO_TYPES[method][1]).result

    def diagnostics(self):
        message = self.receive("method", "textDocument/publishDiagnostics")
        return list(CONVERTER.structure(message["params"], types.PublishDiagnosticsParams).diagnostics)

    def write(self, text, language="plaintext"):
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        if self.version == 1:
            self.send("textDocument/didOpen", textDocument=document | {"languageId": language, "text": text})
        else:
            self.send("textDocument/didChange", textDocument=document, contentChanges=[{"text": text}])

    def check(self, text, **options):
        self.write(text, **options)
        return self.diagnostics()

    def actions(self, line, character):
        place = dict.fromkeys(("start", "end"), {"line": line, "character": character})  # noqa: RUF024
        where = {"textDocument": {"uri": self.uri}, "range": place, "context": {"diagnostics": []}}
        return self.request("textDocument/codeAction", **where)

    def choose(self, title, line, character):
        (command,) = [action.command for action in self.actions(line, character) if title in action.title]
        self.request("workspace/executeCommand", command=command.command, arguments=command.arguments)
        return self.diagnostics()


@pytest.fixture
def editor(tmp_path):
    def start(name="my essay é.txt", **capabilities):
        command = [sys.executable, "-m", "archipel", "lsp", "--stdio"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        process = stack.enter_context(subprocess.Popen(command, cwd=tmp_path, **pipes))
        stack.callback(process.wait)
        stack.callback(process.kill)
        return Editor(process, name if ":" in name else (tmp_path / name).as_uri(), **capabilities)

    with ExitStack() as stack:
        yield start


def places(diagnostics):
    return [str(diagnostic.range) for diagnostic in diagnostics]


@pytest.mark.parametrize(
    ("encoding", "place"), [("utf-16", "1:11-1:14"), ("utf-8", "1:13-1:16"), ("utf-32", "1:10-1:13")]
)
def test_positions_are_right_after_emoji_in_the_editors_own_units(editor, encoding, place):
    client = editor(general={"positionEncodings": [encoding]})
    # Python would end a line at U+2028, but the protocol doesn't.
    (found,) = client.check("Hello.\u2028Hello.\r\nFun 😀! He eat fish.")
    assert places([found]) == [place]
    (edit,) = client.actions(1, found.range.end.character)[0].edit.changes[client.uri]
    assert (str(edit.range), edit.new_text) == (place, "eats")
    assert client.actions(1, found.range.start.character - 1) == []


def test_diagnostics_follow_typing_and_go_when_the_buffer_closes(editor):
    client = editor()
    assert client.check("He eats fish.") == []
    client.write("He eat fish.")
    client.write("Well. He eat fish.")
    assert str(client.actions(0, 10)[0].edit.changes[client.uri][0].range) == "0:9-0:12"
    client.send("textDocument/didClose", textDocument={"uri": client.uri})
    assert client.diagnostics() == []
    client.send("shutdown", {"id": 2, "params": None})
    client.send("exit", {"params": None})
    assert client.process.wait(timeout=30) == 0


def test_a_question_is_stated_by_its_actions_and_is_asked_once(editor):
    client = editor()
    (found,) = client.check(QUESTION)
    assert found.severity == types.DiagnosticSeverity.Information
    question = "Is “two old paintings” the direct object of “found”?"
    assert [action.title for action in client.actions(0, 15)][:2] == [
        f"{question} Yes: Change to “two old paintings in the attic”",
        f"{question} No: Keep my words",
    ]
    assert client.choose("No:", 0, 15) == []
    assert client.check("Hello. " + QUESTION) == []


def test_a_word_is_added_and_a_rule_is_ignored_for_good(editor, tmp_path):
    (tmp_path / "archipel.yaml").write_text("version: 1\n")
    client = editor()
    assert len(client.check("It is realy good.\nHe eat fish.")) == 2
    assert places(client.choose("to my words", 0, 7)) == ["1:3-1:6"]
    assert client.choose("Ignore this rule", 1, 4) == []
    assert load_words(None) == ("realy",)
    assert "third-person-s" in (tmp_path / "archipel.yaml").read_text()


def test_a_problem_word_is_a_hint_explained_on_hover_until_it_is_learnt(editor):
    client = editor("essay.md")
    (hint,) = client.check("# Books\n\nI went to the *library* to buy a book.")
    assert (hint.severity, str(hint.range)) == (types.DiagnosticSeverity.Hint, "2:15-2:22")
    hover = client.request(
        "textDocument/hover", textDocument={"uri": client.uri}, position={"line": 2, "character": 17}
    )
    assert "bookshop" in hover.contents.value
    assert client.choose("I know", 2, 17) == []


def test_marks_stay_on_their_words_while_markup_is_unclosed(editor):
    client = editor("untitled:1")
    assert places(client.check("Hello.\n\nHe \\emph{eat} fish.", language="latex")) == ["2:9-2:12"]
    kept, notice = client.check("Hello.\n\n\\textbf{So\n\nHe \\emph{eat} fish.")
    assert str(kept.range) == "4:9-4:12"
    assert (notice.code, notice.range.start.line) == ("paused", 2)
    assert places(client.check("Hello.\n\n\\textbf{So}\n\nHe \\emph{eat} fish.")) == ["4:9-4:12"]


def test_a_profile_governs_and_its_faults_are_shown(editor, tmp_path):
    (tmp_path / "archipel.yaml").write_text("disable: [agrement]\n")
    client = editor()
    (notice,) = client.check("He eat fish.")
    assert "agreement" in notice.message
    (tmp_path / "archipel.yaml").write_text("hints: yes\nexplain-in: fr\n")
    client.send("textDocument/didSave", textDocument={"uri": client.uri})
    assert places(client.diagnostics()) == ["0:3-0:6"]
    assert [action.title for action in client.actions(0, 4)] == ["Ignorer cette règle (third-person-s)"]


def test_deep_findings_follow_the_quick_ones_under_a_progress_sign(editor, fake_judge, tmp_path):
    (tmp_path / "archipel.yaml").write_text("deep: yes")
    fake_judge.hold()
    client = editor(window={"workDoneProgress": True})
    assert places(client.check("He eat fish. Sit upon it.")) == ["0:3-0:6"]
    answer = {"id": client.receive("method", "window/workDoneProgress/create")["id"], "result": None}
    client.send_message(answer)
    assert client.receive("method", "$/progress")["params"]["value"]["kind"] == "begin"
    assert places(client.check("Well. He eats fish. Sit upon it.")) == []
    fake_judge.release()
    assert client.receive("method", "$/progress")["params"]["value"]["kind"] == "end"
    assert str(client.actions(0, 25)[0].edit.changes[client.uri][0].range) == "0:24-0:28"


def test_a_failed_download_is_a_message_and_quick_checking_goes_on(editor, fake_judge, tmp_path):
    (tmp_path / "archipel.yaml").write_text("deep: yes")
    fake_judge.go_offline()
    client = editor()
    client.write("He eat fish.")
    said = [client.receive("method", "window/showMessage")["params"]["message"] for _ in range(2)]
    assert said == ["deep mode downloads a model", "Only the quick check goes on: cannot download the model"]
    assert client.actions(0, 4)[0].title == "Change to “eats”"


def test_a_packs_language_is_checked_and_takes_own_words(editor, tmp_path):
    shutil.copytree(SHIPPED / "fr", tmp_path / "mine/zz", ignore=shutil.ignore_patterns("catalogue"))
    (tmp_path / "archipel.yaml").write_text("packs: mine\nlang: zz")
    client = editor()
    assert places(client.check("Il est vraimment beau.")) == ["0:7-0:16"]
    assert client.choose("to my words", 0, 8) == []
    assert load_words(None, "zz", (str(tmp_path / "mine"),)) == ("vraimment",)


def test_deep_modes_worker_has_the_packs_too(editor, fake_judge, tmp_path):
    shutil.copytree(SHIPPED.parents[1] / "examples/pack", tmp_path / "mine")
    (tmp_path / "archipel.yaml").write_text("deep: yes\npacks: mine\nl1: de")
    client = editor()
    assert places(client.check("I became a parcel. Sit upon it."))[0] == "0:2-0:8"
    fake_judge.until(lambda: any("Sit upon it." in line for line in fake_judge.log))


def test_why_checking_is_paused_is_said_in_the_language_of_the_profile(editor, tmp_path):
    (tmp_path / "archipel.yaml").write_text("explain-in: fr\ndisable: [agrement]\n")
    (notice,) = editor().check("He eat fish.")
    assert "groupe ou automate inconnu" in notice.message
