"""Loads a rule file. It is cached with its patterns compiled, so later runs read neither its YAML nor its patterns."""

from pathlib import Path
from typing import Any

from archipel.automata.automaton import Automaton, RuleFile
from archipel.automata.packing import Parts
from archipel.automata.signatures import Signature
from archipel.automata.vocabulary import Vocabulary
from archipel.resources.disk_cache import cached, stamp


def load_file(path: Path, vocabulary: Vocabulary) -> list[Automaton]:
    """The automata of a file with `pass` build islands, and have no group; the others make findings."""
    version = stamp([path]) + vocabulary.version
    data = cached(f"{vocabulary.lang} rules {path.absolute()}", version, lambda: _compiled(path, vocabulary))
    parts, graphs = Parts(*data["parts"]), data["graphs"]
    file = RuleFile(str(path), vocabulary, data["maps"], parts, lambda text, forward: parts[graphs[text, forward]])
    return [
        Automaton(file, spec, line, rows, captures, list(map(Signature._make, signatures)))
        for spec, line, rows, captures, signatures in data["automata"]
    ]


def _compiled(path: Path, vocabulary: Vocabulary) -> dict[str, Any]:
    from archipel.automata.file_reader import CheckedFile

    return CheckedFile(path, vocabulary).data()
