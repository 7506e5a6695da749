"""What a preprocessing automaton does: build an island, set registers, or make links."""

import re
from sys import intern

from archipel.automata.automaton import Rule
from archipel.automata.clauses import Beginning
from archipel.automata.links import Linker
from archipel.automata.matcher import Match, Span, Taken
from archipel.automata.references import mapping_of, text_of
from archipel.automata.vocabulary import WORD, RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import CLAUSE, Island, Sentence, Token


def first_marks(vocabulary: Vocabulary, sentence: Sentence, kind: str, first: int, head: Token) -> set[str]:
    """The registers of a new island: their defaults, its head word's values, and the flags of the words before that."""
    defaults, inherited, flags = vocabulary.first_marks[kind]
    facts = head.word.facts
    marks = set(defaults)
    for fact, mark in inherited:
        if fact in facts:
            marks.add(mark)
    if first < head.index:
        for telling, mark in flags:
            for token in sentence.tokens[first : head.index]:
                if not telling.isdisjoint(token.word.facts):
                    marks.add(mark)
                    break
    return marks


def add_island(vocabulary: Vocabulary, sentence: Sentence, kind: str, first: int, last: int, head: Token) -> Island:
    return sentence.add_island(kind, first, last, head, first_marks(vocabulary, sentence, kind, first, head))


class Builder:
    def __init__(self, rule: Rule) -> None:
        spec = rule.spec
        self._vocabulary = vocabulary = rule.vocabulary
        self._kind = (
            require(Phrase("what-island", "island"), text_of("build", spec["build"]), vocabulary.kinds)
            if "build" in spec
            else None
        )
        self._span, self._head = rule.reference("span"), rule.reference("head")
        self._core, self._continues = rule.reference("core"), rule.reference("continues")
        links = spec.get("link", [])
        self._linkers = [
            Linker(link, rule.references, vocabulary, rule.automaton.id)
            for link in (links if isinstance(links, list) else [links])
        ]
        if not (self._kind or self._linkers or "set" in spec):
            raise RuleError("idle-pass", "an automaton of a pass needs `build`, `set` or `link`")
        if (self._core or self._continues) and self._kind != CLAUSE:
            raise RuleError("needs-clause", "`core` and `continues` go with `build: {clause}`", clause=CLAUSE)
        if self._linkers and self._kind and (self._kind == CLAUSE or self._span != self._linkers[0].target):
            raise RuleError(
                "link-and-build",
                "with `link`, `build` makes the phrase that the link leads to: `span` and `to` are the same",
            )
        valid: dict[str, set[str]] = {}
        for kind in [self._kind] if self._kind else [WORD, *vocabulary.kinds]:
            for register, values in vocabulary.registers[kind].items():
                valid.setdefault(register, set()).update(values)
        # Each is: the register's possible marks, then the marks to set or the capture to copy them from.
        self._assignments: list[tuple[set[str], set[str], str | None]] = []
        for register, value in mapping_of("set", spec.get("set", {})).items():
            possible = {
                intern(f"{register}={v}") for v in valid[require(Phrase("what-register", "register"), register, valid)]
            }
            if copied := re.fullmatch(r"\{(.*)\}", text_of(register, value)):
                self._assignments.append((possible, set(), rule.references.check(copied[1])))
            else:
                values = [
                    require(
                        Phrase("what-register-value", "value of {register}", register=register),
                        v,
                        [*valid[register], "no"],
                    )
                    for v in value.split("|")
                ]
                self._assignments.append((possible, {intern(f"{register}={v}") for v in values if v != "no"}, None))

    def apply(self, match: Match, taken: Taken, beginnings: list[Beginning]) -> Span | None:
        """Return the stretch acted on. Within a pass islands do not overlap: the first to be built stays."""
        if self._linkers:
            return self._link(match, taken)
        span = match.span(self._span)
        if span is None:
            return None
        if self._kind == CLAUSE:
            return self._begin_clause(match, span, taken, beginnings)
        node = span.node
        if self._kind:
            covered = range(span.first, span.last + 1)
            if not taken.isdisjoint(covered):
                return None
            taken.update(covered)
            head = (self._head and match.span(self._head)) or span
            node = add_island(self._vocabulary, match.sentence, self._kind, span.first, span.last, head.head)
        self._set(node.marks, match)
        return span

    def _link(self, match: Match, taken: Taken) -> Span | None:
        """An island that is built for a link is left off the sentence, so that no arc meets it by chance."""
        built = None
        if self._kind and (span := match.span(self._span)):
            head = ((self._head and match.span(self._head)) or span).head
            marks = first_marks(self._vocabulary, match.sentence, self._kind, span.first, head)
            built = Span.of(Island(self._kind, span.first, span.last, head, head.word, marks))
        target = self._linkers[0].apply(match, built)
        if target is None:
            return None
        for linker in self._linkers[1:]:
            linker.apply(match, built if linker.target == self._span else None)
        if self._assignments and (span := built or match.span(self._span)):
            self._set(span.node.marks, match)
        taken.add(match.anchor)
        return target

    def _begin_clause(self, match: Match, span: Span, taken: Taken, beginnings: list[Beginning]) -> Span | None:
        verb = match.span(self._head) if self._head else Span.of(match.anchor)
        if verb is None:
            return None
        head = verb.head
        for other in beginnings:
            if other.head is head:
                return None
        marks = first_marks(self._vocabulary, match.sentence, CLAUSE, head.index, head)
        self._set(marks, match)
        outer = self._continues and match.span(self._continues)
        first, last = min(span.first, verb.first), max(span.last, verb.last)
        core = (self._core and match.span(self._core)) or Span.of(match.anchor)
        taken.add(match.anchor)
        beginnings.append(Beginning(first, last, core.first, verb.first, head, marks, outer.head if outer else None))
        return Span(first, last, verb.node)

    def _set(self, registers: set[str], match: Match) -> None:
        for possible, marks, reference in self._assignments:
            if reference and (source := match.span(reference)):
                marks = (possible & source.node.marks) or (possible & source.node.word.facts)
            registers -= possible
            registers |= marks
