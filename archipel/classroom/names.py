"""Takes the pupils' names out of their texts, where they sign or speak of one another."""

import functools
import re
from collections.abc import Mapping

from archipel.classroom.essay import bare
from archipel.dictionary import Dictionary
from archipel.resources.packs import Packs, find_language

SOMEONE = "X"
_WORD = re.compile(r"(?:[^\W\d_][\u0300-\u036f]*){2,}")
_bare = functools.lru_cache(maxsize=50_000)(bare)


@functools.lru_cache(maxsize=4)
def _dictionary(lang: str, packs: Packs) -> Dictionary:
    return Dictionary(find_language(lang, packs))


class Masker:
    """Replaces each part of a name, whatever its accents and capitals. A rose or a will in lower case is left."""

    def __init__(self, stand_ins: Mapping[str, str]) -> None:
        self._parts: dict[str, str] = {}
        for name, stand_in in stand_ins.items():
            for part in map(bare, _WORD.findall(name)):
                self._parts[part] = stand_in if self._parts.get(part, stand_in) == stand_in else SOMEONE

    def __call__(self, text: str, lang: str, packs: Packs = ()) -> str:
        def masked(found: re.Match[str]) -> str:
            word = found[0]
            stand_in = self._parts.get(_bare(word))
            if stand_in is None or (word.islower() and _dictionary(lang, packs).readings(word)):
                return word
            return stand_in

        return _WORD.sub(masked, text)
