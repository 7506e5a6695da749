"""Says why an automaton fired on a sentence, or how far it got and what stopped it."""

from collections.abc import Iterator

from archipel.automata.arcs import Node
from archipel.automata.automaton import Automaton, Rule
from archipel.automata.detector import Detector
from archipel.automata.matcher import Machine, Match, bounds, walk
from archipel.automata.showing import link_lines
from archipel.automata.states import DONE, State
from archipel.core.sentence import Sentence

Attempt = tuple[int, list[str]]  # how far it got, and the story


def trace(automaton: Automaton, sentence: Sentence, detector: Detector) -> list[str]:
    """For each word or island that can be the anchor, the story of the row and branch that got furthest."""
    machines = [automaton.pattern(signature) for signature in automaton.signatures]
    lines = []
    nodes: list[tuple[str | None, Node]] = []
    for token in sentence.tokens:
        nodes += [*((island.kind, island) for island in token.opens), (None, token)]
    for kind, node in nodes:
        attempts = [
            _attempt(rule, machine, node, sentence, detector)
            for rule, machine in machines
            if machine.anchor.island == kind and machine.anchor.accepts(node, sentence.tokens)
        ]
        if attempts:
            lines += max(attempts, key=lambda attempt: attempt[0])[1]
    if lines:
        return lines
    anchors = list(dict.fromkeys(machine.anchor.source for _, machine in machines))
    return [f"nothing fits the anchor {' or '.join(anchors[:4])}" + " or another row's" * (len(anchors) > 4)]


def _attempt(rule: Rule, machine: Machine, node: Node, sentence: Sentence, detector: Detector) -> Attempt:
    first, last = bounds(node)
    row = f" (row: {', '.join(rule.row.values())})" if rule.row else ""
    lines = [f"anchor {machine.anchor.source} fits “{sentence.text_of(first, last)}”{row}"]
    match = machine.match(node, sentence)
    if match is None:
        sides = [_side(machine.right, last + 1, sentence, True), _side(machine.left, first, sentence, False)]
        return sum(progress for progress, _ in sides), lines + [line for _, story in sides for line in story]
    lines += [f"  matched “{sentence.text_of(match.first, match.last)}”", *_captures(rule, match)]
    if obstacle := rule.obstacle(match):
        role = "the exception" if obstacle in rule.exceptions else "the unmet condition"
        return 1000, [*lines, f"  stopped by {role}: {obstacle.describe()}"]
    if "group" not in rule.spec:
        return 3000, [*lines, "  fits"]
    if found := detector.candidate(rule, match):
        change = " or ".join(f"“{text}”" for text in found.edits) or "no fix"
        return 3000, [
            *lines,
            f"  fires on “{sentence.source[sentence.start + found.start : sentence.start + found.end]}” → {change}",
        ]
    return 2000, [*lines, "  stopped: the fix needs a form that the dictionary lacks, or it changes nothing"]


def _captures(rule: Rule, match: Match) -> Iterator[str]:
    spans = [(span, name) for name in rule.references.captures if (span := match.span(name))]
    for span, name in sorted(spans, key=lambda pair: (pair[0].first, pair[1])):
        yield f"    {name} = “{match.text(span)}”"
        yield from (f"      {line}" for line in link_lines(match.sentence, span.head))


def _side(start: State, origin: int, sentence: Sentence, forward: bool) -> Attempt:
    tokens = sentence.tokens
    if walk(start, origin, tokens, forward, {}):
        return 200, []
    reached, pending = {(id(start), origin): start}, [(start, origin)]
    while pending:
        state, at = pending.pop()
        for arc, _, then in state:
            for to in range(len(tokens) + 1):
                if (id(then), to) not in reached and walk([(arc, (), DONE)], at, tokens, forward, {}, to):
                    reached[id(then), to] = then
                    pending.append((then, to))
    furthest = max((at for _, at in reached), key=lambda at: abs(at - origin))
    states = [state for (_, at), state in reached.items() if at == furthest]
    wanted = list(dict.fromkeys(arc.source for state in states for arc, _, _ in state if arc))
    index = furthest if forward else furthest - 1
    found = "the edge of the sentence"
    if 0 <= index < len(tokens):
        found = f"“{tokens[index].text}” ({tokens[index].word.category})"
    side = "right" if forward else "left"
    return abs(furthest - origin), [f"  stopped on the {side} at {found}; it needs {' or '.join(wanted)}"]
