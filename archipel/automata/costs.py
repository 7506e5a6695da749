"""What it costs to suppose that a writer put one form for another, by a language's agreement.yaml.

The costs are orders of magnitude apart, so that any number of cheap slips is likelier than one dear one.
"""

import re
from os.path import commonprefix
from typing import Any

from archipel.automata.vocabulary import Vocabulary

FILE = "agreement.yaml"


def load_agreement(vocabulary: Vocabulary, l1: str | None) -> dict[str, Any]:
    """The language's file, with the keys that the first language's add-on replaces."""
    add_on = vocabulary.folder.add_on(l1)
    return {**vocabulary.folder.yaml(FILE), **(add_on.yaml(FILE) if add_on.has(FILE) else {})}


class Costs:
    def __init__(self, data: dict[str, Any], vocabulary: Vocabulary) -> None:
        self._slips = data["slips"]
        self._surcharges = data.get("surcharges", ())
        self._silent = re.compile(data["silent-ending"])
        self._pronunciation = vocabulary.dictionary.pronunciation

    def of(self, written: str, meant: str, category: str, changed: set[str]) -> int:
        """`changed` names the features whose value the written form cannot have."""
        start = len(commonprefix([written, meant]))  # noqa: RUF071
        end = len(commonprefix([written[start:][::-1], meant[start:][::-1]]))  # noqa: RUF071
        slip = {
            "written": written,
            "extra": written[start : len(written) - end],
            "missing": meant[start : len(meant) - end],
            "sound": "same" if self._sound_alike(written, meant) else "different",
        }
        fitting = (row for row in self._slips if all(re.fullmatch(row.get(key, ".*"), slip[key]) for key in slip))
        surcharges = (row for row in self._surcharges if row["on"] == category and row["feature"] in changed)
        return sum(int(row["cost"]) for row in (next(fitting, self._slips[-1]), *surcharges))

    def _sound_alike(self, one: str, other: str) -> bool:
        sounds = self._pronunciation(one), self._pronunciation(other)
        return sounds[0] == sounds[1] if all(sounds) else self._silent.sub("", one) == self._silent.sub("", other)
