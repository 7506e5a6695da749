"""A grammar checker for people who write in a language that is not their own.

Only the names in `__all__` are public.
"""

from archipel.checker import Checker
from archipel.errors import ArchipelError
from archipel.findings import Finding

__all__ = ["ArchipelError", "Checker", "Finding"]
