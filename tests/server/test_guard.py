import asyncio
import gc
import subprocess
import sys

import pytest

from archipel.cli.main import run
from archipel.engine.memo import Memo
from archipel.profiles import Options
from archipel.server.web import languagetool, page
from archipel.server.web.guard import MAX_REQUEST, MAX_TEXT, Guard

FORM = "language=en&text=Hello"


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:1", 200), ("[::1]:1", 200), ("other.example", 403), ("localhost.other.example", 403), ("", 403)],
)
def test_only_this_machines_names_are_answered(server, host, status):
    assert server.request("GET", "/", Host=host).status == status


@pytest.mark.parametrize("origin", ["https://other.example", "null", "http://127.0.0.1:1"])
def test_other_sites_are_refused(server, origin):
    response = server.request("POST", "/v2/check", FORM, Origin=origin)
    assert (response.status, response.getheader("Access-Control-Allow-Origin")) == (403, None)
    assert "--allow-origin" in response.text


@pytest.mark.parametrize("origin", ["moz-extension://1f2e-3d", "chrome-extension://abcdef"])
def test_browser_extensions_are_let_in(server, origin):
    preflight = server.request("OPTIONS", "/v2/check", Origin=origin, Access_Control_Request_Method="POST")
    for response in (preflight, server.request("POST", "/v2/check", FORM, Origin=origin)):
        assert (response.status, response.getheader("Access-Control-Allow-Origin")) == (200, origin)


def test_flags_let_in_a_name_and_a_site(start_server):
    server = start_server("--allow-host", "Room12.example", "--allow-origin", "https://school.example/")
    response = server.request("POST", "/v2/check", FORM, Host="room12.example", Origin="https://school.example")
    assert (response.status, response.getheader("Access-Control-Allow-Origin")) == (200, "https://school.example")
    assert server.request("POST", "/v2/check", FORM, Origin="https://other.example").status == 403


def test_what_is_too_large_is_refused(server):
    assert server.request("POST", "/v2/check", Content_Length=str(MAX_REQUEST + 1)).status == 413
    assert server.request("POST", "/v2/check", iter([b"a" * MAX_REQUEST, b"a"])).status == 413  # of undeclared length
    assert server.post(text="a" * (MAX_TEXT + 1)).status == 413


def test_no_text_is_printed_or_stored(start_server, tmp_path, home):
    server = start_server()
    server.request("GET", "/v2/check?language=en&text=Zanzibarish+is+realy+secret")
    server.post(data="Zanzibarish")
    printed = server.stop()
    assert "Zanzibarish" not in printed
    assert "Traceback" not in printed
    stored = [path for folder in (tmp_path, home, home / "cache") for path in folder.rglob("*") if path.is_file()]
    assert not [path for path in stored if b"Zanzibarish" in path.read_bytes()]


def test_no_sentence_is_remembered_after_its_request(checker):
    def remembered():
        gc.unfreeze()  # a command run earlier in this process may have hidden objects from the collector
        gc.collect()
        memos = [one for one in gc.get_objects() if type(one) is Memo]
        return any("Zanzibarish" in text for memo in memos for text in memo.texts())

    text = "Zanzibarish is realy secret."
    assert languagetool.check(Options(), {"language": "en", "level": "picky", "text": text})["matches"]
    assert page.step(Options(), {"text": text})["marks"]
    assert not remembered()
    checker.check(text)
    assert remembered()


def test_a_crash_is_logged_without_its_message(caplog):
    async def crash(scope, receive, send):
        raise KeyError(scope["text"])

    async def send(message):
        sent.append(message)

    sent = []
    scope = {"type": "http", "headers": [(b"host", b"localhost")], "text": "Zanzibarish"}
    asyncio.run(Guard(crash, (), ())(scope, None, send))
    assert sent[0]["status"] == 500
    assert "KeyError" in caplog.text
    assert "Zanzibarish" not in caplog.text


def test_a_port_in_use_is_one_line(server, capsys):
    assert run(["serve", "--port", str(server.port)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "--port" in line


@pytest.mark.parametrize(("command", "package", "extra"), [("serve", "uvicorn", "server"), ("lsp", "pygls", "lsp")])
def test_a_missing_extra_names_the_command_that_installs_it(command, package, extra):
    program = f"import sys; sys.modules[{package!r}] = None; from archipel.cli.main import main; main()"
    result = subprocess.run([sys.executable, "-c", program, command], capture_output=True, text=True, timeout=60)
    assert result.returncode == 2
    assert f'pip install ".[{extra}]"' in result.stderr
