from concurrent.futures import ThreadPoolExecutor

import pytest

from archipel import ArchipelError
from archipel.profiles import Options, ignore_rule
from archipel.profiles.reading import read_profile
from archipel.profiles.writing import save_switches


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# 3e B\nlevel: sure  # été", "# 3e B\nlevel: sure  # été\ndisable: [b]\n"),
        ("disable: [a]  # later\nlevel: sure\n", "disable: [a, b]  # later\nlevel: sure\n"),
        ("disable: a # later\n", "disable: [a, b] # later\n"),
        ("disable:\nlevel: sure\n", "disable: [b]\nlevel: sure\n"),
        (
            "disable:\n  - a  # later\n\n# Level\nlevel: sure\n",
            "disable:\n  - a  # later\n  - b\n\n# Level\nlevel: sure\n",
        ),
        ("enable:\n- b\n# kept\n- c\ndisable: []\n", "enable:\n# kept\n- c\ndisable: [b]\n"),
        ("enable:\n- b\n", "enable:\ndisable: [b]\n"),
        ("# only a comment\n", "# only a comment\ndisable: [b]\n"),
    ],
)
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_saving_changes_the_list_and_keeps_the_rest(profile, before, after, encoding, newline):
    profile.write_text(before, encoding, newline=newline)
    save_switches(profile, disable=["b"])
    assert profile.read_bytes() == after.replace("\n", newline).encode(encoding)


def test_a_layout_that_cannot_be_edited_safely_is_left_alone(profile):
    profile.write_text("{level: sure}")
    with pytest.raises(ArchipelError, match="edit it yourself"):
        save_switches(profile, disable=["b"])
    assert profile.read_text() == "{level: sure}"


def test_a_name_stays_text(profile):
    save_switches(profile, disable=["a]\nhints: yes #"])
    assert read_profile(profile).values == {"disable": ("a]\nhints: yes #",)}


def test_saves_at_the_same_time_all_land(profile):
    names = [f"rule-{number}" for number in range(6)]
    with ThreadPoolExecutor(6) as threads:
        list(threads.map(lambda name: save_switches(profile, disable=[name]), names))
    assert sorted(read_profile(profile).values["disable"]) == names
    assert list(profile.parent.iterdir()) == [profile]


def test_an_ignored_rule_goes_to_the_governing_profile(profile):
    profile.write_text("level: likely\n")
    options, text = Options(), "She rarely drink black coffee."
    (finding,) = options.checker().check(text)
    assert ignore_rule(options, finding.rule, "essay.txt") == profile
    assert finding.rule not in {found.rule for found in options.checker().check(text)}


@pytest.mark.parametrize("name", [None, "beginner"])
def test_without_a_profile_to_write_in_it_goes_to_the_users(profile, own_profile, name):
    assert ignore_rule(Options(profile=name), "a-rule") == own_profile
    assert own_profile.read_text() == "version: 1\ndisable: [a-rule]\n"
