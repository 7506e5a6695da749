"""A grammar checker for people who write in a language that is not their own.

Only the names in `__all__` are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from archipel.checker import Checker
    from archipel.core.errors import ArchipelError
    from archipel.core.finding import Finding

__all__ = ["ArchipelError", "Checker", "Finding"]
_MODULES = {"ArchipelError": "core.errors", "Checker": "checker", "Finding": "core.finding"}


def __getattr__(name: str) -> Any:
    """Imports on first use, so that commands which check nothing start at once."""
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
