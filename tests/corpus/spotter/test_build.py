"""The whole recipe, on a tiny model with random weights."""

import itertools
import json
import re

import pytest

torch = pytest.importorskip("torch", reason='training the spotter needs `pip install ".[train]"`')

from safetensors.torch import save_file  # noqa: E402
from tokenizers import Tokenizer, models, pre_tokenizers, processors, trainers  # noqa: E402

from archipel import ArchipelError  # noqa: E402
from archipel.cli.main import run  # noqa: E402
from archipel.corpus.training.spotter import build, shrinking, trainer  # noqa: E402
from archipel.spotter.graph import FAMILIES  # noqa: E402
from archipel.spotter.network import Network  # noqa: E402

WIDTH, NEURONS = 32, 64
RIGHT = "It depends on the weather."
WRONG = {"text": "It depends of weather.", "edits": [[11, 13, "on"], [14, 14, "the "]]}


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    folder, tokenizer = tmp_path_factory.mktemp("base"), Tokenizer(models.BPE())
    tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=False)
    alphabet = pre_tokenizers.ByteLevel.alphabet()
    learner = trainers.BpeTrainer(special_tokens=["<s>", "<pad>", "</s>"], initial_alphabet=alphabet)
    tokenizer.train_from_iterator([f" {RIGHT} {WRONG['text']}"], learner)
    tokenizer.post_processor = processors.RobertaProcessing(("</s>", 2), ("<s>", 0), add_prefix_space=False)
    tokenizer.save(str(folder / "tokenizer.json"))
    (folder / "config.json").write_text('{"num_hidden_layers": 2, "num_attention_heads": 2}')
    torch.manual_seed(0)
    sizes = {"word": tokenizer.get_vocab_size(), "position": 300, "token_type": 1}
    tensors = {f"roberta.embeddings.{name}_embeddings.weight": torch.randn(n, WIDTH) / 4 for name, n in sizes.items()}
    tensors["lm_head.bias"] = torch.zeros(sizes["word"])
    roles = {"roberta.embeddings.LayerNorm": "norm", "lm_head.layer_norm": "norm", "lm_head.dense": "dense"}
    roles |= {name.format(n): role for role, name in FAMILIES["roberta"]["layer"].items() for n in range(2)}
    for name, role in roles.items():
        shape = {"widen": (WIDTH, NEURONS), "narrow": (NEURONS, WIDTH)}.get(role, (WIDTH, WIDTH))
        layer = torch.nn.LayerNorm(WIDTH) if role.endswith("norm") else torch.nn.Linear(*shape)
        tensors |= {f"{name}.{part}": tensor for part, tensor in layer.state_dict().items()}
    save_file(tensors, folder / "model.safetensors")
    return folder


@pytest.fixture(scope="module")
def command(base, tmp_path_factory):
    essays = tmp_path_factory.mktemp("essays") / "essays.jsonl"
    essays.write_text(f"{json.dumps(WRONG)}\n{json.dumps({'text': RIGHT, 'edits': []})}\n" * 150)
    threads = torch.get_num_threads()
    torch.set_num_threads(1)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(trainer, "BATCH_WORDS", 12)  # or so few essays would make only a few steps
        yield ["build", "spotter", "--base", str(base), "--essays", str(essays), "--out"]
    torch.set_num_threads(threads)


@pytest.fixture(scope="module")
def built(command, tmp_path_factory):
    folder = tmp_path_factory.mktemp("spotter")
    assert run([*command, str(folder)]) == 0
    return folder


def test_a_spotter_learns_from_ones_own_essays(built):
    network = Network(built)
    wrong = network.chances((" It", " depends", " of", " weather", "."))
    right = network.chances((" It", " depends", " on", " the", " weather", "."))
    assert ((wrong.words > 0.5).nonzero()[0].tolist(), (wrong.gaps > 0.5).nonzero()[0].tolist()) == ([2], [3])
    assert str(network.labels.words[wrong.word_edits[2].argmax()]) == "word:on"
    assert str(network.labels.gaps[wrong.gap_edits[3].argmax()]) == "word:the"
    assert max(*right.words, *right.gaps) < 0.5


def test_the_network_takes_any_characters_and_declines_what_is_too_long(built):
    network = Network(built)
    assert network.chances((" é😀", "\ud800", " <s>", " \ufffc")).gap_edits.shape == (5, len(network.labels.gaps))
    assert network.chances((" " + "x" * 300,)) is None


def test_a_stopped_run_goes_on_from_its_checkpoint(command, tmp_path, monkeypatch, capsys):
    step, count = trainer.Trainer._step, itertools.count(1)

    def stopped_twice(self, rows):
        if next(count) in (25, 40):
            raise KeyboardInterrupt
        return step(self, rows)

    monkeypatch.setattr(trainer, "SAVE_EVERY", 10)
    monkeypatch.setattr(trainer.Trainer, "_step", stopped_twice)
    assert run([*command, str(tmp_path)]) == 130
    monkeypatch.delattr(build, "gather")  # the rows are not made again
    assert run([*command, str(tmp_path)]) == 130
    assert re.findall(r"step (\d+)", capsys.readouterr().out) == ["10", "20", "30"]


def test_an_unmarked_place_counts_against_an_alarm_but_less_if_marking_is_incomplete():
    def push(complete):
        odds = torch.ones(1, 3, requires_grad=True)
        trainer._loss(odds, [({}, 1, complete)]).backward()
        return odds.grad[0, 0]

    assert 0 < push(complete=False) < push(complete=True)


def test_a_neuron_that_repeats_another_is_the_one_to_go():
    torch.manual_seed(0)
    active, outgoing = torch.randn(500, 6), torch.randn(4, 6)
    active[:, 5] = active[:, 0]
    kept, new = shrinking._most_needed(active.T @ active, outgoing, 5)
    assert torch.allclose(active[:, kept] @ new.T, active @ outgoing.T, atol=0.1)


def test_a_smaller_vocabulary_keeps_the_common_words_and_spells_the_rest(base):
    tokenizer, old_numbers = shrinking.smaller_vocabulary(base, [" weather"] * 1000, 262, {})
    whole = Tokenizer.from_file(str(base / "tokenizer.json"))
    assert [old_numbers[piece] for piece in tokenizer.encode(" weather").ids] == whole.encode(" weather").ids
    assert len(tokenizer.encode(" depends").ids) > len(whole.encode(" depends").ids)
    assert whole.decode([old_numbers[piece] for piece in tokenizer.encode("depends").ids]).replace(" ", "") == "depends"


def test_a_damaged_spotter_is_refused_by_its_file(built, tmp_path):
    for path in built.iterdir():
        (tmp_path / path.name).write_bytes(path.read_bytes()[: 100 if path.suffix == ".onnx" else None])
    with pytest.raises(ArchipelError, match=r"network\.onnx: damaged"):
        Network(tmp_path)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["spotter"], "name some with --datasets or --essays"),
        (["--datasets", "."], "--datasets is for the spotter, which is built only if it is named"),
        (["spotter", "--datasets", "."], "name a folder for the spotter with --out"),
        (["spotter", "--datasets", ".", "--base", ".", "--out", "x"], "a model's folder needs config.json"),
    ],
)
def test_what_is_missing_is_named(arguments, message, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run(["build", *arguments]) == 2
    assert message in capsys.readouterr().err
