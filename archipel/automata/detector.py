"""Turns the matches of automata into findings, and keeps one finding for each error."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeVar

from archipel.automata.automaton import Automaton, Rule
from archipel.automata.fixes import Fix, Fixer, moves_words, narrow
from archipel.automata.index import Index
from archipel.automata.matcher import Match, Span
from archipel.automata.repair import Repairer
from archipel.automata.vocabulary import Vocabulary
from archipel.core.finding import LEVELS, Finding
from archipel.core.sentence import Sentence

T = TypeVar("T")


class Detector:
    def __init__(
        self, automata: list[Automaton], vocabulary: Vocabulary, explain_in: str, l1: str | None = None
    ) -> None:
        self._index = Index([automata])
        self._vocabulary = vocabulary
        self._fixer = Fixer(vocabulary)
        self._explain_in = explain_in
        self._l1 = l1

    @cached_property
    def _repairer(self) -> Repairer:
        return Repairer(self._vocabulary, self._l1)

    def matches(self, sentence: Sentence) -> Iterator[tuple[Rule, Match]]:
        return self._index.matches(sentence, self._index.candidates(sentence), set())

    def findings(self, sentence: Sentence) -> list[Finding]:
        """All findings, overlapping ones too: the surest first, then by priority, then the most specific."""
        return self._ranked(self.matches(sentence))

    def findings_of_each(self, sentences: list[Sentence]) -> list[list[Finding]]:
        """The same, but quicker for taking one step at a time."""
        started = [self.matches(sentence) for sentence in sentences]
        return [self._ranked(matches) for matches in list(map(list, started))]

    def _ranked(self, matches: Iterable[tuple[Rule, Match]]) -> list[Finding]:
        ranked = []
        for rule, match in matches:
            if finding := self.finding(rule, match):
                priority = int(rule.spec.get("priority", 0))
                ranked.append(((LEVELS.index(finding.level), -priority, not rule.row, -len(match.steps)), finding))
        return [finding for _, finding in sorted(ranked, key=lambda pair: pair[0])]

    def finding(self, rule: Rule, match: Match, chosen: list[str] | None = None) -> Finding | None:
        """None if the automaton has a fix and it cannot be made: the error is then not the one that it describes.

        `chosen` are the versions of the sentence to suggest, where a judge has picked among the alternatives.
        """
        spec, sentence = rule.spec, match.sentence
        if rule.repair and not chosen:
            repairs = self._repairer.repairs(rule.repair, match)
            chosen = list(dict.fromkeys(self._fixer.replace(sentence, repair) for repair in repairs))
            if not chosen:
                return None
        underlined = match.span(rule.reference("underline"))
        if underlined is None:
            return None
        if_yes, if_no = chosen or self.versions(rule.fixes, match), self.versions(rule.fixes_if_no, match)
        if rule.fixes and not if_yes:
            return None
        start, end, if_yes, if_no = _narrowed(rule, match, underlined, if_yes, if_no)
        level, suggestions = spec["level"], if_yes + if_no
        if level == "sure" and suggestions and moves_words(sentence.source[start:end], suggestions[0]):
            level = "likely"
        question, question_help = self._question(rule, match) if "ask" in spec else (None, None)
        return Finding(
            start=start,
            end=end,
            rule=spec["id"],
            group=spec["group"],
            level=level,
            message=self._translated(rule.messages).render(match, as_fix=False) or "",
            suggestions=if_yes,
            question=question,
            suggestions_if_no=if_no or None,
            question_help=question_help,
            type=spec["type"],
            topic=spec["topic"],
        )

    def versions(self, fixes: list[Fix], match: Match) -> list[str]:
        return list(dict.fromkeys(text for fix in fixes if (text := self._fixer.apply(fix, match)) is not None))

    def _question(self, rule: Rule, match: Match) -> tuple[str, str]:
        pattern = self._vocabulary.questions[rule.spec["ask"]["pattern"]]
        blanks = {blank: template.render(match, as_fix=False) for blank, template in rule.question_slots.items()}
        return self._translated(pattern["question"]).format(**blanks), self._translated(pattern["help"])

    def _translated(self, texts: dict[str, T]) -> T:
        return texts.get(self._explain_in) or next(iter(texts.values()))


def _narrowed(
    rule: Rule, match: Match, underlined: Span, if_yes: list[str], if_no: list[str]
) -> tuple[int, int, list[str], list[str]]:
    """From versions of the whole sentence to the stretch of the text that they change, and what each puts there."""
    sentence, tokens = match.sentence, match.sentence.tokens
    if not if_yes and not if_no:
        return tokens[underlined.first].start, tokens[underlined.last].end, [], []
    origin, old = sentence.start, sentence.source[sentence.start : sentence.end]
    edited = (match.span(reference) for fix in rule.fixes[:1] for reference, _ in fix.edits)
    focus = tokens[min((span.first for span in edited if span), default=underlined.first)].start
    # A misspelt word has a finding of its own, which would hide this one if they overlapped.
    misspelt = {token.start - origin: token.end - origin for token in tokens if token.read_as}
    if misspelt:
        if_yes = if_yes[:1] + [text for text in if_yes[1:] if not _changes_any(old, text, misspelt)]
    start, end, changes = narrow(old, if_yes + if_no, focus - origin, misspelt)
    return start + origin, end + origin, changes[: len(if_yes)], changes[len(if_yes) :]


def _changes_any(old: str, version: str, words: dict[int, int]) -> bool:
    start, end, _ = narrow(old, [version], 0, words)
    return any(first < end and start < last for first, last in words.items())


def without_overlaps(findings: Iterable[Finding]) -> list[Finding]:
    """Where findings overlap the earlier in the list stays. The result is in the order of the text."""
    kept: list[Finding] = []
    for finding in findings:
        if all(finding.end <= other.start or other.end <= finding.start for other in kept):
            kept.append(finding)
    return sorted(kept, key=lambda finding: finding.start)
