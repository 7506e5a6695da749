"""All the automata of a language, of its first-language add-on, of packs and of the user.

The user's automaton shadows a pack's of the same id, and a pack's a shipped one, so a new id breaks nobody's file.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

from archipel.automata.automaton import Automaton
from archipel.automata.loader import load_file
from archipel.automata.vocabulary import Vocabulary
from archipel.core.errors import ArchipelError, Phrase, placed
from archipel.resources.data_files import yaml_files

MODELS = SPOTTER, JUDGE = "spotter", "judge"  # each is a folder of a language, and a key of its automata


class Rulebook:
    def __init__(
        self, vocabulary: Vocabulary, l1: str | None, extra: Iterable[str], models: Iterable[str] = ()
    ) -> None:
        """`models` are those of `MODELS` whose automata are wanted."""
        self.vocabulary = vocabulary
        language = vocabulary.folder
        folders = [language / "islands", language / "rules", language.add_on(l1) / "rules"]
        folders += [language / model / "rules" for model in models]
        paths = [path for folder in folders for path in folder.yaml_files()]
        own = {path.resolve(): path for place in extra for path in _own_files(Path(place))}
        paths = [path for path in paths if not own or path.resolve() not in own]
        files = [(language.layer_of(path), load_file(path, vocabulary)) for path in paths]
        for path in own.values():
            files.append((len(language.layers), load_file(path, vocabulary)))
            for automaton in files[-1][1]:
                automaton.is_own = True
        standing = _unshadowed(files)
        kept = [[automaton for automaton in automata if automaton in standing] for _, automata in files]
        self.passes = [automata for automata in kept if automata and "group" not in automata[0].spec]
        self.automata = {automaton.id: automaton for automata in kept for automaton in automata}
        self.detectors = [automaton for automata in kept for automaton in automata if "group" in automaton.spec]

    def unloaded(self) -> Iterator[Automaton]:
        """Those that only some writers get: of every add-on, and of the models."""
        language = self.vocabulary.folder
        for folder in [*map(language.add_on, language.first_languages()), *(language / model for model in MODELS)]:
            for path in (folder / "rules").yaml_files():
                yield from load_file(path, self.vocabulary)


def _unshadowed(files: list[tuple[int, list[Automaton]]]) -> set[Automaton]:
    """One that finds errors never shadows one that builds islands, which the others need."""
    holders: dict[tuple[str, bool], tuple[int, Automaton]] = {}
    for layer, automata in sorted(files, key=lambda file: file[0]):
        for automaton in automata:
            key = automaton.id, "group" in automaton.spec
            if key in holders:
                earlier, first = holders[key]
                if earlier == layer:
                    taken = Phrase(
                        "id-taken",
                        "the id {id!r} is already used at {path}:{line}",
                        id=automaton.id,
                        path=first.path,
                        line=first.line,
                    )
                    raise ArchipelError(placed(f"{automaton.path}:{automaton.line}", taken))
                automaton.shadows = True
            holders[key] = layer, automaton
    return {automaton for _, automaton in holders.values()}


def _own_files(place: Path) -> list[Path]:
    if not place.exists():
        raise ArchipelError("no-automata-here", "{place}: no such file or folder of automata", place=place)
    paths = yaml_files(place) if place.is_dir() else [place]
    if not paths:
        raise ArchipelError("no-yaml-file", "{place}: holds no .yaml or .yml file", place=place)
    return paths
