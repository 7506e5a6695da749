from pathlib import Path

import pytest

from archipel.dictionary.own_words import add_word
from archipel.profiles import Options
from archipel.profiles.layers import locale_layer


def enabled(options):
    return {group.name for group in options.checker().groups() if group.enabled}


def test_flags_beat_the_folder_which_beats_the_user(profile, own_profile):
    own_profile.write_text("dialect: american\nlevel: sure\nexplain-in: fr")
    profile.write_text("dialect: british\nlevel: sure")
    settings = Options({"level": "likely"}).checker().settings
    assert (settings.explain_in, settings.dialect, settings.level) == ("fr", "british", "likely")


def test_a_flag_can_take_a_value_away(profile):
    profile.write_text("dialect: british\nl1: fr")
    settings = Options({"dialect": "any", "l1": "none"}).checker().settings
    assert (settings.dialect, settings.l1) == (None, None)


def test_a_text_gets_the_nearest_profile_above_it_or_else_the_current_folders(profile, tmp_path):
    profile.write_text("level: sure")
    (tmp_path / "other/ana").mkdir(parents=True)
    (tmp_path / "other/archipel.yml").write_text("level: likely")
    assert Options().checker(tmp_path / "other/ana/essay.txt").settings.level == "likely"
    assert Options().checker(tmp_path / "essay.txt").settings.level == "sure"


def test_a_named_profile_takes_the_place_of_the_folders(profile):
    profile.write_text("disable: [spelling]")
    assert "spelling" in enabled(Options(profile="advanced"))


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("only: [articles, agreement]\ndisable: agreement", {"enable": ("agreement",)}, {"articles", "agreement"}),
        ("only: articles", {"enable": ("agreement",)}, {"articles", "agreement"}),
        ("disable: agreement\nenable: articles", {"only": ("agreement",)}, {"agreement"}),
        ("only: articles\nenable: agreement", {"disable": ("agreement",)}, {"articles"}),
    ],
)
def test_a_switch_in_a_flag_overrules_the_profile(profile, text, flags, expected):
    profile.write_text(text)
    assert enabled(Options(flags)) == expected


def test_a_profiles_words_and_the_writers_own_are_all_known(profile):
    profile.write_text("words: [glorptastic]")
    add_word("zibbly")
    assert Options({"only": ("spelling",)}).checker().check("It is glorptastic and zibbly.") == []


def test_a_checker_is_kept_until_its_profile_changes(profile):
    options = Options()
    assert options.checker() is options.checker(Path("essay.txt"))
    profile.write_text("level: sure")
    assert options.checker().settings.level == "sure"


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({"LANG": "fr_CA.UTF-8"}, "fr"),
        ({"LANG": "fr_FR", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LANG": "en_GB", "LANGUAGE": "br:fr"}, "fr"),
        ({"LANG": "fr_FR", "LC_ALL": "C"}, None),
        ({"LC_ALL": "C", "LANGUAGE": "fr"}, None),
        ({"LANG": "de_DE"}, None),
    ],
)
def test_the_locale_is_read_as_gettext_reads_it(monkeypatch, variables, language):
    for name in ("LANG", "LC_ALL", "LC_MESSAGES", "LANGUAGE"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert locale_layer().values.get("explain_in") == language
