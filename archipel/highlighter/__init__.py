"""Problem words: correct words that writers of one first language often take for others. They are never findings."""

from archipel.highlighter.finder import Highlighter

__all__ = ["Highlighter"]
