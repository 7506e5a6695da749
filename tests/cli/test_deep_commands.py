import pytest


@pytest.fixture
def essays(tmp_path, fake_judge):
    """A folder whose profile asks for deep mode."""
    (tmp_path / "archipel.yaml").write_text("deep: yes\n")
    for pupil in ("a", "b", "c"):
        (tmp_path / f"{pupil}_sea_2026-03-25.txt").write_text(f"He eat fish. We sat upon {pupil * 3 + '1'}.")
    return tmp_path


@pytest.mark.parametrize("command", [["check"], ["class", "add"]])
def test_many_files_share_one_model(archipel, essays, fake_judge, command):
    assert archipel(*command, "--jobs", 3, ".").status in (0, 1)
    assert (fake_judge.log.count("load"), sum("upon" in line for line in fake_judge.log)) == (1, 3)


@pytest.mark.parametrize("command", [["check"], ["class", "add"]])
def test_a_failed_download_is_reported_once(archipel, essays, fake_judge, command):
    fake_judge.go_offline()
    outcome = archipel(*command, ".")
    assert (outcome.status, outcome.err.count("cannot download"), fake_judge.log) == (2, 1, ["load"])


@pytest.mark.parametrize("command", [["fix", "."], ["highlight", "."], ["config"], ["groups", "list"]])
def test_commands_that_need_no_model_load_none(archipel, essays, fake_judge, command):
    assert (archipel(*command).status, fake_judge.log) == (0, [])


def test_config_shows_the_setting_and_groups_keeps_it(archipel, essays):
    assert archipel("groups", "disable", "deep-wrong-preposition").status == 0
    rows = [line.split()[:2] for line in archipel("config").out.splitlines()]
    assert ["deep", "yes"] in rows
    assert ["disable", "deep-wrong-preposition"] in rows


@pytest.mark.parametrize(
    ("profile", "flag", "is_deep"), [("deep: yes", "--quick", False), ("quick: yes", "--deep", True)]
)
def test_a_flag_for_one_mode_beats_a_profile_that_asks_for_the_other(
    archipel, fake_judge, tmp_path, profile, flag, is_deep
):
    (tmp_path / "archipel.yaml").write_text(profile)
    assert ("deep-wrong-preposition" in archipel("check", flag, "-", stdin="We sat upon it.").out) == is_deep


def test_quick_and_deep_together_are_refused(archipel, fake_judge):
    assert "exclude each other" in archipel("check", "--quick", "--deep", "-", stdin="It is.").refusal
