from pathlib import Path

import pytest

from archipel import ArchipelError
from archipel.core.settings import Settings
from archipel.profiles import Options
from archipel.profiles.reading import folder_profile, read_profile, shipped_profiles

SAMPLE = Path(__file__).parents[1] / "formats" / "profile-1.yaml"


def test_a_profile_of_version_1_is_read(profile):
    assert Options(profile=str(SAMPLE)).checker().settings == Settings(
        l1=None,
        dialect="british",
        explain_in="fr",
        level="likely",
        only=("agreement", "spelling", "tenses"),
        enable=("articles",),
        disable=("tenses",),
        words=("Brocéliande", "kouign-amann NOUN"),
        hints=True,
    )


def test_the_shipped_profiles_check_more_at_each_step(profile):
    names = ["beginner", "intermediate", "advanced"]
    assert sorted(shipped_profiles("en")) == sorted(names)
    first, second, third = ({g.name for g in Options(profile=name).checker().groups() if g.enabled} for name in names)
    assert first < second < third


@pytest.mark.parametrize("written", ["[tenses, nouns]", "Tenses, nouns", "\n- tenses\n- nouns"])
def test_a_list_can_be_written_in_several_ways(profile, written):
    profile.write_text(f"disable: {written}")
    assert read_profile(profile).values == {"disable": ("tenses", "nouns")}


@pytest.mark.parametrize("text", ["", "# later", "disable:\nlevel:"])
def test_an_empty_profile_sets_nothing(profile, text):
    profile.write_text(text)
    assert read_profile(profile).values == {}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("level: sure\ndisabel: [nouns]", r":2: .*'disable'"),
        ("disable:\n  - nouns\n  - tensse", r":3: .*'tenses'"),
        ("dialect: britsh", r":1: .*'british'"),
        ("\nlang: xx", r":2: .*'xx'"),
        ("level: high", r":1: .*sure, likely, question"),
        ("level: [sure]", r":1: .*one value"),
        ("hints: maybe", r":1: .*yes or no"),
        ("words: {a: b}", r":1: .*list"),
        ("version: 2\nnovelty: yes", r": .*newer Archipel"),
        ("version: 1\nlevel\xa0: sure", r":2: .*no-break space"),
        ("# Attention\xa0: 3e B\nversion:\u202f1\nlevel: sure", r":2: .*no-break space"),
        ("# 3e B\nlevel:sure", r":2: .*space after the colon"),
        ("only: [tenses", r":\d: not valid YAML"),
        ("rules: [absent]", r":1: .*no 'absent'"),
    ],
)
def test_a_mistake_is_reported_with_its_place(profile, text, complaint):
    profile.write_text(text, encoding="utf-8")
    with pytest.raises(ArchipelError, match=r"archipel\.yaml" + complaint):
        Options().checker()


def test_a_yaml_tag_runs_no_code(profile):
    profile.write_text("words: !!python/object/apply:os.mkdir [made]")
    assert read_profile(profile).values == {"words": ("made",)}
    assert not Path("made").exists()


def test_rules_are_found_beside_the_profile(profile, monkeypatch, tmp_path):
    Path("extra").mkdir()
    profile.write_text("rules: extra")
    monkeypatch.chdir(tmp_path)
    assert read_profile(profile).values == {"rules": (str(profile.parent / "extra"),)}


@pytest.mark.parametrize("name", ["../outside.yaml", "{outside}", "..", "link.yaml", "linked-folder", "holds-link"])
def test_a_profile_reads_nothing_outside_its_folder(profile, tmp_path, name):
    outside = tmp_path / "outside.yaml"
    outside.write_text("automata: []")
    Path("link.yaml").symlink_to(outside)
    Path("linked-folder").symlink_to(tmp_path)
    Path("holds-link/deeper").mkdir(parents=True)
    Path("holds-link/deeper/link.yaml").symlink_to(outside)
    profile.write_text(f"rules: ['{name.format(outside=outside)}']")
    with pytest.raises(ArchipelError, match="the profile's folder"):
        read_profile(profile)


def test_a_found_profile_may_not_itself_lead_out_of_its_folder(profile, tmp_path):
    (tmp_path / "private.yaml").write_text("level: sure")
    profile.symlink_to(tmp_path / "private.yaml")
    with pytest.raises(ArchipelError, match="leaves its folder"):
        folder_profile(profile.parent)
