"""How much more natural the model finds one version of a sentence than another, as a difference of log-probabilities.

Versions are compared where their pieces differ: those pieces are masked, and revealed from left to right. Where a word
is put in or taken out, one side has nothing to mask, so the piece on either side is scored as well.
"""

from typing import NamedTuple

from archipel.automata.fixes import common_length
from archipel.spotter.model import LanguageModel, Pieces, Query

WINDOW = 14  # pieces kept on each side; more costs time and changes little


class Contest(NamedTuple):
    old: str
    versions: list[str]


class _Comparison(NamedTuple):
    old: list[Query]
    new: list[Query]
    old_neighbours: list[Query]
    new_neighbours: list[Query]


def preferences(model: LanguageModel, contests: list[Contest]) -> list[list[tuple[float, int]]]:
    """For each contest, (margin over the old text, number) of its versions, the best first."""
    compared = [
        [_compare(model.pieces(old)[0], model.pieces(version)[0], model.mask) for version in versions]
        for old, versions in contests
    ]
    odds = model.log_odds(query for row in compared for one in row for query in one.old + one.new)

    def total(queries: list[Query]) -> float:
        return sum(odds[query] for query in queries)

    ranked = [sorted(((total(c.new) - total(c.old), n) for n, c in enumerate(row)), reverse=True) for row in compared]
    # Only the best version of each contest is worth the neighbours' passes.
    best = [row[ranks[0][1]] for row, ranks in zip(compared, ranked, strict=True)]
    odds = model.log_odds(query for one in best for query in one.old_neighbours + one.new_neighbours)
    gains = [total(one.new_neighbours) - total(one.old_neighbours) for one in best]
    return [[(margin + gain, n) for margin, n in ranks] for ranks, gain in zip(ranked, gains, strict=True)]


def _compare(old: Pieces, new: Pieces, mask: int) -> _Comparison:
    start = common_length(old[:-1], new[:-1])
    tail = common_length(old[start:][::-1], new[start:][::-1])
    before, after = old[:start], old[len(old) - tail :]
    before, after = before[:1] + before[1:][-WINDOW:], after[:-1][:WINDOW] + after[-1:]
    middles = old[start : len(old) - tail], new[start : len(new) - tail]

    def revealed(middle: Pieces) -> list[Query]:
        return [
            (before + middle[:n] + (mask,) * (len(middle) - n) + after, len(before) + n, piece)
            for n, piece in enumerate(middle)
        ]

    def neighbours(middle: Pieces) -> list[Query]:
        text = before + middle + after
        places = (len(before) - 1, len(before) + len(middle)) if not all(middles) else ()
        return [((*text[:at], mask, *text[at + 1 :]), at, text[at]) for at in places if 0 < at < len(text) - 1]

    return _Comparison(*map(revealed, middles), *map(neighbours, middles))
