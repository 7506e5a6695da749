"""The speller's facade: from a tagged sentence to candidates.

A common word costs three set look-ups, and loads nothing: the index and the models are opened for the first suspect,
or for the separate check of real words.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import filterfalse, permutations
from typing import TYPE_CHECKING

from archipel.automata.vocabulary import Vocabulary
from archipel.core.candidate import (
    FIRST_FIX,
    LEARNERS_ONLY,
    NON_WORD,
    OF_MISSPELLING,
    OF_REAL_WORD,
    PRECEDENCE,
    PRIOR,
    VERBATIM,
    Candidate,
)
from archipel.core.rules import SPELLING, USUAL_PRIORS, RuleInfo
from archipel.core.sentence import Sentence, Token
from archipel.core.settings import Settings
from archipel.dictionary import Lexicon
from archipel.languages import DEFAULT_LANGUAGE
from archipel.speller.data import load_data, model_folder
from archipel.speller.guess import (
    CAPITAL_PRONOUN,
    FUSED_WORDS,
    OTHER_DIALECT,
    REAL_WORD,
    SUFFIX,
    UNKNOWN_WORD,
    Guess,
)
from archipel.speller.irregular import expected_form_first
from archipel.speller.suspects import Suspect, Suspects, is_signature

if TYPE_CHECKING:
    from archipel.speller.allowances import Allowances
    from archipel.speller.capitals import Capitals
    from archipel.speller.ranking import Ranker
    from archipel.speller.real_words import RealWords

SUGGESTIONS = 5
RARE_ZIPF = 2.5
FAR_COMMONER = 2.25  # on the Zipf scale
WORTH_SUGGESTING = 0.02  # for the first suggestion; below it the word is only said to be unknown


class Speller:
    def __init__(self, settings: Settings, lexicon: Lexicon, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._settings = settings
        self._lexicon = lexicon
        self._data = data = load_data(lexicon.language, settings.l1)
        self.rules = [
            RuleInfo(
                rule,
                SPELLING,
                row.get("type", SPELLING),
                row.get("topic", SPELLING),
                row.get("level", "sure"),
                {DEFAULT_LANGUAGE: row["message"]},
            )
            for rule, row in data["messages"].items()
        ]
        self._suspects = Suspects(data, lexicon)
        self._capitals = {word.lower(): word for word in data["words"].get("capitals", [])}
        watched = list(filterfalse(lexicon.is_own, [*data["misspellings"], *data["words"].get("bound", [])]))
        small = filterfalse(lexicon.is_own, self._capitals)
        self._watched = frozenset([*watched, *map(str.capitalize, watched), *map(str.upper, watched), *small])
        self._dialects = lexicon.language.yaml("language.yaml").get("dialects") or [""]
        self._in_dialect = lru_cache(20_000)(self._respelt)

    def check(self, sentence: Sentence) -> list[Candidate]:
        found: list[Candidate] = []
        watched, dialect = self._watched, self._settings.dialect
        for token in sentence.tokens:
            facts = token.word.facts
            if "known=no" in facts or token.text in watched:
                if token.kind == "word" and VERBATIM not in token.marks:
                    found += self._check_word(sentence, token)
            elif dialect and self._in_dialect(token.text) != token.text and not _is_name(token):
                text = _in_case_of(token.text, self._in_dialect(token.text))
                found.append(self._candidate(sentence, token, OTHER_DIALECT, [text], "likely"))
            elif "frequency=rare" in facts and "shape=lower" in facts and token.text.isalpha():
                found += self._check_rare_word(sentence, token)
        return found

    def check_real_words(self, sentence: Sentence) -> list[Candidate]:
        """Known words that seem to stand for others. Too unsure for later stages to read them so."""
        found = []
        tokens = sentence.tokens
        for token, meant in self._real_words.find(tokens):
            if not self._lexicon.is_own(token.text) and self._suspects.is_ordinary(tokens, token.index):
                text = _in_case_of(token.text, self._in_dialect(meant))
                candidate = self._candidate(sentence, token, REAL_WORD, [text], "likely")
                found.append(candidate.with_evidence({PRECEDENCE: OF_REAL_WORD, LEARNERS_ONLY: 1}))
        return found

    @cached_property
    def _real_words(self) -> "RealWords":
        from archipel.speller.real_words import RealWords

        least_score = float(self._data["speller"]["real-words"]["least-score"])
        return RealWords(self._ranker, model_folder(self._lexicon.language), least_score)

    @cached_property
    def _ranker(self) -> "Ranker":
        from archipel.speller.ranking import Ranker

        return Ranker(self._settings.l1, self._lexicon, self._data, model_folder(self._lexicon.language))

    @cached_property
    def _allowances(self) -> "Allowances":
        from archipel.speller.allowances import Allowances

        return Allowances(self._data, self._lexicon, self._ranker)

    @cached_property
    def _lone_letters(self) -> "Capitals":
        from archipel.speller.capitals import Capitals

        return Capitals(self._data["capitals"]["cases"], self._vocabulary)

    def _check_word(self, sentence: Sentence, token: Token) -> list[Candidate]:
        if capital := self._capitals.get(token.text):
            level = self._lone_letters.level(sentence, token)
            if level is None or self._suspects.is_foreign(sentence.tokens, token.index):
                return []
            token.read_as = capital
            return [self._candidate(sentence, token, CAPITAL_PRONOUN, [capital], level)]
        return list(filter(None, (self._judge(sentence, suspect) for suspect in self._suspects.at(sentence, token))))

    def _check_rare_word(self, sentence: Sentence, token: Token) -> Iterator[Candidate]:
        """An archaic or learned word is reported only if a learner's known mistake makes it from a common one."""
        zipf = self._lexicon.frequency(token.text)
        if not 0 < zipf < RARE_ZIPF or self._is_own_in_any_form(token):
            return
        for suspect in self._suspects.at(sentence, token):
            if self._ranker.commonest_explained(suspect.text.lower()) <= zipf + FAR_COMMONER:
                continue
            for chance, best in self._ranker.judge(suspect).ranked[:1]:
                if (
                    best.rule
                    and best.rule not in (SUFFIX, FUSED_WORDS)
                    and chance > 0.5
                    and best.zipf > zipf + FAR_COMMONER
                ):
                    token.read_as = best.text if best.text.isalpha() else None
                    yield self._candidate(sentence, token, best.rule, [best.text], "likely", best.stem)

    def _is_own_in_any_form(self, token: Token) -> bool:
        return any(map(self._lexicon.is_own, [token.text, *(reading.lemma for reading in token.word.readings)]))

    def _judge(self, sentence: Sentence, suspect: Suspect) -> Candidate | None:
        if suspect.text.lower() in self._allowances.terms or not self._ranker.can_spell(suspect.text):
            return None
        verdict = self._ranker.judge(suspect)
        if is_signature(sentence, suspect) or self._allowances.may_be_right(suspect, verdict):
            return None
        if forms := self._data["speller"].get("irregular-forms"):
            verdict = verdict._replace(ranked=expected_form_first(verdict.ranked, suspect, forms, self._lexicon))
        chances = self._chances(suspect.text, verdict.ranked)
        if not chances or verdict.ranked[0][0] < WORTH_SUGGESTING:
            if not suspect.text.islower() or verdict.in_use:
                return None
            candidate = self._candidate(sentence, suspect, UNKNOWN_WORD, [], "likely")
            return candidate.with_evidence(self._allowances.signs_of_a_term(suspect, verdict))
        suggestions = list(chances)[:SUGGESTIONS]
        best = verdict.ranked[0][1]
        if suspect.shape == "capital" and best.text.islower() and best.text[0] != suspect.text[0].lower():
            return None  # a name that is a word in another language
        if suspect.token and self._lexicon.readings(best.text):
            suspect.token.read_as = suggestions[0]
        chance = chances[suggestions[0]] * (1 - verdict.right_as_it_stands)
        is_clear = chance >= float(self._data["speller"]["clear"])
        if is_clear and (best.rule or best.text.lower() == suspect.text.lower()):
            # The cause is known, so other words would only confuse. Two dialects' spellings share their chance.
            suggestions = [text for text in suggestions if chances[text] == chances[suggestions[0]]]
        if "’" in sentence.source[sentence.start : sentence.end]:
            suggestions = [text.replace("'", "’") for text in suggestions]
        rule = self._ranker.rule_of(suspect.text, best)
        candidate = self._candidate(sentence, suspect, rule, suggestions, "sure", best.stem)
        return candidate.with_evidence({FIRST_FIX: chance} | self._allowances.signs_of_a_term(suspect, verdict))

    def _chances(self, written: str, ranked: list[tuple[float, Guess]]) -> dict[str, float]:
        """The suggestions as they are shown, the best first. Two dialects' spellings of a word add their chances."""
        chances: dict[str, float] = {}
        for chance, candidate in ranked:
            text = _in_case_of(written, self._in_dialect(candidate.text))
            if text != written:
                chances[text] = chances.get(text, 0) + chance
        if len(chances) > 1 and self._settings.dialect is None:
            for one, other in permutations(list(chances)[:2]):
                if self._lexicon.dialect(one) == self._dialects[0] and self._are_variants(one, other):
                    pair = self._ranker.nearer_first(written, [one, other])
                    return dict.fromkeys(pair, chances.pop(one) + chances.pop(other)) | chances
        return chances

    def _are_variants(self, one: str, other: str) -> bool:
        return any(self._lexicon.in_dialect(one, dialect) == other.lower() for dialect in self._dialects)

    def _respelt(self, text: str) -> str:
        dialect = self._settings.dialect
        if dialect is None or self._lexicon.dialect(text) in (None, dialect):
            return text
        return self._lexicon.in_dialect(text, dialect) or text

    def _candidate(
        self, sentence: Sentence, word: Token | Suspect, rule: str, edits: list[str], level: str, stem: str = ""
    ) -> Candidate:
        is_non_word = not self._lexicon.readings(sentence.source[word.start : word.end])
        return Candidate(
            rule=rule,
            start=word.start - sentence.start,
            end=word.end - sentence.start,
            edits=tuple(edits),
            values={"{word}": word.text, "{stem}": stem},
            evidence={PRIOR: USUAL_PRIORS[level], NON_WORD: is_non_word, PRECEDENCE: OF_MISSPELLING},
        )


def _in_case_of(written: str, text: str) -> str:
    if written.isupper() and len(written) > 1:
        return text.upper()
    return text[0].upper() + text[1:] if written[0].isupper() else text


def _is_name(token: Token) -> bool:
    return token.text[0].isupper() and (token.word.category == "PROPN" or (token.index > 0 and token.text.istitle()))
