"""Shows that time and memory grow linearly on texts that give the segmenter no help.

Usage: python benchmarks/long_texts.py [MEGABYTES...]

Each text is checked by `archipel check` in a process of its own. Its sentences are drawn at random, so that the
checker's memory of sentences is of little use.
"""

import random
import sys
import tempfile
from pathlib import Path

from costs import CHECK, cost_of

SLOTS = (
    "the a this my our every",
    "old young tired careful famous quiet friendly new",
    "teacher student driver doctor neighbour writer farmer painter",
    "found bought carried opened painted cleaned sold noticed",
    "the a her that another",
    "small heavy green wooden strange cheap broken narrow",
    "box table door window basket boat chair ladder",
    "near behind beside inside",
    "the",
    "station garden school river market kitchen church bridge",
)
SHAPES = {"one line": ". ", "no full stop": " and "}


def text_of(size: int, joint: str, seed: int = 0) -> str:
    choose = random.Random(seed).choice
    slots = [slot.split() for slot in SLOTS]
    clauses, length = [], 0
    while length < size:
        clause = " ".join(map(choose, slots))
        clauses.append(clause.capitalize() if "." in joint else clause)
        length += len(clause) + len(joint)
    return joint.join(clauses)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "long.txt")
        for shape, joint in SHAPES.items():
            for megabytes in map(float, sys.argv[1:] or ("1", "5")):
                path.write_text(text_of(int(megabytes * 1_000_000), joint))
                seconds, _, memory = cost_of(*CHECK, "--jobs", "1", path)
                print(f"{shape}, {megabytes:g} MB: {seconds:.1f} s, {seconds / megabytes:.1f} s/MB, {memory:.0f} MB")


if __name__ == "__main__":
    main()
