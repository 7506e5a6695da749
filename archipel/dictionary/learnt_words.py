"""The problem words that the writer has learnt: a word list in the user's folder, in the format of the own words."""

from functools import lru_cache
from pathlib import Path

from archipel.core.settings import Settings
from archipel.dictionary import own_words
from archipel.resources.disk_cache import stamp


def learnt_words(lang: str = Settings.lang) -> frozenset[str]:
    """Follows the file, so that a change made by any process takes effect at once."""
    path = _list(lang)
    return _read(path, lang, stamp([path]))


def mark_learnt(word: str, lang: str = Settings.lang) -> bool:
    """Stop marking a headword, or a `ProblemWord.id`. False if it was learnt already."""
    return own_words.add_to_list(_list(lang), word.lower(), lang=lang)


def unmark_learnt(word: str, lang: str = Settings.lang) -> bool:
    """False if the word was not learnt."""
    path = _list(lang)
    as_typed = [entry for entry in _words(path, lang) if entry.lower() == word.lower()]
    return sum(own_words.remove_from_list(path, entry) for entry in as_typed) > 0


def _list(lang: str) -> Path:
    words = own_words.user_list(lang)
    return words.with_name(f"learnt-{words.name}")


@lru_cache(maxsize=8)
def _read(path: Path, lang: str, _stamp: str) -> frozenset[str]:
    return frozenset(word.lower() for word in _words(path, lang))


def _words(path: Path, lang: str) -> list[str]:
    return [entry.split()[0] for entry in own_words.read_list(path, lang)]
