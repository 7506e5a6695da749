import functools
import os
import signal
import subprocess
import sys

import pytest

from archipel.cli.main import COMMANDS

PROGRAM = [sys.executable, "-m", "archipel"]


def test_the_module_runs_and_tells_its_version():
    done = subprocess.run([*PROGRAM, "--version"], capture_output=True, text=True, check=True)
    assert done.stdout.startswith("archipel 0.")


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_is_listed_and_has_help(archipel, name):
    assert f"\n  {name} " in archipel("--help").out
    assert archipel(name, "--help").out.startswith(f"Usage: archipel {name}")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("chekc", "'check'"),
        ("check --frmat json", "--frmat"),
        ("check --format xml", "xml"),
        ("check --format", "--format"),
        ("check --level high", "high"),
        ("check --lang xx", "xx"),
        ("check --l1 xx", "xx"),
        ("check --dialect britsh", "british"),
        ("check --explain-in xx", "xx"),
        ("check --only agreemnt", "'agreement'"),
        ("check --only ,", "--only"),
        ("check --disable speling", "'spelling'"),
        ("check --jobs 0", "--jobs"),
        ("check --profile beginer", "'beginner'"),
        ("check --profile absent.yaml", "absent.yaml"),
        ("check --rules absent", "absent"),
        ("groups enable", "enable"),
        ("config absent.txt", "absent.txt"),
    ],
)
def test_bad_usage_is_one_line_that_names_the_cause(archipel, arguments, cause):
    outcome = archipel(*arguments.split())
    assert cause in outcome.refusal
    assert outcome.out == ""


def test_a_closed_pipe_is_quiet():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*PROGRAM, "check"], input=b"He eat meat.", stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(os.name == "nt", reason="needs process groups")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_is_quiet(tmp_path, jobs):
    for number in range(20):
        (tmp_path / f"{number}.txt").write_text("He eat meat.\n\n" * 200)
    command = [*PROGRAM, "check", "--jobs", jobs, tmp_path]
    # A shell's background job, which the test run may be, inherits an ignored SIGINT.
    heed = functools.partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, start_new_session=True, preexec_fn=heed) as process:
        process.stdout.readline()  # the report is longer than a pipe holds, so the run is still under way
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate(timeout=60)
    assert (process.returncode, errors.strip()) == (130, b"")


def test_checking_plain_text_imports_no_heavy_library(tmp_path):
    script = "import sys; from archipel.cli.main import run; run(['check']); print(*sys.modules, file=sys.stderr)"
    for _ in range(2):  # the first run may compile the rules
        done = subprocess.run([sys.executable, "-c", script], input=b"He eat meat.", capture_output=True, cwd=tmp_path)
    imported = set(done.stderr.decode().split())
    assert "archipel.cli.check" in imported
    assert not imported & {"nltk", "numpy", "sklearn", "prompt_toolkit", "rich", "multiprocessing"}
    assert not imported & {"archipel.cli.help", "archipel.profiles.explanations", "archipel.resources.error_wording"}
    assert not imported & {"yaml", "archipel.automata.syntax", "archipel.automata.compiler"}
