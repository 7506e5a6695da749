"""The wording of the reports, in the language of explanations."""

import functools
from pathlib import Path

from archipel.resources.disk_cache import cached_yaml


@functools.cache
def _phrases() -> dict[str, dict[str, str]]:
    phrases: dict[str, dict[str, str]] = cached_yaml(Path(__file__).with_suffix(".yaml"))
    return phrases


def phrase(language: str, name: str, **values: object) -> str:
    forms = _phrases()[language][name].split("|")
    return forms[0 if values.get("n") == 1 else -1].format(**values)
