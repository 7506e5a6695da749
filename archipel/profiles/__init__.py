"""Profiles: the small YAML files that say what is checked, and how they combine with flags.

Every front end gets its checkers from `Options`, so that one profile governs them all.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from archipel.profiles.options import Options
    from archipel.profiles.writing import ignore_rule

__all__ = ["Options", "ignore_rule"]


def __getattr__(name: str) -> Any:
    """Imports on first use: these load the checker, which `--help` can do without."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{'options' if name == 'Options' else 'writing'}"), name)
