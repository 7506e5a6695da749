"""A language's writing conventions, as its segmenter.yaml declares them."""

import re

from archipel.resources.packs import Language

_LONGEST_FORMULA = 70


class Conventions:
    def __init__(self, language: Language) -> None:
        data = language.yaml("segmenter.yaml")
        self.clitics_before = _longest_first(data["clitics-before"])
        self.clitics_after = _longest_first(data["clitics-after"])
        self.whole_words = frozenset(data["whole-words"].split())
        self.ordinal_endings = frozenset(data["ordinal-endings"].split())
        self.never_final = _spellings(data["abbreviations"]["never-final"])
        self.abbreviations = self.never_final | _spellings(data["abbreviations"]["may-be-final"])
        self.before_a_number = _spellings(data["abbreviations"]["before-a-number"])
        self.not_initials = frozenset(data["not-initials"].split())
        self.openers = _spellings(data["openers"].title())
        self.never_last = frozenset(data["never-last"].split()) | {f"{word}." for word in self.never_final}
        self._formulas = {
            kind: re.compile("|".join(data[key]), re.IGNORECASE)
            for kind, key in (("greeting", "greetings"), ("closing", "closings"))
        }

    def formula(self, text: str, start: int, end: int) -> str | None:
        """Whether this stretch is a letter's "greeting" or "closing"."""
        if end - start > _LONGEST_FORMULA:
            return None
        line = " ".join(text[start:end].split()).rstrip(" ,.:;!")
        return next((kind for kind, pattern in self._formulas.items() if pattern.fullmatch(line)), None)


def _longest_first(words: str) -> tuple[str, ...]:
    return tuple(sorted(words.split(), key=len, reverse=True))


def _spellings(words: str) -> frozenset[str]:
    return frozenset(form for word in words.split() for form in (word, word.capitalize(), word.title(), word.upper()))
