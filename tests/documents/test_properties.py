"""What must hold of any edit of any document."""

import codecs
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.core.errors import ArchipelError
from archipel.documents import parse_document, read_document, text_document

QUICK = settings(derandomize=True, max_examples=150, deadline=None, database=None)
WORDS = ["one", "two", "café", "😀", " ", " ", " ", ".", "\n", "\r\n", "\n\n"]
MARKUP = {
    "a.txt": [],
    "a.md": ["*one*", "**two one**", "`x`", "[one two](u)", "&amp;", "\\*", "\n> ", "\n- ", "\n# ", "<b>", "$x$"],
    "a.tex": [r"\emph{one two}", "$x$", r"\'e", "~", "% c\n", r"\footnote{one}", r"\&", r"\cite{a}", r"\\", "``"],
    "a.html": ["<b>one two</b>", "<p>", "<code>x</code>", "&amp;", "&eacute;", "<br>", "<!-- c -->", "<li>"],
}
NEW_TEXT = st.lists(st.sampled_from(["one", "new", "é", " ", ",", "&", "<", "*", "%", "\\", "_", "\n"]), max_size=4)


def draw_edit(data, prose):
    start = data.draw(st.integers(0, len(prose)))
    end = data.draw(st.integers(start, min(start + 15, len(prose))))
    return start, end, "".join(data.draw(NEW_TEXT))


def draw_source(data, name):
    return "".join(data.draw(st.lists(st.sampled_from(WORDS + MARKUP[name]), min_size=3, max_size=15)))


def visible(text):
    return "".join(text.split())


@pytest.mark.parametrize("name", MARKUP)
@QUICK
@given(data=st.data(), encoding=st.sampled_from([(b"", "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]))
def test_fixing_touches_no_byte_outside_its_span(name, data, encoding):
    mark, codec = encoding
    source = draw_source(data, name)
    document = parse_document(mark + source.encode(codec), name)
    start, end, new = edit = draw_edit(data, document.prose)
    if not document.can_fix(*edit):
        with pytest.raises(ArchipelError):
            document.fixed([edit])
        return
    fixed = document.fixed([edit])
    # New words at the edge of a span may go to the other side of the markup there, but past no prose.
    low = min(document.locate(start - 1, start)[1], document.locate(start, end)[0]) if start else 0
    high = max(document.locate(end, end + 1)[0], document.locate(start, end)[1])
    assert fixed.startswith(mark + source[:low].encode(codec))
    assert fixed.endswith(source[high:].encode(codec))
    if "\n\n" not in new or "footnote" not in source:  # a note follows its own paragraph
        assert visible(parse_document(fixed, name).prose) == visible(
            document.prose[:start] + new + document.prose[end:]
        )


@pytest.mark.parametrize("name", MARKUP)
@QUICK
@given(data=st.data(), new=NEW_TEXT.map("".join))
def test_a_suggestion_replaces_exactly_its_span_of_the_source(replacer, name, data, new):
    document = text_document(draw_source(data, name), name)
    checker = replacer({"one two": f"one {new} two", "two": new, "café": new + "café"})
    for finding in document.check(checker):
        assert document.source[finding.start : finding.end] == finding.text
        for suggestion in finding.suggestions:
            accepted = document.source[: finding.start] + suggestion + document.source[finding.end :]
            edits = [(found.start, found.end, found.suggestions[0]) for found in document.check_prose(checker)]
            assert accepted.encode() in [document.fixed([edit]) for edit in edits if document.can_fix(*edit)]


@pytest.mark.parametrize("name", ["features.docx", "features.odt"])
@settings(QUICK, max_examples=60)
@given(data=st.data())
def test_fixing_a_word_processors_file_touches_only_the_text_of_its_span(samples, members, name, data):
    document = read_document(samples / name)
    start, end, new = edit = draw_edit(data, document.prose)
    if not document.can_fix(*edit):
        return
    fixed = document.fixed([edit])
    assert visible(parse_document(fixed, name).prose) == visible(document.prose[:start] + new + document.prose[end:])
    before, after = members((samples / name).read_bytes()), members(fixed)
    assert sum(after[part] != before[part] for part in before) <= 1
    assert all(structure(after[part]) == structure(before[part]) for part in before)


def structure(xml):
    """The tags, less those that stand for characters."""
    return re.findall(rb"<(?!/?w:t\b|w:(?:br|tab)/|text:(?:s|tab|line-break)/)[^>]*>", xml)
