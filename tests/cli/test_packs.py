import json
import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from archipel import Checker
from archipel.resources.packs import SHIPPED

EXAMPLE = Path(__file__).parents[2] / "examples" / "pack"
RULE = "de-become-a-present"
RULE_FILE = "en/l1/de/rules/become.yaml"
WRONG = "I became a parcel."
FRENCH = "Ses amis habite près du fleuve, et nous allons vraimment les voir dans la semaine."


@pytest.fixture
def mine(tmp_path):
    return Path(shutil.copytree(EXAMPLE, tmp_path / "mine"))


@pytest.fixture
def whole(tmp_path):
    """French under the code zz, with a recipe that must never run."""
    shutil.copytree(SHIPPED / "fr", tmp_path / "whole/zz", ignore=shutil.ignore_patterns("build", "catalogue"))
    write(tmp_path / "whole/zz/build/__init__.py", "raise SystemExit('ran')")
    return tmp_path / "whole"


def write(path, text):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(text, encoding="utf-8")


def rules(outcome):
    return [finding["rule"] for finding in outcome.findings]


def test_an_add_on_in_a_pack_finds_errors_and_passes_its_examples(archipel, mine):
    assert rules(archipel("check", "--pack", "mine", "--l1", "de", "--format", "json", stdin=WRONG)) == [RULE]
    assert archipel("rules", "test", "--pack", "mine", "--l1", "de").status == 0
    assert "unknown first language 'de'" in archipel("check", "--l1", "de", stdin=WRONG).refusal


def test_a_checker_keeps_its_pack_through_a_pickle_and_a_change_of_directory(mine, monkeypatch):
    monkeypatch.chdir(mine.parent)
    stored = pickle.dumps(Checker(l1="de", packs="mine"))
    monkeypatch.chdir(mine / "en")
    assert [finding.suggestions for finding in pickle.loads(stored).check(WRONG)] == [["got"]]


def test_a_profile_names_packs_in_its_folder_and_the_users_own_names_any(archipel, mine, home):
    write("class/a.txt", WRONG)
    write("class/archipel.yaml", "l1: de\npacks: ../mine")
    assert "archipel.yaml:2: '../mine' is outside" in archipel("check", "class").refusal
    write("class/archipel.yaml", "l1: de")
    write(home / "config/archipel.yaml", f"packs: {mine}\nrules: {mine / RULE_FILE}")
    assert rules(archipel("check", "class", "--format", "json")) == [RULE]
    (home / "config/archipel.yaml").unlink()
    write("archipel.yaml", "l1: de\npacks: [mine]")
    assert rules(archipel("check", "--format", "json", stdin=WRONG)) == [RULE]


def test_a_profile_cannot_choose_a_model_through_a_pack(archipel, mine):
    write("mine/en/judge/judge.yaml", "models: {}")
    write("archipel.yaml", "packs: mine")
    assert "use --pack" in archipel("config").refusal


@pytest.mark.parametrize(
    ("file", "complaint"),
    [
        (None, "bad: no such pack"),
        ("notes.txt", "bad: holds nothing for any language"),
        ("l1/xx/rules/a.yaml", "l1: belongs in the folder of a language"),
        ("eng/l1/xx/rules/a.yaml", "eng: has l1/ but no language.yaml"),
        ("en/xx/rules/a.yaml", "unknown file or folder 'xx'"),
        ("en/l1/rules/a.yaml", "rules: belongs in the folder of a first language"),
        ("en/l1/xx/a.yaml", "unknown file or folder 'a.yaml'"),
    ],
)
def test_a_wrongly_laid_out_pack_is_refused(archipel, file, complaint):
    if file:
        write(f"bad/{file}", "version: 1")
    assert complaint in archipel("check", "--pack", "bad", stdin=WRONG).refusal


def test_a_link_cannot_leave_a_pack(archipel, mine, tmp_path):
    write("elsewhere.yaml", "version: 1")
    (mine / "en/l1/de/rules/link.yaml").symlink_to(tmp_path / "elsewhere.yaml")
    assert "link.yaml: is a link that leaves" in archipel("check", "--pack", "mine", stdin=WRONG).refusal


def test_a_catalogue_in_a_pack_is_a_language_of_explanations(mine):
    write(mine / "it/catalogue/en/rules/de.yaml", f"{RULE}: Si dice get.")
    assert [found.message for found in Checker(l1="de", packs=mine, explain_in="it").check(WRONG)] == ["Si dice get."]


def test_a_whole_language_checks_as_the_one_it_copies_and_is_detected(archipel, whole):
    write("a.txt", FRENCH)
    write("b.txt", FRENCH)
    expected = rules(archipel("check", "--lang", "fr", "--format", "json", "a.txt", "b.txt"))
    assert expected
    flags = ("--pack", "whole", "--profile", "beginner", "--jobs", 2, "--format", "json")
    assert rules(archipel("check", *flags, "a.txt", "b.txt")) == expected
    assert archipel("config", "--pack", "whole", "a.txt").out.splitlines()[1].split() == ["lang", "zz", "detected"]


def test_a_whole_language_has_own_words_aids_and_groups(archipel, whole):
    flags = ("--pack", "whole", "--lang", "zz")
    assert archipel("check", *flags, stdin="Nous zibulons.").status == 1
    assert archipel("words", "add", *flags, "--category", "VERB", "zibuler").status == 0
    assert archipel("check", *flags, stdin="Nous zibulons.").status == 0
    assert "finissons" in archipel("conjugate", *flags, "finir").out
    shipped = (whole / "zz/profiles/beginner.yaml").read_bytes()
    assert archipel("groups", "disable", "spelling", *flags, "--profile", "beginner").status == 0
    assert (whole / "zz/profiles/beginner.yaml").read_bytes() == shipped
    assert "spelling" in Path("archipel.yaml").read_text(encoding="utf-8")


def test_a_class_can_write_in_a_packs_language(archipel, whole):
    write("class/archipel.yaml", "lang: zz")
    write("class/rose_amis.txt", "Voici vraimment une rose.")
    assert archipel("class", "add", "--pack", "whole", "class").status == 0
    assert archipel("class", "report", "--pack", "whole").status == 0
    assert "une rose." in archipel("class", "export", "--pack", "whole", "--pseudonyms", "-o", "-").out


def test_no_recipe_of_a_pack_is_run(archipel, whole):
    refusal = archipel("build", "--pack", "whole", "--lang", "zz", "--treebanks", ".", "dictionary").refusal
    assert "only the tagger and the chunker" in refusal


@pytest.mark.parametrize(
    ("file", "text", "complaint"),
    [
        ("segmenter.yaml", None, "segmenter.yaml: No such file"),
        ("spelling/words.yaml", None, "words.yaml: a language needs this file"),
        ("traits.yaml", "# x\na: b", "traits.yaml:2: 'a' must hold keys with values"),
        ("language.yaml", "- a", "language.yaml:1: the file must hold keys with values"),
        ("language.yaml", "agreement: []", "language.yaml:1: the file lacks the key"),
    ],
)
def test_a_broken_language_is_refused_with_the_file_to_blame(archipel, whole, file, text, complaint):
    (whole / "zz" / file).unlink()
    if text:
        write(whole / "zz" / file, text)
    assert complaint in archipel("check", "--pack", "whole", "--lang", "zz", stdin=FRENCH).refusal


def test_an_installed_package_brings_its_pack_and_each_run_sees_it_as_it_is(tmp_path):
    site = tmp_path / "site"
    shutil.copytree(EXAMPLE, site / "german/data")
    write(site / "german/__init__.py", "raise SystemExit('imported')")
    declared = site / "german-1.0.dist-info/entry_points.txt"

    def check():
        command = [sys.executable, "-m", "archipel", "check", "--l1", "de", "--format", "json"]
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(command, input=WRONG, env=environment, capture_output=True, text=True, check=False)

    write(declared, "[archipel.packs]\ngerman = german.data\n")
    assert json.loads(check().stdout)["files"][0]["findings"][0]["suggestions"] == ["got"]
    rule = site / "german/data" / RULE_FILE
    write(rule, rule.read_text(encoding="utf-8").replace("lemma=get", "lemma=receive"))
    assert json.loads(check().stdout)["files"][0]["findings"][0]["suggestions"] == ["received"]
    write(declared, "[archipel.packs]\ngerman = german.gone\n")
    (line,) = check().stderr.splitlines()
    assert f"{declared}: archipel.packs names 'german.gone'" in line
    shutil.rmtree(declared.parent)
    assert "unknown first language 'de'" in check().stderr
