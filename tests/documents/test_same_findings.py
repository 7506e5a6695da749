"""One essay, however it is saved, gives the real checker's same findings."""

import textwrap
import unicodedata

import pytest

from archipel.documents import parse_document, read_document

FORMS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" a ", " a\xa0").replace("sister ", "sister\xa0").encode(),
    "soft hyphens": lambda text: text.replace("informations", "infor\xadmations").replace("mer", "\xadmer").encode(),
    "hard-wrapped": lambda text: "\n".join(textwrap.fill(line, 60) for line in text.split("\n")).encode(),
}


def summary(document, checker):
    def clean(text):
        return " ".join(unicodedata.normalize("NFC", text).replace("\xad", "").split())

    return [
        (finding.rule, finding.level, clean(finding.text), [clean(fix) for fix in finding.suggestions])
        for finding in document.check_prose(checker)
    ]


@pytest.fixture(scope="module")
def expected(samples, checker):
    findings = summary(read_document(samples / "essay.txt"), checker)
    assert len(findings) >= 3
    return findings


@pytest.mark.parametrize("suffix", ["md", "tex", "html", "docx", "odt"])
def test_every_format_gives_the_same_findings(samples, checker, expected, suffix):
    assert summary(read_document(samples / f"essay.{suffix}"), checker) == expected


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("suffix", ["txt", "md", "tex", "html"])
def test_every_encoding_gives_the_same_findings(samples, checker, expected, suffix, form):
    if form == "hard-wrapped" and suffix != "txt":
        pytest.skip("these samples are wrapped already")
    data = FORMS[form]((samples / f"essay.{suffix}").read_text("utf-8"))
    assert summary(parse_document(data, f"essay.{suffix}"), checker) == expected
