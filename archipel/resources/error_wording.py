"""Says an error or a notice in a catalogue's language. What the catalogue lacks stays in English."""

from archipel.core.errors import ArchipelError, Phrase, message_of
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.catalogue import BLANK, Catalogue, Entries, fill

SECTION = "errors"
_WORDLESS = {"placed": "{place}: {problem}"}  # so that a catalogue without it still has the problem translated


def worded(message: str | Exception, catalogue: Catalogue) -> str:
    text = message_of(message) if isinstance(message, Exception) else message
    return str(_translated(text, _WORDLESS | readable_section(catalogue, SECTION)))


def readable_section(catalogue: Catalogue, name: str) -> Entries:
    """Empty for English, and where a file is broken: that may be the very error to tell."""
    try:
        return {} if catalogue.language == DEFAULT_LANGUAGE else catalogue.section(name)
    except (ArchipelError, OSError):
        return {}


def _translated(text: object, entries: Entries) -> object:
    if not isinstance(text, Phrase):
        return text
    template = entries.get(text.id)
    if not template or not isinstance(template, str):
        return text
    if {*BLANK.findall(template)} - {*text.values, *BLANK.findall(text)}:
        return text
    return fill(template, {name: _translated(value, entries) for name, value in text.values.items()})
