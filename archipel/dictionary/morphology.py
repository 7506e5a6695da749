"""A language's morphology.yaml: regular endings, guesses at unlisted words, and the choice of a form."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from archipel.core.sentence import Reading

Paradigm = list[tuple[str, Reading]]


def features(text: str) -> frozenset[str]:
    return frozenset(text.split())


class Morphology:
    def __init__(self, rules: dict[str, Any], agreement: Sequence[str]) -> None:
        self._regular = rules["regular"]
        self._guesses = {
            category: [(re.compile(ending), stems.split(" "), features(found)) for ending, stems, found in rows]
            for category, rows in rules["guesses"].items()
        }
        compounds = rules["compounds"]
        self.prefixes = frozenset(compounds["prefixes"].split())
        self.suffixes = frozenset(compounds.get("suffixes", "").split())
        self._heads = frozenset(compounds["heads"].split())
        self._heads_after_prefix = frozenset(compounds["heads-after-prefix"].split())
        self._reset = {category: features(found) for category, found in compounds["reset"].items()}
        self._compound_extras = [(category, features(found)) for category, found in compounds["also"].items()]
        self._agreement = frozenset(agreement)
        self._never_agrees = features(rules["never-agrees"])
        self._gives_way = frozenset(rules["gives-way"].split())

    def regular_forms(self, lemma: str, category: str) -> Paradigm:
        forms: Paradigm = []
        for slot in self._regular.get(category, {"": {"readings": [""]}}).values():
            for form in _spellings(lemma, slot.get("endings", [["$", ""]])):
                forms += [(form, Reading(lemma, category, features(found))) for found in slot["readings"]]
        return forms

    def guess(self, text: str, category: str, is_lemma: Callable[[str, str], object]) -> Reading:
        """The reading that the ending suggests, with a listed lemma if the ending can hide one."""
        for ending, stems, found in self._guesses.get(category, ()):
            if match := ending.search(text):
                lemmas = [text if stem == "=" else text[: match.start()] + stem.strip("-") for stem in stems]
                if len(lemmas) > 1:
                    lemmas.sort(key=lambda lemma: not is_lemma(lemma, category))
                return Reading(lemmas[0], category, found)
        return Reading(text, category)

    def compound(self, front: str, last: str, last_readings: Sequence[Reading]) -> tuple[Reading, ...]:
        """The readings of `front + last`, which inflects as its last part does."""
        whole = front + last
        inherited = [reading._replace(lemma=front + reading.lemma) for reading in last_readings]
        readings = [Reading(whole, r.category, self._reset[r.category]) for r in inherited if r.category in self._reset]
        prefixed = front[:-1] in self.prefixes
        heads = self._heads | self._heads_after_prefix if prefixed else self._heads
        if front.count("-") == 1:  # a longer one may inflect at its start, as "mothers-in-law" does
            readings += [reading for reading in inherited if reading.category in heads]
        taken = {reading.category for reading in readings}
        readings += [Reading(whole, *extra) for extra in self._compound_extras if extra[0] not in taken]
        readings += [reading for reading in inherited if reading.category in self._heads_after_prefix]
        return tuple(dict.fromkeys(readings))

    def nearest_forms(self, sources: Sequence[Reading], paradigm: Paradigm, wanted: frozenset[str]) -> list[str]:
        """The forms that have the `wanted` features and are nearest to one of `sources`, in the paradigm's order."""
        wanted_values = _by_key(wanted)
        best: dict[tuple[int, ...], list[str]] = {}
        for form, reading in paradigm:
            values = _by_key(reading.features)
            unmarked = wanted_values.keys() - values.keys()
            if unmarked and (not unmarked <= self._agreement or reading.features & self._never_agrees):
                continue
            if any(key in values and not values[key] & asked for key, asked in wanted_values.items()):
                continue
            for rank, source in enumerate(sources):
                others = {key: old for key, old in _by_key(source.features).items() if key not in wanted_values}
                changed = {key for key, old in others.items() if key in values and not values[key] & old}
                kept = len(others.keys() & values.keys()) - len(changed)
                distance = (len(changed - self._gives_way), len(unmarked), rank, len(changed) - kept)
                best.setdefault(distance, []).append(form)
        return best[min(best)] if best else []


def _spellings(lemma: str, endings: list[list[str]]) -> Iterator[str]:
    for pattern, *replacements in endings:
        if re.search(pattern, lemma):
            yield from (re.sub(pattern, replacement, lemma, count=1) for replacement in replacements)
            return


def _by_key(found: frozenset[str]) -> dict[str, set[str]]:
    values: dict[str, set[str]] = {}
    for feature in found:
        values.setdefault(feature.partition("=")[0], set()).add(feature)
    return values
