"""The recipe for the English dictionary."""

from archipel.languages.en.build.recipe import build_dictionary

__all__ = ["build_dictionary"]
