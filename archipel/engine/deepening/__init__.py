"""Deep mode for front ends that must not wait: the quick findings come at once, and the deep ones follow."""

from archipel.engine.deepening.process import JudgeProcess
from archipel.engine.deepening.text import Deepening

__all__ = ["Deepening", "JudgeProcess"]
