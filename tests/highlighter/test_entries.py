from collections import Counter

import pytest

from archipel import ArchipelError
from archipel.highlighter.entries import entries_by_word, read_entries
from archipel.highlighter.risk import compiled
from archipel.resources.packs import find_language

FILE = """\
kind: false-friend
category: NOUN
entries:
  cave:
    risk: high
    means: grotte | a hollow in rock | Bats live in the cave.
    not: cave | cellar | The wine is in the cellar.
"""


@pytest.fixture(scope="module")
def entries():
    return [
        entry
        for word, found in entries_by_word(find_language("en"), "fr").items()
        for entry in found
        if entry.words[0] == word
    ]


def test_the_french_add_on_is_large_enough(entries):
    kinds = Counter(kind for kind, _ in {(entry.kind, entry.id) for entry in entries})
    assert kinds["false-friend"] >= 270
    assert kinds["confusion"] >= 90
    assert kinds["false-loan"] >= 30


def test_every_known_word_can_have_a_category_of_its_entry(checker, entries):
    def can_match(entry, word):
        categories = {reading.category for reading in checker.dictionary.readings(word)}
        # The tagger may also take an adjective for a noun.
        return not categories or not (categories | ({"NOUN"} if "ADJ" in categories else set())).isdisjoint(
            entry.categories
        )

    assert [(entry.id, word) for entry in entries for word in entry.marks if not can_match(entry, word)] == []


def test_every_cue_compiles(checker, entries):
    cues = [cue for entry in entries for cue in entry.quiet + entry.alert]
    assert {compiled(checker.workbench.vocabulary, cue)[1] for cue in cues} == {True, False}


def test_no_entry_takes_its_own_examples_for_misuses(checker, entries):
    suspect = [
        example
        for entry in entries
        if entry.risk != "high"
        for *_, example in entry.senses
        for word in checker.problem_words(example)
        if word.id == entry.id and word.risk == "high"
    ]
    assert suspect == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("risk: high", "risk: hihg", r"words.yaml:4: cave: unknown risk 'hihg' \(nearest: 'high'\)"),
        ("risk: high", "risk: high\n    quite: bat", "unknown key 'quite'"),
        ("risk: high", "risk: high\n    quiet: [[bat]]", "quiet must be a pattern"),
        ("NOUN", "NOM", "unknown category 'NOM'"),
        ("false-friend", "friend", "unknown kind 'friend'"),
        ("cave | cellar |", "cellar |", "a meaning is written"),
        ("entries:", "words:", "needs just the keys"),
    ],
)
def test_a_mistake_in_a_file_is_named_with_its_place(tmp_path, old, new, message):
    path = tmp_path / "words.yaml"
    path.write_text(FILE.replace(old, new))
    with pytest.raises(ArchipelError, match=message):
        read_entries(path, ["NOUN"])
