import json
import shutil
import zipfile
from pathlib import Path

import pytest

WRONG = "She rarely drink black coffee.\n"
RIGHT = "She rarely drinks black coffee.\n"
ESSAY = Path(__file__).parents[2] / "examples" / "essay.txt"


def test_json_gives_the_place_the_rule_and_the_fix(archipel):
    Path("essay.txt").write_text("I love it 😀.\n\n" + WRONG, encoding="utf-8")
    outcome = archipel("check", "--format", "json", "essay.txt")
    report = json.loads(outcome.out)
    assert (outcome.status, report["version"], report["files"][0]["path"]) == (1, 1, "essay.txt")
    (finding,) = outcome.findings
    expected = {"start": 25, "end": 30, "line": 3, "column": 12, "text": "drink", "group": "agreement"}
    assert finding.items() >= (expected | {"suggestions": ["drinks"], "question": None}).items()
    assert finding.keys() >= {"rule", "level", "message"}


def test_files_that_are_checked_together_get_what_each_gets_alone(archipel):
    texts = {
        "a.txt": WRONG.encode(),
        "b.docx": b"not a document",
        "c.txt": b"Les enfant jouent dans le jardin avec leur chien.",
        "d.md": f"# Notes\n\n*Today:* {WRONG}".encode(),
        "e.txt": (RIGHT + WRONG).encode(),
    }
    for name, data in texts.items():
        Path(name).write_bytes(data)
    together = archipel("check", "--format", "json", "--jobs", "1", *texts)
    assert "b.docx" in together.refusal
    alone = [archipel("check", "--format", "json", name).findings for name in texts if name != "b.docx"]
    assert all(alone) and [file["findings"] for file in json.loads(together.out)["files"]] == alone


@pytest.mark.parametrize("text", [RIGHT, ""])
def test_a_right_or_empty_file_is_clean(archipel, text):
    Path("essay.txt").write_text(text)
    outcome = archipel("check", "essay.txt")
    assert (outcome.status, outcome.out) == (0, "Nothing found in 1 file.\n")


@pytest.mark.parametrize("arguments", [[], ["-"]])
def test_standard_input_is_checked(archipel, arguments):
    outcome = archipel("check", *arguments, stdin=WRONG)
    assert outcome.status == 1
    assert outcome.out.startswith("<stdin>:1:12: ")
    assert "drinks" in outcome.out


def test_standard_input_takes_the_format_of_its_name(archipel):
    assert archipel("check", "--stdin-name", "notes.md", stdin=f"```\n{WRONG}```\n").status == 0


def test_a_folder_is_searched_and_an_empty_one_says_so(archipel):
    Path("class/ana").mkdir(parents=True)
    assert archipel("check", "class").out == "No file to check.\n"
    Path("class/ana/essay.txt").write_text(WRONG)
    assert len(archipel("check", "--format", "json", "class").findings) == 1


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("bad", ["absent.txt", "binary.txt"])
def test_an_unreadable_file_is_reported_and_the_others_are_checked(archipel, bad, jobs):
    Path("binary.txt").write_bytes(bytes(range(256)) * 4)
    Path("essay.txt").write_text(WRONG)
    outcome = archipel("check", "--format", "json", "--jobs", jobs, bad, "essay.txt")
    assert bad in outcome.refusal
    assert [finding["text"] for finding in outcome.findings] == ["drink"]


def test_several_processes_give_the_same_report_as_one(archipel):
    for number in range(6):
        Path(f"{number}.txt").write_text(RIGHT * number + WRONG)
    alone = archipel("check", "--jobs", 1, ".")
    assert "in 6 files" in alone.out
    assert archipel("check", "--jobs", 3, ".") == alone


def test_a_broken_rule_file_is_one_line_however_many_files_there_are(archipel):
    Path("mine.yaml").write_text("automata: [")
    Path("a.txt").write_text(WRONG)
    Path("b.txt").write_text(WRONG)
    assert "mine.yaml:" in archipel("check", "--rules", "mine.yaml", "a.txt", "b.txt").refusal


@pytest.mark.parametrize(
    ("flags", "groups"),
    [
        ([], {"agreement", "spelling"}),
        (["--only", "spelling"], {"spelling"}),
        (["--disable", "spelling"], {"agreement"}),
        (["--disable", "spelling,agreement"], set()),
    ],
)
def test_switches_choose_the_groups(archipel, flags, groups):
    outcome = archipel("check", "--format", "json", *flags, stdin=WRONG + "It is a beautifull day.")
    assert {finding["group"] for finding in outcome.findings} == groups


def test_the_locale_chooses_the_language_of_explanations_and_the_flag_wins(archipel, monkeypatch):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert "Correction : « drinks »" in archipel("check", stdin=WRONG).out
    assert "Fix: “drinks”" in archipel("check", "--explain-in", "en", stdin=WRONG).out


def test_hint_mode_shows_the_place_and_withholds_the_fix(archipel):
    Path("archipel.yaml").write_text("hints: yes")
    outcome = archipel("check", stdin=WRONG)
    assert "^^^^^" in outcome.out
    assert "drinks" not in outcome.out
    assert "archipel fix" not in outcome.out


def test_the_sample_essay_shows_errors_of_many_kinds(archipel):
    findings = archipel("check", "--format", "json", ESSAY).findings
    assert {"think", "really", "an"} <= {fix for finding in findings for fix in finding["suggestions"]}


def test_annotate_writes_a_copy_with_comments(archipel):
    Path("essay.txt").write_text(WRONG)
    assert archipel("check", "essay.txt", "--annotate", "marked.docx").status == 1
    with zipfile.ZipFile("marked.docx") as marked:
        assert b"drinks" in marked.read("word/comments.xml")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("a.docx b.docx --annotate c.docx", "one"),
        ("a.docx --annotate a.docx", "overwrite"),
        ("a.docx --annotate c.txt", ".docx"),
    ],
)
def test_annotate_refuses_what_could_lose_a_file(archipel, arguments, cause):
    shutil.copy(ESSAY, "a.docx")
    assert cause in archipel("check", *arguments.split()).refusal
    assert Path("a.docx").read_bytes() == ESSAY.read_bytes()


def test_annotate_does_not_take_the_first_of_two_essays_for_its_output(archipel):
    essay = Path(__file__).parents[1] / "documents" / "samples" / "essay.docx"
    shutil.copy(essay, "anna.docx")
    shutil.copy(essay, "bob.docx")
    assert "anna.docx" in archipel("check", "--annotate", "anna.docx", "bob.docx").refusal
    assert Path("anna.docx").read_bytes() == essay.read_bytes()
    assert archipel("check", "--force", "--annotate", "anna.docx", "bob.docx").status == 1
    assert Path("anna.docx").read_bytes() != essay.read_bytes()


@pytest.mark.parametrize("text", [WRONG, "All is well."])
def test_annotate_replaces_its_own_copy_until_someone_changes_it(archipel, text):
    Path("essay.txt").write_text(text)
    for _ in range(2):
        assert archipel("check", "essay.txt", "--annotate", "marked.docx").status in (0, 1)
    with zipfile.ZipFile("marked.docx", "a") as marked:
        marked.writestr("word/teacher.xml", "<note/>")
    assert "--force" in archipel("check", "essay.txt", "--annotate", "marked.docx").refusal


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_misspelt_switch_gives_a_warning_and_keeps_the_exit_status(archipel, form):
    outcome = archipel("check", "--format", form, "-", stdin="[archipel: off speling] It is fine.")
    assert outcome.status == 0
    assert "<stdin>:1: unknown group or automaton 'speling' (nearest: 'spelling')" in outcome.err
