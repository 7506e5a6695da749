"""Finds misspelt words, and ranks what the writer may have meant."""

from archipel.speller.speller import Speller

__all__ = ["Speller"]
