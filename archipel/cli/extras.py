"""Optional dependencies."""

from collections.abc import Iterator
from contextlib import contextmanager

from archipel.core.errors import Phrase, missing_extra


@contextmanager
def needing_extra(extra: str) -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise missing_extra(Phrase("this-command", "this"), str(error.name).partition(".")[0], extra) from None
