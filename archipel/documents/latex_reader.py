"""Reads LaTeX without expanding it: the text of known commands is prose, and an unknown command is an opaque noun."""

import re
from typing import NamedTuple

from archipel.core.errors import Phrase
from archipel.documents import latex_commands as known
from archipel.documents.latex_scanner import Scanner, printed
from archipel.documents.limits import MAX_DEPTH, too_deep
from archipel.documents.lines import line_of
from archipel.documents.prose import RAISED, Kind, ProseBuilder, Style

_SPECIAL = re.compile(r"[\\{}$%&~]|(?P<ligature>``?|''|---?)|(?P<blank>(?<![ \t])[ \t]*+\n[ \t]*+\n\s*+)")
_BEGIN_DOCUMENT = re.compile(r"^[^%\n]*?\\begin *\{document\}", re.MULTILINE)
_IN_PREAMBLE = re.compile(r"%(?P<comment>[^\n]*)|(?P<title>\\title(?=[\[{]))|\\.")
_ENVIRONMENT = re.compile(r" *\{([^{}\\\n]+)\}")
_ACCENTED = re.compile(r" ?(?:\{(?:[a-zA-Z]|\\[ij] ?)?\}|[a-zA-Z]|\\[ij](?![a-zA-Z])(?:\{\}| )?)")
_EMPTY_GROUP = re.compile(r"\{\}")
_AFTER_LETTER = re.compile(r"\{\}| +")
_NEXT_LINE = re.compile(r"\n[ \t]*+(?!\n)")
_LINE_END = re.compile(r"[ \t]*(?:[%\n]|\Z)")
_DEFINED_NAME = re.compile(r"\*? *\\(?:[a-zA-Z@]+|.)[^{}\n]*")
_ITEM_LABEL = re.compile(r"(?:<[^<>\n]*>)?(?: *\[[^][]*\])?")
_CLOSING_PUNCTUATION = re.compile(r"([.,;])(?:\s|\\[,; \\]|\\label\{[^{}]*\}|\\end\{[^{}]*\}|\\\]|\$\$)*+\Z")
CLOSERS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
QUOTES = ("enquote", "say")


class _Group(NamedTuple):
    command: str
    start: int
    outer_style: Style


class LatexReader:
    def __init__(self, source: str, name: str) -> None:
        self._prose = ProseBuilder(source)
        self._scanner = Scanner(source, name)
        self._groups: list[_Group] = []
        self._environments: list[str] = []

    def read(self) -> ProseBuilder:
        scanner = self._scanner
        if body := _BEGIN_DOCUMENT.search(scanner.text):
            self._read_preamble(body.end())
            scanner.position = max(scanner.position, body.end())
        while scanner.position < len(scanner.text):
            self._step()
        if self._groups:
            raise scanner.unclosed(self._groups[-1].start, "}")
        return self._prose

    def _read_preamble(self, end: int) -> None:
        scanner = self._scanner
        while found := _IN_PREAMBLE.search(scanner.text, scanner.position, end):
            scanner.position = found.end()
            if found["comment"]:
                self._prose.comment(found["comment"], *found.span())
            elif found["title"]:
                self._open("title", found.start())
                while self._groups and scanner.position < end:
                    self._step()

    def _step(self) -> None:
        scanner, prose = self._scanner, self._prose
        special = _SPECIAL.search(scanner.text, scanner.position)
        start = special.start() if special else len(scanner.text)
        prose.words(scanner.position, start, wrap="\n")
        scanner.position = special.end() if special and special.lastgroup else start
        if not special:
            return
        if special["blank"]:
            self._new_block()
        elif special["ligature"]:
            prose.add(known.LIGATURES[special[0]], *special.span(), Kind.CODED)
        else:
            self._read_token(*scanner.token(), start)

    def _read_token(self, kind: str, text: str, start: int) -> None:
        scanner, prose = self._scanner, self._prose
        if kind == "macro":
            self._read_command(text, start)
        elif kind == "comment":
            prose.comment(text, start, scanner.position)
            scanner.take(_NEXT_LINE)
        elif text in CLOSERS:
            scanner.skip_to(CLOSERS[text], start)
            self._add_maths(start)
        elif text == "{":
            self._push("", start)
        elif text == "}":
            self._close(start)
        elif text == "~":
            prose.space(start, scanner.position, "\xa0")
        elif text == "&":
            self._new_block()

    def _read_command(self, name: str, start: int) -> None:
        scanner, prose = self._scanner, self._prose
        if name in known.STYLES or name in known.HEADINGS or name in known.NOTES:
            self._open(name, start)
        elif name in ("begin", "end") and (environment := scanner.take(_ENVIRONMENT)):
            (self._begin if name == "begin" else self._end)(environment[1], start)
        elif name in known.BREAKS or name == "item":
            scanner.take(_ITEM_LABEL)
            self._new_block()
        elif name in ("\\", "newline", "tabularnewline"):
            scanner.skip_options()
            if known.TABLE_ENVIRONMENTS.intersection(self._environments):
                self._new_block()
            else:
                prose.line_break(start, scanner.position)
        elif name in known.SPACES:
            prose.space(start, scanner.position)
        elif sign := self._sign(name, start):
            prose.add(sign, start, scanner.position, Kind.CODED)
        elif name == "iffalse":
            scanner.skip_verbatim("\\fi", start)
        elif name not in known.DECLARATIONS:
            self._skip_command(name, start)

    def _sign(self, name: str, start: int) -> str | None:
        scanner = self._scanner
        if name in known.SIGNS:
            scanner.take(_EMPTY_GROUP)
            return known.SIGNS[name]
        if name in known.LETTERS:
            scanner.take(_AFTER_LETTER)
        elif name not in known.ACCENTS or not scanner.take(_ACCENTED):
            return None
        return printed(scanner.text[start : scanner.position]).strip()

    def _skip_command(self, name: str, start: int) -> None:
        scanner = self._scanner
        if name in known.VERBATIM:
            scanner.skip_options()
            opener = scanner.text[scanner.position : scanner.position + 1]
            if opener.strip():
                scanner.position += 1
                scanner.skip_verbatim("}" if opener == "{" else opener, start)
        else:
            if name in known.DEFINITIONS:
                scanner.take(_DEFINED_NAME)
            scanner.skip_arguments()
        # On a line of its own before a paragraph, an unknown command is layout, not a word.
        is_layout = self._prose.block_is_empty and _LINE_END.match(scanner.text, scanner.position)
        if name not in known.SETTINGS and name not in known.DEFINITIONS and not is_layout:
            self._prose.opaque(start, scanner.position)

    def _add_maths(self, start: int) -> None:
        """A displayed formula often holds the full stop of its sentence."""
        scanner = self._scanner
        stop = _CLOSING_PUNCTUATION.search(scanner.text, max(start, scanner.position - 200), scanner.position)
        self._prose.opaque(start, stop.start() if stop else scanner.position)
        if stop:
            self._prose.add(stop[1], *stop.span(), Kind.LOCKED)

    def _new_block(self) -> None:
        self._prose.new_block(any(name in known.FRAGMENT_ENVIRONMENTS for name in self._environments))

    def _open(self, command: str, start: int) -> None:
        scanner, prose = self._scanner, self._prose
        for _ in range(known.STYLES.get(command, 0)):
            scanner.skip_group()
        if not scanner.open_group():
            return
        self._push(command, start)
        if command in known.HEADINGS:
            prose.new_block(is_fragment=True)
        elif command in known.NOTES:
            prose.open_note()
        else:
            if command in QUOTES:
                prose.add("“", start, scanner.position, Kind.LOCKED)
            prose.style = (*prose.style, RAISED if command == "textsuperscript" else f"{command} {start}")

    def _push(self, command: str, start: int) -> None:
        self._check_depth(start)
        self._groups.append(_Group(command, start, self._prose.style))

    def _check_depth(self, position: int) -> None:
        if len(self._groups) + len(self._environments) > MAX_DEPTH:
            raise too_deep(f"{self._scanner.name}:{line_of(self._scanner.text, position)}")

    def _close(self, start: int) -> None:
        if not self._groups:
            raise self._scanner.error(start, Phrase("stray-brace", "a }} on this line closes nothing"))
        group = self._groups.pop()
        self._prose.style = group.outer_style
        if group.command in known.HEADINGS:
            self._new_block()
        elif group.command in known.NOTES:
            self._prose.close_note()
        elif group.command in QUOTES:
            self._prose.add("”", start, start + 1, Kind.LOCKED)

    def _begin(self, environment: str, start: int) -> None:
        scanner, name = self._scanner, environment.rstrip("*")
        if name in known.MATHS_ENVIRONMENTS or name in known.CODE_ENVIRONMENTS:
            scanner.skip_verbatim(f"\\end{{{environment}}}", start)
            if name in known.MATHS_ENVIRONMENTS:
                self._add_maths(start)
                return
        else:
            self._check_depth(start)
            self._environments.append(name)
            if name in known.TABLE_ENVIRONMENTS:
                scanner.skip_group()
            scanner.skip_arguments()
        self._new_block()

    def _end(self, environment: str, start: int) -> None:
        name = environment.rstrip("*")
        if name == "document":
            self._scanner.position = len(self._scanner.text)
        elif name in self._environments:  # a command of the writer's may have opened or closed others
            while self._environments.pop() != name:
                pass
        self._new_block()
