"""How much is read. A thesis is about 1 MB of text, and 10 MB of XML inside a .docx."""

from archipel.core.errors import ArchipelError

MB = 1_000_000
MAX_TEXT = 20 * MB  # plain text, Markdown, LaTeX and HTML
MAX_ARCHIVE = 200 * MB  # a .docx or .odt with its pictures
MAX_UNPACKED = 500 * MB  # all that is inside it
MAX_XML = 50 * MB  # the parts of it that are parsed
MAX_TAGS = 2_000_000  # in those parts
MAX_MEMBERS = 10_000
MAX_DEPTH = 150


def refuse_past(limit: int, size: int, name: str, what: str) -> None:
    if size > limit:
        raise ArchipelError(
            "over-the-limit",
            "{name}: {what} is over the limit of {limit} MB; split it into smaller files",
            name=name,
            what=what,
            limit=limit // MB,
        )


def too_deep(place: str) -> ArchipelError:
    return ArchipelError("markup-too-deep", "{place}: the markup is nested too deeply to be read", place=place)
