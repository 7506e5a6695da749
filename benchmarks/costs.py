"""What a command costs. As a script it runs one and prints that: python benchmarks/costs.py CORES COMMAND...

The measuring is done from a small process, because a child's peak memory is never reported below its parent's.
"""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

ARCHIPEL = [sys.executable, "-m", "archipel"]
CHECK = [*ARCHIPEL, "check", "--format", "json"]


class Cost(NamedTuple):
    cpu: float  # seconds, with those of its workers
    wall: float
    megabytes: float  # at the peak of its largest process


def cost_of(*command: str | Path, cores: int = 0, folder: Path | None = None) -> Cost:
    """Run the command in `folder`, on so many cores or by default on all. Its output is dropped."""
    measuring = [sys.executable, "-S", str(Path(__file__).resolve()), str(cores), *map(str, command)]
    done = subprocess.run(measuring, cwd=folder, capture_output=True, text=True, check=False)
    # A crash ends with the same status as a check that found something.
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        sys.exit(f"{' '.join(map(str, command[:5]))} failed:\n{done.stderr}")
    return Cost(*map(float, done.stdout.split()))


def _measure(cores: int, command: list[str]) -> None:
    if cores and hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(usage.ru_utime + usage.ru_stime, time.monotonic() - start, megabytes)
    sys.exit(os.waitstatus_to_exitcode(status))


if __name__ == "__main__":
    _measure(int(sys.argv[1]), sys.argv[2:])
