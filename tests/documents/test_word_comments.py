import re
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from archipel.documents import annotate, parse_document, read_document
from archipel.documents.seal import sealed

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@pytest.fixture
def comments(members):
    """Each comment of a .docx as the words that it is on, and its lines."""

    def comments(data):
        parts = members(data)
        assert b"/word/comments.xml" in parts["[Content_Types].xml"]
        assert b"comments.xml" in parts["word/_rels/document.xml.rels"]
        words, opened = {}, set()
        for element in ElementTree.fromstring(parts["word/document.xml"]).iter():
            if element.tag == W + "commentRangeStart":
                opened.add(element.get(W + "id"))
            elif element.tag == W + "commentRangeEnd":
                opened.remove(element.get(W + "id"))
            elif element.tag == W + "t":
                words |= {key: words.get(key, "") + (element.text or "") for key in opened}
        assert not opened
        return [
            (words.get(comment.get(W + "id"), ""), ["".join(line.itertext()) for line in comment])
            for comment in ElementTree.fromstring(parts["word/comments.xml"])
        ]

    return comments


@pytest.mark.parametrize("suffix", ["docx", "odt", "txt", "md", "tex", "html"])
def test_each_finding_is_a_comment_on_its_words(samples, plurals, comments, suffix):
    document = read_document(samples / f"essay.{suffix}")
    annotated = annotate(document, document.check(plurals))
    split, whole = comments(annotated)
    assert split[0] == "informations"
    assert whole == ("childs", ["Not <childs>.", "childs → children"])
    assert parse_document(annotated, "a.docx").prose == document.prose.strip()


def test_a_question_shows_the_fix_for_each_answer(samples, plurals, comments):
    document = read_document(samples / "essay.docx")
    question = replace(document.check(plurals)[1], question="Several?", suggestions_if_no=["child", ""])
    [(_, lines)] = comments(annotate(document, [question]))
    assert lines[1:] == ["Several?", "✓ childs → children", "✗ childs → child / ∅"]


def test_earlier_comments_stay_and_notes_and_headers_get_theirs_in_the_body(samples, plurals, comments, members):
    document = read_document(samples / "features.docx")
    findings = document.check(plurals)
    annotated = annotate(document, findings)
    assert comments(annotated)[0][1] == ["archipel: ignore"]
    assert members(annotated)["word/document.xml"].count(b"<w:commentReference ") == len(findings) + 1
    assert parse_document(annotated, "a.docx").prose == document.prose


def test_a_clean_document_is_copied_as_it_is(samples):
    essay = samples / "essay.docx"
    assert annotate(read_document(essay), []) == sealed(essay.read_bytes())


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_opens_what_is_fixed_and_annotated(samples, plurals, tmp_path):
    counts = {}
    for suffix in ("docx", "odt"):
        document = read_document(samples / f"features.{suffix}")
        findings = document.check(plurals)
        (tmp_path / f"fixed-{suffix}.{suffix}").write_bytes(document.fixed(document.sure_fixes(plurals)))
        (tmp_path / f"noted-{suffix}.docx").write_bytes(annotate(document, findings))
        counts[suffix] = len(findings)
    files = list(tmp_path.iterdir())
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "fodt", "--outdir", tmp_path, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    for suffix, count in counts.items():
        text = re.sub("<[^>]*>", "", (tmp_path / f"fixed-{suffix}.fodt").read_text("utf-8"))
        assert "has information for children" in text
        assert "A note for children." in text
        assert (tmp_path / f"noted-{suffix}.fodt").read_text("utf-8").count("<dc:creator>Archipel<") == count
