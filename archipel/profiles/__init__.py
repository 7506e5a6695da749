"""Profiles: the small YAML files that say what is checked, and how they combine with flags.

Every front end gets its checkers from `Options`, so that one profile governs them all.
"""

from archipel.profiles.options import Options
from archipel.profiles.writing import ignore_rule

__all__ = ["Options", "ignore_rule"]
