"""Puts a slow, predictable judge in place of the language model, in every Python that has this folder on its path.

It objects to "upon", vetoes the findings on "shiip", and reverses other suggestions. The folder named by FAKE_JUDGE
steers it: it waits while `closed` exists, fails to load if `offline` does, and notes its work in `log`.
"""

import os
import sys
import time
import types
from dataclasses import replace
from functools import cache
from pathlib import Path

import archipel.checker
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding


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

    def review_each(self, sentences, quick):
        return list(map(self.review, sentences, quick))

    def review(self, sentence, quick):
        note(text := sentence.source[sentence.start : sentence.end])
        wait()
        if "crash" in text:
            os._exit(1)
        kept = [one for one in quick if sentence.source[one.start : one.end] != "shiip"]
        about = dict.fromkeys(("group", "topic"), "prepositions") | {"level": "likely", "type": "preposition"}
        about |= {"rule": "deep-wrong-preposition", "message": "The judge prefers another word."}
        own = [
            Finding(start=t.start, end=t.end, suggestions=["on"], **about) for t in sentence.tokens if t.text == "upon"
        ]
        return [replace(one, suggestions=one.suggestions[::-1]) for one in kept] + own


def install(set_attribute=setattr, set_item=dict.__setitem__):
    set_item(sys.modules, "archipel.spotter.judge", types.SimpleNamespace(Judge=Judge))
    set_attribute(archipel.checker, "_require_deep_extra", lambda: None)


if __name__ == "sitecustomize":
    install()
