"""Makes editor.svg from the real editor, run in a pseudo-terminal: python docs/editor_picture.py"""

import os
import sys
import tempfile
from html import escape
from itertools import groupby
from pathlib import Path

import pexpect
import pyte

COLUMNS, ROWS = 80, 24
CELL_WIDTH, CELL_HEIGHT, BORDER = 9, 19, 12
BACKGROUND = "#1b2029"
COLOURS = {
    "default": "#dfe3ea",
    "red": "#ff7b72",
    "green": "#7ee08a",
    "brown": "#f0c55e",
    "cyan": "#6cd0e8",
    "magenta": "#d8a1ff",
    "brightblack": "#687080",
}
ESSAY = """\
Last summer I went to London with my brother. He never eat vegetables, so we went to a Italian restaurant every \
evening. We recieved a lot of informations at the hotel.

On Monday we visited a museum. The guide was very interesting: some workers found in the cellar two old paintings, \
and nobody knows who painted them. I hope to go back next year.
"""


def editor_screen() -> pyte.Screen:
    screen = pyte.Screen(COLUMNS, ROWS)
    stream = pyte.ByteStream(screen)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "essay.txt").write_text(ESSAY, encoding="utf-8")
        environment = os.environ | {"TERM": "xterm", "NO_COLOR": "", "ARCHIPEL_HOME": folder}
        command = ["-c", "from archipel.cli.main import main; main()", "edit", "--explain-in", "en", "essay.txt"]
        editor = pexpect.spawn(sys.executable, command, cwd=folder, env=environment, dimensions=(ROWS, COLUMNS))
        while "Expressions" not in screen.display[-1]:
            stream.feed(editor.read_nonblocking(65536, timeout=60))
        editor.expect(pexpect.TIMEOUT, timeout=0.5)
        stream.feed(editor.before)
        editor.close(force=True)
    return screen


def svg_row(screen: pyte.Screen, row: int) -> str:
    parts, x, y = [], BORDER, BORDER + row * CELL_HEIGHT
    cells = (screen.buffer[row][column] for column in range(COLUMNS))
    for style, run in groupby(cells, key=lambda cell: cell._replace(data="")):
        text = "".join(cell.data for cell in run)
        width, colour = len(text) * CELL_WIDTH, COLOURS[style.fg]
        if style.reverse:
            parts.append(f'<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{colour}"/>')
            colour = BACKGROUND
        if style.underscore:
            parts.append(f'<rect x="{x}" y="{y + CELL_HEIGHT - 3}" width="{width}" height="1" fill="{colour}"/>')
        if words := text.strip():
            left = x + text.index(words) * CELL_WIDTH
            font = ' font-weight="bold"' * style.bold + ' font-style="italic"' * style.italics
            place = f'x="{left}" y="{y + CELL_HEIGHT - 5}" textLength="{len(words) * CELL_WIDTH}"'
            parts.append(f'<text {place} fill="{colour}"{font} xml:space="preserve">{escape(words)}</text>')
        x += width
    return "".join(parts)


def main() -> None:
    screen = editor_screen()
    width, height = COLUMNS * CELL_WIDTH + 2 * BORDER, ROWS * CELL_HEIGHT + 2 * BORDER
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        ' font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>',
        *(svg_row(screen, row) for row in range(ROWS)),
        "</svg>\n",
    ]
    Path(__file__).with_name("editor.svg").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
