"""Scores the links and clauses of the passes against a treebank, from the predicted categories."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from archipel.automata.matcher import Span
from archipel.core.sentence import CLAUSE, Link, Sentence, Token
from archipel.corpus.examples import Examples
from archipel.corpus.scoring.trees import Tree
from archipel.corpus.treebank import TreeWord, read_treebank, text_of
from archipel.engine.pipeline import Pipeline

BANDS = (0.97, 0.9, 0.75, 0.0)  # of sureness: the least in each


@dataclass
class Tally:
    made: int = 0
    right: int = 0
    expected: int = 0
    found: int = 0
    whole: int = 0  # of the clauses that are right, those whose two ends are too

    def count(self, right: bool) -> None:
        self.made += 1
        self.right += right


@dataclass
class LinkScores:
    links: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))
    bands: dict[float, Tally] = field(default_factory=lambda: defaultdict(Tally))
    automata: dict[tuple[str, str], Tally] = field(default_factory=lambda: defaultdict(Tally))
    clauses: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))


class Compared:
    """A sentence as the passes see it, beside its tree."""

    def __init__(self, words: list[TreeWord], examples: Examples, pipeline: Pipeline) -> None:
        self._groups = list(examples.groups(words))
        tokens, start = [], 0
        for index, group in enumerate(self._groups):
            text, kind, _, _ = examples.labelled("".join(word.written for word in group), "X")
            tokens.append(Token(text, start, start + len(text), kind, index))
            start += len(text) + (not group[-1].glued)
        self.sentence = Sentence(text_of(words), tokens)
        pipeline.tagger.tag(self.sentence)
        pipeline.chunker.chunk([self.sentence])
        pronouns = {self.id(token) for token in tokens if "class=relative-pronoun" in token.word.all_facts}
        self.tree = Tree(words, examples.recipe["clauses"], pronouns)

    def id(self, token: Token) -> int:
        group = self._groups[token.index]
        return next((word.id for word in group if not group[0].id <= word.head <= group[-1].id), group[0].id)

    def ids(self, first: int, last: int) -> range:
        return range(self._groups[first][0].id, self._groups[last][-1].id + 1)

    def is_right(self, relation: str, source: Token, link: Link) -> bool:
        """It leads to a phrase that holds the right word; a subject must also be coordinated as the tree's is."""
        tree, target = self.tree, Span.of(link.node)
        expected, head = tree.expected(relation, self.id(source)), self.id(target.head)
        inside = self.ids(target.first, target.last)
        if relation in ("conj", "governor") and tree.predicate(head) in expected:
            return True
        held = expected.intersection(inside)
        if relation == "subject" and held and target.last < source.index and "size=clausal" not in link.node.marks:
            joined = {n for each in held for n in tree.below(each, "conj") if n < self.id(source)}
            return joined.issubset(inside) and (bool(joined) or "size=coordinated" not in link.node.marks)
        return bool(held) or tree.is_named_by(head, expected)

    def links(self, name: str, relation: str) -> Iterator[tuple[Token, Link, bool]]:
        for token in self.sentence.tokens:
            if link := token.links.get(name):
                yield token, link, self.is_right(relation, token, link)

    def sources(self, relation: str) -> set[int]:
        """The words of the tree that should have such a link."""
        words = set(self.tree.words) if relation == "antecedent" else self.tree.predicates
        ids = {self.id(token) for token in self.sentence.tokens}
        if relation == "appos":  # of the words of a name, the last is our head
            words = {n for n in ids if n + 1 not in ids or self.tree.words[n + 1].relation != "flat"}
        if relation == "predicate":
            return {n for n in words if any(self.tree.expected(relation, v) for v in (n, *self.tree.below(n, "cop")))}
        return {number for number in words if self.tree.expected(relation, number)}


def score_links(path: Path, examples: Examples, pipeline: Pipeline) -> LinkScores:
    scores = LinkScores()
    for words in read_treebank(path):
        compared = Compared(words, examples, pipeline)
        for name, declared in pipeline.rulebook.vocabulary.links.items():
            if "ud" in declared:
                _count_links(compared, name, declared["ud"], scores)
        _count_clauses(compared, scores)
    return scores


def _count_links(compared: Compared, name: str, relation: str, scores: LinkScores) -> None:
    found = set()
    for source, link, right in compared.links(name, relation):
        band = next(least for least in BANDS if link.sure >= least)
        for tally in (scores.links[name], scores.bands[band], scores.automata[link.automaton, name]):
            tally.count(right)
        if right:
            found.add(compared.tree.predicate(compared.id(source)))
    expected = compared.sources(relation)
    scores.links[name].expected += len(expected)
    scores.links[name].found += len(expected & found)


def _count_clauses(compared: Compared, scores: LinkScores) -> None:
    tree = compared.tree
    expected = {predicate: kind for predicate in tree.predicates if (kind := tree.clause_kind(predicate))}
    for kind, count in Counter(expected.values()).items():
        scores.clauses[kind].expected += count
    for clause in compared.sentence.islands:
        if clause.kind == CLAUSE:
            kind = next((mark.removeprefix("kind=") for mark in clause.marks if mark.startswith("kind=")), "none")
            predicate, tally = tree.predicate(compared.id(clause.head)), scores.clauses[kind]
            right = expected.get(predicate) == kind
            tally.count(right)
            if right:
                del expected[predicate]
                inside = compared.ids(clause.first, clause.last)
                tally.found += 1
                tally.whole += tree.extent(predicate) == (inside[0], inside[-1])
