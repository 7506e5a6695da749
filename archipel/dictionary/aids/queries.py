"""Reading what the user typed, and answering in the language that they chose."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from archipel.cache import cached_yaml
from archipel.errors import ArchipelError
from archipel.settings import Settings

MAX_QUERY = 200
_PLAIN = str.maketrans({"’": "'", "‘": "'", "‐": "-", "‑": "-", "œ": "oe", "æ": "ae", "\u00ad": None})


def say(key: str, settings: Settings, **values: object) -> str:
    """One of the texts of wording.yaml."""
    texts = cached_yaml(Path(__file__).with_name("wording.yaml"))
    return str(texts[key][settings.explain_in]).format(**values)


def tidy(query: str, settings: Settings) -> str:
    """The query on one line, composed, without control characters or the punctuation around it."""
    if len(query) > MAX_QUERY:
        raise ArchipelError(say("too-long", settings, most=MAX_QUERY))
    words = unicodedata.normalize("NFC", query).replace("’", "'").split()
    return "".join(filter(str.isprintable, " ".join(words))).strip(' .,;:!?"«»“”()')


def plain(text: str) -> str:
    """Lower case, with no ligature and one kind of apostrophe and hyphen."""
    return unicodedata.normalize("NFC", text).lower().translate(_PLAIN)


def fold(text: str) -> str:
    """`plain`, and without accents."""
    return "".join(c for c in unicodedata.normalize("NFD", plain(text)) if not unicodedata.combining(c))


def words_of(text: str) -> list[str]:
    return re.findall(r"\w+", fold(text))


def optional_yaml(path: Path) -> Any:
    return cached_yaml(path) if path.is_file() else {}


def not_found(key: str, query: str, candidates: Iterable[str], settings: Settings) -> ArchipelError:
    """The error `key`, with the candidates that look most like the query."""
    from rapidfuzz import fuzz, process

    found = process.extract(plain(query), list(candidates), scorer=fuzz.ratio, limit=3, score_cutoff=50)
    nearest = say("nearest", settings, names=", ".join(repr(name) for name, _, _ in found)) if found else ""
    return ArchipelError(f"{say(key, settings, query=repr(query))} {nearest}".strip())
