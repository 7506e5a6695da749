"""Documents that are text files, so that the markup is also the source that the writer sees."""

import unicodedata
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from archipel.core.finding import Finding
from archipel.core.sentence import LINE_BREAK, OPAQUE
from archipel.documents.document import Document
from archipel.documents.encodings import Encoding
from archipel.documents.lines import newline_of
from archipel.documents.prose import Edit, Prose, Span
from archipel.documents.splicing import Unwritable, apply

if TYPE_CHECKING:
    from archipel.checker import Checker


class TextDocument(Document):
    def __init__(self, source: str, name: str, encoding: Encoding, layout: Prose) -> None:
        super().__init__(name, source, layout, layout.comments)
        self.encoding = encoding

    def locate(self, start: int, end: int) -> Span:
        return self.layout.to_markup(start, end)

    def to_prose(self, start: int, end: int) -> Span:
        return self.layout.from_markup(start, end)

    def check(self, checker: "Checker") -> list[Finding]:
        findings: list[Finding] = []
        for finding in sorted(map(self._in_source, self.check_prose(checker)), key=lambda finding: finding.start):
            # A finding in a footnote can lie within one that spans the footnote. It shows once that one is fixed.
            if not findings or findings[-1].end <= finding.start:
                findings.append(finding)
        return findings

    def _in_source(self, finding: Finding) -> Finding:
        fixes = self._fixes(finding, finding.suggestions)
        fixes_if_no = self._fixes(finding, finding.suggestions_if_no or [])
        every_change = [change for fix in (*fixes.values(), *fixes_if_no.values()) for change in fix]
        spans = [self.locate(finding.start, finding.end), *(change[:2] for change in every_change)]
        start, end = min(span[0] for span in spans), max(span[1] for span in spans)
        text = self.source[start:end]
        is_withheld = bool(finding.suggestions) and finding.suggestions[0] not in fixes
        return replace(
            finding,
            start=start,
            end=end,
            line=self._lines.number(start),
            column=self._lines.column(start),
            text=text,
            level="likely" if is_withheld and finding.level == "sure" else finding.level,
            suggestions=[apply(text, fix, start) for fix in fixes.values()],
            suggestions_if_no=finding.suggestions_if_no and [apply(text, fix, start) for fix in fixes_if_no.values()],
        )

    def _fixes(self, finding: Finding, suggestions: list[str]) -> dict[str, list[Edit]]:
        fixes = {new: self._fitting((finding.start, finding.end, new)) for new in suggestions}
        return {new: changes for new, changes in fixes.items() if changes is not None}

    def _splices(self, edit: Edit) -> list[Edit]:
        if not self.prose and not self.source.strip():
            return [(0, 0, edit[2])]
        return super()._splices(edit)

    def _escaped(self, start: int, end: int, new: str) -> str:
        if OPAQUE in new:
            raise Unwritable("would-move-code", "it would move code, a formula or a reference")
        return LINE_BREAK.sub(self._newline, self._with_own_accents(new))

    def _with_own_accents(self, new: str) -> str:
        if new.isascii():
            return new
        if not self.encoding.codec.startswith("utf"):
            return unicodedata.normalize("NFC", new)
        return unicodedata.normalize("NFD", new) if self._is_decomposed else new

    @cached_property
    def _newline(self) -> str:
        return newline_of(self.source)

    @cached_property
    def _is_decomposed(self) -> bool:
        return unicodedata.is_normalized("NFD", self.source) and not unicodedata.is_normalized("NFC", self.source)

    def _check_characters(self, written: str) -> None:
        if "\0" in written:
            raise Unwritable("zero-character", "a text file cannot hold a zero character")
        try:
            written.encode(self.encoding.codec)
        except UnicodeEncodeError as error:
            lacking = written[error.start]
            raise Unwritable(
                "not-in-encoding",
                "{codec} has no {lacking!r}; save the file as UTF-8 first",
                codec=self.encoding.codec,
                lacking=lacking,
            ) from None

    def _file_with(self, changes: list[Edit]) -> bytes:
        return self.encoding.encode(apply(self.source, changes))
