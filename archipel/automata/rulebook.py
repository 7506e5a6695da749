"""All the automata of a language, its first-language add-on and the user, and which of them are switched on."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from archipel.automata.automaton import Automaton
from archipel.automata.loader import load_file
from archipel.automata.vocabulary import Vocabulary
from archipel.core.errors import ArchipelError, unknown_name
from archipel.core.settings import Settings
from archipel.resources.data_files import yaml_files

SPELLING = "spelling"


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    about: str
    example: str
    enabled: bool  # whether any of its automata is on
    rules: list[str]


class Rulebook:
    def __init__(self, vocabulary: Vocabulary, l1: str | None, extra: Iterable[str], deep: bool = False) -> None:
        self.vocabulary = vocabulary
        folder = vocabulary.folder
        paths = (folder / "islands").yaml_files() + (folder / "rules").yaml_files()
        paths += (folder.add_on(l1) / "rules").yaml_files()
        paths += (folder / "judge" / "rules").yaml_files() if deep else []
        own = [path for place in extra for path in _own_files(Path(place))]
        self.passes: list[list[Automaton]] = []
        self.automata: dict[str, Automaton] = {}  # the preprocessing ones too
        for path in {path.resolve(): path for path in paths + own}.values() if own else paths:
            automata = load_file(path, vocabulary)
            if "group" not in automata[0].spec:
                self.passes.append(automata)
            for automaton in automata:
                first = self.automata.setdefault(automaton.id, automaton)
                if first is not automaton:
                    taken = f"the id {automaton.id!r} is already used at {first.path}:{first.line}"
                    raise ArchipelError(f"{automaton.path}:{automaton.line}: {taken}")
        self.own = [automaton for automaton in self.automata.values() if Path(automaton.path) in own] if own else []
        self.detectors = [automaton for automaton in self.automata.values() if "group" in automaton.spec]

    def members(self, spelling_rules: Iterable[str]) -> dict[str, list[str]]:
        """The ids in each group."""
        groups: dict[str, list[str]] = {name: [] for name in self.vocabulary.folder.yaml("groups.yaml")}
        groups[SPELLING] = list(spelling_rules)
        for automaton in self.detectors:
            groups.setdefault(automaton.group, []).append(automaton.id)
        return groups

    def switched_on(self, settings: Settings, spelling_rules: Iterable[str]) -> frozenset[str]:
        """An automaton's own id beats its group, and `disable` beats `enable`."""
        members = self.members(spelling_rules)
        names = {*members, *(rule for rules in members.values() for rule in rules)}
        switches = (*settings.only, *settings.enable, *settings.disable)
        if not names.issuperset(switches):
            names |= self.add_on_ids()
        for name in switches:
            if name not in names:
                raise ArchipelError(unknown_name("group or automaton", name, names))

        def is_on(rule: str, group: str) -> bool:
            if rule in settings.disable or (settings.only and not {rule, group} & {*settings.only, *settings.enable}):
                return False
            if rule in settings.enable or rule in settings.only:
                return True
            off_by_default = rule in self.automata and self.automata[rule].spec.get("enabled") == "no"
            return group not in settings.disable and not off_by_default

        return frozenset(rule for group, rules in members.items() for rule in rules if is_on(rule, group))

    def add_on_ids(self) -> set[str]:
        """A profile may name an automaton of an add-on or of deep mode, and still serve a writer without it."""
        vocabulary = self.vocabulary
        folders = [vocabulary.folder.add_on(l1) / "rules" for l1 in vocabulary.folder.first_languages()]
        folders.append(vocabulary.folder / "judge" / "rules")
        return {found.id for folder in folders for path in folder.yaml_files() for found in load_file(path, vocabulary)}

    def groups(self, spelling_rules: Iterable[str], switched_on: frozenset[str], explain_in: str) -> list[Group]:
        described = self.vocabulary.folder.yaml("groups.yaml")
        groups = []
        for name, rules in self.members(spelling_rules).items():
            if rules:
                texts = described.get(name)
                title, about = (texts["title"][explain_in], texts["about"][explain_in]) if texts else (name, "")
                example = texts["example"] if texts else self.automata[rules[0]].spec["wrong"][0]
                groups.append(Group(name, title, about, example, not switched_on.isdisjoint(rules), rules))
        return groups


def _own_files(place: Path) -> list[Path]:
    if not place.exists():
        raise ArchipelError(f"{place}: no such file or folder of automata")
    paths = yaml_files(place) if place.is_dir() else [place]
    if not paths:
        raise ArchipelError(f"{place}: holds no .yaml or .yml file")
    return paths
