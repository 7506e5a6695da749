"""How long the editor takes to answer a key on a 5,000-word text: python benchmarks/keypress.py

A key is timed from its handling to the last byte of the new screen: the change, the journal, the new check, the
layout and the terminal's escape sequences. The time is CPU time, so that a busy machine doesn't show in it.
"""

import asyncio
import io
import os
import random
import statistics
import tempfile
import time
from itertools import cycle
from pathlib import Path
from unittest.mock import patch

from prompt_toolkit.application import create_app_session
from prompt_toolkit.application.current import set_app
from prompt_toolkit.data_structures import Size
from prompt_toolkit.input import DummyInput
from prompt_toolkit.output.vt100 import Vt100_Output

from archipel import Checker
from archipel.interaction.desk import Desk
from archipel.interaction.screen.program import Program
from archipel.interaction.views import begin
from archipel.interaction.views.view import View

WORDS = 5000
LIMIT_MS = 50
KEYS = {
    "accept": ["enter"] * 40,
    "skip and go back": ["s", "b"] * 20,
    "undo": ["u"] * 40,
    "move": ["down", "right", "pagedown", "up"] * 10,
    "type": ["e", *"My sister never eat in a restaurant becuase it is expensive. ", "escape"],
    "save": ["c-s"],
}


def learner_text() -> str:
    """Paragraphs of six sentences with two errors among them. A number in each sentence keeps any from repeating."""
    chance = random.Random(1)
    people = ["My brother", "The new teacher", "Our neighbour", "Her best friend", "The old doctor"]
    places = ["at the station", "in the garden", "near the river", "after the lesson", "before the holidays"]
    things = ["letters", "books", "pictures", "tickets", "presents"]
    verbs = cycle(["often buys", "never want", "has sold", "recieved", "is looking for", "did not find"])
    text, number = "", 0
    while text.count(" ") < WORDS:
        number += 1
        sentence = f"{chance.choice(people)} {next(verbs)} {number + 1} {chance.choice(things)} {chance.choice(places)}"
        text += f"{sentence}, and we are very happy about it. " + ("" if number % 6 else "\n\n")
    return text


def keypress_times() -> dict[str, list[float]]:
    """The milliseconds that each key took, by kind of key."""
    output = Vt100_Output(io.StringIO(), lambda: Size(rows=24, columns=80), term="xterm", enable_cpr=False)
    checker = Checker()
    with (
        tempfile.TemporaryDirectory() as folder,
        patch.dict(os.environ, ARCHIPEL_HOME=folder),
        create_app_session(DummyInput(), output),
    ):
        path = Path(folder, "essay.txt")
        path.write_text(learner_text(), encoding="utf-8")
        desk: Desk[View] = Desk(path, lambda _text: checker)
        begin(desk)
        return asyncio.run(_time_keys(Program(desk)))


async def _time_keys(program: Program) -> dict[str, list[float]]:
    """A coroutine, because prompt_toolkit draws only inside an event loop."""

    def timed(key: str) -> float:
        start = time.process_time()
        program.press(key)
        program.render()
        return (time.process_time() - start) * 1000

    with set_app(program.application):
        program.render()
        return {kind: [timed(key) for key in keys] for kind, keys in KEYS.items()}


def main() -> None:
    times = keypress_times()
    for kind, taken in times.items():
        print(f"{kind:18} median {statistics.median(taken):5.1f} ms   slowest {max(taken):5.1f} ms")
    if max(map(max, times.values())) > LIMIT_MS:
        raise SystemExit(f"a key took more than {LIMIT_MS} ms")


if __name__ == "__main__":
    main()
