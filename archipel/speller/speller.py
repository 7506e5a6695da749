"""The speller's facade: from a tagged sentence to findings. A known word costs two set look-ups, and loads nothing."""

from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from archipel.dictionary import Dictionary
from archipel.findings import Finding
from archipel.sentence import Sentence, Token
from archipel.settings import Settings
from archipel.speller.candidate import CAPITAL_PRONOUN, OTHER_DIALECT, UNKNOWN_WORD, Candidate
from archipel.speller.data import load_data, model_folder
from archipel.speller.suspects import Suspect, Suspects

if TYPE_CHECKING:
    from archipel.speller.ranking import Ranker

GROUP = "spelling"
SURE = 0.95
SUGGESTIONS = 5
WORTH_SUGGESTING = 0.02  # for the first suggestion; below it the word is only said to be unknown


class Speller:
    def __init__(self, settings: Settings, dictionary: Dictionary) -> None:
        self._settings = settings
        self._dictionary = dictionary
        self._data = data = load_data(settings.lang, settings.l1)
        self.rules: dict[str, str] = {rule: row.get("level", "sure") for rule, row in data["messages"].items()}
        self._suspects = Suspects(data, dictionary)
        self._capitals = {word.lower(): word for word in data["words"].get("capitals", [])}
        own = {entry.partition(" ")[0].lower() for entry in settings.words}
        watched = {*data["misspellings"], *data["words"].get("bound", [])} - own
        self._watched = frozenset(
            [*watched, *map(str.capitalize, watched), *map(str.upper, watched), *self._capitals.keys() - own]
        )
        self._in_dialect = lru_cache(20_000)(self._respelt)

    def check(self, sentence: Sentence) -> list[Finding]:
        findings: list[Finding] = []
        watched, dialect = self._watched, self._settings.dialect
        for token in sentence.tokens:
            if "known=no" in token.word.facts or token.text in watched:
                if token.kind == "word":
                    findings += self._check_word(sentence, token)
            elif dialect and self._in_dialect(token.text) != token.text and not _is_name(token):
                text = _in_case_of(token.text, self._in_dialect(token.text))
                findings.append(self._finding(token.start, token.end, OTHER_DIALECT, token.text, [text], sure=False))
        return findings

    @cached_property
    def _ranker(self) -> "Ranker":
        from archipel.speller.ranking import Ranker

        return Ranker(self._settings, self._dictionary, self._data, model_folder(self._settings.lang))

    def _check_word(self, sentence: Sentence, token: Token) -> list[Finding]:
        if capital := self._capitals.get(token.text):
            if _is_label(sentence, token) or self._suspects.is_foreign(sentence.tokens, token.index):
                return []
            token.read_as = capital
            return [self._finding(token.start, token.end, CAPITAL_PRONOUN, token.text, [capital], sure=True)]
        findings = (self._judge(sentence, suspect) for suspect in self._suspects.at(sentence, token))
        return [finding for finding in findings if finding]

    def _judge(self, sentence: Sentence, suspect: Suspect) -> Finding | None:
        if not self._ranker.can_spell(suspect.text):
            return None
        ranked, right = self._ranker.judge(suspect)
        if right >= float(self._data["speller"]["leave-alone"][suspect.shape]):
            return None
        chances = self._chances(suspect.text, ranked)
        if not chances or ranked[0][0] < WORTH_SUGGESTING:
            if suspect.shape != "lower":
                return None
            return self._finding(suspect.start, suspect.end, UNKNOWN_WORD, suspect.text, [], sure=False)
        suggestions = list(chances)[:SUGGESTIONS]
        best = ranked[0][1]
        if suspect.token and self._dictionary.readings(best.text):
            suspect.token.read_as = suggestions[0]
        sure = chances[suggestions[0]] * (1 - right) >= SURE
        if "’" in sentence.source[sentence.start : sentence.end]:
            suggestions = [text.replace("'", "’") for text in suggestions]
        rule = self._ranker.rule_of(suspect.text, best)
        return self._finding(suspect.start, suspect.end, rule, suspect.text, suggestions, sure, best.stem)

    def _chances(self, written: str, ranked: list[tuple[float, Candidate]]) -> dict[str, float]:
        """The suggestions as they are shown, the best first. Two dialects' spellings of a word add their chances."""
        chances: dict[str, float] = {}
        for chance, candidate in ranked:
            text = _in_case_of(written, self._in_dialect(candidate.text))
            if text != written:
                chances[text] = chances.get(text, 0) + chance
        return chances

    def _respelt(self, text: str) -> str:
        dialect = self._settings.dialect
        if dialect is None or self._dictionary.dialect(text) in (None, dialect):
            return text
        return self._dictionary.in_dialect(text, dialect) or text

    def _finding(
        self, start: int, end: int, rule: str, word: str, suggestions: list[str], sure: bool, stem: str = ""
    ) -> Finding:
        row = self._data["messages"][rule]
        return Finding(
            start=start,
            end=end,
            rule=rule,
            group=GROUP,
            level=self.rules[rule] if sure else "likely",
            message=row[self._settings.explain_in].format(word=word, stem=stem),
            suggestions=suggestions,
            type=row.get("type", GROUP),
            topic=row.get("topic", GROUP),
        )


def _in_case_of(written: str, text: str) -> str:
    if written.isupper() and len(written) > 1:
        return text.upper()
    return text[0].upper() + text[1:] if written[0].isupper() else text


def _is_name(token: Token) -> bool:
    return token.text[0].isupper() and (token.word.category == "PROPN" or (token.index > 0 and token.text.istitle()))


def _is_label(sentence: Sentence, token: Token) -> bool:
    """Whether a lone letter numbers an item or names a variable: no word of a clause stands on its right."""
    following = sentence.tokens[token.index + 1 : token.index + 2]
    before = sentence.tokens[token.index - 1] if token.index else None
    if following and following[0].kind == "word":
        return bool(before and before.kind == "symbol" and before.end == token.start)
    ends_clause = bool(following) and following[0].text in ".,!?" and before is not None
    return not (ends_clause and before and before.word.category in ("VERB", "CCONJ", "SCONJ", "PART"))
