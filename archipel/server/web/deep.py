"""Deep mode for a server that keeps no text. All requests share one judge, and the page keeps its own judgements.

They travel sealed, so that those which come back can be trusted.
"""

import base64
import hmac
import json
import secrets
import time
import zlib
from dataclasses import asdict
from typing import Any

from archipel.checker import Checker
from archipel.core.candidate import Candidate
from archipel.core.finding import Finding
from archipel.core.notices import notify
from archipel.documents import Document
from archipel.engine.deepening import Deepening, JudgeProcess

JUDGE = JudgeProcess(notify)
_SECRET = secrets.token_bytes(32)


def findings(document: Document, checker: Checker) -> list[Finding]:
    """Waits for the deep findings. If the judge fails, the quick ones stand."""
    if not checker.settings.deep:
        return document.check(checker)  # the small spotter is quick enough, and requests need not take turns
    deepening = Deepening(JUDGE)
    hurried = checker.hurried(deepening)
    found = document.check(hurried)
    return document.check(hurried) if work_on(deepening) else found


def work_on(deepening: Deepening, seconds: float = float("inf")) -> bool:
    """Judges the sentences that wait, and says whether that changed anything."""
    deadline, has_news = time.monotonic() + seconds, False
    while deepening.is_busy and time.monotonic() < deadline:
        has_news |= deepening.judge_next()
    return has_news


def sealed(deepening: Deepening) -> str:
    judged = {key: [asdict(one) for one in found] for key, found in deepening.judged.items() if key in deepening.keys}
    content = base64.b64encode(zlib.compress(json.dumps(judged).encode()))
    return (_seal(content) + b" " + content).decode()


def unsealed(parcel: str) -> Deepening:
    """What another run of the server sealed is judged again."""
    deepening = Deepening(JUDGE)
    seal, _, content = parcel.encode(errors="replace").partition(b" ")
    if hmac.compare_digest(seal, _seal(content)):
        judged = json.loads(zlib.decompress(base64.b64decode(content)))
        deepening.judged = {key: [_candidate(one) for one in found] for key, found in judged.items()}
    return deepening


def _candidate(fields: dict[str, Any]) -> Candidate:
    """JSON has no tuples."""
    restored: dict[str, Any] = {name: tuple(one) if isinstance(one, list) else one for name, one in fields.items()}
    return Candidate(**restored)


def _seal(content: bytes) -> bytes:
    return base64.b64encode(hmac.digest(_SECRET, content, "sha256"))
