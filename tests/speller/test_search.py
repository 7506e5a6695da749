import pytest

from archipel.core.errors import ArchipelError
from archipel.resources.packs import find_language
from archipel.speller.data import load_data, model_folder
from archipel.speller.edits import Edits
from archipel.speller.index import LETTERS, SOUND, Entry, Index, write_index
from archipel.speller.keys import Sounds
from archipel.speller.search import Search


@pytest.mark.parametrize(
    ("written", "meant", "kinds"),
    [
        ("form", "from", ["swap"]),
        ("leter", "letter", ["missing double"]),
        ("untill", "until", ["extra double"]),
        ("hose", "house", ["missing"]),
        ("wodrz", "words", ["swap", "wrong"]),
    ],
)
def test_each_edit_is_named_once(written, meant, kinds):
    known = {"swap", "wrong", "missing", "extra", "missing double", "extra double"}
    assert [name for name in Edits("aeiou", []).names(written, meant) if name in known] == kinds


@pytest.mark.parametrize(("one", "other"), [("physics", "fizzix"), ("nation", "nashon"), ("write", "rite")])
def test_spellings_that_sound_alike_share_a_key(one, other):
    sounds = Sounds(load_data(find_language("en"), None)["sounds"])
    assert sounds.of_spelling(one) == sounds.of_spelling(other) != sounds.of_spelling("other")


def test_another_languages_table_is_enough_to_find_its_words(tmp_path):
    sounds = Sounds({"vowels": "aeiou", "spellings": {"e?au": "o", "[xt]$": "", "ch": "S"}})
    words = [Entry(word, 4.0, [sounds.of_spelling(word)], [0]) for word in ("châteaux", "chapeau")]
    write_index(tmp_path, words, {"le chapeau": 3.2}, sounds)
    index = Index(tmp_path)
    assert index.near(SOUND, sounds.of_spelling("chato"), 0, 5) == words[:1] == index.spelt("chateaux")
    assert index.near(LETTERS, "chapau", 1, 5) == words[1:]
    assert (index.frequency("le chapeau"), index.frequency("la chapeau")) == (3.2, 0)


def test_an_elided_word_gets_its_apostrophe_back_before_a_vowel_alone(checker):
    data = load_data(find_language("en"), None)
    data["words"]["elided"] = ["l'"]
    search = Search(None, checker.dictionary, data, Index(model_folder(find_language("en"))))

    def texts(word):
        return [candidate.text for candidate in search.candidates(word, search.sounds.of_spelling(word))]

    assert "l'orange" in texts("lorange")
    assert "l'banana" not in texts("lbanana")


@pytest.mark.parametrize("word", ["teached", "informations", "confortable", "unpossible", "exemple", "costed"])
def test_no_explained_candidate_is_commoner_than_the_quick_bound(checker, word):
    search = Search(
        "fr",
        checker.dictionary,
        load_data(find_language("en"), "fr"),
        Index(model_folder(find_language("en"))),
    )
    candidates = search.candidates(word, search.sounds.of_spelling(word))
    explained = [one.zipf for one in candidates if one.rule and " " not in one.text]
    assert max(explained) <= search.commonest_explained(word)


def test_missing_files_are_one_line_of_error(tmp_path):
    with pytest.raises(ArchipelError, match="missing or damaged"):
        Index(tmp_path)
