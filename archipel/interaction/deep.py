"""The editor's end of deep mode. News comes from another thread, and is kept until the editor is ready to show it."""

import threading
import time
from collections.abc import Callable

from archipel.engine.deepening import Deepening, JudgeProcess

READING_SECONDS = 15  # a writer who is typing must not wipe a message unread


class DeepCheck:
    def __init__(self) -> None:
        self.judge = JudgeProcess(self._hear)
        self.deepening = Deepening(self.judge, self._announce)
        self.message = ""
        self.wake: Callable[[], None] = lambda: None  # a front end's way to be told of news; any thread may call it
        self._heard_at = 0.0
        self._news = threading.Event()
        self._was_busy = False

    @property
    def is_running(self) -> bool:
        """Until the last findings have been taken in."""
        self._was_busy |= self.deepening.is_busy
        return self._was_busy

    def take_news(self) -> bool:
        if not self._news.is_set():
            return False
        self._news.clear()
        self._was_busy = self.deepening.is_busy
        return True

    def wait_for_news(self) -> None:
        self._news.wait()

    def dismiss_if_read(self) -> None:
        if time.monotonic() > self._heard_at + READING_SECONDS:
            self.message = ""

    def _hear(self, message: str) -> None:
        self._heard_at, self.message = time.monotonic(), message
        self._announce()

    def _announce(self) -> None:
        self._news.set()
        self.wake()
