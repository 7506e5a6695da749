import pytest

from archipel.core.errors import ArchipelError
from archipel.core.sentence import Reading
from archipel.dictionary.store import Entry, Store, write_store


def test_what_is_written_is_read_back(tmp_path):
    entry = Entry((Reading("œil", "NOUN", frozenset({"number=plur"})),), frozenset({"sound=vowel"}), "old", "ieux")
    write_store(
        tmp_path,
        entries={"yeux": entry},
        paradigms={("œil", "NOUN"): ["œil", "yeux"]},
        families={("œil", "NOUN", "ADJ"): ["oculaire"]},
        frequencies={"yeux": 5.25},
        pronunciations={"yeux": "jø"},
    )
    store = Store(tmp_path)
    assert (store.entry("yeux"), store.entry("yeu"), list(store.forms())) == (entry, None, ["yeux"])
    assert store.forms_of("œil", "NOUN") == ["œil", "yeux"]
    assert store.relatives("œil", "NOUN", "ADJ") == ["oculaire"]
    assert (store.frequency("Yeux"), store.pronunciation("yeux")) == (5.25, "jø")


def test_a_damaged_file_is_named(tmp_path):
    (tmp_path / "forms.marisa").write_bytes(b"not a trie")
    with pytest.raises(ArchipelError, match=r"forms\.marisa: missing or damaged"):
        Store(tmp_path)
