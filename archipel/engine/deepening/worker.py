"""The other end of a `JudgeProcess`. It answers a request with any notices, then the findings or an error."""

import io
import os
import pickle
import queue
import sys
import threading
from typing import BinaryIO

from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.engine.deepening.process import Request, checker_with

OWN_LINE = "archipel: "
NICENESS = 5  # the writer's keys come first


class _Answers(io.TextIOBase):
    """Also stands in for standard error: Archipel's own lines are notices, and its libraries' are dropped."""

    def __init__(self, pipe: BinaryIO) -> None:
        self._pipe = pipe

    def send(self, answer: str | list[Finding] | ArchipelError) -> None:
        self._pipe.write(pickle.dumps(answer))
        self._pipe.flush()

    def write(self, text: str) -> int:
        if text.startswith(OWN_LINE):
            self.send(text.removeprefix(OWN_LINE).strip())
        return len(text)


def _findings(request: Request) -> list[Finding]:
    checker, start = checker_with(request.settings), request.start
    sentence = next(one for one in checker.pipeline.segmenter.sentences(request.paragraph) if one.start == start)
    sentence.kind = request.kind
    return request.from_start(checker.examine([sentence])[0])


def _listen(requests: queue.Queue[Request]) -> None:
    """In a thread, so that this process ends with its parent, whatever it is doing."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    sys.stderr = answers = _Answers(os.fdopen(os.dup(1), "wb"))
    os.dup2(2, 1)  # a library's print must not get among the answers
    requests: queue.Queue[Request] = queue.Queue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    while True:
        try:
            answers.send(_findings(requests.get()))
        except ArchipelError as error:
            answers.send(error)
        except Exception as error:  # nobody would see a traceback
            cause = str(error).strip().partition("\n")[0]
            answers.send(ArchipelError(f"the language model failed: {type(error).__name__}: {cause}"))


if __name__ == "__main__":
    main()
