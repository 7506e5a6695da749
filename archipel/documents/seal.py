"""Tells a .docx that Archipel wrote, and that nobody has changed since, from a user's own.

The seal is the zip archive's comment, a digest of all that stands before it. Word processors drop it when they save.
"""

import hashlib
import io
import zipfile
from pathlib import Path

from archipel.documents.limits import MAX_ARCHIVE

_LABEL = b"Written by Archipel, sha256 "
_LENGTH = len(_LABEL) + 2 * hashlib.sha256().digest_size


def sealed(archive: bytes) -> bytes:
    result = io.BytesIO(archive)
    with zipfile.ZipFile(result, "a") as opened:
        opened.comment = bytes(_LENGTH)
    body = result.getvalue()[:-_LENGTH]
    return body + _seal(body)


def is_sealed(path: Path) -> bool:
    try:
        data = path.read_bytes() if path.stat().st_size <= MAX_ARCHIVE else b""
    except OSError:
        return False
    return data[-_LENGTH:] == _seal(data[:-_LENGTH])


def _seal(body: bytes) -> bytes:
    return _LABEL + hashlib.sha256(body).hexdigest().encode()
