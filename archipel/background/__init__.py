"""Deep mode for front ends that must not wait: the quick findings come at once, and the deep ones follow."""

from archipel.background.deepening import Deepening
from archipel.background.process import JudgeProcess

__all__ = ["Deepening", "JudgeProcess"]
