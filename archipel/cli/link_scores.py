"""The tables of links and clauses that `archipel evaluate` prints."""

from collections.abc import Iterator

from archipel.corpus.scoring.links import BANDS, LinkScores


def link_tables(scores: LinkScores, by_automaton: bool) -> Iterator[str]:
    if scores.links:
        yield _row("link", "made", "precision", "recall")
        for name, tally in scores.links.items():
            yield _row(name, tally.made, _percent(tally.right, tally.made), _percent(tally.found, tally.expected))
        yield _row("sureness", "made", "precision")
        for least in (band for band in BANDS if band in scores.bands):
            tally = scores.bands[least]
            yield _row(f"from {least:.2f}", tally.made, _percent(tally.right, tally.made))
    if scores.clauses:
        yield _row("clause", "made", "precision", "recall", "both ends")
        for kind, tally in sorted(scores.clauses.items(), key=lambda item: -item[1].expected):
            shares = (tally.right, tally.made), (tally.found, tally.expected), (tally.whole, tally.found)
            yield _row(kind, tally.made, *(_percent(*share) for share in shares))
    if by_automaton:
        yield _row("link", "made", "precision") + "  automaton"
        for (automaton, name), tally in sorted(scores.automata.items()):
            yield _row(name, tally.made, _percent(tally.right, tally.made)) + f"  {automaton}"


def _row(name: str, *cells: object) -> str:
    return f"  {name:<14}" + "".join(f"{cell:>11}" for cell in cells)


def _percent(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}" if whole else "-"
