import gzip
import subprocess
import sys

import marisa_trie
import pytest

from archipel.core.errors import ArchipelError
from archipel.dictionary.bilingual import Bilingual
from archipel.languages.en.build.bilingual import build_bilingual
from archipel.resources.packs import Language, find_language

FRENCH = Bilingual(find_language("en"), "fr")


@pytest.mark.parametrize(
    ("word", "best"),
    [
        ("chevaux", "horse"),
        ("Mangeaient", "eat"),
        ("sœurs", "sister"),
        ("logiciels", "software"),
        ("moquait", "make fun of"),
    ],
)
def test_any_form_of_a_french_word_is_translated(word, best):
    assert FRENCH.from_first_language(word)[0] == best


def test_accents_may_be_left_out_only_in_a_search():
    assert FRENCH.from_first_language("fenetre") == []
    assert [entry.headword for entry in FRENCH.first_language_entries("fenetre")] == ["fenêtre"]


def test_the_supplement_is_read_backwards_too():
    assert FRENCH.to_first_language("software")[0] == "logiciel"


def test_the_supplement_replaces_a_poor_entry_in_both_directions():
    assert FRENCH.from_first_language("rencontrer") == ["meet"]
    assert "rencontrer" not in FRENCH.to_first_language("bore")


def test_with_no_first_language_it_is_empty():
    assert Bilingual(find_language("en"), None).from_first_language("cheval") == []


def test_the_speller_can_use_it_without_loading_nltk():
    script = "import sys, archipel.dictionary.bilingual; sys.exit('nltk' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


@pytest.fixture
def lexique(tmp_path):
    rows = [
        "1_ortho 2_phon 3_lemme 4_cgram 5_genre 9_freqfilms2 10_freqlivres",
        "été ete été NOM m 1,5 2",
        "étés ete été NOM m 1 1",
    ]
    (tmp_path / "lexique").write_text("\n".join(rows).replace(" ", "\t"), encoding="latin-1")
    return tmp_path / "lexique"


def test_the_build_adds_genders_ranks_translations_and_drops_misspellings(tmp_path, lexique):
    for pair, article in ("fra-eng", "été /ete/ <n>\n1. heat\n2. summer\n"), ("eng-fra", "summer /s/\nétté, été\n"):
        (tmp_path / f"freedict-{pair}.dict.dz").write_bytes(gzip.compress(article.encode().ljust(64)))
        (tmp_path / f"freedict-{pair}.index").write_text("word\tA\tBA\n")
    build_bilingual(tmp_path, tmp_path, lexique)
    entries, forms = (
        marisa_trie.Trie().load(str(tmp_path / f"l1/fr/bilingual/{name}.marisa")) for name in ("entries", "forms")
    )
    assert set(entries) == {"<ete\tété\tnm\tsummer, heat", ">summer\tsummer\t\tété", ">heat\theat\t\tété"}
    assert "etes\t0\tétés\tété" in forms
    built = Bilingual(Language((tmp_path,), "en", ()), "fr")
    assert built.from_first_language("étés") == ["summer", "heat"]
    assert built.to_first_language("summer") == ["été"]


def test_the_build_names_the_package_that_is_missing(tmp_path, lexique):
    with pytest.raises(ArchipelError, match="dict-freedict-fra-eng"):
        build_bilingual(tmp_path, tmp_path, lexique)
