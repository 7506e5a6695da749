"""Writes a BERT-family encoder as an ONNX graph with 8-bit weights, so that running it needs no PyTorch.

Activations are scaled token by token. One scale for a whole batch, as the usual tools choose, is ruined by the few
huge values that these models have, and would make a sentence's score depend on the others in its batch.
"""

from collections.abc import Callable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

Array = NDArray[Any]

# The names of each family's tensors. RoBERTa counts positions from 2.
_BERT_LAYER = {
    "query": "attention.self.query",
    "key": "attention.self.key",
    "value": "attention.self.value",
    "mixed": "attention.output.dense",
    "first_norm": "attention.output.LayerNorm",
    "widen": "intermediate.dense",
    "narrow": "output.dense",
    "second_norm": "output.LayerNorm",
}
FAMILIES: dict[str, dict[str, Any]] = {
    "roberta": {
        "layer": {role: f"roberta.encoder.layer.{{}}.{name}" for role, name in _BERT_LAYER.items()},
        "output": ("lm_head.dense", "lm_head.layer_norm", "lm_head.bias"),
        "sizes": ("num_hidden_layers", "num_attention_heads"),
        "first_position": 2,
    },
    "distilbert": {
        "layer": {
            role: f"distilbert.transformer.layer.{{}}.{name}"
            for role, name in zip(
                _BERT_LAYER,
                [f"attention.{part}_lin" for part in ("q", "k", "v", "out")]
                + ["sa_layer_norm", "ffn.lin1", "ffn.lin2", "output_layer_norm"],
                strict=True,
            )
        },
        "output": ("vocab_transform", "vocab_layer_norm", "vocab_projector.bias"),
        "sizes": ("n_layers", "n_heads"),
        "first_position": 0,
    },
}


class Graph:
    largest_weight = 127

    def __init__(self, tensor: Callable[[str], Array], epsilon: float) -> None:
        self.tensor = tensor
        self.epsilon = epsilon
        self.nodes: list[Any] = []
        self.constants: list[Any] = []
        self._numbers = count()

    def op(self, kind: str, *inputs: str | Array, name: str = "", **attributes: Any) -> str:
        names = [value if isinstance(value, str) else self._constant(value) for value in inputs]
        name = name or f"v{next(self._numbers)}"
        self.nodes.append(helper.make_node(kind, names, [name], **attributes))
        return name

    def _constant(self, value: Array) -> str:
        self.constants.append(numpy_helper.from_array(np.asarray(value), f"c{next(self._numbers)}"))
        return str(self.constants[-1].name)

    def linear(self, x: str, weight: Array, bias: Array) -> str:
        scales = np.abs(weight).max(axis=1) / self.largest_weight
        small = np.round(weight / scales[:, None]).astype(np.int8).T
        largest = self.op("ReduceMax", self.op("Abs", x), axes=[-1])
        step, zero = np.array(1 / 127, np.float32), np.array(128, np.uint8)
        scaled = self.op("QuantizeLinear", self.op("Div", x, largest), step, zero)
        product = self.op("MatMulIntegerToFloat", scaled, small, step, scales, zero, domain="com.microsoft")
        return self.op("Add", self.op("Mul", product, largest), bias)

    def dense(self, x: str, *names: str) -> str:
        weight, bias = (np.concatenate([self.tensor(f"{n}.{part}") for n in names]) for part in ("weight", "bias"))
        return self.linear(x, weight, bias)

    def norm(self, x: str, name: str) -> str:
        weight, bias = self.tensor(f"{name}.weight"), self.tensor(f"{name}.bias")
        return self.op("LayerNormalization", x, weight, bias, epsilon=self.epsilon)

    def gelu(self, x: str) -> str:
        return self.op("Gelu", x, domain="com.microsoft")

    def attention(self, x: str, names: dict[str, str], heads: int) -> str:
        query, key, value = (self.dense(x, names[role]) for role in ("query", "key", "value"))
        return self.op("MultiHeadAttention", query, key, value, "", "lengths", num_heads=heads, domain="com.microsoft")


def encoder_graph(config: dict[str, Any], tensor: Callable[[str], Array]) -> bytes:
    """Inputs: `ids` [batch, length], `lengths` [batch], and `places`, the [row, column] of each mask.

    Outputs: `states`, two layers side by side for each token, and `scores`, log-probabilities for each place.
    """
    kind = config["model_type"]
    family = FAMILIES[kind]
    layers, heads = (config[name] for name in family["sizes"])
    graph = Graph(tensor, config.get("layer_norm_eps", 1e-12))
    words = tensor(f"{kind}.embeddings.word_embeddings.weight")
    positions = tensor(f"{kind}.embeddings.position_embeddings.weight")[family["first_position"] :]
    if kind == "roberta":
        positions = positions + tensor("roberta.embeddings.token_type_embeddings.weight")[0]
    length = graph.op("Shape", "ids", start=1)
    x = graph.op("Cast", graph.op("Gather", words.astype(np.float16), "ids"), to=TensorProto.FLOAT)
    x = graph.op("Add", x, graph.op("Slice", positions, np.array([0]), length))
    outputs = [graph.norm(x, f"{kind}.embeddings.LayerNorm")]
    for number in range(layers):
        names, x = {role: name.format(number) for role, name in family["layer"].items()}, outputs[-1]
        mixed = graph.dense(graph.attention(x, names, heads), names["mixed"])
        x = graph.norm(graph.op("Add", x, mixed), names["first_norm"])
        wide = graph.gelu(graph.dense(x, names["widen"]))
        outputs.append(graph.norm(graph.op("Add", x, graph.dense(wide, names["narrow"])), names["second_norm"]))
    graph.op("Concat", outputs[layers * 2 // 3], outputs[-1], axis=-1, name="states")
    dense, norm, bias = family["output"]
    masked = graph.norm(graph.gelu(graph.dense(graph.op("GatherND", outputs[-1], "places"), dense)), norm)
    graph.op("LogSoftmax", graph.linear(masked, words, tensor(bias)), name="scores")
    inputs = [("ids", TensorProto.INT64, 2), ("lengths", TensorProto.INT32, 1), ("places", TensorProto.INT64, 2)]
    body = helper.make_graph(
        graph.nodes,
        kind,
        [helper.make_tensor_value_info(name, number_type, [None] * rank) for name, number_type, rank in inputs],
        [helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in ("states", "scores")],
        graph.constants,
    )
    versions = [helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)]
    return bytes(helper.make_model(body, opset_imports=versions, ir_version=8).SerializeToString())
