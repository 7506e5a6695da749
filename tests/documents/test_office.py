import re
import zipfile

import pytest

from archipel.core.errors import ArchipelError
from archipel.core.sentence import OPAQUE
from archipel.documents import parse_document, read_document

FEATURES = ["features.docx", "features.odt"]
BOLD = "<w:rPr><w:b/></w:rPr>"


def run(text, properties=""):
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def field(instruction, text):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText> {instruction} </w:instrText></w:r>{separate}{run(text)}{end}"


@pytest.mark.parametrize("name", FEATURES)
def test_all_the_prose_of_a_libreoffice_file_is_read(samples, name):
    document = read_document(samples / name)
    fragments = {document.prose[start:end] for start, end in document.fragments}
    assert fragments == {
        "Some informations",
        "A note for childs.",
        "A box for childs",
        "an item for childs",
        "a cell",
        "more informations",
        f"Header with informations, page {OPAQUE}",
    }
    assert [block for block in document.prose.split("\n\n") if block not in fragments] == [
        "The café 😀 has informations for childs & parents.",
        f"Read these informations and run {OPAQUE} twice.",
        "We kept the new informations here.",
        "These informations are quoted.",
        "First line\nsecond\tline.",
    ]


@pytest.mark.parametrize("name", FEATURES)
def test_fixing_changes_words_and_no_tag(samples, members, plurals, name):
    document = read_document(samples / name)
    fixed = document.fixed(document.sure_fixes(plurals))
    expected = re.sub("informations(?! are quoted)", "information", document.prose).replace("childs", "children")
    assert parse_document(fixed, name).prose == expected
    before, after = members((samples / name).read_bytes()), members(fixed)
    assert list(after) == list(before)
    assert all(re.findall(b"<[^>]*>", after[part]) == re.findall(b"<[^>]*>", before[part]) for part in before)


def test_an_odt_keeps_its_type_first_and_unpacked(samples):
    fixed = read_document(samples / "essay.odt").fixed([(0, 2, "Our")])
    assert fixed[30:].startswith(b"mimetypeapplication/vnd.oasis.opendocument.text")


@pytest.mark.parametrize("name", FEATURES)
@pytest.mark.parametrize(
    ("old", "new"), [("has informations for childs", "gives <more> information\nto\tchildren"), ("kept", " kept  ")]
)
def test_a_retyped_sentence_may_hold_breaks_and_signs(samples, name, old, new):
    document = read_document(samples / name)
    start = document.prose.index(old)
    fixed = document.fixed([(start, start + len(old), new)])
    assert parse_document(fixed, name).prose == document.prose.replace(old, new)


@pytest.mark.parametrize("name", FEATURES)
@pytest.mark.parametrize(("old", "new"), [(OPAQUE, "it"), ("\n\n", " "), ("twice", "\x01"), ("twice", OPAQUE)])
def test_what_a_word_processors_file_cannot_take_is_refused(samples, name, old, new):
    document = read_document(samples / name)
    start = document.prose.index(old)
    assert not document.can_fix(start, start + len(old), new)


@pytest.mark.parametrize(
    ("content", "prose"),
    [
        (run("As ") + field("ADDIN ZOTERO_ITEM", "(Name et al 2020)") + run(" says"), f"As {OPAQUE} says"),
        (run("See ") + field('HYPERLINK "u"', "this page"), "See this page"),
        (run("If ") + "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>" + run(" is"), f"If {OPAQUE} is"),
        (run("A") + run("b", "<w:rPr><w:vanish/></w:rPr>") + run("c", '<w:rPr><w:vanish w:val="0"/></w:rPr>'), "Ac"),
        (run("fact") + run("12", '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'), "fact"),
        (f"<w:moveFrom>{run('a')}</w:moveFrom><w:moveTo>{run('b')}</w:moveTo>", "b"),
        (f"<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('One ')}</w:p><w:p>{run('sentence')}", "One sentence"),
        ("<w:r><w:t>well</w:t><w:noBreakHyphen/><w:t>kn</w:t><w:softHyphen/><w:t>own</w:t></w:r>", "well-known"),
        (field("TOC", "One</w:t></w:r></w:p><w:p><w:r><w:t>Two") + run("Text"), "Text"),
    ],
    ids=range(9),
)
def test_what_word_writes_is_read_as_it_shows(docx, content, prose):
    assert parse_document(docx(f"<w:p>{content}</w:p>"), "a.docx").prose == prose


def test_a_word_split_across_runs_is_fixed_in_place(docx, members):
    document = parse_document(
        docx(f"<w:p>{run('two chi')}<w:proofErr/>{run('lds', BOLD)}{run(' ran')}</w:p>"), "a.docx"
    )
    xml = members(document.fixed([(4, 10, "children")]))["word/document.xml"].decode()
    assert f"{run('two chi')}<w:proofErr/>{run('ldren', BOLD)}{run(' ran')}" in xml


def test_a_space_left_at_the_edge_of_a_run_is_marked_to_be_kept(docx, members):
    document = parse_document(docx(f"<w:p><w:r><w:t>two big</w:t></w:r>{run(' cats')}</w:p>"), "a.docx")
    assert run("two ") in members(document.fixed([(4, 8, "")]))["word/document.xml"].decode()


@pytest.mark.parametrize(
    ("body", "prologue", "message"),
    [
        ("&b;", '<!DOCTYPE d [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>', "DOCTYPE"),
        ("&a;", '<!DOCTYPE d [<!ENTITY a SYSTEM "other.xml">]>', "DOCTYPE"),
        ("<w:p>", "", r"word/document\.xml is damaged"),
        ("<w:sdt>" * 5000, "", "nested too deeply"),
        ("<a/>" * 2_000_001, "", "XML tags"),
    ],
    ids=["entities", "external entity", "unclosed", "deep", "many tags"],
)
def test_hostile_xml_gives_one_line(docx, body, prologue, message):
    with pytest.raises(ArchipelError, match=message):
        parse_document(docx(body, prologue), "a.docx")


@pytest.mark.parametrize(
    ("size", "message"), [(600_000_000, "limit of 500 MB"), (60_000_000, "limit of 50 MB"), (10, "damaged")]
)
def test_the_stated_size_of_a_part_is_checked_before_unpacking_and_then_held_to(docx, size, message):
    data = bytearray(docx("<w:p/>"))
    entry = data.rindex(b"word/document.xml") - 46  # its record in the central directory
    data[entry + 24 : entry + 28] = size.to_bytes(4, "little")
    with pytest.raises(ArchipelError, match=message):
        parse_document(bytes(data), "a.docx")


def test_other_archives_are_refused_with_their_cause(samples, members, zipped):
    odt = members((samples / "essay.odt").read_bytes())
    for data, message in [
        (zipped({"a.txt": "Hello"}), "not a Word or LibreOffice text"),
        (zipped(odt | {"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}), "not a Word"),
        (zipped(odt | {"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "password"),
        (zipped(odt, zipfile.ZIP_BZIP2), "damaged"),
        (zipped(odt)[:-40], "damaged"),
        (zipped(dict.fromkeys(map(str, range(10_001)), "")), "over 10000 files"),
    ]:
        with pytest.raises(ArchipelError, match=message):
            parse_document(data, "a.odt")
