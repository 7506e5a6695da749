"""Linear layers in 8 bits, for the exported network, and for the frozen weights in training, which they speed up.

A few of a layer's inputs are far larger than the rest, and would leave these only a few steps. So each is centred, and
part of its size is moved into the weights (as in SmoothQuant), which cuts the rounding error to a third.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import onnxruntime
import torch
from onnx import TensorProto, helper
from torch import Tensor, nn

from archipel.corpus.training.spotter.model import EPSILON, Adapted, Batch, Model
from archipel.spotter.graph import Array, Graph

Linear = Adapted | nn.Linear
Kernel = Callable[[Tensor], Tensor]


class Spread(NamedTuple):
    """Of each of a layer's inputs."""

    mean: Tensor
    deviation: Tensor


@torch.no_grad()
def spreads(model: Model, batches: list[Batch]) -> dict[nn.Module, Spread]:
    seen: dict[nn.Module, list[Tensor]] = defaultdict(list)
    layers = [module for module in model.modules() if isinstance(module, Linear)]
    hooks = [layer.register_forward_pre_hook(lambda layer, inputs: seen[layer].extend(inputs)) for layer in layers]
    for batch in batches:
        model(batch)
    for hook in hooks:
        hook.remove()
    inputs = {layer: torch.cat(rows) for layer, rows in seen.items()}
    return {layer: Spread(x.mean(0), x.std(0) + 0.05 * x.std(0).mean()) for layer, x in inputs.items()}


def array(tensor: Tensor) -> Array:
    return tensor.detach().numpy()


class SmoothGraph(Graph):
    # Processors without VNNI add two products of 8-bit numbers in 16 bits, and 2 * 255 * 63 still fits.
    largest_weight = 63

    def __init__(self) -> None:
        super().__init__(dict[str, Array]().__getitem__, EPSILON)

    def smooth_linear(self, x: str, weight: Tensor, bias: Tensor, spread: Spread) -> str:
        scale = (spread.deviation / weight.square().mean(0).sqrt()).sqrt()
        x = self.op("Mul", self.op("Sub", x, array(spread.mean)), array(1 / scale))
        return self.linear(x, array(weight * scale), array(bias + weight @ spread.mean))

    def serialised(self, inputs: dict[str, tuple[int, int]], outputs: list[str]) -> bytes:
        """Each input has a type of number and a rank."""
        described = [helper.make_tensor_value_info(name, kind, [None] * rank) for name, (kind, rank) in inputs.items()]
        results = [helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in outputs]
        body = helper.make_graph(self.nodes, "spotter", described, results, self.constants)
        versions = [helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)]
        return bytes(helper.make_model(body, opset_imports=versions, ir_version=8).SerializeToString())


def _kernel(weight: Tensor, spread: Spread | None) -> Kernel:
    graph, bias = SmoothGraph(), torch.zeros(len(weight))
    if spread:
        output = graph.smooth_linear("x", weight, bias, spread)
    else:  # a row of zeros could not be scaled
        output = graph.linear(graph.op("Add", "x", np.array(1e-20, np.float32)), array(weight), array(bias))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = torch.get_num_threads()
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.enable_cpu_mem_arena = options.enable_mem_pattern = False
    serialised = graph.serialised({"x": (TensorProto.FLOAT, 2)}, [output])
    session = onnxruntime.InferenceSession(serialised, options, ["CPUExecutionProvider"])
    return lambda x: torch.from_numpy(session.run(None, {"x": array(x.contiguous())})[0])


class _Product(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, onwards: Kernel, backwards: Kernel, x: Tensor) -> Tensor:
        context.backwards = backwards
        return onwards(x)

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[None, None, Tensor]:
        return None, None, context.backwards(gradients[0])


def speed_up(model: Model, batches: list[Batch]) -> None:
    """Multiply by the frozen weights in 8 bits from now on, both ways."""
    for layer, spread in spreads(model, batches).items():
        if isinstance(layer, Adapted):
            layer.frozen = partial(_Product.apply, _kernel(layer.weight, spread), _kernel(layer.weight.T, None))
