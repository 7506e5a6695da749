import pytest

from archipel.core.errors import ArchipelError
from archipel.dictionary.classes import load_classes
from archipel.resources.packs import Folder


def test_a_lemma_knows_its_classes_and_an_edit_is_seen(tmp_path):
    path = tmp_path / "a.yaml"
    path.write_text("pet: {category: NOUN, words: Cat}")
    assert load_classes(Folder((tmp_path,)), ["NOUN"]) == ({"pet"}, {"cat": [("class=pet", ("NOUN",))]})
    path.write_text("switch: {words: on}")
    assert load_classes(Folder((tmp_path,)), ["NOUN"]) == ({"switch"}, {"on": [("class=switch", ())]})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nb: {category: NUON, words: x}", r"b.yaml:2: .*'NUON' \(nearest: 'NOUN'\)"),
        ("b: {words: x, abuot: y}", "nearest: 'about'"),
        ("b: {words: [x, y]}", "needs plain text"),
        ("b: x", "has no words"),
        ("a: {words: x}", "also defined in .*a.yaml"),
        ("- b", "expected classes"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, text, message):
    (tmp_path / "a.yaml").write_text("a: {words: x}")
    (tmp_path / "b.yaml").write_text(text)
    with pytest.raises(ArchipelError, match=message):
        load_classes(Folder((tmp_path,)), ["NOUN"])
