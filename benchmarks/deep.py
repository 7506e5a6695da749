"""Deep mode's time for a 300-word essay once the model is loaded, and its peak memory, against their targets.

python benchmarks/deep.py [MODEL]
"""

import resource
import statistics
import sys
import time
from pathlib import Path

from archipel import Checker

WORDS, SECONDS, MEGABYTES = 300, 3.0, 1500
ESSAYS = Path(__file__).parents[1] / "examples" / "class"


def main() -> int:
    checker = Checker(deep=True, judge=sys.argv[1] if sys.argv[1:] else None)
    checker.check("The model loads at its first sentence.")
    essay, times = "", []
    for path in sorted(ESSAYS.rglob("*.txt")):
        essay += path.read_text(encoding="utf-8") + "\n\n"
        if (words := len(essay.split())) >= WORDS:
            started = time.perf_counter()
            checker.check(essay)
            times.append((time.perf_counter() - started) * WORDS / words)
            essay = ""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    median, slowest = statistics.median(times), max(times)
    print(
        f"{len(times)} essays, per {WORDS} words: median {median:.2f} s, slowest {slowest:.2f} s (target {SECONDS} s)"
    )
    print(f"peak memory: {peak:.0f} MB (target {MEGABYTES} MB)")
    return 0 if slowest <= SECONDS and peak <= MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
