import json
from pathlib import Path

import pytest

from archipel.cli.main import run


@pytest.fixture
def sample(request):
    return request.config.rootpath / "tests" / "formats" / "automata-v1.yaml"


@pytest.fixture
def archipel(capsys, sample):
    def call(*arguments, rules=sample):
        status = run([*map(str, arguments), "--rules", str(rules)])
        return status, "".join(capsys.readouterr())

    return call


def test_list_says_which_automata_are_on(archipel):
    _, output = archipel("rules", "list", "--disable", "sample-table")
    rows = {line.split()[0]: line.split()[1:] for line in output.splitlines()}
    assert rows["sample-agreement"] == ["sample", "sure", "on"]
    assert rows["sample-table"] == ["sample", "likely", "off"]


def test_show_prints_one_automaton_as_it_is_written(archipel):
    _, output = archipel("rules", "show", "sample-agreement")
    assert "why: a question" in output
    assert "sample-table" not in output


def test_an_unknown_id_names_the_nearest(archipel):
    assert archipel("rules", "show", "sample-tabel") == (
        2,
        "archipel: unknown automaton 'sample-tabel' (nearest: 'sample-table')\n",
    )


@pytest.mark.parametrize(
    ("old", "new", "status", "said"),
    [
        ("", "", 0, "2 automata pass, 0 fail"),
        ("→ adores", "→ adored", 1, "the fix gives ['She adores tea.']"),
        ("Does she adore", "She adore", 1, "is right, but it fires"),
        ("She [adore → adores]", "They [adore → adores]", 1, "no findings"),
        ("on|upon]\n", "on|upon]\n        - [relied, to, on]\n", 1, "'relied' is not a lemma"),
    ],
)
def test_test_runs_the_examples(archipel, sample, tmp_path, old, new, status, said):
    path = tmp_path / "mine.yaml"
    path.write_text(sample.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    result = archipel("rules", "test", rules=path)
    assert result[0] == status
    assert said in result[1]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("She adore tea.", "fires on “adore” → “adores”"),
        ("She likes tea.", "nothing fits the anchor VERB[liking]"),
        ("They really adore tea.", "stopped on the left at “They” (PRON); it needs ADV or NP[number=sing person=3]"),
        ("She adores tea.", "stopped by the unmet condition: disagree"),
        ("Does she adore tea?", "stopped by the exception: a question"),
    ],
)
def test_trace_says_how_far_an_automaton_got(archipel, text, said):
    assert said in archipel("rules", "trace", "sample-agreement", text)[1]


def test_stats_counts_hits_that_were_corrected(archipel, tmp_path):
    rows = [{"text": "We rely of you.", "edits": edits} for edits in ([[8, 10, "on"]], [[8, 10, "in"]], [], [])]
    corpus = tmp_path / "corpus.jsonl"
    corpus.write_text("\n".join(map(json.dumps, rows)))
    _, output = archipel("rules", "stats", corpus, "--only", "sample")
    assert output.splitlines()[1].split() == ["sample-table", "likely", "4", "50%", "25%"]


def test_stats_takes_a_first_language_in_capitals(archipel, tmp_path):
    corpus = tmp_path / "corpus.jsonl"
    corpus.write_text(json.dumps({"text": "I have lived here since four years.", "l1": "FR", "edits": []}))
    assert "fr-since-duration" in archipel("rules", "stats", corpus)[1]


def test_stats_names_the_line_that_it_cannot_read(archipel, tmp_path):
    corpus = tmp_path / "corpus.jsonl"
    corpus.write_text('{"text": "Hi.", "edits": []}\n{"text": "Hi.", "edits": [[0, 99, ""]]}')
    status, output = archipel("rules", "stats", corpus)
    assert status == 2
    assert f"{corpus}:2: " in output


def test_analyse_shows_tags_islands_and_registers(archipel):
    _, output = archipel("analyse", "The owner of the shops has left.")
    assert "NP [The owner of the shops]  head=owner" in output
    assert "aspect=perfect" in output
    assert "frames of leave: alone object" in output
    assert "NOUN" in output


def test_analyse_and_trace_show_clauses_and_links(archipel):
    _, output = archipel("analyse", "My cousin Paul have two dogs.")
    assert "CLAUSE [My cousin Paul have two dogs]  head=have kind=main" in output
    assert "have.object = [two dogs]  sure=0." in output
    assert "have.subject = [My cousin]" in archipel("rules", "trace", "third-person-s", "My cousin have a dog.")[1]


MARKED_UP = """\
group: trials
automata:
  - id: let-be
    match: "START @let thing:[shape=opaque] a|an"
    fix: {{thing: "{{thing}} be"}}
    message: It needs “be”.
    {markup}
    wrong: ["Let [{code} → {code} be] a graph."]
    right: ["Let {code} be a graph."]
"""


@pytest.mark.parametrize(("kind", "code"), [("tex", "$G$"), ("md", "`G`")])
def test_examples_and_traces_may_be_written_in_markup(capsys, monkeypatch, tmp_path, kind, code):
    monkeypatch.chdir(tmp_path)
    Path("plain.yaml").write_text(MARKED_UP.format(markup="", code=code), encoding="utf-8")
    Path("marked.yaml").write_text(MARKED_UP.format(markup=f"markup: {kind}", code=code), encoding="utf-8")
    assert run(["rules", "test", "--rules", "plain.yaml"]) == 1
    assert run(["rules", "test", "--rules", "plain.yaml", "--as", kind]) == 0
    assert run(["rules", "test", "--rules", "marked.yaml"]) == 0
    capsys.readouterr()
    Path(f"paper.{kind}").write_text(f"Let {code} a graph.")
    for given in ([f"paper.{kind}"], ["--as", kind, f"Let {code} a graph."]):
        run(["rules", "trace", "let-be", *given, "--rules", "plain.yaml"])
        assert "fires on" in capsys.readouterr().out
