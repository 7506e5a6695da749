"""All use of language models. They notice and weigh; the automata speak. Importing this loads none."""

from functools import cache

from archipel.core.errors import Phrase, missing_extra
from archipel.core.notices import notify
from archipel.core.settings import Settings
from archipel.resources.packs import Language

MODEL = "spotter/model"  # in a language's folder; a pack brings it


def is_wanted(language: Language, settings: Settings) -> bool:
    return not settings.quick and language.has(MODEL)


@cache
def can_run() -> bool:
    """Says once, if the install lacks what the small spotter runs on."""
    if module := _first_missing("onnxruntime", "tokenizers", "numpy"):
        notify(
            Phrase(
                "no-spotter",
                "the spotter is off, since {module} is not installed; the extra `spotter` brings it",
                module=module,
            )
        )
    return not module


def require_deep_extra() -> None:
    if module := _first_missing("onnxruntime", "onnx", "tokenizers", "safetensors", "huggingface_hub"):
        raise missing_extra(Phrase("deep-mode", "deep mode"), module, "deep")


def _first_missing(*modules: str) -> str | None:
    from importlib.util import find_spec

    return next((module for module in modules if find_spec(module) is None), None)
