"""Every reading of a word, its other forms, its family and its classes."""

from archipel.dictionary.dictionary import Dictionary

__all__ = ["Dictionary"]
