"""Builds the French dictionary."""

from archipel.languages.fr.build.recipe import build_dictionary

__all__ = ["build_dictionary"]
