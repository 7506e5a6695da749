"""Breaks lines between words, counting terminal cells. prompt_toolkit's own wrapping cuts words in two."""

import re
from functools import lru_cache
from itertools import groupby, pairwise

from prompt_toolkit.utils import get_cwidth

from archipel.interaction.characters import glyph, visible
from archipel.interaction.views.view import Line

_BINDING_SPACE = re.compile("(?<=«) | [»?!:;]")  # French sets these marks off by a space


@lru_cache(maxsize=4096)
def cells(character: str) -> int:
    return get_cwidth(glyph(character))


def width_of(line: Line) -> int:
    return sum(cells(character) for _, text in line for character in text)


def row_end(text: str, start: int, width: int) -> int:
    """Where the row that begins at `start` ends. The space at a break stays on the row, one cell past `width`."""
    end = min(start + width, len(text))
    if not text[start : end + 1].isascii():
        end, used = start, 0
        while end < len(text) and (used := used + cells(text[end])) <= width:
            end += 1
    if end == len(text):
        return end
    space = text.rfind(" ", start, end + 1)
    while space > start and _BINDING_SPACE.match(text, space):
        space = text.rfind(" ", start, space)
    return space + 1 if space > start else max(end, start + 1)


@lru_cache(maxsize=4096)
def row_starts(text: str, width: int, indent: int = 0) -> tuple[int, ...]:
    """For one line. Rows after the first are narrower by `indent`."""
    starts = [0]
    while (end := row_end(text, starts[-1], width - (indent if starts[-1] else 0))) < len(text):
        starts.append(end)
    return tuple(starts)


def wrap(line: Line, width: int, indent: int | None = None) -> list[Line]:
    """Rows that are safe to show. Those after the first are indented, by default as far as the first."""
    shown = [(style, character) for style, text in line for character in visible(text)]
    text = "".join(character for _, character in shown)
    indent = min(len(text) - len(text.lstrip()) if indent is None else indent, width // 2)
    bounds = pairwise([*row_starts(text, width, indent), len(text)])
    return [[("", " " * indent if start else ""), *joined(shown[start:end])] for start, end in bounds]


def joined(characters: Line) -> Line:
    return [(style, "".join(text for _, text in run)) for style, run in groupby(characters, key=lambda pair: pair[0])]


def shortened(text: str, width: int) -> str:
    text = visible(text)
    if get_cwidth(text) <= width:
        return text
    while text and get_cwidth(text) >= width:
        text = text[: min(len(text) - 1, max(width, 0))]
    return text + "…"
