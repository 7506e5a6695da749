import http.client
import json
import signal
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from urllib.parse import urlencode, urlsplit

import pytest


class Server:
    """A real `archipel serve`, on a free port of loopback."""

    def __init__(self, process):
        self.process = process
        first_line = process.stdout.readline()
        assert "http://127.0.0.1:" in first_line, first_line + process.stdout.read()
        self.url = first_line.split()[-1]
        self.port = urlsplit(self.url).port

    def request(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        response = connection.getresponse()
        response.text = response.read().decode()
        connection.close()
        return response

    def post(self, **form):
        return self.request("POST", "/v2/check", urlencode({"language": "en"} | form))

    def matches(self, **form):
        response = self.post(**form)
        assert response.status == 200, response.text
        return json.loads(response.text)["matches"]

    def stop(self):
        """Gives all that it printed."""
        self.process.send_signal(signal.SIGINT)
        return self.process.communicate(timeout=30)[0]


@contextmanager
def serving(folder, *flags):
    command = [sys.executable, "-m", "archipel", "serve", "--port", "0", *flags]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            yield Server(process)
        finally:
            process.kill()


@pytest.fixture(scope="session")
def server(session_home, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as started:
        yield started


@pytest.fixture
def start_server(tmp_path):
    """For a server with flags of its own, or with a profile in `tmp_path`."""
    with ExitStack() as stack:
        yield lambda *flags: stack.enter_context(serving(tmp_path, *flags))
