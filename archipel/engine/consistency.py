"""One spelling throughout: of a word that two dialects spell differently, and of one with or without a hyphen.

The writer's commoner way is taken for hers; where the two are even, the one that she used first.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from archipel.core.candidate import OF_REAL_WORD, PRECEDENCE, PRIOR, VERBATIM, Candidate
from archipel.core.rules import USUAL_PRIORS
from archipel.core.sentence import Sentence, Token
from archipel.dictionary import Lexicon
from archipel.engine.whole_text import Found, Outline

MIXED_DIALECTS, TWO_WAYS = "spelling-mixed-dialects", "spelling-two-ways"
SHORTEST = 4
CLEAR_LEAD = 3  # one dialect is the writer's if it has this many times the other's different words


class Spellings(NamedTuple):
    words: tuple[str, ...]  # in lower case, and only those that are used as themselves
    in_dialect: tuple[tuple[str, str], ...]  # those that only one dialect has, each with it
    hyphenated: tuple[str, ...]


class Consistency:
    def __init__(self, lexicon: Lexicon, dialect: str | None) -> None:
        self._lexicon = lexicon
        self._any_dialect = dialect is None
        self._meaningful = tuple(lexicon.language.yaml("language.yaml").get("meaningful-hyphens", ()))

    def summarise(self, sentence: Sentence) -> Spellings:
        words = [token.text.lower() for token in sentence.tokens if len(token.text) >= SHORTEST and _is_plain(token)]
        dialects = zip(words, map(self._lexicon.dialect, words), strict=True) if self._any_dialect else ()
        in_dialect = tuple([(word, dialect) for word, dialect in dialects if dialect])
        return Spellings(tuple(words), in_dialect, tuple([word for word in words if "-" in word]))

    def review(self, outline: Outline, summaries: Sequence[Spellings], found: Found) -> Found:
        odd = {**dict(self._other_dialect(summaries)), **dict(self._other_hyphens(summaries))}
        if not odd:
            return found
        return [
            each if odd.keys().isdisjoint(summary.words) else [*each, *_candidates(outline, number, odd)]
            for number, (summary, each) in enumerate(zip(summaries, found, strict=True))
        ]

    def _other_dialect(self, summaries: Sequence[Spellings]) -> Iterator[tuple[str, tuple[str, str]]]:
        if len(summaries) == 1:
            return  # a lone sentence shows no habit
        used: dict[str, Counter[str]] = defaultdict(Counter)
        for summary in summaries:
            for word, dialect in summary.in_dialect:
                used[dialect][word] += 1
        ranked = sorted(used, key=lambda dialect: (len(used[dialect]), used[dialect].total()), reverse=True)
        for other in ranked[1:]:
            is_clear = len(used[ranked[0]]) >= CLEAR_LEAD * len(used[other])
            for word in used[other]:
                usual = self._lexicon.in_dialect(word, ranked[0])
                if usual and (is_clear or usual in used[ranked[0]]):
                    yield word, (usual, MIXED_DIALECTS)

    def _other_hyphens(self, summaries: Sequence[Spellings]) -> Iterator[tuple[str, tuple[str, str]]]:
        hyphenated = {word for summary in summaries for word in summary.hyphenated}
        solid = {word.replace("-", ""): word for word in hyphenated if not word.startswith(self._meaningful)}
        twins = {word for summary in summaries if solid for word in solid.keys() & summary.words}
        if not twins:
            return
        watched = twins | {solid[word] for word in twins}
        counts = Counter(word for summary in summaries for word in summary.words if word in watched)
        order = {word: place for place, (word, _) in enumerate(counts.most_common())}
        for word in twins:
            usual, rare = sorted((word, solid[word]), key=order.__getitem__)
            yield rare, (usual, TWO_WAYS)


def _is_plain(token: Token) -> bool:
    """Known, and no name."""
    facts = token.word.facts
    is_lower = "shape=lower" in facts or (not token.index and "PROPN" not in facts)
    return is_lower and "known=yes" in facts and not token.read_as and VERBATIM not in token.marks


def _candidates(outline: Outline, number: int, odd: dict[str, tuple[str, str]]) -> Iterator[Candidate]:
    end = outline.starts[number + 1] if number + 1 < len(outline.starts) else None
    for word in re.finditer(r"(?<![\w./@#-])\w+(?:-\w+)*(?![\w/@]|\.\w)", outline.text[outline.starts[number] : end]):
        written = word[0]
        if written.lower() in odd and (written.islower() or not word.start()):
            usual, rule = odd[written.lower()]
            yield Candidate(
                rule=rule,
                start=word.start(),
                end=word.end(),
                edits=(usual if written.islower() else usual.capitalize(),),
                values={"{word}": written, "{stem}": usual},
                evidence={PRIOR: USUAL_PRIORS["likely"], PRECEDENCE: OF_REAL_WORD},
            )
