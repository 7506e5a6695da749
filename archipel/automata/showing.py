"""Puts an analysed sentence into words, for `archipel analyse` and for traces."""

from collections.abc import Iterator

from archipel.automata.arcs import runner_up
from archipel.automata.matcher import Span
from archipel.core.sentence import POSITIONS, Reading, Sentence, Token
from archipel.dictionary.frames import Frames


def description(sentence: Sentence, frames: Frames) -> list[str]:
    tokens = sentence.tokens
    width = max(len(token.text) for token in tokens)
    lines = [f"  {token.text:{width}}  {token.word.category:5}  {_details(token, tokens)}" for token in tokens]
    lines += _frame_lines(tokens, frames)
    for island in sorted(sentence.islands, key=lambda island: (island.first, -island.last)):
        registers = " ".join([f"head={island.head.text}", *_marks(island.marks)])
        lines.append(f"  {island.kind} [{sentence.text_of(island.first, island.last)}]  {registers}")
    lines += [f"  {line}" for token in tokens for line in link_lines(sentence, token)]
    return [sentence.source[sentence.start : sentence.end], *lines]


def link_lines(sentence: Sentence, token: Token) -> Iterator[str]:
    """Without the ways back, which leave no mark."""
    for name, link in token.links.items():
        if f"has={name}" in token.marks:
            target = Span.of(link.node)
            words = sentence.text_of(target.first, target.last)
            yield f"{token.text}.{name} = [{words}]  sure={link.sure:g} by {link.automaton}"


def _details(token: Token, tokens: list[Token]) -> str:
    classes = sorted(fact.removeprefix("class=") for fact in token.word.facts if fact.startswith("class="))
    rival = runner_up(token, tokens)
    marks = _marks(token.marks) + [f"runner-up={rival}"] * bool(rival)
    parts = [" | ".join(map(_reading, token.word.readings)), " ".join(classes), " ".join(marks)]
    return "; ".join(filter(None, [token.read_as and f"read as {token.read_as}", *parts]))


def _frame_lines(tokens: list[Token], frames: Frames) -> list[str]:
    entries = dict.fromkeys(reading[:2] for token in tokens for reading in token.word.readings)
    return [f"  frames of {entry[0]}: {text}" for entry in entries if (text := frames.text(*entry))]


def _reading(reading: Reading) -> str:
    return " ".join([reading.lemma, *sorted(reading.features)])


def _marks(marks: set[str]) -> list[str]:
    return sorted(mark.removesuffix("=yes") for mark in marks if mark.partition("=")[0] not in POSITIONS)
