"""Runs the editor in a terminal. prompt_toolkit reads the keys and sends only what changed on the screen."""

import asyncio
import contextlib
import gc
import os
import signal
from functools import partial

from prompt_toolkit import Application
from prompt_toolkit.data_structures import Point
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.keys import Keys
from prompt_toolkit.layout import Layout, UIContent, UIControl, Window
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.styles import Style

from archipel.interaction.desk import Desk
from archipel.interaction.screen.frame import draw
from archipel.interaction.screen.page import Page
from archipel.interaction.views.view import Reader, View

# The terminal's own sixteen colours, which its theme keeps readable. Each level also differs without them.
STYLES = {
    "sure": "ansired bold underline",
    "likely": "ansiyellow underline",
    "question": "ansicyan italic underline",
    "problem": "ansimagenta underline",
    "sign": "bold noitalic nounderline",
    "current": "reverse",
    "bar": "reverse",
    "strong": "bold",
    "quiet": "italic",
    "rule": "ansibrightblack",
    "fix": "ansigreen bold underline",
    "notice": "ansigreen italic",
    "key": "ansicyan bold",
    "button": "ansicyan bold reverse",
}

_KEY_NAMES = {"c-m": "enter", "c-j": "enter", "c-i": "tab", "c-h": "backspace"}
_NOT_KEYS = (Keys.CPRResponse, Keys.Vt100MouseEvent, Keys.WindowsMouseEvent, Keys.Ignore, Keys.SIGINT)
_ESCAPE_SECONDS = 0.04  # how long a lone Esc waits for the rest of an arrow key's sequence


class Program(UIControl):
    def __init__(self, desk: Desk[View]) -> None:
        self.desk = desk
        self._page = Page()
        self._height = 1
        bindings = KeyBindings()
        for key in Keys:
            if key not in _NOT_KEYS:
                bindings.add(key, eager=True)(self._on_key)
        self.application: Application[None] = Application(
            Layout(Window(self)),
            style=Style.from_dict({f"archipel-{name}": style for name, style in STYLES.items()}),
            key_bindings=bindings,
            full_screen=True,
            color_depth=ColorDepth.DEPTH_1_BIT if os.environ.get("NO_COLOR") else ColorDepth.DEPTH_4_BIT,
        )
        self.application.ttimeoutlen = _ESCAPE_SECONDS
        desk.show_now = self.render
        desk.deep.wake = self.application.invalidate
        gc.freeze()  # or a full collection walks all the rules and tables, and holds up a key

    def run(self) -> None:
        """Until the writer quits. A closed terminal raises EOFError."""
        self.application.run(pre_run=self._end_on_signals)

    def render(self) -> None:
        self.application.render_counter += 1
        self.application.renderer.render(self.application, self.application.layout)

    def press(self, key: str) -> None:
        desk, view = self.desk, self.desk.views[-1]
        desk.deep.dismiss_if_read()
        page = max(self._height - 6, 1)
        scrolls = {"up": -1, "down": 1, "pageup": -page, "pagedown": page, " ": page}
        if isinstance(view, Reader) and key in scrolls:
            view.top = max(view.top + scrolls[key], 0)
        elif view.moves_cursor and (cursor := self._page.move(desk.text, desk.cursor, key)) is not None:
            desk.cursor, desk.notice = cursor, ""
            view.moved()
        else:
            desk.run(partial(view.press, key))

    def is_focusable(self) -> bool:
        return True

    def create_content(self, width: int, height: int) -> UIContent:
        if not self.desk.views:
            return UIContent()
        self._height = height
        self.desk.catch_up()
        lines, cursor = draw(self.desk, self._page, width, height)

        def line(number: int) -> StyleAndTextTuples:
            return [
                (" ".join(f"class:archipel-{name}" for name in style.split()), text) for style, text in lines[number]
            ]

        position = Point(x=cursor[1], y=cursor[0]) if cursor else None
        return UIContent(line, len(lines), cursor_position=position, show_cursor=cursor is not None)

    def _on_key(self, event: KeyPressEvent) -> None:
        key = event.key_sequence[0].key
        if not self.desk.views:
            return
        if key == Keys.BracketedPaste:
            self.desk.run(partial(self.desk.views[-1].paste, event.data))
        elif key == Keys.ControlL:
            self.application.renderer.clear()
        else:
            self.press(_KEY_NAMES.get(key.value, key.value) if isinstance(key, Keys) else key)
        if not self.desk.views:
            self.application.exit()

    def _end_on_signals(self) -> None:
        """Give the terminal back in order when asked to stop."""
        with contextlib.suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, self.application.exit)
