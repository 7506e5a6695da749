import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
COMMAND = [sys.executable, "-m", "archipel", "class"]
# Writes each essay in a lot of its own, and stops for ever halfway through the third, with its pages in the file.
STALLING_IMPORT = """
import sys, time
from archipel.cli.main import run
from archipel.classroom import importing, store

importing.SECONDS_PER_LOT = 0
put_marks = store.Store._put_marks

def stall(self, essay_id, marks):
    if essay_id == 3:
        self._run("PRAGMA cache_size = 1")
        self._run("UPDATE essays SET text = zeroblob(500000)")
        print("writing", flush=True)
        time.sleep(600)
    put_marks(self, essay_id, marks)

store.Store._put_marks = stall
run(["class", "add", "essays"])
"""


def query(sql):
    with closing(sqlite3.connect("class.sqlite")) as connection, connection:
        return connection.execute(sql).fetchall()


def test_file_names_give_the_pupil_the_assignment_and_the_date(teacher, rows):
    assert rows("pupil", "assignment", "date", "text", "fix") == [
        ("Bastien", "pets", "2026-01-10", "freind", "friend"),
        ("Odile", "pets", "2026-01-10", "eat", "eats"),
        ("Odile", "pets", "2026-01-10", "becuase", "because"),
    ]


def test_adding_twice_doubles_nothing_even_from_a_moved_folder(teacher):
    shutil.copytree("essays", "moved")
    for folder in ("essays", "moved"):
        assert teacher("add", folder).out.startswith("3 essays already there.")
    assert query("SELECT count(*) FROM marks") == [(3,)]


def test_a_roster_added_later_renames_the_essays_and_keeps_their_reviews(teacher, write, rows):
    teacher("review", stdin="n\n")
    lines = [f"{path.stem};{path.stem.split('_')[0]} Marin" for path in Path("essays").glob("*.txt")]
    write("essays/roster.csv", "\n".join(["file;pupil", *lines, "late.txt;Zoé"]))
    outcome = teacher("add", "essays")
    assert outcome.out.startswith("3 essays relabelled.")
    assert "no file late.txt for Zoé" in outcome.err
    assert rows("pupil", "assignment", "status")[0] == ("Bastien Marin", "pets", "rejected")
    assert query("SELECT count(*) FROM pupils") == [(2,)]


def test_naming_this_weeks_assignment_does_not_rename_last_weeks_essays(teacher, write, rows):
    write("essays/Zoé.txt", "He eat rice.")
    teacher("add", "essays", "--assignment", "food")
    assert rows("assignment") == [("pets",)] * 3 + [("food",)]
    teacher("add", "essays/Zoé.txt", "--assignment", "meals", "--replace")
    assert rows("assignment")[-1] == ("meals",)


def test_two_pupils_who_hand_in_the_same_text_both_keep_it(teacher):
    shutil.copy("essays/Bastien_pets_2026-01-10.txt", "essays/Zoé_pets_2026-01-10.txt")
    assert "holds 4 essays" in teacher("add", "essays").out


def test_a_changed_essay_is_taken_only_on_request_and_keeps_decisions_on_unchanged_sentences(teacher, write, rows):
    teacher("review", "--pupil", "odile", stdin="n\ny\n")
    write("essays/Odile_pets_2026-01-10.txt", "Cats are nice. He eat fish every day. I like the zebra.")
    assert "--replace" in teacher("add", "essays").refusal
    assert len(rows("text")) == 3
    assert "1 essay replaced" in teacher("add", "essays", "--replace").out
    assert rows("text", "status")[1:] == [("eat", "rejected")]


def test_two_files_of_one_run_never_replace_each_other(teacher, write):
    write("essays/Odile_towns_2026-02-10.md", "Another text.")
    assert "already has another text" in teacher("add", "essays", "--replace").refusal


def test_unreadable_essays_are_named_and_the_others_land(archipel, essays, write):
    write("essays/Zoé_pets.pdf", "%PDF-1.4")
    write("essays/Yann_pets.txt", " \n")
    outcome = archipel("class", "add", "essays")
    assert outcome.status == 2
    assert "Yann_pets.txt: holds no text" in outcome.err
    assert "Zoé_pets.pdf: a PDF" in outcome.err
    assert outcome.out.startswith("3 essays added, 2 files refused.")


def test_a_report_left_among_the_essays_is_not_one(teacher):
    teacher("report", "-o", "essays/report.html")
    assert teacher("add", "essays").out.startswith("3 essays already there.")


def test_an_import_killed_midway_leaves_the_file_whole_and_the_next_goes_on(archipel, essays, rows):
    with subprocess.Popen([sys.executable, "-c", STALLING_IMPORT], stdout=subprocess.PIPE) as importer:
        try:
            assert importer.stdout.readline().strip() == b"writing"
        finally:
            importer.kill()
    assert Path("class.sqlite-journal").exists()
    assert Path("class.sqlite").stat().st_size > 500_000
    assert rows("text") == [("freind",), ("eat",), ("becuase",)]
    assert query("PRAGMA integrity_check") == [("ok",)]
    assert archipel("class", "add", "essays").out.startswith("2 essays already there, 1 essay added.")


def test_imports_at_the_same_time_all_land(write):
    for folder in ("one", "two"):
        for number in range(20):
            write(f"{folder}/pupil{number}.txt", f"He eat {number} apples.")
    # The lock makes them all arrive together at a file that has no tables yet.
    with closing(sqlite3.connect("class.sqlite", isolation_level=None)) as holder:
        holder.execute("BEGIN IMMEDIATE")
        importers = [subprocess.Popen([*COMMAND, "add", folder]) for folder in ("one", "two", "two")]
        time.sleep(1)
    assert [importer.wait() for importer in importers] == [0, 0, 0]
    assert query("SELECT assignment, count(*) FROM essays GROUP BY 1") == [("one", 20), ("two", 20)]


def test_checking_again_with_a_new_automaton_keeps_every_decision(teacher, write, rows):
    teacher("review", stdin="n\nf ate\nm quiet\ncalm\nword-choice\n")
    automaton = {"id": "zebra", "match": "@zebra", "fix": "horse", "wrong": "A [zebra → horse].", "right": "A horse."}
    rule = {"group": "spelling", "type": "word-choice", "topic": "spelling"}
    write("new.yaml", repr(rule | {"automata": [automaton | {"message": {"en": "No.", "fr": "Non."}}]}))
    shutil.rmtree("essays")
    outcome = teacher("recheck", "--rules", "new.yaml", "--only", "zebra")
    assert "New findings: 1. No longer found: 1. Decisions kept: 3." in outcome.out
    teacher("recheck", "--rules", "new.yaml", "--only", "spelling,agreement")
    assert rows("text", "status", "fix") == [
        ("freind", "rejected", "friend"),
        ("eat", "confirmed", "ate"),
        ("zebra", "unreviewed", "horse"),
        ("becuase", "unreviewed", "because"),
        ("quiet", "missed", "calm"),
    ]


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_forgotten_pupil_leaves_no_trace(teacher, write, rows, journal):
    write("essays/Quentin_pets.txt", "My xylophone sing loudly. " * 400)
    teacher("add", "essays")
    teacher("review", "--pupil", "quentin", stdin="f warbles\n")
    query(f"PRAGMA journal_mode = {journal}")
    traces = (b"uentin", b"xylophone", b"warbles")
    assert all(trace in Path("class.sqlite").read_bytes() for trace in traces)
    assert "Erased Quentin and 1 essay" in teacher("forget", "quentin").out
    assert [path.name for path in Path().glob("class.*")] == ["class.sqlite"]
    assert not any(trace in Path("class.sqlite").read_bytes() for trace in traces)
    assert len(rows("text")) == 3


def test_a_misspelt_pupil_is_not_forgotten(teacher, rows):
    assert "nearest: 'Odile'" in teacher("forget", "Odil").refusal
    assert "unknown pupil" in teacher("forget", "%' OR 1=1 --").refusal
    assert len(rows("text")) == 3


@pytest.mark.parametrize("command", [["add", "essays"], ["report"], ["forget", "Odile"]])
def test_a_newer_file_is_refused_and_left_alone(teacher, command):
    query("PRAGMA user_version = 3")
    before = Path("class.sqlite").read_bytes()
    assert "newer Archipel (format version 3" in teacher(*command).refusal
    assert Path("class.sqlite").read_bytes() == before


def test_what_is_no_class_is_refused(archipel, essays):
    assert "no class here" in archipel("class", "report").refusal
    assert "not a class's file" in archipel("class", "add", "essays", "--db", "essays/archipel.yaml").refusal
    query("CREATE TABLE recipes (name)")
    assert "another program" in archipel("class", "add", "essays").refusal


def test_a_file_of_version_1_is_still_read(archipel, rows):
    shutil.copy(ROOT / "tests/formats/class-1.sqlite", "class.sqlite")
    assert rows("pupil", "text", "kind", "status", "fix") == [
        ("Bastien", "freind", "spelling", "rejected", "friend"),
        ("Odile", "eat", "agreement", "confirmed", "ate"),
        ("Odile", "becuase", "spelling", "unreviewed", "because"),
        ("Odile", "made", "word-choice", "missed", "took"),
    ]
    assert archipel("class", "report").status == 0


def test_the_sample_class_is_read_by_its_roster(archipel):
    outcome = archipel("class", "add", ROOT / "examples/class")
    assert (outcome.status, outcome.err) == (0, "")
    assert "6 pupils (Camille Roux, Hugo Lefèvre, " in outcome.out


def test_a_roster_in_another_encoding_gives_a_warning(archipel, write):
    write("essays/a.txt", "It is fine.")
    Path("essays/roster.csv").write_bytes("file,pupil\na.txt,Zoé\n".encode("gbk"))
    outcome = archipel("class", "add", "essays")
    assert outcome.status == 0
    assert "roster.csv:2: the name Zo¨¦ looks garbled" in outcome.err
