"""Problem words: correct words that writers of one first language often take for others. They are never findings."""

from archipel.highlighter.finder import Highlighter, ProblemWord
from archipel.highlighter.learnt import learnt_words, mark_learnt, unmark_learnt

__all__ = ["Highlighter", "ProblemWord", "learnt_words", "mark_learnt", "unmark_learnt"]
