"""The review's side of a dialogue: single keys and edited lines on a terminal, and one line an answer from a pipe."""

import sys
from collections.abc import Iterable
from typing import Any

import click

from archipel.cli.terminal import is_interactive, printable, text_columns, wants_colour, width, wrapped
from archipel.core.errors import ArchipelError

INDENT = "  "
Run = tuple[str, dict[str, Any]]  # text, and its style
_ARROWS = {"\x1b[D": "b", "\x1b[A": "b", "\x1b[C": "", "\x1b[B": ""}


class Console:
    """Reading raises EOFError when the answers end."""

    def __init__(self) -> None:
        self.interactive = is_interactive()
        self.colour = wants_colour(sys.stdout)
        self.columns = text_columns() - 2 * len(INDENT)
        self.lines_read = 0
        self.put_back: tuple[str, str] | None = None

    def new_screen(self) -> None:
        if self.interactive:
            click.clear()
        print()

    def show(self, text: str = "", **style: Any) -> None:
        self.show_runs([(text, style)])

    def show_runs(self, runs: Iterable[Run]) -> None:
        """One paragraph, wrapped."""
        runs = list(runs)
        text = printable("".join(text for text, _ in runs))
        styles = [style for run, style in runs for _ in run]
        position = 0
        for line in wrapped(text, self.columns) or [""]:
            position = text.index(line, position)
            own = styles[position : position + len(line)]
            cuts = [n for n in range(len(line)) if not n or own[n] is not own[n - 1]]
            parts = (click.style(line[a:b], **own[a]) for a, b in zip(cuts, [*cuts[1:], len(line)], strict=False))
            click.echo((INDENT + "".join(parts)).rstrip(), color=self.colour)
            position += len(line)

    def show_columns(self, entries: list[str]) -> None:
        room = max(map(width, entries)) + 3
        rows = -(-len(entries) // max(self.columns // room, 1))
        for row in range(rows):
            self.show("".join(entry.ljust(room) for entry in entries[row::rows]))

    def key(self) -> tuple[str, str]:
        """A key, which is empty for Enter, and what followed it on its line."""
        if self.put_back:
            answer, self.put_back = self.put_back, None
            return answer
        if self.interactive:
            sys.stdout.flush()
            key = click.getchar()
            return _ARROWS.get(key, key.strip().lower()), ""
        key, _, rest = self._piped_line().partition(" ")
        return key.lower(), rest.strip()

    def line(self, question: str, default: str = "") -> str:
        if not self.interactive:
            self.show(question)
            return self._piped_line()
        from prompt_toolkit import prompt

        try:
            return prompt(f"{INDENT}{question} ", default=printable(default)).strip()
        except KeyboardInterrupt:  # gives up this answer, not the review
            return ""

    def _piped_line(self) -> str:
        sys.stdout.flush()
        line = sys.stdin.buffer.readline() if sys.stdin else b""
        if not line:
            raise EOFError
        self.lines_read += 1
        try:
            return line.decode("utf-8-sig").strip()
        except UnicodeDecodeError:
            raise ArchipelError("answers-not-utf8", "the answers are not UTF-8") from None
