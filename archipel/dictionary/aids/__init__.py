"""The writing aids. Each takes a query, a dictionary and the settings, and returns plain text to show.

Lines are not wrapped, and their indentation is meant to be kept. Importing this package loads no data.
"""

from archipel.dictionary.aids.conjugation import conjugate
from archipel.dictionary.aids.entry import lookup
from archipel.dictionary.aids.expressions import translate
from archipel.dictionary.aids.topics import grammar

__all__ = ["conjugate", "grammar", "lookup", "translate"]
