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
