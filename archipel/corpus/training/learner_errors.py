"""Puts learners' errors into correct sentences, so that the models read "he eat" as they read "he eats"."""

from itertools import pairwise
from random import Random
from typing import Any

from archipel.corpus.examples import Example, Labelled, phrase_spans
from archipel.dictionary import Dictionary


def with_object_last(example: Example, keep_preposition: bool) -> Example | None:
    """Turns "put the keys on the table" as "put on the table the keys"; without the preposition, like two objects.

    Treebanks seldom have one noun phrase straight after another, and a model that never saw it would join them.
    """
    for (first, last), (next_first, next_last) in pairwise(phrase_spans(example)):
        between = example[last + 1 : next_first]
        if first and example[first - 1].category == "VERB" and [token.category for token in between] == ["ADP"]:
            moved = (between if keep_preposition else []) + example[next_first : next_last + 1]
            # Before a bare noun nothing shows where the first phrase ends.
            if example[first].category not in ("NOUN", "PROPN"):
                return example[:first] + moved + example[first : last + 1] + example[next_last + 1 :]
    return None


class LearnerErrors:
    """`errors` is the list of that name in training.yaml, which explains its keys."""

    def __init__(self, errors: list[dict[str, Any]], dictionary: Dictionary, random: Random) -> None:
        self._dictionary = dictionary
        self._random = random
        self._errors = [
            (frozenset(error["on"].split()), frozenset(error.get("after", "").split()), float(error["chance"]), error)
            for error in errors
        ]

    def put_into(self, example: Example) -> Example:
        copy = []
        previous: frozenset[str] = frozenset()
        for index, token in enumerate(example):
            facts = self._dictionary.word(token.text, token.category, token.kind).facts
            if index in (0, len(example) - 1):
                facts |= {"place=last" if index else "place=first"}
            for on, after, chance, error in self._errors:
                if on <= facts and (not after or after & previous) and self._random.random() < chance:
                    copy += self._changed(token, error)
                    break
            else:
                copy.append(token)
            if token.category != "ADV":
                previous = facts
        return copy

    def _changed(self, token: Labelled, error: dict[str, Any]) -> list[Labelled]:
        text: str | None
        category = token.category
        match error["change"]:
            case "drop":
                return []
            case "inflect":
                text = self._dictionary.inflect(token.text, category, frozenset(error["to"].split()))
            case "derive":
                text = next(iter(self._dictionary.derive(token.text, category, error["to"])), None)
                category = error["to"]
            case "add":
                text = None if token.text.endswith(error["ending"]) else token.text + error["ending"]
            case "lower":
                text = token.text.lower()
            case "misspell":
                text = self._misspelt(token.text)
            case change:
                raise ValueError(f"unknown change {change!r}")
        return [token._replace(text=text, category=category) if text else token]

    def _misspelt(self, text: str) -> str | None:
        """A letter dropped, doubled or swapped with the next, where that gives no other word."""
        if len(text) < 4:
            return None
        at = self._random.randrange(1, len(text) - 1)
        pair = text[at : at + 2]
        misspelt = text[:at] + self._random.choice([pair[1], pair[0] + pair, pair[::-1]]) + text[at + 2 :]
        return None if self._dictionary.readings(misspelt) else misspelt
