import os
import runpy
import time
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shared_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture(scope="session", autouse=True)
def session_home(tmp_path_factory, shared_cache):
    """Keeps fixtures of a wider scope out of the user's own folders too."""
    with pytest.MonkeyPatch.context() as patch:
        _move_home(patch, tmp_path_factory.mktemp("home"), shared_cache)
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.delenv("LANGUAGE", raising=False)
        yield


@pytest.fixture(autouse=True)
def home(tmp_path_factory, shared_cache, monkeypatch):
    """Each test has empty user folders, and all share one cache."""
    folder = tmp_path_factory.mktemp("home")
    _move_home(monkeypatch, folder, shared_cache)
    return folder


def _move_home(patch, folder, cache):
    (folder / "cache").symlink_to(cache, target_is_directory=True)
    patch.setenv("ARCHIPEL_HOME", str(folder))


@pytest.fixture(scope="session")
def checker(session_home):
    from archipel import Checker

    return Checker()


class FakeJudge:
    """Steers the judge of engine/deepening/fake/sitecustomize.py."""

    def __init__(self, folder):
        self._folder = folder

    def hold(self):
        (self._folder / "closed").touch()

    def release(self):
        (self._folder / "closed").unlink()

    def go_offline(self):
        (self._folder / "offline").touch()

    @property
    def log(self):
        path = self._folder / "log"
        return path.read_text(encoding="utf-8").splitlines() if path.exists() else []

    def until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline, f"it never happened; the judge did {self.log}"
            time.sleep(0.02)


@pytest.fixture
def fake_judge(tmp_path_factory, monkeypatch):
    """Deep mode without the extra or the model, in this process and in those that it starts."""
    from archipel.profiles import options

    fake, folder = Path(__file__).parent / "engine" / "deepening" / "fake", tmp_path_factory.mktemp("judge")
    monkeypatch.setenv("FAKE_JUDGE", str(folder))
    monkeypatch.setenv("PYTHONPATH", str(fake), prepend=os.pathsep)
    monkeypatch.syspath_prepend(fake)
    runpy.run_path(str(fake / "sitecustomize.py"))["install"](monkeypatch.setattr, monkeypatch.setitem)
    yield FakeJudge(folder)
    options._checker.cache_clear()  # its checkers would keep the fake
    options._built.cache_clear()
    options._latest_like.cache_clear()
