"""The editor as a dialogue in lines, for screen readers and pipes: no colour, no cursor, and nothing is redrawn."""

from functools import partial

from archipel.documents.lines import line_of
from archipel.interaction.characters import visible
from archipel.interaction.desk import Desk
from archipel.interaction.views.preview import in_context
from archipel.interaction.views.review import Review
from archipel.interaction.views.view import Command, Line, Prompt, Reader, View
from archipel.interaction.views.writing import Writing

CANCEL = "/"
END_OF_TEXT = "."
_BRACKETED = ("current", "fix")


class Dialogue:
    def __init__(self, desk: Desk[View]) -> None:
        self.desk = desk
        self._has_listed_commands = False

    def run(self) -> None:
        """Until the writer quits. The end of the input raises EOFError."""
        desk = self.desk
        while desk.views:
            desk.catch_up()
            if desk.notice:
                _say(desk.notice)
            if desk.deep_notice:
                _say(desk.deep_notice)
                desk.deep.message = ""
            view = desk.views[-1]
            if isinstance(view, Writing):
                self._write(view)
                continue
            self._describe(view)
            if isinstance(view, Reader):
                desk.run(view.close)
            elif isinstance(view, Prompt):
                self._ask_line(view)
            else:
                self._ask_command(view)

    def _describe(self, view: View) -> None:
        texts, title = self.desk.texts, view.heading()[1]
        _say("")
        if isinstance(view, Review):
            title += f" ({texts.count('left', len(self.desk.correction.pending))})"
            title += f" {texts('deep-running')}" if self.desk.deep.is_running else ""
        _say(title)
        for start, end, style in view.marks() if view.moves_cursor else ():
            if style == "current":
                place = texts("plain-place", line=line_of(self.desk.text, start))
                _say(place + _spoken(in_context(self.desk, start, end, (style, self.desk.text[start:end]), 200)))
        for line in view.body():
            _say(_spoken(line))
        if lead := view.lead():
            _say(lead)
        for choice in view.choices():
            _say("  " + _offer(choice))

    def _ask_command(self, view: View) -> None:
        # Hearing twenty commands after every finding is tiring, so the long list comes once, and then on request.
        if isinstance(view, Review) and self._has_listed_commands:
            _list_commands(view.commands()[:1])
            _say(self.desk.texts("plain-commands"))
        else:
            _list_commands(view.commands())
            self._has_listed_commands |= isinstance(view, Review)
        while not (answer := input("> ").strip().lower()):
            _list_commands([view.choices(), *view.commands()])
        for command in view.all_commands():
            if answer in (command.keys[0], command.name, _spoken(command.label).lower().partition(",")[0]):
                self.desk.catch_up()  # so that the command goes on to the right finding
                self.desk.run(command.action)
                return
        self.desk.say("unknown-key")

    def _ask_line(self, prompt: Prompt) -> None:
        if prompt.value:
            _say(self.desk.texts("plain-keep", value=prompt.value))
        _say(self.desk.texts("plain-cancel"))
        answer = input("> ")
        if answer.strip() == CANCEL:
            self.desk.run(prompt.close)
            return
        if answer:
            prompt.paste(answer)
        self.desk.run(prompt.submit)

    def _write(self, writing: Writing) -> None:
        """Add lines at the end of the text."""
        desk = self.desk
        _say(desk.texts("plain-write"))
        start = desk.cursor = len(desk.text)
        while (line := input()).strip() != END_OF_TEXT:
            gap = "\n" if desk.text and desk.text[-1] not in "\r\n" else ""
            desk.run(partial(writing.paste, f"{gap}{line}\n"))
            if desk.notice:
                _say(desk.notice)
        desk.cursor = start
        desk.run(writing.close)


def _say(text: str) -> None:
    print(visible(text))


def _spoken(line: Line) -> str:
    return "".join(f"[{text}]" if style in _BRACKETED else text for style, text in line)


def _offer(command: Command) -> str:
    return f"{command.keys[0]}: {_spoken(command.label)}"


def _list_commands(rows: list[list[Command]]) -> None:
    for row in filter(None, rows):
        _say("; ".join(map(_offer, row)))
