"""Typing in the text. It is checked after every key, but the word that is being typed is left in peace."""

from archipel.core.finding import Finding
from archipel.interaction.characters import neighbour, typed_into
from archipel.interaction.desk import Desk
from archipel.interaction.views.page import PageView
from archipel.interaction.views.view import Command, Line, View, paragraphs


class Writing(PageView):
    takes_letters = True
    changes_findings = True

    def __init__(self, desk: Desk[View]) -> None:
        super().__init__(desk)
        self.title = desk.texts("writing-title")
        self._typing = False

    def shown_findings(self) -> list[Finding]:
        findings = super().shown_findings()
        return [one for one in findings if not one.start < self.desk.cursor <= one.end] if self._typing else findings

    def body(self) -> list[Line]:
        finding = self.finding()
        return paragraphs(self.desk.texts("writing")) + (paragraphs("\n" + finding.message) if finding else [])

    def commands(self) -> list[list[Command]]:
        return [
            [self.command("correct", self.close), *self.general_commands()],
            self.tool_commands(),
        ]

    def moved(self) -> None:
        self._typing = False

    def press(self, key: str) -> None:
        if len(key) == 1:
            self.paste(key)
        else:
            super().press(key)

    def other_key(self, key: str) -> None:
        text, cursor = self.desk.text, self.desk.cursor
        if key == "backspace":
            self._type(neighbour(text, cursor, -1), cursor, "")
        elif key == "delete":
            self._type(cursor, neighbour(text, cursor, 1), "")
        elif key in ("enter", "tab"):
            self.paste("\n" if key == "enter" else "\t")

    def paste(self, text: str) -> None:
        self._type(self.desk.cursor, self.desk.cursor, typed_into(self.desk.text, text))

    def _type(self, start: int, end: int, typed: str) -> None:
        self.desk.correction.type(start, end, typed)
        self.desk.cursor, self._typing = start + len(typed), True
