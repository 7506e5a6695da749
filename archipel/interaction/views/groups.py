"""The checklist of groups. What is switched holds until the editor ends; a profile keeps it for longer."""

from functools import partial

from archipel.interaction.desk import Desk
from archipel.interaction.views.view import Command, Line, View

_PAGE = 10


class Groups(View):
    covers_text = True
    changes_findings = True

    def __init__(self, desk: Desk[View]) -> None:
        super().__init__(desk)
        self.title = desk.texts("groups-title")
        self.groups = desk.correction.checker.groups()
        self.place = 0
        self._switched: set[str] = set()

    def body(self) -> list[Line]:
        if self.desk.plain:
            return []
        group = self.groups[self.place]
        return [[("", group.about)], [("quiet", group.example)]]

    def choices(self) -> list[Command]:
        choices = []
        for place, group in enumerate(self.groups):
            is_on = group.enabled != (group.name in self._switched)
            label = self.desk.texts("group-on" if is_on else "group-off", title=group.title)
            keys = (str(place + 1),) if self.desk.plain else ()
            choices.append(Command(group.name, keys, [("", label)], partial(self._switch, place)))
        return choices

    def commands(self) -> list[list[Command]]:
        switch = [] if self.desk.plain else [self.command("switch", lambda: self._switch(self.place))]
        return [[*switch, self.command("close", self.close)]]

    def other_key(self, key: str) -> None:
        if key == "c-c":
            self.close()
        steps = {"up": -1, "down": 1, "pageup": -_PAGE, "pagedown": _PAGE}
        self.place = min(max(self.place + steps.get(key, 0), 0), len(self.groups) - 1)

    def close(self) -> None:
        if self._switched:
            on = {group.name for group in self.groups if not group.enabled} & self._switched
            self.desk.correction.switch_groups(on, self._switched - on)
        super().close()

    def _switch(self, place: int) -> None:
        self._switched ^= {self.groups[place].name}
