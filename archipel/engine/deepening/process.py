"""The judge, in a process of its own.

In a thread, loading the model would hold up typing, its libraries would write over the screen, and it could not be
stopped halfway.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import NamedTuple

from archipel.core.candidate import Candidate
from archipel.core.errors import ArchipelError, Phrase, message_of
from archipel.core.settings import Settings


class Request(NamedTuple):
    """One sentence to judge."""

    settings: Settings
    paragraph: str
    start: int
    kind: str


class JudgeProcess:
    """Starts at the first request. Threads may share it, and take turns."""

    def __init__(self, tell: Callable[[str], None]) -> None:
        """`tell` is given the notice of a download, and each failure once, in the thread that asked."""
        self._tell = tell
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        self._failures: dict[tuple[str, str | None], str] = {}
        self._closed = False

    def failure(self, settings: Settings) -> str | None:
        """Why this model gave up. It is not tried again."""
        return self._failures.get((settings.lang, settings.judge))

    def candidates(self, request: Request) -> list[Candidate] | None:
        """None if the judge has failed or is closed."""
        with self._turn:
            if self._closed or self.failure(request.settings):
                return None
            try:
                return self._ask(request)
            except ArchipelError as error:
                failure = message_of(error)
            except (OSError, EOFError, pickle.UnpicklingError):
                failure = Phrase("model-ended", "the language model's process ended, perhaps for lack of memory")
            self._stop()
            if not self._closed:
                self._failures[request.settings.lang, request.settings.judge] = failure
                self._tell(failure)
            return None

    def close(self) -> None:
        """Does not wait for the sentence, or the download, that is under way."""
        self._closed = True
        while not self._turn.acquire(timeout=0.01):
            if process := self._process:
                process.kill()
        self._stop()
        self._turn.release()

    def _ask(self, request: Request) -> list[Candidate]:
        self._process = process = self._process or _start()
        assert process.stdin
        assert process.stdout
        process.stdin.write(pickle.dumps(request))
        process.stdin.flush()
        while isinstance(answer := pickle.load(process.stdout), str):
            self._tell(answer)
        if isinstance(answer, ArchipelError):
            raise answer
        return list(answer)

    def _stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError), process:  # closes its pipes
                process.kill()


def _start() -> "subprocess.Popen[bytes]":
    # It imports what we import, and nothing from the current folder. In a session of its own it does not hear Ctrl-C.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "archipel.engine.deepening.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        start_new_session=True,
    )
