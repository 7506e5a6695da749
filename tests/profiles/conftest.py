import pytest


@pytest.fixture
def profile(tmp_path, monkeypatch):
    """Where the current folder's profile goes. Its parent folder is the test's too."""
    folder = tmp_path / "class"
    folder.mkdir()
    monkeypatch.chdir(folder)
    return folder / "archipel.yaml"


@pytest.fixture
def own_profile(home):
    (home / "config").mkdir()
    return home / "config" / "archipel.yaml"
