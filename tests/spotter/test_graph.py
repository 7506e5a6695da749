import pytest

np, onnx = pytest.importorskip("numpy"), pytest.importorskip("onnx")
pytest.importorskip("onnxruntime")
pytest.importorskip("tokenizers")


def test_large_products_of_8_bit_numbers_do_not_overflow():
    from archipel.spotter.graph import Graph
    from archipel.spotter.model import open_session

    graph, helper = Graph(None, 0), onnx.helper
    total = graph.linear("x", np.ones((16, 64), np.float32), np.zeros(16, np.float32))
    ends = ([helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, None)] for name in ("x", total))
    versions = [helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)]
    body = helper.make_graph(graph.nodes, "sum", *ends, graph.constants)
    session = open_session(helper.make_model(body, opset_imports=versions, ir_version=8).SerializeToString(), 1)
    assert session.run([total], {"x": np.ones((2, 64), np.float32)})[0] == pytest.approx(64, rel=0.01)
