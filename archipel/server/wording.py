"""What the servers say in their own voice, in the language of explanations."""

from functools import cache
from pathlib import Path

from archipel.core.finding import Finding
from archipel.resources.disk_cache import cached_yaml


@cache
def wording(language: str) -> dict[str, str]:
    return {key: texts[language] for key, texts in cached_yaml(Path(__file__).with_suffix(".yaml")).items()}


def say(language: str, key: str, /, **values: object) -> str:
    return wording(language)[key].format(**values)


def whole_message(finding: Finding, language: str) -> str:
    """For clients that cannot ask: a question must not read as a verdict."""
    if finding.question is None:
        return finding.message
    key = "if-yes" if finding.suggestions_if_no is None else "either-way"
    return say(language, key, question=finding.question, message=finding.message)
