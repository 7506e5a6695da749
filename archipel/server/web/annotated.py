"""Text as a client sends it: a row of parts, each text or markup. Offsets count both, and fixes leave markup alone."""

import json
from typing import Any

from archipel.core.errors import ArchipelError, Phrase
from archipel.documents.encodings import Encoding
from archipel.documents.prose import Kind, ProseBuilder
from archipel.documents.text import TextDocument

Part = dict[str, str]  # {"text": …} or {"markup": …}, the second with or without "interpretAs"


class AnnotatedDocument(TextDocument):
    def __init__(self, parts: list[Part]) -> None:
        written = [part["text"] if "text" in part else part["markup"] for part in parts]
        prose = ProseBuilder("".join(written))
        end = 0
        for part, characters in zip(parts, written, strict=True):
            start, end = end, end + len(characters)
            if "text" in part:
                prose.literal(start, end)
            else:
                prose.add(part.get("interpretAs", ""), start, end, Kind.LOCKED)
        super().__init__(prose.markup, "text", Encoding(), prose.build())

    def _escaped(self, start: int, end: int, new: str) -> str:
        return new

    def _check_characters(self, written: str) -> None:
        """No file is written, so any character will do."""


def parse_json(data: str | bytes, what: str) -> dict[str, Any]:
    try:
        value = json.loads(data)
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, dict):
        raise ArchipelError("not-an-object", "{what} must be a JSON object", what=what)
    return value


def parts_of(data: str) -> list[Part]:
    """The parts in the `data` parameter."""
    fields = parse_json(data, Phrase("the-data", "'data'"))
    parts = [{"text": fields["text"]}] if "text" in fields else fields.get("annotation")
    if not isinstance(parts, list) or {"text", "annotation"} <= fields.keys():
        raise ArchipelError("data-without-text", "'data' needs either a 'text' or a list named 'annotation'")
    return [_part(part, number) for number, part in enumerate(parts, 1)]


def _part(part: Any, number: int) -> Part:
    given = part if isinstance(part, dict) else {}
    fields = {key: given[key] for key in ("text", "markup", "interpretAs") if given.get(key) is not None}
    if ("text" in fields) == ("markup" in fields) or not all(isinstance(value, str) for value in fields.values()):
        raise ArchipelError(
            "malformed-data-part",
            "part {number} of 'data' needs a string under either 'text' or 'markup'",
            number=number,
        )
    return {key: whole_characters(value) for key, value in fields.items()}


def whole_characters(text: str) -> str:
    """JSON can hold half an emoji. Its replacement is as long, so offsets hold."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
