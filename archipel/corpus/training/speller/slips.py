"""Makes misspellings of the kinds in a language's spelling/slips.yaml, where no list of real ones is free."""

import re
from random import Random
from typing import Any

SLIPS_IN_A_WORD = (1, 1, 1, 1, 2, 2, 2, 3, 4)
NOTHING = "_"


class Slips:
    def __init__(self, kinds: dict[str, Any], random: Random) -> None:
        self._random = random
        self._kinds = [
            (float(kind["share"]), "in-context" in kind, [(re.compile(old), new) for old, new in kind["write"].items()])
            for kind in kinds.values()
        ]

    def misspell(self, word: str, *, in_context: bool) -> str:
        for _ in range(min(self._random.choice(SLIPS_IN_A_WORD), len(word) // 3)):
            possible = [
                (share, places)
                for share, needs_context, rows in self._kinds
                if (in_context or not needs_context)
                and (places := [(match, new) for old, new in rows for match in old.finditer(word)])
            ]
            if possible:
                shares, choices = zip(*possible, strict=True)
                match, new = self._random.choice(self._random.choices(choices, shares)[0])
                written = match.expand(self._random.choice(new.split())).replace(NOTHING, "")
                word = word[: match.start()] + written + word[match.end() :]
        return word
