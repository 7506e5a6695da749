"""Every reading of a word, its other forms, its family and its classes."""

from archipel.dictionary.dictionary import Dictionary
from archipel.dictionary.lexicon import Lexicon

__all__ = ["Dictionary", "Lexicon"]
