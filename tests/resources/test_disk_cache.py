import os

import pytest

from archipel.resources import disk_cache as cache


def never():
    raise AssertionError("made again")


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Moves the package to a new folder that has one data file, for a user whose cache is empty."""

    def move(name, content):
        package = tmp_path / name
        package.mkdir()
        monkeypatch.setattr(cache, "_PACKAGE", f"{package}{os.sep}")
        monkeypatch.setattr(cache, "SHIPPED", package / "compiled")
        monkeypatch.setenv("ARCHIPEL_HOME", str(tmp_path / f"{name}-home"))
        (package / "data.yaml").write_text(content)
        return package / "data.yaml"

    return move


@pytest.fixture
def built(install):
    cache.cached_yaml(install("built", "a: b"))
    return cache.cache_folder()


def test_an_entry_made_at_build_time_serves_an_install_elsewhere(install, built):
    path = install("installed", "a: b")
    built.rename(cache.SHIPPED)
    assert cache.cached(str(path), cache.stamp([path]), never) == {"a": "b"}
    assert not cache.cache_folder().exists()


def test_a_shipped_entry_gives_way_when_its_file_is_edited(install, built):
    path = install("installed", "a: c")
    built.rename(cache.SHIPPED)
    assert cache.cached_yaml(path) == {"a": "c"}
    assert cache.cached(str(path), cache.stamp([path]), never) == {"a": "c"}


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: data[:-2] + b"x0", lambda data: b""])
def test_a_damaged_entry_is_made_again(built, damage):
    (entry,) = built.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.cached_yaml(cache.SHIPPED.with_name("data.yaml")) == {"a": "b"}


def test_a_cache_folder_that_cannot_be_written_does_no_harm(install, monkeypatch):
    path = install("installed", "a: b")
    monkeypatch.setenv("ARCHIPEL_HOME", str(path))
    assert cache.cached_yaml(path) == {"a": "b"}
