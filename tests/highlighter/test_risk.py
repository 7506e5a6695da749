import pytest

from archipel import ArchipelError
from archipel.highlighter.entries import read_entries
from archipel.highlighter.risk import risk_at

FILE = """\
kind: false-friend
category: NOUN
entries:
  cave:
    risk: medium
    means: grotte | a hollow in rock | Bats live in the cave.
    not: cave | cellar | The wine is in the cellar.
"""


@pytest.fixture
def risk(checker, tmp_path):
    def of_cave(cues, text="Bats slept in the dark cave by the sea."):
        (tmp_path / "words.yaml").write_text(FILE + "".join(f"    {line}\n" for line in cues))
        (entry,) = read_entries(tmp_path / "words.yaml", ["NOUN"])
        (sentence,) = checker.analyse(text)
        token = next(token for token in sentence.tokens if token.text == "cave")
        return risk_at(checker.workbench.vocabulary, entry, token, sentence)

    return of_cave


@pytest.mark.parametrize(
    ("cues", "expected"),
    [
        (["quiet: '[lemma=bat]'"], "low"),
        (["alert: [wine, the sea]"], "high"),
        (["alert: bats @ANY"], "medium"),
        (["alert: bats ANY{0,4} @ANY"], "high"),
        (["alert: dark @cellar"], "medium"),
        (["alert: cave"], "medium"),
        (["quiet: bats", "alert: ADJ @ANY"], "high"),
        (["quiet: bats", "alert: sea"], "medium"),
    ],
)
def test_the_closer_cue_moves_the_risk(risk, cues, expected):
    assert risk(cues) == expected


@pytest.mark.parametrize(("between", "expected"), [(11, "low"), (12, "medium")])
def test_a_cue_with_no_anchor_reaches_twelve_tokens(risk, between, expected):
    assert risk(["quiet: bats"], f"Bats {'very ' * between}cave.") == expected


@pytest.mark.parametrize(
    ("cue", "cause"), [("NOM @ANY", "unknown category"), ("(wine", "never closed"), ("NP @ANY", "no island")]
)
def test_a_mistake_in_a_cue_is_named_with_its_file_and_line(risk, cue, cause):
    with pytest.raises(ArchipelError, match=rf"words.yaml:10: .*{cause}"):
        risk(["alert:", "  - sea", f"  - {cue}"])
