"""The checklist of groups: a line for each, and below them what the current one checks, with an example."""

import re
import sys
from collections.abc import Sequence
from pathlib import Path

from prompt_toolkit import Application
from prompt_toolkit.data_structures import Point
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import FormattedTextControl, HSplit, Layout, Window
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.styles import Style

from archipel.cli.terminal import printable, wants_colour, width, wrapped
from archipel.core.rules import Group
from archipel.resources.catalogue import Phrases

DETAIL_LINES = 4
STYLE = Style.from_dict({"current": "reverse", "wrong": "ansired underline", "right": "ansigreen", "keys": "reverse"})
CORRECTION = re.compile(r"\[([^][→]*)→([^][]*)\]")


class Checklist:
    def __init__(self, groups: Sequence[Group], say: Phrases, profile: Path) -> None:
        self._groups = groups
        self._chosen = {group.name for group in groups if group.enabled}
        self._row = 0
        rows = FormattedTextControl(self._rows, get_cursor_position=lambda: Point(0, self._row), show_cursor=False)
        windows = [
            _line(say("checklist-title"), "bold"),
            _line(say("profile", path=profile)),
            _line(""),
            Window(rows),
            Window(height=1, char="─"),
            Window(FormattedTextControl(self._details), height=DETAIL_LINES, wrap_lines=True),
            _line(say("checklist-keys"), "class:keys"),
        ]
        self._application: Application[set[str] | None] = Application(
            Layout(HSplit(windows), focused_element=windows[3]),
            key_bindings=self._keys(),
            style=STYLE,
            color_depth=None if wants_colour(sys.stdout) else ColorDepth.MONOCHROME,
            full_screen=True,
        )
        self._application.ttimeoutlen = 0.05  # so that Escape answers at once

    def run(self) -> set[str] | None:
        """The names of the groups that are ticked, or None if the user cancels."""
        return self._application.run()

    def _rows(self) -> StyleAndTextTuples:
        column = max(width(printable(group.title)) for group in self._groups)
        lines: StyleAndTextTuples = []
        for row, group in enumerate(self._groups):
            pointer, style = (">", "class:current") if row == self._row else (" ", "")
            title = printable(group.title)
            tick = "x" if group.name in self._chosen else " "
            lines += [(style, f"{pointer} [{tick}] {title}{' ' * (column - width(title))} "), ("", " ")]
            lines += [*_example(group), ("", "\n")]
        return lines[:-1]

    def _details(self) -> StyleAndTextTuples:
        group = self._groups[self._row]
        about = wrapped(group.about, self._application.output.get_size().columns - 1)
        return [("bold", printable(group.name) + "\n"), *(("", line + "\n") for line in about), *_example(group)]

    def _keys(self) -> KeyBindings:
        keys = KeyBindings()
        count = len(self._groups)
        moves = {"up": -1, "k": -1, "down": 1, "j": 1, "home": -count, "end": count, "pageup": -5, "pagedown": 5}

        def move(steps: int) -> None:
            self._row = min(max(self._row + steps, 0), count - 1)

        for key, steps in moves.items():
            keys.add(key)(lambda _, steps=steps: move(steps))

        @keys.add(" ")
        def toggle(_: KeyPressEvent) -> None:
            self._chosen ^= {self._groups[self._row].name}

        keys.add("a")(lambda _: self._chosen.update(group.name for group in self._groups))
        keys.add("n")(lambda _: self._chosen.clear())
        keys.add("enter")(lambda event: event.app.exit(self._chosen))
        for key in ("escape", "q", "c-c"):
            keys.add(key, eager=True)(lambda event: event.app.exit(None))
        return keys


def _line(text: str, style: str = "") -> Window:
    return Window(FormattedTextControl(printable(text)), height=1, style=style)


def _example(group: Group) -> StyleAndTextTuples:
    """An example marks its error as rule files do: "She [eat → eats] here." """
    text, *corrections = CORRECTION.split(printable(group.example))
    parts: StyleAndTextTuples = [("", text)]
    for wrong, right, after in zip(corrections[::3], corrections[1::3], corrections[2::3], strict=True):
        parts += [("", "["), ("class:wrong", wrong.strip()), ("", " → "), ("class:right", right.strip())]
        parts.append(("", "]" + after))
    return parts
