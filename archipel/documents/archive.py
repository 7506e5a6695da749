"""The zip archive that a .docx or an .odt is, with limits that are checked before anything is unpacked."""

import copy
import io
import zipfile
import zlib

from archipel.core.errors import ArchipelError, Phrase
from archipel.documents.limits import MAX_MEMBERS, MAX_TAGS, MAX_UNPACKED, MAX_XML, refuse_past
from archipel.documents.xmltree import XmlPart

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, NotImplementedError)
ENCRYPTED = 1  # among a member's flags
MEMBER_SIGNATURE = b"PK\x01\x02"


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self._xml_size = self._tags = 0
        if data.count(MEMBER_SIGNATURE) > MAX_MEMBERS:
            raise ArchipelError(
                "too-many-members",
                "{name}: holds over {most} files, which no document does",
                name=name,
                most=MAX_MEMBERS,
            )
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                members = archive.infolist()
        except _DAMAGE:
            raise self.damaged() from None
        self._members = {member.filename: member for member in members}
        refuse_past(
            MAX_UNPACKED,
            sum(member.file_size for member in members),
            name,
            Phrase("unpacked-size", "the unpacked size"),
        )
        if any(member.flag_bits & ENCRYPTED for member in members):
            raise self.locked()
        # Word processors use no other method, and the others cannot be unpacked a bounded amount at a time.
        is_usual = all(member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members)
        if not is_usual or len(members) > len(self._members) or "" in self._members:
            raise self.damaged()

    def __contains__(self, member: str) -> bool:
        return member in self._members

    def damaged(self) -> ArchipelError:
        return ArchipelError(
            "document-damaged",
            "{name}: the file is damaged; open it in a word processor and save it again",
            name=self.name,
        )

    def locked(self) -> ArchipelError:
        return ArchipelError("has-password", "{name}: the file has a password; save a copy with none", name=self.name)

    def not_a_document(self) -> ArchipelError:
        return ArchipelError(
            "not-a-document",
            "{name}: not a Word or LibreOffice text; export it as .docx or .odt, or unzip it",
            name=self.name,
        )

    def read(self, member: str) -> bytes:
        """A part that is to be parsed, and so counts towards the limits."""
        if member not in self:
            raise self.damaged()
        self._xml_size += self._members[member].file_size
        refuse_past(MAX_XML, self._xml_size, self.name, Phrase("unpacked-text", "the unpacked text"))
        with zipfile.ZipFile(io.BytesIO(self.data)) as archive:
            data = self._unpacked(archive, member)
        self._tags += data.count(b"<")
        if self._tags > MAX_TAGS:
            raise ArchipelError(
                "too-many-tags",
                "{name}: holds over {most:,} XML tags; split it into smaller files",
                name=self.name,
                most=MAX_TAGS,
            )
        return data

    def xml(self, member: str, offset: int = 0) -> XmlPart:
        return XmlPart(self.read(member), member, f"{self.name}: {member}", offset)

    def _unpacked(self, archive: zipfile.ZipFile, member: str) -> bytes:
        try:
            with archive.open(member) as file:
                return file.read(self._members[member].file_size + 1)  # bounded, even if the stated size is a lie
        except _DAMAGE:
            raise self.damaged() from None

    def with_members(self, changed: dict[str, bytes]) -> bytes:
        """The archive with these members replaced or added. The others keep their order, content and dates."""
        if not changed:
            return self.data
        result = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(self.data)) as old, zipfile.ZipFile(result, "w") as new:
            for name, member in self._members.items():
                new.writestr(copy.copy(member), changed[name] if name in changed else self._unpacked(old, name))
            for name, data in changed.items():
                if name not in self:
                    new.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
        return result.getvalue()
