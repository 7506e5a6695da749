"""Steps through LaTeX source: pylatexenc's tokens, and jumps over arguments, maths and verbatim text.

pylatexenc can also build a tree, but it does so by recursion and a character at a time, and it has to know every
command's arguments. Prose needs only the tokens. Every jump ends at its closer or in an error, so time is linear.
"""

import re
from functools import cache, lru_cache
from typing import Any

from pylatexenc.latexwalker import LatexWalker, LatexWalkerError

from archipel.core.errors import ArchipelError, Phrase, placed
from archipel.documents.lines import line_of

_NESTING = re.compile(r"\\[^()\[\]]|%[^\n]*|\\[)\]]|\$\$?|[{}]", re.DOTALL)
_OPTION = re.compile(r"\*|\[(?:[^][{}]|\{[^{}]*+\}|\[[^][]*+\])*+\]")
_GAP = re.compile(r"[ \t]*+(?:%[^\n]*+)?\n?[ \t]*+")


class Scanner:
    def __init__(self, source: str, name: str) -> None:
        self.text = source.replace("\r\n", " \n").replace("\r", "\n")  # as long as the source
        self.name = name
        self.position = 0
        self._walker = LatexWalker(self.text)

    def error(self, position: int, problem: str) -> ArchipelError:
        return ArchipelError(placed(f"{self.name}:{line_of(self.text, position)}", problem))

    def token(self) -> tuple[str, str]:
        """The kind and the name of the token here. The space after a command or a comment is left to be read."""
        start = self.position
        try:
            token = self._walker.get_token(start, environments=False)
        except (LatexWalkerError, IndexError):  # a backslash ends the file
            self.position += 1
            return "char", self.text[start]
        if token.tok in ("macro", "comment"):
            self.position += 1 + len(token.arg)
            return token.tok, token.arg
        self.position += token.len
        return token.tok, self.text[start : self.position]

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.position):
            self.position = found.end()
        return found

    def skip_options(self) -> None:
        while self.take(_OPTION):
            pass

    def open_group(self) -> bool:
        """Step into the argument that follows, if there is one."""
        before = self.position
        self.take(_GAP)
        self.skip_options()
        is_group = self.text.startswith("{", self.position)
        self.position = self.position + 1 if is_group else before
        return is_group

    def skip_group(self) -> None:
        if self.open_group():
            self.skip_to("}", self.position - 1)

    def skip_arguments(self) -> None:
        """All the options and groups that touch a command are taken as its arguments."""
        self.skip_options()
        while self.text.startswith("{", self.position):
            self.skip_group()
            self.skip_options()

    def skip_to(self, closer: str, start: int) -> None:
        """Past the `closer` of the group or the formula that opened at `start`, minding braces and comments."""
        depth = 0
        for mark in _NESTING.finditer(self.text, self.position):
            if depth == 0 and mark[0].startswith(closer):
                self.position = mark.start() + len(closer)
                return
            depth += (mark[0] == "{") - (mark[0] == "}")
            if depth < 0:
                break
        raise self.unclosed(start, closer)

    def skip_verbatim(self, closer: str, start: int) -> None:
        found = self.text.find(closer, self.position)
        if found < 0:
            raise self.unclosed(start, closer)
        self.position = found + len(closer)

    def unclosed(self, start: int, closer: str) -> ArchipelError:
        return self.error(
            start,
            Phrase("never-closed", "something opens on this line, and its closing {closer} is missing", closer=closer),
        )


@lru_cache(maxsize=1024)
def printed(command: str) -> str:
    """The character that an accent or a special letter prints."""
    text: str = _converter().latex_to_text(command)
    return text


@cache
def _converter() -> Any:
    from pylatexenc.latex2text import LatexNodes2Text

    return LatexNodes2Text()
