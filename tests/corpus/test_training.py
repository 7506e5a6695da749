import gzip
from random import Random

import pytest

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.cli.main import run
from archipel.core.errors import ArchipelError
from archipel.corpus.examples import Examples, phrase_spans
from archipel.corpus.scoring.models import evaluate
from archipel.corpus.training.crf import Trainer
from archipel.corpus.training.drills import Drills
from archipel.corpus.training.learner_errors import LearnerErrors, with_object_last
from archipel.corpus.treebank import read_treebank
from archipel.dictionary import Dictionary
from archipel.resources.data_files import read_yaml
from archipel.resources.packs import find_language
from archipel.tagger import Tagger

# Form, category, tag, head and relation; + marks a word with no space after it.
SENTENCE = """
My PRON PRP$ 2 nmod:poss
aunt+ NOUN NN 4 nmod:poss
's PART POS 2 case
cook NOUN NN 5 nsubj
puts VERB VBZ 0 root
a DET DT 10 det
well+ ADV RB 9 advmod
-+ PUNCT HYPH 9 punct
known VERB VBN 10 amod
cake NOUN NN 5 obj
on ADP IN 13 case
the DET DT 13 det
table+ NOUN NN 5 obl
. PUNCT . 5 punct
"""


def conllu(sentence=SENTENCE):
    rows = []
    for number, line in enumerate(sentence.strip().splitlines(), 1):
        form, category, tag, head, relation = line.split()
        notes = "SpaceAfter=No" if form.endswith("+") else "_"
        rows.append("\t".join([str(number), form.rstrip("+"), "_", category, tag, "_", head, relation, "_", notes]))
    return "# a comment\n" + "\n".join(rows) + "\n\n"


def text_of(example):
    return " ".join(token.text for token in example)


@pytest.fixture
def treebank(tmp_path):
    path = tmp_path / "en_tiny-test.conllu"
    path.write_text(conllu())
    return path


@pytest.fixture
def example(treebank):
    ((_, joined),) = Examples(find_language("en")).read(treebank)
    return joined


def test_a_treebank_is_brought_to_our_tokens_and_categories(example):
    assert text_of(example) == "My aunt 's cook puts a well-known cake on the table ."
    assert (example[0].category, example[6].category) == ("DET", "ADJ")


def test_a_phrase_takes_in_its_possessor_and_modifiers(example):
    phrases = [text_of(example[first : last + 1]) for first, last in phrase_spans(example)]
    assert phrases == ["My aunt 's cook", "a well-known cake", "the table"]


def test_a_contraction_is_joined_as_it_is_written(treebank):
    treebank.write_text("1-2\tau" + "\t_" * 8 + "\n" + conllu("à ADP _ 3 case\nle DET _ 3 det\nparc NOUN _ 0 root"))
    ((original, joined),) = Examples(find_language("en")).read(treebank)
    assert (text_of(original), text_of(joined)) == ("à le parc", "au parc")


def test_a_gzipped_treebank_with_crlf_reads_the_same(treebank, tmp_path):
    packed = tmp_path / "packed.conllu.gz"
    packed.write_bytes(gzip.compress(conllu().replace("\n", "\r\n").encode()))
    assert list(read_treebank(packed)) == list(read_treebank(treebank))


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.conllu", b"1\tword\n\n", "a.conllu:2: .* not valid CoNLL-U"),
        ("a.conllu", conllu("word NOUN NN 7 root").encode(), "not valid CoNLL-U"),
        ("a.conllu", b"\xff\xfe\x00", "not UTF-8"),
        ("a.conllu.gz", gzip.compress(conllu().encode())[:40], "a.conllu.gz: "),
    ],
)
def test_a_broken_treebank_is_reported(tmp_path, name, data, message):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(ArchipelError, match=message):
        list(read_treebank(tmp_path / name))


@pytest.mark.parametrize(
    ("error", "written"),
    [
        ({"on": "VERB form=third", "change": "inflect", "to": "form=base"}, "cook put a"),
        ({"on": "DET", "after": "ADP", "change": "drop"}, "a well-known cake on table"),
        ({"on": "ADJ", "change": "add", "ending": "s"}, "well-knowns cake"),
        ({"on": "place=first", "change": "lower"}, "my aunt"),
    ],
)
def test_a_declared_error_is_put_in(example, error, written):
    assert written in text_of(
        LearnerErrors([{**error, "chance": "1"}], Dictionary(find_language("en")), Random(0)).put_into(example)
    )


def test_an_object_is_moved_with_its_phrase(example):
    moved = with_object_last(example, keep_preposition=True)
    assert text_of(moved) == "My aunt 's cook puts on the table a well-known cake ."
    assert phrase_spans(moved) == [(0, 3), (6, 7), (8, 10)]


def test_the_drills_for_noun_phrases_put_every_noun_in_a_phrase():
    grammar = read_yaml(find_language("en").path() / "drills.yaml")
    sentences = list(
        Drills(grammar, Examples(find_language("en")), Dictionary(find_language("en")), Random(0)).sentences(
            "noun-phrases"
        )
    )
    assert {token.phrase is None for sentence in sentences for token in sentence if token.category == "NOUN"} == {False}


def test_models_learn_the_sentence_that_they_are_trained_on(treebank, tmp_path, monkeypatch):
    pytest.importorskip("sklearn_crfsuite", reason="training needs the build extra")
    monkeypatch.setattr(Drills, "sentences", lambda self, model: ())
    (tmp_path / "en_tiny-train.conllu").write_text(conllu() * 20)
    trainer = Trainer(find_language("en"), tmp_path)
    tagger = Tagger(Dictionary(find_language("en")), trainer.train_tagger(tmp_path / "tagger"))
    noun_phrases = NounPhraseModel(find_language("en"), trainer.train_chunker(tmp_path / "chunker"))
    assert evaluate(treebank, Examples(find_language("en")), tagger, noun_phrases) == (14, 100, 100, 100, 100)


def test_evaluate_counts_a_wrong_category_and_a_wrong_phrase(treebank, capsys):
    treebank.write_text(conllu("We PRON _ 2 nsubj\nsaw VERB _ 0 root\nthe ADV _ 2 advmod\ndog NOUN _ 2 obj"))
    assert run(["evaluate", "--treebanks", str(treebank.parent)]) == 0
    assert capsys.readouterr().out.splitlines()[1].split() == ["en_tiny-test", "4", "75.00", "50.00", "50.00", "50.00"]


def test_build_asks_for_treebanks_where_it_needs_them(capsys):
    assert run(["build", "tagger"]) == 2
    assert "--treebanks" in capsys.readouterr().err


@pytest.mark.parametrize("command", ["build", "evaluate"])
def test_a_folder_without_treebanks_gives_one_line(tmp_path, capsys, command):
    assert run([command, "--treebanks", str(tmp_path)]) == 2
    assert "no treebank file named en_" in capsys.readouterr().err


def test_evaluate_counts_right_and_wrong_links(treebank, capsys):
    saw = "We PRON _ 2 nsubj\nsaw VERB VBD 0 root\nthe DET _ 4 det\ndog NOUN _ 2 "
    treebank.write_text(conllu(saw + "obj") + "\n" + conllu(saw + "obl"))
    assert run(["evaluate", "--treebanks", str(treebank.parent), "--by-automaton"]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["subject", "2", "100.0", "100.0"] in rows
    assert ["object", "2", "50.0", "100.0"] in rows
    assert ["main", "2", "100.0", "100.0", "100.0"] in rows
    assert ["object", "2", "50.0", "link-object"] in rows
