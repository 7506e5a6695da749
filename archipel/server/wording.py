"""What the servers say in their own voice, in the language of explanations."""

from archipel.core.finding import Finding
from archipel.core.settings import Settings
from archipel.resources.catalogue import phrases

SECTION = "server"


def say(settings: Settings, key: str, /, **values: object) -> str:
    return phrases(SECTION, settings)(key, **values)


def whole_message(finding: Finding, settings: Settings) -> str:
    """For clients that cannot ask: a question must not read as a verdict."""
    if finding.question is None:
        return finding.message
    key = "if-yes" if finding.suggestions_if_no is None else "either-way"
    return say(settings, key, question=finding.question, message=finding.message)
