import os
import sys
import time

import pytest

from archipel.documents import parse_document
from archipel.interaction.correction import Correction
from archipel.interaction.desk import Desk
from archipel.interaction.views import begin

PATIENCE = 60  # seconds before a screen that never comes fails the test


@pytest.fixture
def correction(checker):
    def start(text, name="essay.txt", encoding="utf-8", **settings):
        return Correction(checker.changed(**settings), parse_document(text.encode(encoding), name))

    return start


@pytest.fixture
def essay(tmp_path):
    def write(text, name="essay.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


@pytest.fixture
def program(checker):
    """The full-screen program with no terminal: `keys` presses keys, and `screen` gives its rows."""
    from prompt_toolkit.application import create_app_session
    from prompt_toolkit.input import DummyInput
    from prompt_toolkit.output import DummyOutput

    from archipel.interaction.screen.program import Program

    class Driven(Program):
        def keys(self, *keys):
            for key in keys:
                self.screen()
                self.press(key)
            return self

        def render(self):
            self.screen()

        def screen(self, width=80, height=24):
            content = self.create_content(width, height)
            return "\n".join("".join(text for _, text in content.get_line(row)) for row in range(content.line_count))

    def start(path, **settings):
        desk = Desk(path, lambda text: checker.changed(**settings))
        begin(desk)
        return Driven(desk)

    with create_app_session(DummyInput(), DummyOutput()):
        yield start


class Terminal:
    """The real command in a pseudo-terminal, and an emulator that shows what a writer would see."""

    def __init__(self, arguments, folder, environment):
        pexpect, pyte = pytest.importorskip("pexpect"), pytest.importorskip("pyte")
        self._pexpect = pexpect
        self.screen = pyte.Screen(80, 24)
        self._stream = pyte.ByteStream(self.screen)
        self.output = b""
        environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", "PROMPT_TOOLKIT_NO_CPR": "1", **environment}
        command = ["-c", "from archipel.cli.main import main; main()", "edit", *map(str, arguments)]
        self.process = pexpect.spawn(sys.executable, command, cwd=folder, env=environment, dimensions=(24, 80))

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def press(self, keys, until):
        self.process.send(keys)
        return self.wait(until)

    def wait(self, wanted):
        deadline = time.monotonic() + PATIENCE
        while wanted not in self.text:
            assert time.monotonic() < deadline, f"{wanted!r} never came:\n{self.text}"
            assert self._read() is not None, f"ended before {wanted!r} came:\n{self.text}"
        while self._read():
            pass
        return self

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        self.screen.reset()
        self.process.setwinsize(rows, columns)

    def style_of(self, text):
        row = next(row for row, line in enumerate(self.screen.display) if text in line)
        return self.screen.buffer[row][self.screen.display[row].index(text)]

    def exit_status(self):
        self.process.expect(self._pexpect.EOF, timeout=PATIENCE)
        self.process.close()
        return self.process.exitstatus

    def _read(self):
        try:
            data = self.process.read_nonblocking(65536, timeout=0.05)
        except self._pexpect.TIMEOUT:
            return b""
        except self._pexpect.EOF:
            return None
        self.output += data
        self._stream.feed(data)
        return data


@pytest.fixture
def terminal(tmp_path):
    if sys.platform == "win32":
        pytest.skip("needs a pseudo-terminal")
    started = []

    def start(*arguments, **environment):
        started.append(Terminal(arguments, tmp_path, environment))
        return started[-1]

    yield start
    for one in started:
        one.process.close(force=True)
