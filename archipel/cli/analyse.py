"""`archipel analyse`: what the automata see of a sentence."""

import click

from archipel.automata.arcs import runner_up
from archipel.automata.showing import link_lines
from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable
from archipel.core.sentence import POSITIONS, Reading, Token
from archipel.dictionary.frames import Frames


@click.command()
@click.argument("text")
@checker_options
def analyse(text: str, options: Options) -> None:
    """Show the tags, islands, registers and links of TEXT."""
    checker = options.checker(text=text)
    for number, sentence in enumerate(checker.analyse(text)):
        width = max(len(token.text) for token in sentence.tokens)
        lines = [""] * bool(number) + [text[sentence.start : sentence.end]]
        for token in sentence.tokens:
            lines.append(f"  {token.text:{width}}  {token.word.category:5}  {_details(token, sentence.tokens)}")
        lines += _frame_lines(sentence.tokens, checker.dictionary.frames)
        for island in sorted(sentence.islands, key=lambda island: (island.first, -island.last)):
            registers = " ".join([f"head={island.head.text}", *_marks(island.marks)])
            lines.append(f"  {island.kind} [{sentence.text_of(island.first, island.last)}]  {registers}")
        lines += [f"  {line}" for token in sentence.tokens for line in link_lines(sentence, token)]
        for line in lines:
            click.echo(printable(line).rstrip())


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
