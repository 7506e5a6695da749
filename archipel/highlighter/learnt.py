"""The problem words that the writer has learnt: a word list in the user's folder, in the format of the own words."""

from functools import lru_cache
from pathlib import Path

from archipel.cache import stamp
from archipel.dictionary import own_words
from archipel.settings import Settings


def learnt_words(lang: str = Settings.lang) -> frozenset[str]:
    """Follows the file, so that a change made by any process takes effect at once."""
    path = _list(lang)
    return _read(path, lang, stamp([path]))


def mark_learnt(word: str, lang: str = Settings.lang) -> bool:
    """Stop marking a headword, or a `ProblemWord.id`. False if it was learnt already."""
    entry = own_words._entry(word.lower(), None, lang)
    return own_words._change(_list(lang), lambda lines: lines if entry in lines else [*lines, entry])


def unmark_learnt(word: str, lang: str = Settings.lang) -> bool:
    """False if the word was not learnt."""
    return own_words._change(_list(lang), lambda lines: [x for x in lines if x.strip().lower() != word.lower()])


def _list(lang: str) -> Path:
    words = own_words.user_list(lang)
    return words.with_name(f"learnt-{words.name}")


@lru_cache(maxsize=8)
def _read(path: Path, lang: str, _stamp: str) -> frozenset[str]:
    return frozenset(entry.split()[0].lower() for entry in own_words.read_list(path, lang))
