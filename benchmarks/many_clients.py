"""30 clients at once for a minute, against a server of its own on loopback: python benchmarks/many_clients.py

Each client sends its next text as soon as it has an answer. No two requests hold the same text, and clients differ in
their settings. Afterwards every answer is compared with what a checker finds in that text alone, so an answer that
went to the wrong client, or used another's settings, shows. Any error or wrong answer gives exit status 1.
"""

import http.client
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode, urlsplit

from archipel import Checker
from archipel.resources.catalogue import explanation_languages
from archipel.server.wording import whole_message

CLIENTS = 30
SECONDS = 60
PARAGRAPHS = (Path(__file__).parent.parent / "examples/essay.txt").read_text(encoding="utf-8").split("\n\n")[1:]
DISABLED = ("spelling", "agreement", "articles")


class Exchange(NamedTuple):
    text: str
    mother_tongue: str
    disabled: str
    matches: list[Any] | None  # None after an error
    seconds: float


def client(port: int, until: float, number: int) -> list[Exchange]:
    chance = random.Random(number)
    mother_tongue, disabled = chance.choice(explanation_languages()), chance.choice(DISABLED)
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=SECONDS)
    exchanges: list[Exchange] = []
    while (start := time.monotonic()) < until:
        heading = f"Essay {number}-{len(exchanges)} {'😀' * chance.randrange(40)}"
        text = "\n\n".join([heading, *chance.sample(PARAGRAPHS, 3)])
        form = {"language": "en", "text": text, "motherTongue": mother_tongue, "disabledCategories": disabled}
        try:
            connection.request("POST", "/v2/check", urlencode(form))
            matches = json.load(connection.getresponse())["matches"]
        except (OSError, http.client.HTTPException, ValueError):
            connection.close()
            matches = None
        exchanges.append(Exchange(text, mother_tongue, disabled, matches, time.monotonic() - start))
    return exchanges


@cache
def checker(mother_tongue: str, disabled: str) -> Checker:
    return Checker(l1=None if mother_tongue == "en" else mother_tongue, explain_in=mother_tongue, disable=disabled)


def is_right(exchange: Exchange) -> bool:
    text, own = exchange.text, checker(exchange.mother_tongue, exchange.disabled)
    expected = [
        (len(text[: finding.start].encode("utf-16-le")) // 2, finding.rule, whole_message(finding, own.settings))
        for finding in own.check(text)
    ]
    return [(match["offset"], match["rule"]["id"], match["message"]) for match in exchange.matches or ()] == expected


def load(folder: str) -> list[Exchange]:
    command = [sys.executable, "-m", "archipel", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            port = urlsplit(server.stdout.readline().split()[-1]).port
            assert port
            with ThreadPoolExecutor(CLIENTS) as threads:
                clients = threads.map(partial(client, port, time.monotonic() + SECONDS), range(CLIENTS))
                return [exchange for exchanges in clients for exchange in exchanges]
        finally:
            server.terminate()


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ARCHIPEL_HOME"] = folder
        exchanges = load(folder)
        answered = [exchange for exchange in exchanges if exchange.matches is not None]
        errors, wrong = len(exchanges) - len(answered), sum(not is_right(exchange) for exchange in answered)
    words = statistics.mean(len(exchange.text.split()) for exchange in exchanges)
    waits = [exchange.seconds for exchange in exchanges]
    print(f"{CLIENTS} clients, {SECONDS} s: {len(exchanges)} requests of {words:.0f} words on average")
    print(f"{errors} errors, {wrong} wrong answers, {sum(len(one.matches or ()) for one in answered)} findings")
    print(f"wait: median {statistics.median(waits):.2f} s, longest {max(waits):.2f} s")
    print(f"server's CPU time: {1000 * sum(os.times()[2:4]) / len(exchanges):.0f} ms a request")
    return 1 if errors or wrong else 0


if __name__ == "__main__":
    sys.exit(main())
