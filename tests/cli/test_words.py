import pytest

from archipel.cli.main import run


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def listed(capsys, *flags):
    capsys.readouterr()
    assert run(["words", "list", *flags]) == 0
    return capsys.readouterr().out.splitlines()


def test_words_are_added_listed_and_removed(capsys):
    assert run(["words", "add", "zorb", "Plouzané"]) == 0
    assert run(["words", "add", "--project", "--category", "noun", "quokk"]) == 0
    assert listed(capsys) == ["Plouzané", "quokk NOUN", "zorb"]
    assert listed(capsys, "--project") == ["quokk NOUN"]
    assert run(["words", "remove", "zorb"]) == 0
    assert listed(capsys) == ["Plouzané", "quokk NOUN"]


def test_a_category_may_follow_the_word_as_in_the_list(capsys):
    run(["words", "add", "zorb", "VERB"])
    assert listed(capsys) == ["zorb VERB"]


def test_removing_a_word_that_is_not_there_is_an_error(capsys):
    assert run(["words", "remove", "zorb"]) == 2
    assert "not in the list: zorb" in capsys.readouterr().err


def test_an_added_word_is_no_longer_reported(tmp_path):
    (tmp_path / "essay.txt").write_text("They frobnicated the engine.")
    check = ["check", "--only", "spelling", "essay.txt"]
    assert run(check) == 1
    run(["words", "add", "--category", "VERB", "frobnicate"])
    assert run(check) == 0
