"""The other end of a `JudgeProcess`. It answers a request with any notices, then the candidates or an error."""

import io
import os
import pickle
import queue
import sys
import threading
from functools import lru_cache
from typing import BinaryIO

from archipel.core.candidate import Candidate
from archipel.core.errors import ArchipelError
from archipel.core.notices import notices_to
from archipel.engine.deepening.process import Request
from archipel.engine.pipeline import Pipeline

OWN_LINE = "archipel: "
NICENESS = 5  # the writer's keys come first


class _Answers(io.TextIOBase):
    """Also stands in for standard error: Archipel's own lines are notices, and its libraries' are dropped."""

    def __init__(self, pipe: BinaryIO) -> None:
        self._pipe = pipe

    def send(self, answer: str | list[Candidate] | ArchipelError) -> None:
        self._pipe.write(pickle.dumps(answer))
        self._pipe.flush()

    def write(self, text: str) -> int:
        if text.startswith(OWN_LINE):
            self.send(text.removeprefix(OWN_LINE).strip())
        return len(text)


_pipeline = lru_cache(maxsize=8)(Pipeline)


def _candidates(request: Request) -> list[Candidate]:
    pipeline = _pipeline(request.settings)
    sentence = next(one for one in pipeline.segmenter.sentences(request.paragraph) if one.start == request.start)
    sentence.kind = request.kind
    return pipeline.examine([sentence], slowly=True)[0].candidates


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
            with notices_to(answers.send):
                answers.send(_candidates(requests.get()))
        except ArchipelError as error:
            answers.send(error)
        except Exception as error:  # nobody would see a traceback
            cause = str(error).strip().partition("\n")[0]
            answers.send(
                ArchipelError(
                    "model-failed", "the language model failed: {name}: {cause}", name=type(error).__name__, cause=cause
                )
            )


if __name__ == "__main__":
    main()
