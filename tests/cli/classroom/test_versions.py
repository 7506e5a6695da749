import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from archipel.checker import Checker
from archipel.classroom import database

FORMATS = Path(__file__).parents[2] / "formats"
DECISIONS = [
    ("freind", "rejected", "friend"),
    ("eat", "confirmed", "ate"),
    ("becuase", "unreviewed", "because"),
    ("made", "missed", "took"),
]
RULE = """
group: mine
type: word-choice
topic: infinitive-or-gerund
automata:
  - id: {id}
    match: "{name}:@{words}"
    fix: {fix}
    message:
      en: Not “{{{name}}}” but “{fix}”.
      fr: Pas « {{{name}}} » mais « {fix} ».
    wrong: ["A [zebra → {fix}]."]
    right: ["A cow."]
"""


def query(statement):
    with closing(sqlite3.connect("class.sqlite")) as connection, connection:
        return connection.execute(statement).fetchall()


def in_french(archipel):
    return archipel("class", "export", "--explain-in", "fr", "--format", "xml").out


@pytest.fixture
def sample(archipel):
    return lambda version: shutil.copyfile(FORMATS / f"class-{version}.sqlite", "class.sqlite")


@pytest.fixture
def forbid_checks(monkeypatch):
    return lambda: monkeypatch.setattr(Checker, "check_with_values", lambda *_: pytest.fail("checked again"))


@pytest.fixture
def rule(write):
    """Each version has a file of its own, as a process reads a file of rules once."""

    def write_rule(id="zebra", words="zebra", name="animal", fix="horse", more=""):
        file = f"{id}-{name}.yaml"
        write(f"zoo/{file}", RULE.format(id=id, words=words, name=name, fix=fix) + more)
        write("zoo/archipel.yaml", f"rules: [{file}]\n")

    return write_rule


@pytest.fixture
def zoo(archipel, write, rule):
    rule()
    write("zoo/Odile_zoo.txt", "I like the zebra. We saw the zebra. They fed the zebra.")
    assert archipel("class", "add", "zoo/Odile_zoo.txt").status == 0


@pytest.fixture
def merged(zoo, rule):
    query("UPDATE marks SET verdict = CASE start WHEN 11 THEN 'rejected' WHEN 29 THEN 'confirmed' END")
    rule("beasts", "zebra|okapi", fix="pony", more="    aliases: {zebra: all}\n")


@pytest.mark.parametrize("version", [1, 2])
def test_each_version_opens_with_its_decisions_and_explains_them_in_french(archipel, rows, sample, version):
    sample(version)
    assert rows("text", "status", "fix") == DECISIONS
    assert query("PRAGMA user_version") == [(2,)]
    assert re.search(r'message="[^"]*«\sbecuase\s»', in_french(archipel))


def test_a_migrated_file_has_the_columns_of_a_new_one(teacher, sample):
    new = query("PRAGMA table_info(marks)")
    sample(1)
    assert teacher("report").status == 0
    assert query("PRAGMA table_info(marks)") == new


def test_a_migration_that_fails_halfway_changes_nothing(archipel, sample, monkeypatch):
    sample(1)
    monkeypatch.setitem(database.MIGRATIONS, 1, (database.MIGRATIONS[1][0], "DROP TABLE absent"))
    assert "absent" in archipel("class", "report").refusal
    assert Path("class.sqlite").read_bytes() == (FORMATS / "class-1.sqlite").read_bytes()


def test_a_read_only_file_of_version_1_is_read_as_it_is(rows, sample, monkeypatch):
    sample(1)
    connect = sqlite3.connect  # permissions would not stop root
    monkeypatch.setattr(sqlite3, "connect", lambda path, **more: connect(f"file:{path}?mode=ro", uri=True, **more))
    assert rows("text", "status", "fix") == DECISIONS
    assert query("PRAGMA user_version") == [(1,)]


@pytest.mark.parametrize("command", ["report", "export", "exercises", "review"])
def test_another_language_checks_nothing_again(archipel, sample, forbid_checks, command):
    sample(2)
    forbid_checks()
    assert archipel("class", command, "--explain-in", "fr").status == 0


def test_a_recheck_gives_old_marks_their_values(archipel, sample):
    sample(1)
    assert archipel("class", "recheck").status == 0
    assert query("SELECT rule FROM marks WHERE message_values IS NULL") == [("",)]


def test_the_values_fill_the_message_of_the_other_language(archipel, zoo, forbid_checks):
    forbid_checks()
    assert "Pas « zebra » mais « horse »." in in_french(archipel)


@pytest.mark.parametrize("change", [{"id": "other"}, {"name": "beast"}])
def test_the_stored_message_serves_if_the_rule_is_gone_or_has_other_blanks(archipel, zoo, rule, change):
    rule(**change)
    assert "Not “zebra” but “horse”." in in_french(archipel)


def test_hints_mask_a_value_that_stands_in_no_quotation_marks(archipel, write):
    plural = "{animal number=plur}"
    bare = RULE.format(id="bare", words="zebra", name="animal", fix="FIX").replace(
        "Not “{animal}” but “FIX”", "Say FIX"
    )
    write("zoo/bare.yaml", bare.replace("fix: FIX", f'fix: "{plural}"').replace("Say FIX", f"Say {plural} here"))
    write("zoo/archipel.yaml", "rules: [bare.yaml]\nhints: yes\n")
    write("zoo/Odile_zoo.txt", "I like the zebra.")
    assert archipel("class", "add", "zoo/Odile_zoo.txt").err == ""
    assert "Say … here." in archipel("class", "report", "-o", "-").out


def test_decisions_under_an_old_id_answer_the_merged_rule(archipel, merged, rows):
    assert archipel("class", "recheck").status == 0
    assert rows("status", "rule") == [("rejected", "zebra"), ("confirmed", "zebra"), ("unreviewed", "beasts")]


@pytest.mark.parametrize("name", ["zebra", "beasts", "mine"])
def test_switches_reach_marks_under_either_id(archipel, merged, rows, name):
    archipel("class", "recheck")
    assert len(rows("text", flags=["--only", name])) == 3
    assert rows("text", flags=["--disable", name]) == []
    assert rows("text", flags=["--only", "spelling"]) == []


def test_a_name_among_the_values_is_neither_exported_nor_left_by_forget(archipel, write, rule):
    rule(words="odile")
    write("zoo/Odile_zoo.txt", "They call me Odile.")
    archipel("class", "add", "zoo/Odile_zoo.txt")
    assert "Odile" in query("SELECT message_values FROM marks")[0][0]
    exported = archipel("class", "export", "--pseudonyms", "--explain-in", "fr").out
    assert "Pas « pupil-" in exported
    assert "Odile" not in exported
    assert archipel("class", "forget", "Odile").status == 0
    assert b"Odile" not in Path("class.sqlite").read_bytes()
