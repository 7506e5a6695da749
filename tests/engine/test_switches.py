import pytest

from archipel import Checker
from archipel.documents import parse_document

MERGED = """\
group: trials
automata:
  - id: pets
    match: "size:big? pet:@$pet"
    underline: pet
    fix: animal
    aliases: {big-pets: {matched: size}}
    table: {columns: [pet, alias], rows: [[dog, ""], [cat, cats]]}
    message: No pets.
    wrong: ["My [dog → animal]."]
    right: [My fish.]
"""
TEXT = "I saw the dog, the cat and the big dog."


@pytest.fixture(scope="module")
def merged(tmp_path_factory, session_home):
    path = tmp_path_factory.mktemp("rules") / "merged.yaml"
    path.write_text(MERGED, encoding="utf-8")
    return Checker(rules=path)


@pytest.mark.parametrize(
    ("switches", "starts"),
    [
        ({}, [10, 19, 35]),
        ({"disable": "cats"}, [10, 35]),
        ({"disable": "big-pets"}, [10, 19]),
        ({"disable": "pets"}, []),
        ({"disable": "trials", "enable": "cats"}, [19]),
        ({"only": "big-pets"}, [35]),
    ],
)
def test_an_alias_switches_only_the_branch_that_it_named(merged, switches, starts):
    assert [finding.start for finding in merged.changed(**switches).check(TEXT)] == starts


def test_a_comment_may_name_an_alias(merged):
    document = parse_document(f"<!-- archipel: off cats -->\n\n{TEXT}".encode(), "pets.md")
    assert [(one.rule, one.aliases) for one in document.check(merged)] == [("pets", None), ("pets", ["big-pets"])]
    assert document.warning(merged) is None
