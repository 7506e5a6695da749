"""Which texts may be checked differently once the writer's own words have changed."""

import re
from collections.abc import Callable, Iterable

from rapidfuzz.distance import OSA

from archipel.dictionary import Lexicon
from archipel.dictionary.folding import letters

_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|['’\u00ad\u0300-\u036f])*")
FARTHEST = 2  # the edits within which the speller offers an own word


def within_reach(forms: Iterable[str], texts: Iterable[str], lexicon: Lexicon) -> Callable[[str], bool]:
    """A text is reached if it has one of the forms, or a doubtful word for which one may now be suggested."""
    keys = {letters(part) for form in forms for part in (form, *_WORD.findall(form))} - {""}

    def is_reached(word: str) -> bool:
        key = letters(word)
        if key in keys or not keys.isdisjoint(map(letters, re.split("['’]", word))):
            return True
        # An ending may take the place of a stem's last letters.
        is_near = any(OSA.distance(key, own) <= FARTHEST or own[: max(3, len(own) - 2)] in key for own in keys)
        return is_near and "frequency=rare" in lexicon.word(word, "NOUN").facts

    reached = set(filter(is_reached, {word for text in texts for word in _WORD.findall(text)}))
    return lambda text: any(word in text for word in reached) and not reached.isdisjoint(_WORD.findall(text))
