"""Orders a form's readings by how often they are used, and drops those so rare that they would only hide errors."""

from collections import Counter, defaultdict

from archipel.core.sentence import Reading
from archipel.languages.en.build.sources import Lexeme

_PRIORS = {"NOUN": 0.3, "ADJ": 0.25, "VERB": 0.2, "PROPN": 0.1}
# A verb or a plural is out of use if its own forms are this much rarer than its base, on the Zipf scale.
UNUSED_GAP = 2.6
RARE_ZIPF = 2.2
# A category that the treebank never shows in this many uses of a form is not one that learners need.
ENOUGH_USES = 120


class Likelihood:
    def __init__(
        self,
        treebank: dict[str, Counter[str]],
        uses: dict[Lexeme, int],
        paradigms: dict[Lexeme, list[str]],
        zipf: dict[str, float],
    ) -> None:
        self._as_written = treebank
        self.seen: dict[str, Counter[str]] = defaultdict(Counter)  # by lower-case form, names apart
        for form, counts in treebank.items():
            self.seen[form.lower()].update({category: n for category, n in counts.items() if category != "PROPN"})
        self._uses = uses
        self._paradigms = paradigms
        self._zipf = zipf

    def ordered(self, form: str, readings: list[Reading]) -> list[Reading]:
        def weight(reading: Reading) -> tuple[float, float]:
            lexeme = reading.lemma, reading.category
            seen = self.seen[form] if form.islower() else self._as_written.get(form, Counter())
            forms = self._paradigms.get(lexeme, [])
            total = sum(10 ** self._zipf.get(other, 0) for other in forms) or 1
            share = min(1, 10 ** self._zipf.get(form.lower(), 0) / total)
            uses = self._uses.get(lexeme, 0) * share * (0.3 if form.islower() else 0.002)
            prior = 0.5 if reading.lemma == form and not form.islower() else _PRIORS.get(reading.category, 0.15)
            return seen[reading.category] + uses + prior, uses

        weights = {reading: weight(reading) for reading in readings}
        best = {r.category: max(w for other, w in weights.items() if other.category == r.category) for r in readings}
        return sorted(readings, key=lambda r: (-best[r.category][0], r.category, -weights[r][1]))

    def in_use(self, form: str, readings: list[Reading]) -> list[Reading]:
        if len(readings) == 1 and self._is_unused_plural(form, readings[0]):
            return []
        return [reading for reading in readings if not self._is_unused(form, reading)] or readings

    def _is_unused_plural(self, form: str, reading: Reading) -> bool:
        """The word lists give a plural to nearly every noun, even "darkness"."""
        zipf = self._zipf.get(form, 0)
        gap = self._zipf.get(reading.lemma, 0) - max(zipf, 1)
        return reading.category == "NOUN" and zipf < RARE_ZIPF and gap > UNUSED_GAP

    def _is_unused(self, form: str, reading: Reading) -> bool:
        seen = self.seen[form]
        if seen[reading.category]:
            return False
        uses = self._uses.get((reading.lemma, reading.category), 0)
        if reading.category == "VERB":
            if form.endswith(("ed", "ing")) and form != reading.lemma:
                return False
            marked = [f for f in self._paradigms[reading.lemma, "VERB"] if f not in (reading.lemma, form)]
            evidence = max((self._zipf.get(f, 0) for f in marked if not f.endswith("s")), default=0)
            return uses < 3 and self._zipf.get(form, 0) - evidence > UNUSED_GAP
        return uses < 3 and seen.total() > ENOUGH_USES
