import io
import json
import sys
from dataclasses import dataclass

import pytest

from archipel.cli.main import run


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def findings(self):
        return [finding for file in json.loads(self.out)["files"] for finding in file["findings"]]

    @property
    def refusal(self):
        """The one line of a command that failed as bad input should."""
        assert self.status == 2
        (line,) = self.err.splitlines()
        return line


@pytest.fixture
def archipel(capsys, monkeypatch, tmp_path):
    """Runs a command line in this process, in the test's own folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)

    def command(*arguments, stdin=b""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return command
