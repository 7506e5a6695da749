"""What becomes of the network's numbers, shown with a network that says what it is told."""

import pytest

from archipel import ArchipelError, Checker, spotter
from archipel.corpus.training.spotter.labelling import read_labels
from archipel.resources.packs import find_language
from archipel.spotter.labels import Label

np = pytest.importorskip("numpy")
proposer = pytest.importorskip("archipel.spotter.proposer")
Chances = pytest.importorskip("archipel.spotter.network").Chances

GENERAL = "Most of us agree that the freedom matters."
FLUENT = "The train leaves the station at noon, and we reach the coast before the shops close. " * 12


class ToldNetwork:
    def __init__(self):
        self.labels = read_labels(find_language("en"))
        self.told = {}

    def chances(self, words):
        count, labels = len(words), self.labels
        found = Chances(*map(np.zeros, (count, (count, len(labels.words)), count + 1, (count + 1, len(labels.gaps)))))
        for number, word in enumerate(words):
            context = (words[number - 1].strip() if number else "", word.strip())
            for key, chances, edits, names in (
                (" ".join(context), found.words, found.word_edits, labels.words),
                (" _ ".join(context), found.gaps, found.gap_edits, labels.gaps),
            ):
                if key in self.told:
                    chances[number], label = self.told[key]
                    edits[number, names.index(Label.parse(label))] = 1
        return found


@pytest.fixture
def told(monkeypatch):
    """By a word and the one before it, with `_` between them for the gap: a chance and a label."""
    network = ToldNetwork()
    monkeypatch.setattr(proposer, "_network", lambda _folder: network)
    monkeypatch.setattr(spotter, "is_wanted", lambda _language, settings: not settings.quick)
    return network.told


def found(text, **settings):
    return [(one.rule, one.text.strip(), one.suggestions, one.level) for one in Checker(**settings).check(text)]


def test_an_automaton_explains_the_edit_and_mends_what_lies_around_it(told):
    told["like _ honest"] = 0.99, "word:a"
    assert found("She seems like honest and kind.") == [("spotted-missing-a", "honest", ["an honest"], "likely")]


def test_the_edit_decides_which_automaton_speaks(told):
    told["that the"] = 0.99, "delete"
    assert [rule for rule, *_ in found(GENERAL)] == ["spotted-needless-the"]
    told["that the"] = 0.99, "word:our"
    assert [rule for rule, *_ in found(GENERAL)] == ["spotted-determiner"]


@pytest.mark.parametrize("opinion", [(0.99, "other"), (0.99, "word:house"), (0.35, "delete")])
def test_an_edit_that_is_unexplained_or_too_doubtful_is_dropped(told, opinion):
    told["that the"] = opinion
    assert found(GENERAL) == []


@pytest.mark.parametrize(
    "settings", [{"quick": True}, {"disable": "articles"}, {"disable": "spotted-needless-the"}, {"level": "sure"}]
)
def test_the_switches_hold(told, settings):
    told["that the"] = 0.99, "delete"
    assert found(GENERAL)
    assert found(GENERAL, **settings) == []


def test_two_neighbours_can_be_one_error(told):
    told["they have"], told["have eaten"] = (0.99, "delete"), (0.98, "inflect:{VERB form=past}")
    assert found("Then they have eaten the cake.", l1=None) == [
        ("spotted-simple-tense", "have eaten", ["ate"], "likely")
    ]


def test_a_sure_finding_is_decided_without_the_network(told):
    text = "She ate a apple at noon."
    told["ate a"] = 0.99, "word:the"
    assert found(text) == found(text, quick=True) != []


def test_a_fluent_text_needs_a_surer_network(told):
    told["that the"] = 0.96, "delete"
    assert found(f"She ate a apple. {GENERAL}")[-1][0] == "spotted-needless-the"
    assert found(FLUENT + GENERAL) == []


@pytest.mark.parametrize("value", ["{chance: 7}", "{margin: 0.5}", "0.5"])
def test_a_wrong_chance_is_refused_with_its_line(tmp_path, value):
    path = tmp_path / "mine.yaml"
    path.write_text(
        "group: mine\nautomata:\n  - id: mine\n    match: '@at'\n    alternatives: [in]\n"
        f"    spotter: {value}\n    message: No.\n    wrong: ['[at → in] May']\n    right: [in May]\n",
        encoding="utf-8",
    )
    with pytest.raises(ArchipelError, match=r"mine\.yaml:6: .*`spotter`"):
        Checker(rules=[path])
