"""Finds a model's files, in a folder or on Hugging Face, and converts its weights once."""

import json
import zlib
from pathlib import Path
from textwrap import shorten
from typing import Any

from archipel.core.errors import ArchipelError, Phrase
from archipel.core.notices import notify
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import user_folder
from archipel.resources.disk_cache import stamp

CONFIG, TOKENIZER, WEIGHTS = FILES = ("config.json", "tokenizer.json", "model.safetensors")


def model_folder(name: str, megabytes: str | None) -> Path:
    """The hub is asked only for a model that is not on this machine yet."""
    if Path(name).is_dir():
        if missing := [file for file in FILES if not Path(name, file).is_file()]:
            raise ArchipelError(
                "judge-incomplete", "{name}: a judge's folder needs {missing}", name=name, missing=missing[0]
            )
        return Path(name)
    if megabytes is None:
        raise ArchipelError(
            "no-such-judge",
            "{name}: no such folder, and not the name of a judge that Archipel has a head for",
            name=name,
        )
    from huggingface_hub import hf_hub_download, try_to_load_from_cache

    cached = [try_to_load_from_cache(name, file) for file in FILES]
    if all(isinstance(path, str) for path in cached):
        return Path(str(cached[0])).parent
    notice = Phrase(
        "downloading",
        "deep mode downloads {name} from huggingface.co, once (about {megabytes} MB); your text stays here",
        name=name,
        megabytes=megabytes,
    )
    notify(notice)
    try:
        return [Path(hf_hub_download(name, file)) for file in FILES][-1].parent
    except Exception as error:  # the hub's client raises its HTTP library's errors as well as its own
        cause = shorten(str(error), 100, placeholder="…") or type(error).__name__
        advice = Phrase("check-connection", "check the connection, or name a folder that holds the model with --judge")
        raise ArchipelError(
            "cannot-download", "cannot download {name}: {cause}; {advice}", name=name, cause=cause, advice=advice
        ) from None


def read_config(folder: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((folder / CONFIG).read_bytes()))
    except (OSError, ValueError, TypeError):
        raise ArchipelError(
            "not-a-configuration", "{path}: not a model's configuration", path=folder / CONFIG
        ) from None


def converted_model(folder: Path) -> Path:
    version = stamp([folder.resolve() / WEIGHTS, Path(__file__).with_name("graph.py")])
    prefix = f"judge-{zlib.crc32(bytes(folder.resolve())):08x}"
    path = user_folder("cache") / f"{prefix}-{zlib.crc32(version.encode(errors='replace')):08x}.onnx"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        for outdated in path.parent.glob(f"{prefix}-*.onnx"):
            outdated.unlink(missing_ok=True)
        write_atomically(path, _graph(folder))
    return path


def _graph(folder: Path) -> bytes:
    from safetensors import SafetensorError, safe_open

    from archipel.spotter.graph import encoder_graph

    def tensor(name: str) -> Any:
        # Opened for each tensor, so that the file's pages do not pile up in memory.
        with safe_open(folder / WEIGHTS, "np") as weights:
            return weights.get_tensor(name).astype("float32", copy=False)

    try:
        return encoder_graph(read_config(folder), tensor)
    except (SafetensorError, KeyError, TypeError) as error:
        raise ArchipelError(
            "not-weights",
            "{path}: not the weights of a RoBERTa or DistilBERT model ({problem})",
            path=folder / WEIGHTS,
            problem=error,
        ) from None
