"""Asks a word's frames about other captures: the conditions `takes` and `refuses`, and the setting `instead-of`."""

from collections.abc import Callable, Mapping
from typing import Any

from archipel.automata.matcher import Match
from archipel.automata.references import References, mapping_of, text_of
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.dictionary.frame_lines import PREPOSITION, STRENGTHS, Refusal

FRAME_TESTS = ("takes", "refuses")
FRAME_SETTINGS = ("instead-of", "before", "choice")
_KEYS = {"takes": ("word", "frame", "from"), "refuses": ("word", "frame", "from", "before", "how", "instead")}


class FrameQuery:
    """A word, a frame, and what comes next. A part of the frame that is not a frame's name is a capture."""

    def __init__(self, asked: Mapping[str, str], references: References, vocabulary: Vocabulary) -> None:
        self._frames = vocabulary.dictionary.frames
        self._word = references.check(asked["word"])
        self._before = references.check(asked["before"]) if "before" in asked else None
        self._category = (
            require(Phrase("what-category", "category"), asked["from"], vocabulary.categories)
            if "from" in asked
            else None
        )
        self._names = self._frames.notation.frames
        self._parts = [self._part(part, references) for part in asked["frame"].split("+")]
        if self._parts[:-1] not in ([], [self._frames.notation.first]):
            raise RuleError(
                "frame-prefix", "only {first!r} can stand before the + of a frame", first=self._frames.notation.first
            )

    def _part(self, name: str, references: References) -> str:
        try:
            return name if name in self._names else references.check(name)
        except RuleError:
            require(
                Phrase("what-frame-or-capture", "frame or capture"),
                name.partition(".")[0],
                [*self._names, *references.captures],
            )
            raise

    def is_taken(self, match: Match) -> bool:
        frame = self._frame(match)
        lines = (self._frames.line(*entry) for entry in self._entries(match))
        return any(frame in line.allowed for line in lines if line)

    def refusal(self, match: Match) -> Refusal | None:
        """Only the likeliest lemma is asked."""
        entries = self._entries(match)
        span = match.span(self._before) if self._before else None
        following = span.node.word.facts | span.node.marks if span else frozenset()
        return self._frames.refusal(*entries[0], self._frame(match), following) if entries else None

    def _entries(self, match: Match) -> list[tuple[str, str]]:
        span = match.span(self._word)
        word = span.head.word if span else None
        if word and self._category:
            lemmas = [reading.lemma for reading in word.all_readings if reading.category == self._category]
            return [(lemma, self._category) for lemma in lemmas or [word.text]]
        return [(reading.lemma, reading.category) for reading in word.readings] if word else []

    def _frame(self, match: Match) -> str:
        """An optional capture that matched nothing is left out."""
        words = []
        for part in self._parts:
            if part in self._names:
                words.append(part)
            elif span := match.span(part):
                words.append(span.head.word.text.lower())
        return "+".join(words)


def frame_test(key: str, value: Any, references: References, vocabulary: Vocabulary) -> Callable[[Match], bool]:
    asked = {
        require(Phrase("what-key-of", "key of `{key}`", key=key), name, _KEYS[key]): text_of(name, text)
        for name, text in mapping_of(key, value).items()
    }
    if not {"word", "frame"} <= asked.keys():
        raise RuleError(
            "needs-word-and-frame",
            "`{key}` needs a word and a frame, as in {{word: verb, frame: preposition}}",
            key=key,
        )
    query = FrameQuery(asked, references, vocabulary)
    if key == "takes":
        return query.is_taken
    notation = vocabulary.dictionary.frames.notation
    strengths = [require(Phrase("what-how", "value of how"), asked["how"], STRENGTHS)] if "how" in asked else STRENGTHS
    valid = [*notation.frames, PREPOSITION, f"{notation.first}+{PREPOSITION}"]
    instead = require(Phrase("what-frame", "frame"), asked["instead"], valid) if "instead" in asked else None

    def refuses(match: Match) -> bool:
        refusal = query.refusal(match)
        if refusal is None or refusal.strength not in strengths:
            return False
        return instead in (None, refusal.instead[0], notation.in_general(refusal.instead[0]))

    return refuses


class Replacement:
    """`{verb instead-of=preposition before=noun choice=2}`: the preposition that takes a refused frame's place."""

    def __init__(self, word: str, options: Mapping[str, str], references: References, vocabulary: Vocabulary) -> None:
        if "instead-of" not in options:
            raise RuleError("needs-instead-of", "`before` and `choice` go with `instead-of`")
        if others := options.keys() - {*FRAME_SETTINGS, "from"}:
            raise RuleError(
                "clashes-with-instead-of",
                "`instead-of` gives a preposition, so `{key}` cannot go with it",
                key=min(others),
            )
        self._query = FrameQuery({**options, "word": word, "frame": options["instead-of"]}, references, vocabulary)
        self._choice = (
            int(require(Phrase("what-choice", "value of choice"), options.get("choice", "1"), ("1", "2", "3"))) - 1
        )
        self._complements = vocabulary.dictionary.frames.notation.complements

    def text(self, match: Match) -> str | None:
        """Empty if the new frame has no preposition; None if there is no such frame."""
        refusal = self._query.refusal(match)
        if refusal is None or self._choice >= len(refusal.instead):
            return None
        last = refusal.instead[self._choice].rpartition("+")[2]
        return "" if last in self._complements else last
