"""Reading what the user typed, and answering in the language that they chose."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.dictionary.folding import plain
from archipel.resources.catalogue import phrases
from archipel.resources.disk_cache import cached_yaml

MAX_QUERY = 200


def say(key: str, settings: Settings, **values: object) -> str:
    return phrases("aids", settings)(key, **values)


def tidy(query: str, settings: Settings) -> str:
    """The query on one line, composed, without control characters or the punctuation around it."""
    if len(query) > MAX_QUERY:
        raise ArchipelError(say("too-long", settings, most=MAX_QUERY))
    words = unicodedata.normalize("NFC", query).replace("’", "'").split()
    return "".join(filter(str.isprintable, " ".join(words))).strip(' .,;:!?"«»“”()')


def optional_yaml(path: Path) -> Any:
    return cached_yaml(path) if path.is_file() else {}


def not_found(key: str, query: str, candidates: Iterable[str], settings: Settings) -> ArchipelError:
    """The error `key`, with the candidates that look most like the query."""
    from rapidfuzz import fuzz, process

    found = process.extract(plain(query), list(candidates), scorer=fuzz.ratio, limit=3, score_cutoff=50)
    nearest = say("nearest", settings, names=", ".join(repr(name) for name, _, _ in found)) if found else ""
    return ArchipelError(f"{say(key, settings, query=repr(query))} {nearest}".strip())
