"""Optional dependencies."""

from collections.abc import Iterator
from contextlib import contextmanager

from archipel.errors import ArchipelError


@contextmanager
def needing_extra(extra: str) -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        package = str(error.name).partition(".")[0]
        raise ArchipelError(f"this needs {package}: in Archipel's folder, run `pip install '.[{extra}]'`") from None
