"""A trained conditional random field that threads can share."""

import threading
from collections.abc import Sequence
from pathlib import Path

import pycrfsuite

from archipel.core.errors import ArchipelError
from archipel.resources.packs import Language

# For each token, the attributes that hold of it. As bytes, CRFsuite takes them without encoding them again.
Attributes = list[list[bytes]]


def model_path(language: Language, name: str) -> Path:
    return language.path(f"models/{name}.crfsuite")


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "replace")


class Crf:
    def __init__(self, path: Path) -> None:
        self._model = pycrfsuite.Tagger()
        try:
            # CRFsuite reads past the end of a file that was cut short; its header says how long it should be.
            with path.open("rb") as file:
                if int.from_bytes(file.read(8)[4:], "little") != path.stat().st_size:
                    raise ValueError
            self._model.open(str(path))
        except (OSError, ValueError):
            raise ArchipelError(
                "model-damaged", "{path}: missing or damaged model; install again, or run `archipel build`", path=path
            ) from None
        self._known = frozenset(self._model.labels())
        # The model holds the sequence that it is working on.
        self._lock = threading.Lock()

    def label(self, attributes: Attributes, allowed: Sequence[tuple[str, ...]] = ()) -> list[str]:
        """The likeliest labels. One that is not allowed for its token gives way to the likeliest that is."""
        with self._lock:
            labels: list[str] = self._model.tag(attributes)
            for index, choices in enumerate(allowed):
                if labels[index] not in choices:
                    labels[index] = self._likeliest(choices, index)
        return labels

    def chances(self, attributes: Attributes, allowed: Sequence[tuple[str, ...]]) -> list[dict[str, float]]:
        """For each token, the share that each of its allowed labels has, the likeliest first."""
        found = []
        with self._lock:
            self._model.set(attributes)
            for index, choices in enumerate(allowed):
                if len(choices) == 1:
                    found.append({choices[0]: 1.0})
                    continue
                weights = [(self._model.marginal(label, index), label) for label in choices if label in self._known]
                total = sum(weight for weight, _ in weights) or 1.0
                found.append({label: weight / total for weight, label in sorted(weights, reverse=True)})
        return found

    def _likeliest(self, choices: tuple[str, ...], index: int) -> str:
        if len(choices) == 1:
            return choices[0]
        return max(choices, key=lambda label: self._model.marginal(label, index) if label in self._known else 0)
