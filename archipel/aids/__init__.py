"""The writing aids. Each takes a query, a dictionary and the settings, and returns plain text to show.

Lines are not wrapped, and their indentation is meant to be kept. Importing this package loads no data.
"""

from archipel.aids.conjugation import conjugate
from archipel.aids.entry import lookup
from archipel.aids.expressions import translate
from archipel.aids.topics import grammar

__all__ = ["conjugate", "grammar", "lookup", "translate"]
