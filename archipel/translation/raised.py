"""Finds the English of errors and notices in the source, where it stands beside its id."""

import ast
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from archipel.resources.error_wording import SECTION
from archipel.resources.packs import Packs
from archipel.translation.originals import Sections

PACKAGE = Path(__file__).parents[1]
# The system gives the English of these; any other is shown as the system says it.
SYSTEM_ERRORS = """EACCES EADDRINUSE EADDRNOTAVAIL EDQUOT EEXIST EFBIG EIO EISDIR ELOOP EMFILE ENAMETOOLONG ENOENT
    ENOMEM ENOSPC ENOTDIR EPERM EROFS"""


def raised_errors(_packs: Packs) -> Sections:
    yield (
        SECTION,
        dict(phrases()) | {f"os-{name.lower()}": f"the system error {name}" for name in SYSTEM_ERRORS.split()},
    )


def phrases() -> Iterator[tuple[str, str]]:
    """Each id with its English, whose blanks are made plain."""
    for _, name, call in calls():
        match call.args:
            case [ast.Constant(str(id)), ast.Constant(str(english))] if takes_phrase(name):
                parts = Formatter().parse(english)
                yield id, "".join(text + (f"{{{blank}}}" if blank else "") for text, blank, _, _ in parts)


def takes_phrase(name: str) -> bool:
    return name in ("Phrase", "Unwritable") or name.endswith("Error")


def calls() -> Iterator[tuple[Path, str, ast.Call]]:
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call):
                yield path, getattr(node.func, "id", None) or getattr(node.func, "attr", ""), node
