"""What a preprocessing automaton does: build an island, or set registers."""

import re
from sys import intern

from archipel.automata.automaton import Rule
from archipel.automata.matcher import Match, Span
from archipel.automata.references import mapping_of, text_of
from archipel.automata.vocabulary import WORD, RuleError, Vocabulary, require
from archipel.core.sentence import Island, Sentence, Token


def add_island(vocabulary: Vocabulary, sentence: Sentence, kind: str, first: int, last: int, head: Token) -> Island:
    """Add an island whose registers have their defaults, or their head word's values."""
    defaults, inherited = vocabulary.first_marks[kind]
    facts = head.word.facts
    marks = set(defaults)
    for fact, mark in inherited:
        if fact in facts:
            marks.add(mark)
    return sentence.add_island(kind, first, last, head, marks)


class Builder:
    def __init__(self, rule: Rule) -> None:
        spec = rule.spec
        self._vocabulary = vocabulary = rule.vocabulary
        self._kind = require("island", text_of("build", spec["build"]), vocabulary.kinds) if "build" in spec else None
        self._span, self._head = rule.reference("span"), rule.reference("head")
        if not self._kind and "set" not in spec:
            raise RuleError("an automaton of a pass needs `build` or `set`")
        valid: dict[str, set[str]] = {}
        for kind in [self._kind] if self._kind else [WORD, *vocabulary.kinds]:
            for register, values in vocabulary.registers[kind].items():
                valid.setdefault(register, set()).update(values)
        # Each is: the register's possible marks, then the marks to set or the capture to copy them from.
        self._assignments: list[tuple[set[str], set[str], str | None]] = []
        for register, value in mapping_of("set", spec.get("set", {})).items():
            possible = {intern(f"{register}={v}") for v in valid[require("register", register, valid)]}
            if copied := re.fullmatch(r"\{(.*)\}", text_of(register, value)):
                self._assignments.append((possible, set(), rule.references.check(copied[1])))
            else:
                values = [require(f"value of {register}", v, [*valid[register], "no"]) for v in value.split("|")]
                self._assignments.append((possible, {intern(f"{register}={v}") for v in values if v != "no"}, None))

    def apply(self, match: Match, taken: set[int]) -> Span | None:
        """Return the stretch acted on. Within a pass islands do not overlap: the first to be built stays."""
        span = match.span(self._span)
        if span is None:
            return None
        node = span.node
        if self._kind:
            covered = range(span.first, span.last + 1)
            if not taken.isdisjoint(covered):
                return None
            taken.update(covered)
            head = (self._head and match.span(self._head)) or span
            node = add_island(self._vocabulary, match.sentence, self._kind, span.first, span.last, head.head)
        for possible, marks, reference in self._assignments:
            if reference and (source := match.span(reference)):
                marks = (possible & source.node.marks) or (possible & source.node.word.facts)
            node.marks -= possible
            node.marks |= marks
        return span
