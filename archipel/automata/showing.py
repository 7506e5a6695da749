"""Puts links into words, for `archipel analyse` and for traces."""

from collections.abc import Iterator

from archipel.automata.matcher import Span
from archipel.core.sentence import Sentence, Token


def link_lines(sentence: Sentence, token: Token) -> Iterator[str]:
    """Without the ways back, which leave no mark."""
    for name, link in token.links.items():
        if f"has={name}" in token.marks:
            target = Span.of(link.node)
            words = sentence.text_of(target.first, target.last)
            yield f"{token.text}.{name} = [{words}]  sure={link.sure:g} by {link.automaton}"
