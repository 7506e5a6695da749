"""A compiled pattern is a graph of states.

A state is the list of its transitions, the preferred one first; there are no empty transitions.
"""

from dataclasses import dataclass

from archipel.automata.arcs import Arc

Names = tuple[str, ...]  # the captures that an arc lies in
Transition = tuple["Arc | Check | None", Names, "State"]
State = list[Transition]
ACCEPT: Transition = (None, (), [])
DONE: State = [ACCEPT]  # where a pattern has nothing left to match


@dataclass(slots=True, eq=False)
class Check:
    """A compiled `Look`."""

    source: str
    start: State
    forward: bool
    negated: bool
