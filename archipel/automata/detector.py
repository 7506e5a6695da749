"""Turns the matches of automata into candidates."""

from collections.abc import Iterator
from copy import copy
from functools import cached_property

from archipel.automata.automaton import Automaton, Rule
from archipel.automata.fixes import Fix, Fixer, moves_words, narrow
from archipel.automata.in_text import lemma_of
from archipel.automata.index import Index
from archipel.automata.matcher import Match, Span
from archipel.automata.repair import Repairer
from archipel.automata.vocabulary import Vocabulary
from archipel.core.candidate import (
    ARCS,
    LEARNERS_ONLY,
    LINKS,
    MOVES_WORDS,
    OPTIONAL,
    OWN_RULE,
    PRIOR,
    PRIORITY,
    REREADS,
    TABLE_ROW,
    TEXT_AGREES,
    VERBATIM,
    Candidate,
)
from archipel.core.rules import USUAL_PRIORS
from archipel.core.sentence import Island, Sentence, Token
from archipel.dictionary import Lexicon


class Detector:
    def __init__(self, automata: list[Automaton], vocabulary: Vocabulary, lexicon: Lexicon, l1: str | None) -> None:
        self._index = Index([automata])
        self._vocabulary = vocabulary
        self._lexicon = lexicon
        self._fixer = Fixer(vocabulary, lexicon)
        self._l1 = l1

    def using(self, lexicon: Lexicon) -> "Detector":
        """The same automata, whose fixes take their words from another lexicon."""
        twin = copy(self)
        twin._lexicon, twin._fixer = lexicon, Fixer(self._vocabulary, lexicon)
        vars(twin).pop("_repairer", None)
        return twin

    @cached_property
    def _repairer(self) -> Repairer:
        return Repairer(self._vocabulary, self._lexicon, self._l1)

    def matches(self, sentence: Sentence) -> Iterator[tuple[Rule, Match]]:
        return self._index.matches(sentence, self._index.candidates(sentence), set())

    def propose(self, sentences: list[Sentence]) -> list[list[Candidate]]:
        """Each step is taken for all the sentences before the next, which is quicker."""
        started = [self.matches(sentence) for sentence in sentences]
        matched = list(map(list, started))
        return [[found for rule, match in matches if (found := self.candidate(rule, match))] for matches in matched]

    def candidate(self, rule: Rule, match: Match, chosen: list[str] | None = None) -> Candidate | None:
        """None if the automaton has a fix and it cannot be made: the error is then not the one that it describes.

        `chosen` are the versions of the sentence to suggest, where a model has picked among the alternatives.
        """
        spec, sentence = rule.spec, match.sentence
        if rule.repair and not chosen:
            repairs = self._repairer.repairs(rule.repair, match)
            chosen = list(dict.fromkeys(self._fixer.replace(sentence, repair) for repair in repairs))
            if not chosen:
                return None
        underlined = match.span(rule.reference("underline"))
        if underlined is None or _has_verbatim_words(rule, match):
            return None
        if_yes, if_no = chosen or self.versions(rule.fixes, match), self.versions(rule.fixes_if_no, match)
        if rule.fixes and not if_yes:
            return None
        sureness = match.sureness  # before the message, whose links decide nothing
        start, end, if_yes, if_no = _narrowed(rule, match, underlined, if_yes, if_no)
        evidence: dict[str, float] = {
            PRIOR: USUAL_PRIORS[spec["level"]],
            MOVES_WORDS: bool(if_yes) and moves_words(sentence.source[start:end], if_yes[0]),
            OWN_RULE: rule.automaton.is_own,
            PRIORITY: int(spec.get("priority", 0)),
            TABLE_ROW: bool(rule.row),
            LINKS: sureness,
            ARCS: len(match.steps),
        }
        if rule.expectations:
            evidence[TEXT_AGREES] = 0
        if spec.get("fluent") == "no":
            evidence[LEARNERS_ONLY] = 1
        if spec.get("optional") == "yes":
            evidence[OPTIONAL] = 1
        if spec.get("rereads") == "yes":
            evidence[REREADS] = 1
        return Candidate(
            rule=spec["id"],
            start=start - sentence.start,
            end=end - sentence.start,
            edits=tuple(if_yes),
            values=self._values(rule, match),
            evidence=evidence,
            question=spec["ask"]["pattern"] if "ask" in spec else "",
            edits_if_no=tuple(if_no),
            aliases=tuple(alias for alias, branch in rule.branches.items() if not branch or branch.holds(match)),
            grounds=tuple(token.start - sentence.start for token in _grounds(match)),
        )

    def versions(self, fixes: list[Fix], match: Match) -> list[str]:
        return list(dict.fromkeys(text for fix in fixes if (text := self._fixer.apply(fix, match)) is not None))

    def _values(self, rule: Rule, match: Match) -> dict[str, str]:
        """The question's blanks go by their bare names, since the message may have the same."""
        blanks = (rule.blanks | rule.question_slots if "ask" in rule.spec else rule.blanks).items()
        values = rule.cells | {blank: each.render(match, self._lexicon, as_fix=False) or "" for blank, each in blanks}
        for expected in rule.expectations:
            if expected.reference:
                span = match.span(expected.reference)
                values[expected.value_name] = lemma_of(span.head) if span else ""
        return values


def _grounds(match: Match) -> Iterator[Token]:
    """The words that a match rests on. Of an island, only the head counts."""
    return (node.head if isinstance(node, Island) else node for _, node in match.steps)


def _has_verbatim_words(rule: Rule, match: Match) -> bool:
    """Whether it rests on a word that is borrowed or only mentioned."""
    return not rule.automaton.is_own and any(VERBATIM in token.marks for token in _grounds(match))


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
