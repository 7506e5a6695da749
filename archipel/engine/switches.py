"""Which rules are on. An alias beats its rule's id, an id beats its group, and `disable` beats `enable`."""

from collections.abc import Callable, Iterable, Mapping

from archipel.core.candidate import GRAVER_ERRORS
from archipel.core.errors import ArchipelError, Phrase, unknown_name
from archipel.core.finding import LEVELS
from archipel.core.rules import RuleInfo
from archipel.core.settings import Settings
from archipel.engine.choosing import Choice


class Switches:
    def __init__(self, settings: Settings, rules: Mapping[str, RuleInfo]) -> None:
        self._settings = settings
        self._levels = LEVELS[: LEVELS.index(settings.level) + 1]
        on = {rule.id for rule in rules.values() if self._is_on(rule)}
        self._insisted = {*settings.only, *settings.enable}
        self._branches: dict[str, bool] = {}  # the aliases that a switch names
        self.searched = frozenset(on)  # the rules of which some branch is on
        for name in (*settings.only, *settings.enable, *settings.disable):
            for rule in rules.values():  # an id that was split is both a rule and an alias of the part that moved
                if name in rule.aliases:
                    self._branches[name] = name not in settings.disable
                    self.searched |= {rule.id} if self._branches[name] else set()
        self.on = frozenset(on)

    def _is_on(self, rule: RuleInfo) -> bool:
        only, enable, disable = self._settings.only, self._settings.enable, self._settings.disable
        if rule.id in disable or (only and not {rule.id, rule.group} & {*only, *enable}):
            return False
        return rule.id in enable or rule.id in only or (rule.group not in disable and rule.is_on_by_default)

    def wants(self, choice: Choice) -> bool:
        candidate = choice.candidate
        if GRAVER_ERRORS in candidate.evidence and self._insisted.isdisjoint((candidate.rule, *candidate.aliases)):
            return False
        return choice.level in self._levels and self.is_on(candidate.rule, candidate.aliases)

    def is_on(self, rule: str, aliases: Iterable[str]) -> bool:
        named = [self._branches[alias] for alias in aliases if alias in self._branches]
        return all(named) if named else rule in self.on


def require_known(settings: Settings, groups: Iterable[str], *sources: Callable[[], Iterable[RuleInfo]]) -> None:
    """Refuses a switch that names nothing. A later source of rules is opened only if the earlier ones lack a name."""
    switches, names = (*settings.only, *settings.enable, *settings.disable), set(groups)
    for source in sources:
        if not names.issuperset(switches):
            names.update(name for rule in source() for name in (rule.id, rule.group, *rule.aliases))
    for name in switches:
        if name not in names:
            raise ArchipelError(unknown_name(Phrase("what-group-or-automaton", "group or automaton"), name, names))
