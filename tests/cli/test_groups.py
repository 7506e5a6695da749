from pathlib import Path

import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

WRONG = "She rarely drink black coffee."
DOWN, ENTER, CTRL_C = "\x1b[B", "\r", "\x03"


@pytest.fixture
def checklist(archipel, monkeypatch):
    monkeypatch.setattr("archipel.cli.groups.is_interactive", lambda: True)

    def press(keys, *arguments):
        with create_pipe_input() as keyboard, create_app_session(keyboard, DummyOutput()):
            keyboard.send_text(keys)
            return archipel("groups", *arguments)

    return press


def ticked(archipel, *arguments):
    return [line.split()[1] for line in archipel("groups", "list", *arguments).out.splitlines() if line[:3] == "[x]"]


def test_without_a_terminal_the_groups_are_listed_with_examples(archipel):
    out = archipel("groups").out
    assert "[x] agreement" in out
    assert "→" in out
    assert not Path("archipel.yaml").exists()


def test_a_script_switches_a_group_off_and_on_again(archipel):
    assert archipel("groups", "disable", "agreement").out == "Saved in archipel.yaml\n"
    assert archipel("check", stdin=WRONG).status == 0
    archipel("groups", "enable", "agreement")
    assert archipel("check", stdin=WRONG).status == 1


def test_a_single_rule_can_be_switched_off(archipel):
    (finding,) = archipel("check", "--format", "json", stdin=WRONG).findings
    archipel("groups", "disable", finding["rule"])
    assert finding["rule"] not in archipel("check", stdin=WRONG).out
    assert "agreement" in ticked(archipel)


def test_a_misspelt_group_names_the_nearest_and_saves_nothing(archipel):
    assert "'tenses'" in archipel("groups", "disable", "tense").refusal
    assert not Path("archipel.yaml").exists()


def test_the_profile_can_be_a_new_file_or_the_users_own(archipel, home):
    archipel("groups", "disable", "tenses", "--profile", "week-3.yaml")
    archipel("groups", "disable", "nouns", "--user")
    assert "tenses" in Path("week-3.yaml").read_text()
    assert "nouns" in (home / "config" / "archipel.yaml").read_text()
    assert not Path("archipel.yaml").exists()


def test_a_shipped_profile_is_copied_and_never_changed(archipel):
    shipped = ticked(archipel, "--profile", "beginner")
    archipel("groups", "disable", "articles", "--profile", "beginner")
    assert set(ticked(archipel)) ^ set(shipped) == {"articles"}
    assert ticked(archipel, "--profile", "beginner") == shipped
    assert "already" in archipel("groups", "enable", "tenses", "--profile", "beginner").refusal


def test_the_checklist_saves_what_is_ticked(archipel, checklist):
    checklist(f"n{DOWN} {ENTER}")
    assert ticked(archipel) == ["agreement"]
    checklist(f" {ENTER}")
    assert ticked(archipel) == ["spelling", "agreement"]


@pytest.mark.parametrize("key", ["q", CTRL_C])
def test_a_cancelled_checklist_saves_nothing(checklist, key):
    assert checklist(" " + key).out == "Nothing changed.\n"
    assert not Path("archipel.yaml").exists()


def test_config_shows_where_each_value_came_from(archipel, home, tmp_path):
    own = home / "config" / "archipel.yaml"
    own.parent.mkdir()
    own.write_text("dialect: british\nlevel: sure")
    Path("archipel.yaml").write_text("level: likely\ndisable: [tenses, nouns]")
    lines = [line.split() for line in archipel("config", "--enable", "nouns").out.splitlines()]
    assert ["lang", "en", "default"] in lines
    assert ["dialect", "british", str(own)] in lines
    assert ["level", "likely", str(tmp_path / "archipel.yaml")] in lines
    assert ["disable", "tenses", str(tmp_path / "archipel.yaml")] in lines
    assert ["enable", "nouns", "command", "line"] in lines


@pytest.mark.parametrize("profile", ["only: [third-person-s]", "enable: [third-person-s]"])
def test_an_unticked_group_is_off_even_if_the_profile_names_one_of_its_rules(archipel, checklist, profile):
    Path("archipel.yaml").write_text(profile)
    checklist(f"{DOWN} {ENTER}")
    assert "agreement" not in ticked(archipel)
    assert archipel("check", stdin=WRONG).status == 0
    checklist(f"{DOWN} {ENTER}")
    assert archipel("check", stdin=WRONG).status == 1
