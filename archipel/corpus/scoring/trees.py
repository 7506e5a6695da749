"""Reads off a Universal Dependencies tree the links and clauses that the passes should find.

UD hangs an auxiliary or a copula on the word that it serves, the *predicate*; verb groups are compared through that.
"""

from collections.abc import Set
from typing import Any

from archipel.corpus.treebank import TreeWord

_HELPERS = ("aux", "cop")
_NAME_PARTS = ("nmod:desc", "flat", "flat:name", "appos", "compound")
_SENTENCES = ("root", "parataxis", "list", "discourse")


class Tree:
    """Words go by their ids."""

    def __init__(self, words: list[TreeWord], signs: dict[str, Any], relative_pronouns: Set[int]) -> None:
        self.words = {word.id: word for word in words}
        self._signs = signs
        self._relative_pronouns = relative_pronouns
        self._children: dict[int, list[TreeWord]] = {number: [] for number in (0, *self.words)}
        for word in words:
            self._children[word.head].append(word)
        self.predicates = {self.predicate(word.id) for word in words if word.category == "VERB"}

    def below(self, number: int, *relations: str) -> set[int]:
        return {w.id for w in self._children[number] if w.relation.partition(":")[0] in relations}

    def predicate(self, number: int) -> int:
        word = self.words[number]
        return word.head or number if word.relation.partition(":")[0] in _HELPERS else number

    def first_conjunct(self, number: int) -> int:
        for _ in self.words:  # bounded, should the heads form a circle
            if self.words[number].relation == "conj":
                number = self.words[number].head or number
        return number

    def _shows(self, sign: str, predicate: int) -> bool:
        verbs = [self.words[number] for number in (predicate, *self.below(predicate, *_HELPERS))]
        return any(not {f"xpos={verb.xpos}", *verb.features}.isdisjoint(self._signs[sign]) for verb in verbs)

    def is_finite(self, predicate: int) -> bool:
        """A learner's verb that lacks its ending may be tagged as the bare form, though it has a subject."""
        if self._shows("finite", predicate):
            return True
        first = self.first_conjunct(predicate)
        governed = any(self.words[mark].upos == "PART" for n in (first, predicate) for mark in self.below(n, "mark"))
        helped = first != predicate and self.below(first, "aux")
        return bool(self._shows("imperative", predicate) and self.own_subjects(first) and not governed and not helped)

    def own_subjects(self, predicate: int) -> set[int]:
        return self.below(predicate, "nsubj", "csubj", "expl")

    def expected(self, relation: str, source: int) -> set[int]:
        """The words of which a link from this one should lead to one."""
        predicate = self.predicate(source)
        word, first = self.words[predicate], self.first_conjunct(predicate)
        if relation == "antecedent":
            return self._antecedent(source) if source in self._relative_pronouns else set()
        if relation == "appos":
            name = self.words[source].head if self.words[source].relation in ("flat", "nmod:desc") else source
            return self.below(name, "appos") | ({name} if self.words[source].relation == "nmod:desc" else set())
        if predicate not in self.predicates:
            return set()
        if relation == "subject":
            own = self.own_subjects(predicate)
            earlier = [n for n in (first, *self.below(first, "conj")) if n < predicate and self.own_subjects(n)]
            found = (own or self.own_subjects(max(earlier, default=first))) if self.is_finite(predicate) else set()
            return found.union(*(self._antecedent(each) for each in found & self._relative_pronouns))
        if relation == "predicate":
            said = {predicate} if self.below(predicate, "cop") else self.below(predicate, "xcomp") - self.predicates
            return {number for number in said if number > source and not self.below(number, "case")}
        if relation == "aux":
            subject = min(self.own_subjects(predicate), default=0)
            return {n for n in self.below(predicate, "aux") if n < subject < predicate}
        if relation == "conj":
            joined = first != predicate and first in self.predicates and not self.own_subjects(predicate)
            return {first, *self.below(first, "conj")} - {predicate} if joined else set()
        if relation == "governor":
            marks = self.below(predicate, "mark")
            governed = word.relation == "xcomp" or (marks and word.relation in ("acl", "advcl", "ccomp", "csubj"))
            return {word.head, *marks} if governed and not self.is_finite(predicate) else set()
        objects = sorted(number for number in self.below(predicate, "obj", "iobj") if number > predicate)
        return set(objects[-1:] if relation == "obj" else objects[:-1])

    def _antecedent(self, number: int) -> set[int]:
        for _ in range(3):
            word = self.words[number]
            if word.relation in ("ccomp", "advcl", "acl"):
                break
            if word.relation == "acl:relcl":
                return {word.head}
            number = word.head or number
        return set()

    def is_named_by(self, number: int, expected: set[int]) -> bool:
        """A title or an apposition stands for the whole name."""
        return self.words[number].relation in _NAME_PARTS and self.words[number].head in expected

    def clause_kind(self, predicate: int) -> str | None:
        """None for a verb that only describes a noun from before it, or shares another's auxiliary."""
        first = self.first_conjunct(predicate)
        finite, subject = self.is_finite(predicate), self.own_subjects(predicate)
        relation = self.words[first].relation
        if relation in ("amod", "case", "compound", "fixed", "mark", "reparandum", "goeswith"):
            return None
        if first != predicate and not subject and not finite and self.is_finite(first):
            return None
        if relation in _SENTENCES or first not in self.predicates:
            if not subject and not self.own_subjects(first):
                return "imperative" if self._shows("imperative", predicate) else "main" if finite else "non-finite"
            return "question" if self._asks(predicate) else "main"
        if not finite:
            return "non-finite"
        return "relative" if relation.endswith(":relcl") else "adverbial" if relation == "advcl" else "reported"

    def _asks(self, predicate: int) -> bool:
        """Its verb comes before its subject, or it has a question mark and no sentence is joined to it."""
        subject = min(self.own_subjects(predicate), default=0)
        if any(number < subject for number in self.below(predicate, *_HELPERS)):
            return True
        marked = any("?" in self.words[mark].form for mark in self.below(predicate, "punct"))
        return marked and not any(map(self.own_subjects, self.below(predicate, "conj", "parataxis")))

    def extent(self, predicate: int) -> tuple[int, int]:
        """Its first and last word, without punctuation and without the sentences that are joined to it."""
        apart = {n for n in self.below(predicate, "conj", "parataxis") if self.own_subjects(n)}
        found, pending = {predicate}, [predicate]
        while pending:
            new = [w.id for w in self._children[pending.pop()] if w.id not in apart and w.id not in found]
            found.update(new)
            pending += new
        inside = [number for number in found if self.words[number].upos != "PUNCT"] or [predicate]
        return min(inside), max(inside)
