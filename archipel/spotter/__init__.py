"""All use of language models. They notice and weigh; the automata speak. Importing this loads none."""

from archipel.core.errors import Phrase, missing_extra


def require_deep_extra() -> None:
    from importlib.util import find_spec

    for module in ("onnxruntime", "onnx", "tokenizers", "safetensors", "huggingface_hub"):
        if find_spec(module) is None:
            raise missing_extra(Phrase("deep-mode", "deep mode"), module, "deep")
