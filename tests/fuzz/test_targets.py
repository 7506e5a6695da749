import runpy
from pathlib import Path
from random import Random

import pytest

TARGETS = runpy.run_path(str(Path(__file__).with_name("targets.py")))


@pytest.mark.parametrize("name", ["rules", "text", "markup"])
def test_a_fuzz_target_keeps_its_promises_on_random_bytes(name, tmp_path):
    chance = Random(0)
    for _ in range(150):
        TARGETS[name](chance.randbytes(120), tmp_path)
