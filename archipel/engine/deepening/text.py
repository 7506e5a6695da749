"""One text whose findings deepen, sentence by sentence.

A check never waits. It gives the deep candidates of the sentences that have been judged and the quick ones of the
others, which then wait for the judge in place of whatever waited before. A judgement is filed under its sentence's
words, so it cannot land on a text that has changed, and it outlasts edits to other sentences.
"""

import hashlib
import threading
import time
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from archipel.core.candidate import Candidate
from archipel.core.settings import Settings
from archipel.engine.deepening.process import JudgeProcess, Request
from archipel.engine.pipeline import Examined, Pipeline
from archipel.engine.whole_text import Found

PAUSE_SECONDS = 0.2  # a sentence that is being typed is not worth judging
NEWS_SECONDS = 0.5
SPARE_JUDGEMENTS = 2000  # of sentences that have left the text, and that undo may bring back


class _Entry(NamedTuple):
    key: str
    request: Request
    quick: list[Candidate]
    seen_at: float


class Deepening:
    def __init__(self, judge: JudgeProcess, on_news: Callable[[], object] | None = None) -> None:
        """With `on_news`, a thread does the judging, and calls it when the text is worth checking again."""
        self.judged: dict[str, list[Candidate]] = {}
        self.keys: set[str] = set()  # of the sentences that were last checked
        self._judge = judge
        self._on_news = on_news
        self._entries: dict[Examined, _Entry] = {}
        self._waiting: list[_Entry] = []  # the next one last
        self._lock = threading.Lock()
        self._has_thread = False

    @property
    def is_busy(self) -> bool:
        return bool(self._waiting)

    def drop(self) -> None:
        """Judge no more until the next check."""
        with self._lock:
            self._waiting = []

    def judge_next(self) -> bool:
        """Waits for one sentence's judgement, and says whether it changes anything."""
        with self._lock:
            if not self._waiting:
                return False
            entry = self._waiting[-1]
        found = self._judge.candidates(entry.request)
        with self._lock:
            if found is None:
                self._waiting = []
                return False
            self.judged[entry.key] = found
            self._waiting = [other for other in self._waiting if other.key != entry.key]
        return found != entry.quick

    def best_known(self, pipeline: Pipeline, text: str, sentences: list[tuple[int, Examined]]) -> Found:
        """The deep candidates of the sentences that have been judged, and the quick ones of the others."""
        new = [(start, each) for start, each in sentences if each not in self._entries]
        known = self._entries | _entries(pipeline, text, new)
        self._entries = {each: known[each] for _, each in sentences}
        entries = [known[each] for _, each in sentences]
        with self._lock:
            self.keys = {entry.key for entry in entries}
            if len(self.judged) > len(self.keys) + SPARE_JUDGEMENTS:
                self.judged = {key: found for key, found in self.judged.items() if key in self.keys}
            waiting = [e for e in entries if e.key not in self.judged and not self._judge.failure(e.request.settings)]
            # What the writer has just changed comes first, and then the text's order.
            self._waiting = sorted(waiting, key=lambda entry: entry.seen_at, reverse=True)[::-1]
            if waiting and self._on_news and not self._has_thread:
                self._has_thread = True
                threading.Thread(target=self._work, args=(self._on_news,), daemon=True).start()
            return [self.judged.get(entry.key, entry.quick) for entry in entries]

    def _work(self, on_news: Callable[[], object]) -> None:
        has_news, told_at = False, 0.0
        while True:
            with self._lock:
                if not self._waiting:
                    self._has_thread = False
                    break
                pause = self._waiting[-1].seen_at + PAUSE_SECONDS - time.monotonic()
            if pause > 0:
                time.sleep(pause)
                continue
            has_news |= self.judge_next()
            if has_news and self.is_busy and time.monotonic() > told_at + NEWS_SECONDS:
                has_news, told_at = False, time.monotonic()
                on_news()
        on_news()


def _entries(pipeline: Pipeline, text: str, sentences: list[tuple[int, Examined]]) -> dict[Examined, _Entry]:
    # What only words or hides a finding is no reason to judge again.
    unworded = {name: getattr(Settings, name) for name in ("explain_in", "hints", "level")}
    settings, now = replace(pipeline.settings, **unworded), time.monotonic()
    # A new word changes the quick candidates of the sentences that have it; the others need not be judged again.
    circumstances = repr(replace(settings, words=()))
    paragraphs = list(pipeline.segmenter.paragraphs(text)) if sentences else []
    entries = {}
    for start, examined in sentences:
        first, last = paragraphs[bisect_right(paragraphs, start, key=lambda paragraph: paragraph[0]) - 1]
        identity = circumstances, text[start : start + examined.length], examined.kind, examined.candidates
        key = hashlib.blake2b(ascii(identity).encode(), digest_size=12).hexdigest()
        request = Request(settings, text[first:last], start - first, examined.kind)
        entries[examined] = _Entry(key, request, examined.candidates, now)
    return entries
