"""A word's frames, written out for a learner: "depend on sth", and "not depend of, but depend on"."""

from archipel.dictionary.frame_lines import Line, Notation


def usual_patterns(lemma: str, line: Line, notation: Notation) -> list[str]:
    frames = (name for name in line.allowed if name in notation.frames and name not in line.uncommon)
    return [shown for frame in frames if (shown := _written(lemma, [frame], notation)) != lemma]


def mistakes(lemma: str, line: Line, notation: Notation) -> list[str]:
    """Only those that do not depend on what comes next."""
    return [
        f"{_written(lemma, list(refusal.frames), notation)} → {_written(lemma, list(refusal.instead), notation)}"
        for refusal in line.refusals
        if refusal.is_general
    ]


def _written(lemma: str, frames: list[str], notation: Notation) -> str:
    """Frames that differ only in their last part."""
    if frames[0] in notation.shown:
        return f"{lemma} {notation.shown[frames[0]]}"
    front, lasts = frames[0].rpartition("+")[0], [frame.rpartition("+")[2] for frame in frames]
    ends = "/".join(notation.complements.get(last, last) for last in lasts)
    governed = notation.first if lasts[0] in notation.prepositions else ""
    parts = [lemma, notation.complements.get(front, ""), ends, notation.complements.get(governed, "")]
    return " ".join(filter(None, parts))
