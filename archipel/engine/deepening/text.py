"""One text whose findings deepen, sentence by sentence.

A check never waits. It gives the deep findings of the sentences that have been judged and the quick findings of the
others, which then wait for the judge in place of whatever waited before. A judgement is filed under its sentence's
words, so it cannot land on a text that has changed, and it outlasts edits to other sentences.
"""

import hashlib
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from archipel.checker import Checker
from archipel.core.finding import Finding
from archipel.core.sentence import Sentence
from archipel.engine.deepening.process import JudgeProcess, Request, checker_with
from archipel.engine.memo import Memory, Stretch

PAUSE_SECONDS = 0.2  # a sentence that is being typed is not worth judging
NEWS_SECONDS = 0.5
SPARE_JUDGEMENTS = 2000  # of sentences that have left the text, and that undo may bring back


class _Entry(NamedTuple):
    key: str
    request: Request
    quick: list[Finding]  # with offsets from the sentence's start, like a judgement
    seen_at: float


class Deepening:
    def __init__(self, judge: JudgeProcess, on_news: Callable[[], object] | None = None) -> None:
        """With `on_news`, a thread does the judging, and calls it when the text is worth checking again."""
        self.judged: dict[str, list[Finding]] = {}
        self.keys: set[str] = set()  # of the sentences that were last checked
        self._judge = judge
        self._on_news = on_news
        self._hurried: dict[Checker, Checker] = {}  # the latest checker, and its twin that never waits
        self._waiting: list[_Entry] = []  # the next one last
        self._lock = threading.Lock()
        self._has_thread = False

    @property
    def is_busy(self) -> bool:
        return bool(self._waiting)

    def hurried(self, checker: Checker) -> Checker:
        """A checker that finds what `checker` does, as far as that is known."""
        if not checker.settings.deep:
            self.drop()
            return checker
        if checker not in self._hurried:
            self._hurried = {checker: checker.with_memory(_TwoSpeeds(checker, self._best_known))}
        return self._hurried[checker]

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
        findings = self._judge.findings(entry.request)
        with self._lock:
            if findings is None:
                self._waiting = []
                return False
            self.judged[entry.key] = findings
            self._waiting = [other for other in self._waiting if other.key != entry.key]
        return findings != entry.quick

    def _best_known(self, entries: list[_Entry]) -> list[list[Finding]]:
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


Choose = Callable[[list[_Entry]], list[list[Finding]]]


class _TwoSpeeds(Memory[Finding]):
    """Takes the place of a checker's memory, so that switches, levels and hints apply as ever."""

    def __init__(self, deep: Checker, choose: Choose) -> None:
        self._settings = deep.settings
        # A new word changes the quick findings of the sentences that have it; the others need not be judged again.
        self._circumstances = repr(replace(deep.settings, words=()))
        self._quick = checker_with(replace(deep.settings, deep=False))
        self._entries = Memory(deep.pipeline.segmenter, lambda sentences: list(map(self._entry, sentences)))
        self._choose = choose
        self._now = 0.0

    def results(self, text: str, fragments: Sequence[Stretch] = ()) -> Iterator[tuple[int, list[Finding]]]:
        self._now = time.monotonic()
        placed = [(shift + entry.request.start, entry) for shift, (entry,) in self._entries.results(text, fragments)]
        chosen = self._choose([entry for _, entry in placed])
        return ((start, findings) for (start, _), findings in zip(placed, chosen, strict=True) if findings)

    def _entry(self, sentence: Sentence) -> list[_Entry]:
        request = Request(self._settings, sentence.source, sentence.start, sentence.kind)
        quick = request.from_start(self._quick.examine([sentence])[0])
        identity = self._circumstances, sentence.source[sentence.start : sentence.end], request.kind, quick
        key = hashlib.blake2b(ascii(identity).encode(), digest_size=12).hexdigest()
        return [_Entry(key, request, quick, self._now)]
