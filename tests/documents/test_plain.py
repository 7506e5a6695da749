import codecs
import unicodedata

import pytest

from archipel.core.errors import ArchipelError
from archipel.documents import parse_document, text_document

TEXT = "The café’s childs\nate «\xa0thé\xa0».\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "codec"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "cp1252"),
    ],
)
def test_a_file_is_written_back_in_its_own_encoding_and_line_ends(mark, codec, newline):
    text = TEXT.replace("\n", newline)
    document = parse_document(mark + text.encode(codec), "a.txt")
    assert document.prose == document.source == text
    expected = text.replace("childs", f"little{newline}élèves")
    assert document.fixed([(11, 17, "little\nélèves")]) == mark + expected.encode(codec)


def test_a_fix_has_decomposed_accents_where_the_file_has(fix):
    source = unicodedata.normalize("NFD", "A café, a resume.")
    assert fix(source, "a.txt", "resume", "résumé") == unicodedata.normalize("NFD", "A café, a résumé.")


def test_a_fix_across_a_windows_line_end_keeps_it(fix):
    assert fix("a\r\napple", "a.txt", "a\r\napple", "an\napple") == "an\r\napple"


def test_a_character_that_the_encoding_lacks_is_refused_with_its_line():
    document = parse_document("café\nErdos".encode("cp1252"), "a.txt")
    assert not document.can_fix(5, 10, "Erdős")
    with pytest.raises(ArchipelError, match=r"a\.txt:2: .*'ő'.*UTF-8"):
        document.fixed([(5, 10, "Erdős")])


@pytest.mark.parametrize("name", ["a.txt", "a.md", "a.tex", "a.html"])
def test_an_empty_file_can_be_typed_in(name):
    assert parse_document(b"", name).fixed([(0, 0, "Hello")]) == b"Hello"


@pytest.mark.parametrize("edits", [[(0, 3, "a"), (2, 4, "b")], [(2, 9, "a")], [(3, 2, "a")]])
def test_edits_that_overlap_or_lie_outside_are_refused(edits):
    with pytest.raises(ArchipelError):
        text_document("Hello", "a.txt").fixed(edits)


@pytest.mark.parametrize(
    ("data", "name", "message"),
    [
        (b"%PDF-1.7 ...", "a.txt", "a PDF .* copy its text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a.doc", r"old \.doc.* save it as \.docx"),
        (b"{\\rtf1 Hello}", "a.doc", "RTF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a.png", "not a text file"),
        (b"Hello", "a.docx", r"not a real \.docx"),
        ("café\n".encode() + "thé".encode("cp1252"), "a.txt", r"a\.txt:2: .*0xE9"),
        ("Hello\ncafé".encode("mac-roman"), "a.txt", r"a\.txt:2: .*UTF-8"),
        ("café".encode("cp850"), "a.txt", "encoding"),
        ("Привет, мир".encode("cp1251"), "a.txt", "encoding"),
        ("It’s 你好".encode("gbk"), "a.txt", "encoding"),
        ("It’s".encode("cp949"), "a.txt", "encoding"),
        ("Hello".encode("utf-16")[:-1], "a.txt", "UTF-16"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(data, name, message):
    with pytest.raises(ArchipelError, match=message):
        parse_document(data, name)


@pytest.mark.parametrize(
    ("source", "name", "codec"),
    [
        ('<meta charset="iso-8859-15"><p>cœur', "a.html", "iso-8859-15"),
        ('<meta charset="iso-8859-1"><p>cœur', "a.html", "cp1252"),
        ('<meta charset="rot13"><p>cœur', "a.html", "cp1252"),
        ("\\usepackage[applemac]{inputenc}\ncœur", "a.tex", "mac-roman"),
    ],
)
def test_a_declared_encoding_is_followed(source, name, codec):
    assert parse_document(source.encode(codec), name).prose == "cœur"


def test_text_with_no_telling_name_is_known_by_its_opening():
    assert text_document("<!DOCTYPE html><p>Hi", "-").prose == "Hi"
    assert text_document("% a\n\\documentclass{a}\\begin{document}Hi\\end{document}", "-").prose == "Hi"
    assert text_document("<p>Hi", "-").prose == "<p>Hi"
