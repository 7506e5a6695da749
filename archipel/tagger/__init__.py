"""Picks each word's category, and leaves its inflection open so that an error is not tagged away."""

from archipel.tagger.tagger import Tagger

__all__ = ["Tagger"]
