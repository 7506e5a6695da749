"""Turns an edit of the prose into splices of the markup that leave all tags, code and formulas in place.

The old and the new text are aligned word by word, in the way that keeps most of what is locked or emphasised. Each
difference is then narrowed to the letters that change. New text goes into one piece, and the rest is only deleted
from the others, so the markup between pieces is never part of a splice.
"""

import re
from collections.abc import Iterable, Iterator
from os.path import commonprefix

from archipel.core.errors import PhrasedError
from archipel.core.sentence import OPAQUE
from archipel.documents.prose import Edit, Kind, Prose, Style

_TOKEN = re.compile(r"\w+|.", re.DOTALL)
MAX_ALIGNMENT = 250_000  # pairs of tokens; a longer edit is taken as one difference
LOCKED_WEIGHT, STYLE_WEIGHT = 100_000, 200


class Unwritable(PhrasedError):
    """The edit cannot be made without harm to the file. The message says why."""


def apply(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """Make sorted edits in a text that begins at `offset`."""
    parts: list[str] = []
    position = 0
    for start, end, replacement in edits:
        parts += text[position : start - offset], replacement
        position = end - offset
    return "".join(parts) + text[position:]


def splices(prose: Prose, edit: Edit) -> list[Edit]:
    """Edits of the markup, in order, whose new text is not yet escaped."""
    start, end, _ = edit
    if start < end and (index := prose.index_at(start)) == prose.index_at(end - 1):
        narrow = _narrowed(prose.text, edit)
        if prose.pieces[index].kind is not Kind.LOCKED:
            return [_splice(prose, index, narrow)] if _changes(narrow) else []
    result: list[Edit] = []
    removed: dict[str, Style] = {}
    added: dict[str, Style] = {}
    for difference in _differences(prose, edit):
        narrow = _narrowed(prose.text, difference)
        target = _target(prose, narrow)
        result += _spread(prose, target, narrow)
        for token in _TOKEN.finditer(prose.text, *difference[:2]):
            removed[token[0]] = prose.pieces[prose.index_at(token.start())].style
        added.update(dict.fromkeys(_TOKEN.findall(difference[2]), prose.pieces[target].style))
    if any(word.isalnum() and added.get(word, style) != style for word, style in removed.items()):
        raise Unwritable("would-cross-formatting", "it would move words into or out of a link or formatting")
    return sorted(result, key=lambda splice: splice[:2])


def _changes(edit: Edit) -> bool:
    return edit[0] < edit[1] or bool(edit[2])


def _narrowed(text: str, edit: Edit) -> Edit:
    start, end, new = edit
    old = text[start:end]
    head = len(commonprefix([old, new]))  # noqa: RUF071 - characters are meant, not folders
    tail = len(commonprefix([old[head:][::-1], new[head:][::-1]]))  # noqa: RUF071
    return start + head, end - tail, new[head : len(new) - tail]


def _differences(prose: Prose, edit: Edit) -> Iterator[Edit]:
    start, end, replacement = edit
    old, new = list(_TOKEN.finditer(prose.text, start, end)), _TOKEN.findall(replacement)
    kept: Iterable[tuple[int, int]] = ()
    if len(old) * len(new) <= MAX_ALIGNMENT:
        kept = _heaviest_common([token[0] for token in old], [_weight(prose, token) for token in old], new)
    position, taken = start, 0
    for i, j in kept:
        if _changes(difference := (position, old[i].start(), "".join(new[taken:j]))):
            yield difference
        position, taken = old[i].end(), j + 1
    if _changes(_narrowed(prose.text, difference := (position, end, "".join(new[taken:])))):
        yield difference


def _weight(prose: Prose, token: re.Match[str]) -> int:
    piece = prose.pieces[prose.index_at(token.start())]
    if piece.kind is Kind.LOCKED:
        return LOCKED_WEIGHT
    return 1 if token[0].isspace() else 10 + STYLE_WEIGHT * len(piece.style)


def _heaviest_common(old: list[str], weights: list[int], new: list[str]) -> Iterator[tuple[int, int]]:
    """The indexes of the common subsequence that weighs most."""
    best = [[0] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i in reversed(range(len(old))):
        row, below = best[i], best[i + 1]
        for j in reversed(range(len(new))):
            row[j] = max(row[j + 1], below[j], below[j + 1] + weights[i] if old[i] == new[j] else 0)
    i = j = 0
    while i < len(old) and j < len(new):
        if old[i] == new[j] and best[i][j] == best[i + 1][j + 1] + weights[i]:
            yield i, j
            i, j = i + 1, j + 1
        elif best[i][j] == best[i + 1][j]:
            i += 1
        else:
            j += 1


def _target(prose: Prose, edit: Edit) -> int:
    """The piece that takes the new text."""
    start, end, new = edit
    pieces = prose.pieces
    if start == end:
        return _insertion_target(prose, start, new)
    covered = range(prose.index_at(start), prose.index_at(end - 1) + 1)
    if any(pieces[index].kind is Kind.LOCKED for index in covered):
        raise Unwritable("would-change-code", "it would change code, a formula, a reference or a break")
    if " " in prose.text[start:end]:  # several words become others: their emphasis should not be left empty
        return max(covered, key=lambda index: len(pieces[index].style))
    return covered[0]


def _insertion_target(prose: Prose, position: int, new: str) -> int:
    text, pieces = prose.text, prose.pieces
    sides = [
        (prose.index_at(place), (text[place] + edge).isalnum())
        for place, edge in ((position - 1, new[0]), (position, new[-1]))
        if 0 <= place < len(text)
    ]
    # Letters join their word; anything else stays outside the emphasis.
    choices = [
        (pieces[index].kind is Kind.LOCKED, not joins, len(pieces[index].style), index)
        for index, joins in sides
        if pieces[index].kind is not Kind.LOCKED or pieces[index].text == OPAQUE
    ]
    if not choices:
        raise Unwritable("nowhere-to-add", "there is no text at that place to add it to")
    return min(choices)[-1]


def _spread(prose: Prose, target: int, edit: Edit) -> Iterator[Edit]:
    start, end, new = edit
    covered = range(prose.index_at(start), prose.index_at(end - 1) + 1) if start < end else [target]
    for index in covered:
        inside = max(start, prose.offsets[index]), min(end, prose.offsets[index + 1])
        yield _splice(prose, index, (*inside, new if index == target else ""))


def _splice(prose: Prose, index: int, edit: Edit) -> Edit:
    piece, offset = prose.pieces[index], prose.offsets[index]
    start, end, new = edit[0] - offset, edit[1] - offset, edit[2]
    if piece.kind is Kind.LITERAL:
        return piece.start + start, piece.start + end, new
    if end == 0:
        return piece.start, piece.start, new
    if start == len(piece.text):
        return piece.end, piece.end, new
    return piece.start, piece.end, piece.text[:start] + new + piece.text[end:]
