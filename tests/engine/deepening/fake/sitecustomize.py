"""Puts a slow, predictable judge in place of the language model, in every Python that has this folder on its path.

It objects to "upon", vetoes a likely "shipe", and reverses other likely edits. The folder named by FAKE_JUDGE
steers it: it waits while `closed` exists, fails to load if `offline` does, and notes its work in `log`.
"""

import os
import sys
import time
import types
from dataclasses import replace
from functools import cache
from pathlib import Path

import archipel.spotter
from archipel.core.candidate import Candidate
from archipel.core.errors import ArchipelError

EVIDENCE = {"prior": 0.85, "spare-margin": 1, "precedence": -2}


def steering(name):
    return Path(os.environ["FAKE_JUDGE"], name)


def note(line):
    with steering("log").open("a", encoding="utf-8") as log:
        print(line, file=log)


def wait():
    while steering("closed").exists():
        time.sleep(0.01)


@cache
def load():
    note("load")
    if steering("offline").exists():
        print("archipel: deep mode downloads a model", file=sys.stderr)
        print("a library's progress bar", file=sys.stderr)
        wait()
        raise ArchipelError("cannot download the model")


class Judge:
    def __init__(self, *_):
        load()

    def weigh(self, sentence, known, doubtful):
        note(text := sentence.source[sentence.start : sentence.end])
        wait()
        if "crash" in text:
            os._exit(1)
        veto = {"preference": -100, "non-word": 0}
        return [
            one.with_evidence(veto) if text[one.start : one.end] == "shipe" else replace(one, edits=one.edits[::-1])
            for one in doubtful
        ]

    def propose(self, sentence, known):
        spans = [(t.start - sentence.start, t.end - sentence.start) for t in sentence.tokens if t.text == "upon"]
        same = {"rule": "deep-wrong-preposition", "edits": ("on",), "values": {"{x}": "upon"}}
        return [Candidate(start=start, end=end, evidence=EVIDENCE, **same) for start, end in spans]


def install(set_attribute=setattr, set_item=dict.__setitem__):
    set_item(sys.modules, "archipel.spotter.judge", types.SimpleNamespace(Judge=Judge))
    set_attribute(archipel.spotter, "require_deep_extra", lambda: None)


if __name__ == "sitecustomize":
    install()
