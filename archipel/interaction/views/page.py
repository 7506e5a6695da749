"""What the views with a cursor in the text share: the marks of findings, and the commands that are always there."""

from functools import partial

from archipel.core.finding import Finding
from archipel.interaction.views import files
from archipel.interaction.views.aids import aid_commands, show_aid, show_help
from archipel.interaction.views.groups import Groups
from archipel.interaction.views.problems import Problems
from archipel.interaction.views.view import Command, Mark, View


class PageView(View):
    moves_cursor = True

    def shown_findings(self) -> list[Finding]:
        return self.desk.correction.findings

    def finding(self) -> Finding | None:
        """The one under the cursor."""
        return next((one for one in self.shown_findings() if one.start <= self.desk.cursor < one.end), None)

    def marks(self) -> list[Mark]:
        return [Mark(one.start, one.end, one.level) for one in self.shown_findings()]

    def tool_commands(self) -> list[Command]:
        desk, finding = self.desk, self.finding()
        return [
            *aid_commands(self),
            self.command("grammar", partial(show_aid, desk, "grammar", finding.topic if finding else "")),
            self.command("problems", lambda: Problems(desk).open()),
        ]

    def general_commands(self) -> list[Command]:
        return [
            self.command("undo", self.undo),
            self.command("save", partial(files.save, self.desk)),
            self.command("quit", partial(files.leave, self.desk)),
            self.command("groups", lambda: Groups(self.desk).open()),
            self.command("help", partial(show_help, self.desk)),
        ]

    def undo(self) -> None:
        place = self.desk.correction.undo()
        self.desk.say("nothing-to-undo" if place is None else "undone")
        if place is not None:
            self.desk.cursor = place
            self.moved()
