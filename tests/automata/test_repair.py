"""Repairs by least cost, on the French data."""

import pytest
import yaml

from archipel import Checker
from archipel.core.edits import apply
from archipel.core.errors import ArchipelError

PHRASE = "word:DET|ADP word:ADJ? word:@NOUN word:ADJ? (et word:ADJ)? verb:VERB?"


@pytest.fixture
def checker(tmp_path):
    def make(lang="fr", match=PHRASE, **keys):
        spec = {"id": "trial", "group": "trials", "type": "agreement", "topic": "spelling", "match": match}
        spec |= {"message": {"en": "Wrong."}, "wrong": ["[a → b]"], "right": ["b"]} | keys
        path = tmp_path / "trial.yaml"
        path.write_text(yaml.safe_dump({"automata": [spec]}), encoding="utf-8")
        return Checker(lang, rules=[path], only=["trials"])

    return make


def versions(checker, text):
    return [apply(text, [(f.start, f.end, new)]) for f in checker.check(text) for new in f.suggestions]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Voici les voitures rouges.", []),
        ("Voici les voiture rouge et rapide.", ["Voici les voitures rouges et rapides."]),
        ("Voici une chienne gourmand.", ["Voici une chienne gourmande."]),
        ("Voici la maisons.", ["Voici la maison.", "Voici les maisons."]),
        ("Voici des cheval.", ["Voici des chevaux.", "Voici un cheval."]),
        ("Un maison !", ["Une maison !"]),
        ("Il va à la marché.", ["Il va au marché."]),
        ("Il vient du gare.", ["Il vient de la gare."]),
        ("Voici mon école.", []),
        ("Voici cette bel arbre.", ["Voici ce bel arbre."]),
        ("Voici une belle arbre.", ["Voici un bel arbre."]),
    ],
)
def test_the_cheapest_repair_comes_first_and_only_a_near_one_follows(checker, text, expected):
    assert versions(checker(repair={"words": "word", "in": ["gender", "number"]}), text) == expected


def test_a_heeded_word_sways_the_repair_and_is_not_changed(checker):
    heeding = checker(repair={"words": "word", "heed": "verb", "in": ["gender", "number"]})
    assert versions(heeding, "Le chats sont là.")[0] == "Les chats sont là."
    assert versions(heeding, "Les chat est là.")[0] == "Les chats est là."
    assert versions(heeding, "Le chat sont là.") == []


def test_a_fix_that_elision_undoes_is_no_finding(checker):
    assert checker(match="word:@d' next:NOUN", fix="de {next}").check("Un verre d'eau.") == []


def test_a_kept_word_decides_whatever_the_cost(checker):
    keeping = checker(match="article:DET noun:@NOUN", repair={"words": "article", "keep": "noun"})
    assert versions(keeping, "Voici la maisons.") == ["Voici les maisons."]


def test_agreeing_limits_a_context_to_words_that_could_agree(checker):
    exception = {"why": "it may describe another noun", "earlier": "NOUN", "agreeing": "word"}
    trial = checker(match="noun:NOUN word:@ADJ", repair={"words": "word", "keep": "noun"}, unless=[exception])
    assert versions(trial, "Voici une tasse de café vides.") == ["Voici une tasse de café vide."]
    assert versions(trial, "Voici des tasses de café vides.") == []


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"repair": {"words": "wrd"}}, "capture 'wrd'"),
        ({"repair": {"keep": "word"}}, "needs `words`"),
        ({"repair": {"words": "word", "in": "colour"}}, "feature 'colour'"),
        ({"repair": {"words": "word", "ignoring": "form=ing"}}, "'form=ing'"),
        ({"repair": {"words": "word"}, "fix": "x"}, "takes the place of a `fix`"),
        ({"repair": {"words": "word"}, "lang": "en", "match": "word:@NOUN"}, "no agreement.yaml"),
    ],
)
def test_a_mistake_in_a_repair_is_reported_with_its_line(checker, keys, complaint):
    with pytest.raises(ArchipelError, match=rf"trial.yaml:\d+: .*{complaint}"):
        checker(**keys)
