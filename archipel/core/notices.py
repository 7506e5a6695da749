"""What the user should know while slow work goes on, such as a download."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_listeners: list[Callable[[str], None]] = [lambda notice: print(f"archipel: {notice}", file=sys.stderr)]


def notify(notice: str) -> None:
    _listeners[-1](notice)


@contextmanager
def notices_to(listener: Callable[[str], None]) -> Iterator[None]:
    """A front end takes them, in place of standard error."""
    _listeners.append(listener)
    try:
        yield
    finally:
        _listeners.pop()
