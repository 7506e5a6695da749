import pytest

from archipel.cli.main import run
from archipel.resources.packs import languages
from archipel.translation.review import required_catalogues

RULE = """group: word-choice
automata:
  - id: no-thingy
    match: "x:@$word"
    table: {columns: [word, gloss, glosa], rows: [[thingy, vague, vago]]}
    message: “{x}” is $gloss.
    wrong: ["A [thingy] fell."]
    right: [A cup fell.]
"""


@pytest.mark.parametrize("code", sorted({code for lang in languages() for code in required_catalogues(lang)}))
def test_a_required_catalogue_is_complete_and_current(code, capsys):
    assert run(["catalogue", "check", code]) == 0, "".join(capsys.readouterr())


def test_french_is_required_for_english_and_french():
    assert "fr" in required_catalogues("en")
    assert "fr" in required_catalogues("fr")


class Pack:
    def __init__(self, folder, capsys):
        self.folder, self._capsys = folder, capsys

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def run(self, command, *arguments):
        self._capsys.readouterr()
        status = run(["catalogue", command, "--pack", str(self.folder), *arguments])
        return status, "".join(self._capsys.readouterr())

    def problems(self, code="xx"):
        status, output = self.run("check", code)
        found = [tuple(line.split(": ")[1:3]) for line in output.splitlines() if line.count(": ") > 2]
        assert status == bool(found), output
        return found


@pytest.fixture
def pack(tmp_path, capsys):
    """An automaton, and a translation that is current and uses another column than the English."""
    pack = Pack(tmp_path, capsys)
    pack.write("en/rules/mine.yaml", RULE)
    pack.write("xx/catalogue/en/rules/a.yaml", "no-thingy: «{x}» es $glosa.")
    assert pack.run("accept", "xx") == (0, "Entries recorded: 1.\n")
    return pack


def test_a_catalogue_that_no_language_requires_may_be_partial(pack):
    assert pack.problems() == []
    status, output = pack.run("check", "xx", "--complete")
    assert status == 1
    assert "missing: en/groups:spelling.title: in English: Spelling" in output


def test_a_required_catalogue_must_have_every_message_that_has_no_translation_beside_it(pack):
    assert ("missing", "en/rules:no-thingy") in pack.problems("fr")
    pack.write("en/rules/mine.yaml", RULE.replace("“{x}” is $gloss.", "{en: Vague., fr: Flou.}"))
    assert ("missing", "en/rules:no-thingy") not in pack.problems("fr")


def test_an_entry_is_stale_from_a_change_of_its_english_until_it_is_accepted_by_name(pack):
    pack.write("en/rules/mine.yaml", RULE.replace("is $gloss", "is too $gloss"))
    pack.run("accept", "xx")
    assert pack.problems() == [("stale", "en/rules:no-thingy")]
    pack.run("accept", "xx", "no-thingy")
    assert pack.problems() == []


def test_a_new_entry_must_be_recorded(pack):
    pack.write("xx/catalogue/en/groups.yaml", "spelling: {title: Ortografía}")
    assert pack.problems() == [("unrecorded", "en/groups:spelling.title")]


def test_an_entry_with_no_english_is_unused(pack):
    pack.write("en/rules/mine.yaml", RULE.replace("no-thingy", "renamed"))
    pack.write("xx/catalogue/nowhere.yaml", "a: b")
    assert pack.problems() == [("unused", "en/rules:no-thingy"), ("unused", "nowhere:a")]


@pytest.mark.parametrize(
    ("text", "fault"),
    [("Es $glosa.", "{x} is lost"), ("«{x}» {y}.", "{y} is unknown"), ("«{x}» $other.", "$other is unknown")],
)
def test_blanks_must_be_those_of_the_english(pack, text, fault):
    pack.write("xx/catalogue/en/rules/a.yaml", f"# Mine\nno-thingy: {text}")
    assert f"a.yaml:2: blanks: en/rules:no-thingy: {fault}" in pack.run("check", "xx")[1]


def test_a_blank_is_left_out_only_by_accepting_its_entry_by_name(pack):
    pack.write("xx/catalogue/en/rules/a.yaml", "no-thingy: Es vago.")
    pack.run("accept", "xx")
    assert pack.problems() == [("blanks", "en/rules:no-thingy")]
    pack.run("accept", "xx", "no-thingy")
    assert pack.problems() == []


def test_an_entry_may_move_to_another_file_but_not_stand_in_two(pack):
    pack.write("xx/catalogue/en/rules/b.yaml", "no-thingy: «{x}» es $glosa.")
    assert pack.problems() == [("twice", "en/rules:no-thingy")]
    (pack.folder / "xx/catalogue/en/rules/a.yaml").unlink()
    pack.run("accept", "xx")
    assert pack.problems() == []
    assert [path.name for path in pack.folder.rglob("*.fingerprints")] == ["b.fingerprints"]


def test_unknown_names_are_refused(pack):
    assert "nearest: 'no-thingy'" in pack.run("accept", "xx", "no-thing")[1]
    assert pack.run("check", "zz")[0] == 2
