"""The speller's facade."""

from typing import Any

from rapidfuzz import process
from rapidfuzz.distance import OSA

from archipel.findings import Finding
from archipel.sentence import Sentence
from archipel.settings import Settings


class Speller:
    def __init__(self, settings: Settings, dictionary: Any) -> None:
        self.rules = {"misspelling": "likely"}
        self._dictionary = dictionary
        self._forms: list[str] = []

    def check(self, sentence: Sentence) -> list[Finding]:
        findings = []
        for token in sentence.tokens:
            if token.kind == "word" and token.text.islower() and "known=no" in token.word.facts:
                self._forms = self._forms or list(self._dictionary.forms())
                near = process.extract(token.text, self._forms, scorer=OSA.distance, score_cutoff=2, limit=50)
                near.sort(key=lambda found: 3 * found[1] - self._dictionary.frequency(found[0]))
                suggestions = [found[0] for found in near[:5]]
                token.read_as = suggestions[0] if suggestions else None
                findings.append(
                    Finding(
                        start=token.start,
                        end=token.end,
                        rule="misspelling",
                        group="spelling",
                        level="likely",
                        message=token.text,
                        suggestions=suggestions,
                        type="spelling",
                        topic="spelling",
                    )
                )
        return findings
