"""HTML, through the standard library's parser, which says where each tag stands."""

import html
import re
from collections import Counter
from html.parser import HTMLParser
from typing import NamedTuple

from archipel.core.errors import ArchipelError
from archipel.core.sentence import LINE_BREAK
from archipel.documents.encodings import Encoding
from archipel.documents.limits import MAX_DEPTH, too_deep
from archipel.documents.lines import line_of
from archipel.documents.prose import RAISED, Kind, ProseBuilder, Style
from archipel.documents.text import TextDocument


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


FRAGMENTS = _names(
    "h1 h2 h3 h4 h5 h6 title li dt dd td th caption figcaption summary legend label button option address nav"
)
BLOCKS = FRAGMENTS | _names(
    "html head body p div section article aside header footer main blockquote ul ol dl menu table thead tbody tfoot "
    "tr figure details dialog form fieldset select hr pre center textarea"
)
OPAQUES = _names("code kbd samp var tt math svg cite img input object")
HIDDEN = _names("script style template pre textarea del s strike rt rp iframe")
VOID = _names("area base br col embed hr img input link meta param source track wbr")
UNSTYLED = _names("span font")
# Their end tags are optional: the start of one ends the open element, if that is among those listed.
ENDS = {"li": "p li", "dt": "p dt dd", "dd": "p dt dd", "td": "p td th", "th": "p td th", "tr": "p td th tr"}
ENDS |= {"option": "option"}

_ENTITY_OR_MATHS = re.compile(
    r"&(?:#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,8}|[A-Za-z][A-Za-z0-9]{1,31});?"
    r"|(?P<maths>\\\((?:[^\\]|\\[^()])*+\\\)|\\\[(?:[^\\]|\\[^][])*+\\\]|\$\$[^$]++\$\$|\{\{[^{}]*+\}\})"
)
_UNFINISHED = re.compile(r"(?:<|&#?\w*)\Z")
_LONG_NUMBER = re.compile(r"(?<=&#)(?=[0-9]{9})[0-9]")


class HtmlDocument(TextDocument):
    def __init__(self, source: str, name: str, encoding: Encoding) -> None:
        prose = ProseBuilder(source)
        if (stop := HtmlReader(prose, name).read(0, len(source))) < len(source):
            raise ArchipelError(
                "malformed-tag",
                "{name}:{line}: a tag or a comment here is malformed or never closed",
                name=name,
                line=line_of(source, stop),
            )
        super().__init__(source, name, encoding, prose.build())

    def _escaped(self, start: int, end: int, new: str) -> str:
        written = escape_html(super()._escaped(start, end, new))
        # Text after a bare & or < must not make an entity or a tag of it.
        before = self.source[max(0, start - 32) : start]
        following = (written or self.source[end : end + 1])[:1]
        if (following.isalnum() or following in tuple("/!?#;")) and _UNFINISHED.search(before):
            written = f"&#{ord(following)};{written[1:]}" if written else "<!---->"
        codec = "ascii" if self.source.isascii() else self.encoding.codec  # such a page may be served as anything
        return written.encode(codec, "xmlcharrefreplace").decode(codec)


def escape_html(text: str) -> str:
    return LINE_BREAK.sub("<br>", html.escape(text, quote=False)).replace("\xa0", "&nbsp;")


class _Element(NamedTuple):
    """An open element, with what holds inside it."""

    tag: str = ""
    start: int = 0
    style: Style = ()
    lang: str = ""
    is_fragment: bool = False
    is_muted: bool = False
    is_opaque: bool = False


class HtmlReader(HTMLParser):
    """Reads stretches of the builder's markup. Elements stay open from one to the next, as Markdown needs."""

    def __init__(self, prose: ProseBuilder, name: str) -> None:
        super().__init__()
        self._prose, self._name = prose, name
        self._open = [_Element()]
        self._open_tags: Counter[str] = Counter()

    def read(self, start: int, end: int) -> int:
        """Returns where reading stopped: before `end` if the markup is broken."""
        text = self._prose.markup[start:end]
        self._end = end
        self._line_starts = [start, *(start + newline.end() for newline in re.finditer("\n", text))]
        self.reset()
        # close() is not called: in many versions of Python it takes quadratic time on unclosed tags.
        try:
            self.feed(_LONG_NUMBER.sub("_", text) + " ")  # the space lets the last text out; int() refuses huge numbers
        except AssertionError:  # how the parser refuses "<![unknown"
            return min(self._position(), end - 1)
        return min(self._position(), end)

    def close_all(self, position: int) -> None:
        while len(self._open) > 1:
            self._close(position)

    def _position(self) -> int:
        line, column = self.getpos()
        return self._line_starts[line - 1] + column

    def _after(self, closer: str, start: int) -> int:
        found = self._prose.markup.find(closer, start, self._end)
        return self._end if found < 0 else found + len(closer)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        prose, start = self._prose, self._position()
        end = start + len(self.get_starttag_text() or "")
        while tag in BLOCKS and self._open[-1].tag in ENDS.get(tag, "p").split():
            self._close(start)
        if len(self._open) > MAX_DEPTH:
            raise too_deep(f"{self._name}:{line_of(prose.markup, start)}")
        outer, attributes = self._open[-1], dict(attrs)
        lang = (attributes.get("lang") or outer.lang).lower().partition("-")[0]
        is_foreign = tag not in ("html", "body") and (
            attributes.get("translate") == "no" or (bool(outer.lang) and lang != outer.lang)
        )
        is_opaque = tag in OPAQUES or (is_foreign and tag not in BLOCKS)
        is_muted = outer.is_muted or is_opaque or is_foreign or tag in HIDDEN
        is_styled = tag not in BLOCKS and tag not in UNSTYLED
        style = (*outer.style, RAISED if tag == "sup" else f"{tag} {start}") if is_styled else outer.style
        self._open.append(_Element(tag, start, style, lang, outer.is_fragment or tag in FRAGMENTS, is_muted, is_opaque))
        self._open_tags[tag] += 1
        self._enter(tag)
        if tag in VOID:
            self._close(end)
        if tag == "br":
            prose.line_break(start, end)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if tag not in VOID:
            self._close(self._position() + len(self.get_starttag_text() or ""))

    def handle_endtag(self, tag: str) -> None:
        if self._open_tags[tag]:
            start = self._position()
            while self._open[-1].tag != tag:
                self._close(start)
            self._close(self._after(">", start))

    def _close(self, end: int) -> None:
        element = self._open.pop()
        self._open_tags[element.tag] -= 1
        self._enter(element.tag)
        # A picture that opens a block is an illustration, not the subject of its sentence.
        if element.is_opaque and not (element.tag in ("img", "svg", "input") and self._prose.block_is_empty):
            self._prose.opaque(element.start, end)

    def _enter(self, tag: str) -> None:
        element = self._open[-1]
        was_muted = self._prose.muted
        self._prose.style, self._prose.muted = element.style, element.is_muted
        if tag in BLOCKS and not (was_muted and element.is_muted):
            self._prose.new_block(element.is_fragment)

    def handle_comment(self, data: str) -> None:
        start = self._position()
        self._prose.comment(data, start, self._after(">", start + len(data) + 2))

    def handle_data(self, data: str) -> None:
        prose = self._prose
        if prose.muted or (position := self._position()) >= self._end:
            return
        # `data` has its entities decoded, so the text is taken from the markup. A bare "<" comes alone.
        end = position + 1 if prose.markup[position] == "<" else prose.markup.find("<", position, self._end)
        end = self._end if end < 0 else end
        for special in _ENTITY_OR_MATHS.finditer(prose.markup, position, end):
            decoded = html.unescape(special[0])
            if special["maths"] or decoded != special[0]:
                prose.words(position, special.start())
                position = special.end()
                if special["maths"]:
                    prose.opaque(*special.span())
                else:
                    prose.add(decoded, *special.span(), Kind.CODED)
        prose.words(position, end)
