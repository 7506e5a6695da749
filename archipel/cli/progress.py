"""A progress bar on standard error. It shows only on a terminal, and only once the work has proved long."""

import shutil
import sys
import time
from typing import Self

QUIET_SECONDS = 0.7
REDRAW_SECONDS = 0.1
BAR_CELLS = 30


class Progress:
    def __init__(self, total: int) -> None:
        self._total = total
        self._done = 0
        self._started = time.monotonic()
        self._drawn_at = 0.0
        self._shown = ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def advance(self, steps: int = 1) -> None:
        self._done += steps
        now = time.monotonic()
        due = not self._shown or now - self._drawn_at >= REDRAW_SECONDS
        if due and 0 < self._done < self._total and now - self._started >= QUIET_SECONDS and sys.stderr.isatty():
            self._draw(now)

    def clear(self) -> None:
        """Call it before printing. The bar comes back at the next step."""
        if self._shown:
            print("\r" + " " * len(self._shown), end="\r", file=sys.stderr, flush=True)
            self._shown = ""

    def _draw(self, now: float) -> None:
        filled = BAR_CELLS * self._done // self._total
        minutes, seconds = divmod(round((now - self._started) * (self._total / self._done - 1)), 60)
        line = f"{self._done}/{self._total} {'█' * filled:░<{BAR_CELLS}} {minutes}:{seconds:02}"
        self._shown = line.ljust(len(self._shown))[: shutil.get_terminal_size().columns - 1]
        self._drawn_at = now
        print("\r" + self._shown, end="", file=sys.stderr, flush=True)
