"""What ticking or unticking a group in a checklist does to the switches."""

from collections.abc import Sequence
from typing import Any

from archipel.core.rules import Group
from archipel.profiles.layers import switched


def with_groups(earlier: dict[str, Any], on: Sequence[Group], off: Sequence[Group]) -> dict[str, tuple[str, ...]]:
    """A rule's own name beats its group's, so the rules that `earlier` asks for by name must follow their group."""
    only = earlier.get("only", ())

    def names(groups: Sequence[Group]) -> list[str]:
        return [name for group in groups for name in (group.name, *(rule for rule in group.rules if rule in only))]

    switches = switched(earlier, {"enable": names(on), "disable": names(off)})
    rules_off = {rule for group in off for rule in group.rules}
    return switches | {"enable": tuple(name for name in switches["enable"] if name not in rules_off)}
