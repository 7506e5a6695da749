import multiprocessing
import os
import signal
import subprocess
import sys
import time

import pytest

from archipel import ArchipelError
from archipel.engine import many_cores
from archipel.engine.many_cores import run_batch


def halve(number):
    if number % 2:
        raise ArchipelError(f"{number} is odd")
    return number // 2


def process_id(_):
    return os.getpid()


def nap(seconds):
    for _ in range(seconds * 100):
        time.sleep(0.01)


@pytest.mark.parametrize("jobs", [1, 2])
def test_results_and_errors_come_in_order(jobs):
    results = run_batch(halve, range(100), jobs)
    assert list(map(str, results)) == [f"{n} is odd" if n % 2 else str(n // 2) for n in range(100)]


def test_other_processes_start_only_for_enough_work(monkeypatch):
    monkeypatch.setattr(many_cores, "cores", lambda: 2)
    assert set(run_batch(process_id, range(4), size=1000)) == {os.getpid()}
    assert os.getpid() not in set(run_batch(process_id, range(4), size=1_000_000))


@pytest.mark.parametrize("jobs", [1, 4])
def test_bundles_keep_every_item_in_order_and_a_large_one_alone(jobs):
    sizes = [0, 1000, 10 * many_cores.BUNDLE_BYTES, *[1000] * 300]
    bundles = many_cores.bundled(range(len(sizes)), sizes, jobs)
    assert [item for bundle in bundles for item in bundle] == list(range(len(sizes)))
    assert bundles[:2] == [[0, 1], [2]]
    assert max(sum(sizes[item] for item in bundle) for bundle in bundles[2:]) <= many_cores.BUNDLE_BYTES


def test_the_last_bundles_of_several_jobs_are_small():
    bundles = many_cores.bundled(range(300), [1000] * 300, jobs=2)
    assert len(bundles[0]) > 10 and len(bundles[-1]) == 1


def test_closing_stops_the_work_that_is_under_way():
    results = run_batch(nap, [0, 600, 600, 600], jobs=2)
    next(results)
    results.close()
    assert multiprocessing.active_children() == []


def test_a_worker_that_dies_is_an_error_and_no_hang():
    with pytest.raises(ArchipelError, match="--jobs 1"):
        list(run_batch(os._exit, [1, 1], jobs=2))


@pytest.mark.skipif(os.name == "nt", reason="needs SIGKILL")
def test_workers_end_when_their_parent_is_killed():
    script = "import time, archipel.engine.many_cores as b\n"
    script += "for _ in b.run_batch(time.sleep, [0, 100, 100], 2): print(flush=True)"
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        parent.stdout.readline()
        parent.kill()
        parent.communicate(timeout=30)  # returns once no worker holds the pipe
    assert parent.returncode == -signal.SIGKILL
