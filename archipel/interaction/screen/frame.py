"""One whole screen: a bar with the counts, the text, the view's panel, a line for notices, and the keys."""

from collections import Counter
from typing import NamedTuple

from archipel.core.finding import LEVELS
from archipel.interaction.desk import Desk
from archipel.interaction.screen.page import SIGNS, Page
from archipel.interaction.screen.wrapping import shortened, width_of, wrap
from archipel.interaction.texts import Texts
from archipel.interaction.views.groups import Groups
from archipel.interaction.views.view import Command, Line, Prompt, Reader, View, paragraphs
from archipel.interaction.views.writing import Writing

SMALLEST = (40, 14)  # columns, rows
_PANEL = 13  # rows kept for the panel even when it needs fewer, so that the text doesn't jump
_LEAST_TEXT = 3
_CURSOR = "cursor"  # the style of the character that a prompt's cursor is on


class Frame(NamedTuple):
    lines: list[Line]
    cursor: tuple[int, int] | None = None  # a row, and the characters before it


def draw(desk: Desk[View], page: Page, width: int, height: int) -> Frame:
    if width < SMALLEST[0] or height < SMALLEST[1]:
        return Frame(wrap([("", desk.texts("too-small"))], max(width - 1, 2)))
    view, inner = desk.views[-1], width - 3
    notice = wrap([("notice", desk.notice or desk.deep_notice)], inner)[: 2 if desk.notice else 3]
    keys = [row for commands in view.commands() for row in _key_rows(commands, desk.texts, inner)]
    keys = keys[: max(height // 3 - 1, 1)]
    foot = _padded(notice + keys)
    top = [_bar(desk, width)]
    if view.covers_text:
        room = height - 2 - len(foot)
        rows, more = _list_rows(view, inner, room) if isinstance(view, Groups) else _page_rows(view, inner, room)
        if more and not desk.notice and not desk.deep_notice:
            foot[0] = [("key", desk.texts("more").rjust(width - 2))]
        return Frame([*top, _heading(view, width), *_filled(_padded(rows), room), *foot])
    panel = _panel_rows(view, inner)
    least = 0 if isinstance(view, Writing) else min(_PANEL, height // 2 + 1) - 1 - len(foot)
    room = min(max(len(panel), least, 3), height - 2 - len(foot) - _LEAST_TEXT)
    if len(panel) > room:  # in a small window the choices matter most
        panel = [row for row in panel if row][-room:]
    lines, row, column = page.draw(desk.text, view.marks(), desk.cursor, width, height - 2 - len(foot) - room)
    lines = [*top, *lines, _heading(view, width), *_filled(_padded(panel), room), *foot]
    return Frame(lines, (row + 1, column) if view.moves_cursor else _prompt_cursor(lines))


def _bar(desk: Desk[View], width: int) -> Line:
    texts, pending = desk.texts, desk.correction.pending
    counts = Counter(finding.level for finding in pending)
    legend = "".join(f"{SIGNS[level]} {texts.count(level, counts[level])}  " for level in LEVELS if counts[level])
    left = texts.count("left", len(pending)) + " "
    state = f" ({texts('not-saved')})" if desk.unsaved else ""
    if desk.deep.is_running or desk.deep_failure:
        sign = texts("deep-running" if desk.deep.is_running else "deep-failed")
        left = f"{sign} │ {left}" if len(state + sign + left) + 12 < width else f"{sign[-1]} {left}"
    if len(state + legend + left) + min(len(desk.name), 12) + 3 > width:
        legend = ""
    legend += "│ " if legend else ""
    name = " " + shortened(desk.name, width - len(state + legend + left) - 2)
    gap = " " * (width - width_of([("", name + state + legend + left)]))
    return [("bar strong", name), ("bar", state + gap + legend), ("bar strong", left)]


def _heading(view: View, width: int) -> Line:
    style, title = view.heading()
    title = shortened(f"{SIGNS[style]} {title}" if style in SIGNS else title, width - 6)
    return [("rule", "── "), (f"{style} sign", title), ("rule", " " + "─" * (width - 4 - width_of([("", title)])))]


def _body_rows(view: View, width: int) -> list[Line]:
    return [row for line in view.body() for row in wrap(line, width)]


def _panel_rows(view: View, width: int) -> list[Line]:
    rows = _body_rows(view, width)
    if isinstance(view, Prompt):
        style, value = "current" if view.selected else "", view.value
        before, after = value[: view.cursor], value[view.cursor :] + " "
        return [*rows, [], *wrap([("key", "> "), (style, before), (_CURSOR, after[0]), ("", after[1:])], width, 2)]
    choices = view.choices()
    names = [_key_name(choice, view.desk.texts) for choice in choices]
    column = max(map(len, names), default=0)
    if choices:
        rows += [[], *paragraphs(view.lead(), "quiet")]
    for name, choice in zip(names, choices, strict=True):
        key = [("", " " * (column - len(name))), ("button", f" {name} "), ("", " ")]
        rows += wrap(key + choice.label, width, column + 3)
    return rows


def _page_rows(view: View, width: int, room: int) -> tuple[list[Line], bool]:
    assert isinstance(view, Reader)
    rows = _body_rows(view, width)
    view.top = max(min(view.top, len(rows) - room), 0)
    return rows[view.top : view.top + room], view.top + room < len(rows)


def _list_rows(view: Groups, width: int, room: int) -> tuple[list[Line], bool]:
    about = _filled([[], *_body_rows(view, width)], min(5, room // 2))
    choices, room = view.choices(), room - len(about)
    top = max(min(view.place - room // 2, len(choices) - room), 0)
    rows = [
        [("current" if place == view.place else "", shortened(choice.label[0][1], width))]
        for place, choice in enumerate(choices[top : top + room], top)
    ]
    return _filled(rows, room) + about, top + room < len(choices)


def _key_rows(commands: list[Command], texts: Texts, width: int) -> list[Line]:
    rows: list[Line] = []
    for command in commands:
        item = [("key", _key_name(command, texts)), ("", " "), *command.label]
        if rows and width_of(rows[-1] + item) + 2 <= width:
            rows[-1] += [("", "  "), *item]
        else:
            rows.append(item)
    return rows


def _key_name(command: Command, texts: Texts) -> str:
    return texts.key_names.get(command.keys[0], command.keys[0].upper())


def _prompt_cursor(lines: list[Line]) -> tuple[int, int] | None:
    places = ((row, place) for row, line in enumerate(lines) for place, part in enumerate(line) if part[0] == _CURSOR)
    return next(((row, sum(len(text) for _, text in lines[row][:place])) for row, place in places), None)


def _padded(rows: list[Line]) -> list[Line]:
    return [[("", " "), *row] for row in rows]


def _filled(rows: list[Line], height: int) -> list[Line]:
    return rows[:height] + [[]] * (height - len(rows))
