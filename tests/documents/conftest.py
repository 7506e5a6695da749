import io
import re
import zipfile
from pathlib import Path

import pytest

from archipel.core.finding import Finding
from archipel.documents import parse_document
from archipel.documents.lines import Lines

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
MATHS = "http://schemas.openxmlformats.org/officeDocument/2006/math"


class Replacer:
    """A checker that finds given strings, so that these tests don't depend on the rules."""

    def __init__(self, fixes):
        self.fixes = fixes

    def check(self, text, fragments=()):
        lines = Lines(text)
        return [
            Finding(
                start=found.start(),
                end=found.end(),
                line=lines.number(found.start()),
                column=lines.column(found.start()),
                text=found[0],
                rule=found[0],
                group="nouns",
                level="sure",
                message=f"Not <{found[0]}>.",
                suggestions=[self.fixes[found[0]]],
                type="noun",
                topic="noun-number",
            )
            for found in re.finditer("|".join(map(re.escape, self.fixes)), text)
        ]


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).parent / "samples"


@pytest.fixture(scope="session")
def replacer():
    return Replacer


@pytest.fixture(scope="session")
def plurals():
    return Replacer({"childs": "children", "informations": "information"})


@pytest.fixture(scope="session")
def fix():
    """The text of a file once `old` is replaced in its prose."""

    def fix(source, name, old, new):
        document = parse_document(source.encode(), name)
        start = document.prose.index(old)
        return document.fixed([(start, start + len(old), new)]).decode()

    return fix


@pytest.fixture(scope="session")
def members():
    def members(data):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    return members


@pytest.fixture(scope="session")
def zipped():
    def zipped(members, method=zipfile.ZIP_DEFLATED):
        result = io.BytesIO()
        with zipfile.ZipFile(result, "w", method) as archive:
            for name, data in members.items():
                archive.writestr(name, data)
        return result.getvalue()

    return zipped


@pytest.fixture(scope="session")
def docx(samples, members, zipped):
    """A .docx with this XML as its body."""

    def docx(body, prologue=""):
        xml = f'{prologue}<w:document xmlns:w="{WORD}" xmlns:m="{MATHS}"><w:body>{body}</w:body></w:document>'
        return zipped(members((samples / "essay.docx").read_bytes()) | {"word/document.xml": xml})

    return docx
