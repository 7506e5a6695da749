"""What all views share, and the three general ones: a choice, a line to type, and a page to read."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from archipel.interaction.characters import neighbour, typed_into, visible
from archipel.interaction.desk import Desk

Line = list[tuple[str, str]]  # (style, text)
Action = Callable[[], object]

# Keys that are no letters, and so work while the writer types. The letters depend on the language.
SPECIAL_KEYS = {
    "help": ("f1",),
    "lookup": ("f2",),
    "conjugate": ("f3",),
    "translate": ("f4",),
    "grammar": ("f5",),
    "problems": ("f6",),
    "groups": ("f7",),
    "undo": ("c-z",),
    "save": ("c-s",),
    "quit": ("c-q", "c-c"),
    "skip": ("tab",),
    "next": ("enter", "tab"),
    "next-word": ("tab",),
    "back": ("s-tab",),
    "explain": ("enter",),
    "confirm": ("enter",),
    "switch": ("enter", " "),
    "correct": ("escape",),
    "close": ("escape",),
    "cancel": ("escape", "c-c"),
}


class Command(NamedTuple):
    name: str
    keys: tuple[str, ...]  # the first is the one shown
    label: Line
    action: Action


class Mark(NamedTuple):
    start: int
    end: int
    style: str


class View:
    title = ""
    style = "title"
    covers_text = False
    moves_cursor = False
    takes_letters = False
    changes_findings = False

    def __init__(self, desk: Desk["View"]) -> None:
        self.desk = desk

    def open(self) -> None:
        self.desk.views.append(self)

    def close(self) -> None:
        self.desk.views.remove(self)
        if self.changes_findings:
            self.desk.views[-1].resume()

    def closing(self, action: Action) -> Action:
        def close_and_act() -> None:
            self.close()
            action()

        return close_and_act

    def resume(self) -> None:
        """The findings may have changed while another view was open."""

    def hold_still(self) -> bool:
        """Deep findings are about to come in. True if the view shows the finding at the cursor."""
        return False

    def moved(self) -> None:
        """The writer has moved the cursor."""

    def heading(self) -> tuple[str, str]:
        return self.style, self.title

    def body(self) -> list[Line]:
        return []

    def lead(self) -> str:
        """What introduces the choices."""
        return ""

    def choices(self) -> list[Command]:
        """The main commands, a line each."""
        return []

    def commands(self) -> list[list[Command]]:
        """The other commands, in rows."""
        return []

    def marks(self) -> list[Mark]:
        """What to mark in the text. A later mark adds to an earlier one."""
        place = self.desk.views.index(self)
        return self.desk.views[place - 1].marks() if place else []

    def press(self, key: str) -> None:
        """`key` is a character, or a name such as "enter", "f2" or "c-s"."""
        for command in self.all_commands():
            if key.lower() in command.keys:
                command.action()
                return
        self.other_key(key)

    def other_key(self, key: str) -> None:
        self.desk.say("unknown-key")

    def paste(self, text: str) -> None:
        self.desk.say("unknown-key")

    def all_commands(self) -> list[Command]:
        return self.choices() + [command for row in self.commands() for command in row]

    def command(self, name: str, action: Action, **values: object) -> Command:
        wording, special = self.desk.texts.commands[name], SPECIAL_KEYS.get(name, ())
        letter = () if self.takes_letters else (wording["key"],)
        shows_special = not self.desk.plain and special[:1] in (("enter",), ("escape",))
        keys = special + letter if shows_special else letter + special
        return Command(name, keys, [("", wording["label"].format(**values))], action)


def paragraphs(text: str, style: str = "") -> list[Line]:
    return [[(style, line)] for line in text.splitlines()]


class Choice(View):
    """Each option is a command's name and what to do once the view has closed."""

    def __init__(self, desk: Desk["View"], title: str, message: str, options: Sequence[tuple[str, Action]]) -> None:
        super().__init__(desk)
        self.title, self._message, self._options = title, message, options

    def body(self) -> list[Line]:
        return paragraphs(self._message)

    def choices(self) -> list[Command]:
        return [self.command(name, self.closing(action)) for name, action in self._options]


class Prompt(View):
    """Asks for a line. `value` is offered, selected: typing replaces it, and an arrow key edits it."""

    takes_letters = True

    def __init__(self, desk: Desk["View"], title: str, message: str, value: str, then: Callable[[str], object]) -> None:
        super().__init__(desk)
        self.title, self._message, self._then = title, message, then
        self.offered = value
        self.value = visible(value)
        self.cursor = len(self.value)
        self.selected = bool(value)

    def body(self) -> list[Line]:
        return paragraphs(self._message)

    def commands(self) -> list[list[Command]]:
        return [[self.command("confirm", self.submit), self.command("cancel", self.close)]]

    def submit(self) -> None:
        self.close()
        self._then(self.offered if self.value == visible(self.offered) else self.value)

    def other_key(self, key: str) -> None:
        left, right = neighbour(self.value, self.cursor, -1), neighbour(self.value, self.cursor, 1)
        moves = {"left": left, "right": right, "home": 0, "end": len(self.value)}
        erasures = {"backspace": (left, self.cursor), "delete": (self.cursor, right), "c-u": (0, self.cursor)}
        if key in moves:
            self.cursor, self.selected = moves[key], False
        elif key in erasures:
            self._replace(*erasures[key], "")
        elif len(key) == 1:
            self.paste(key)

    def paste(self, text: str) -> None:
        self._replace(self.cursor, self.cursor, typed_into("", text).replace("\n", " "))

    def _replace(self, start: int, end: int, new: str) -> None:
        if self.selected:
            start, end, self.selected = 0, len(self.value), False
        self.value, self.cursor = self.value[:start] + new + self.value[end:], start + len(new)


class Reader(View):
    """A page that covers the text, and scrolls. `more` are commands that close it first."""

    covers_text = True

    def __init__(self, desk: Desk["View"], title: str, page: str, more: Sequence[tuple[str, Action]] = ()) -> None:
        super().__init__(desk)
        self.title, self._page, self._more = title, page, more
        self.top = 0

    def body(self) -> list[Line]:
        return paragraphs(self._page)

    def commands(self) -> list[list[Command]]:
        more = [self.command(name, self.closing(action)) for name, action in self._more]
        return [[self.command("close", self.close), *more]]

    def other_key(self, key: str) -> None:
        if key in ("enter", "q", "c-c"):
            self.close()
