"""Reads a rule file and compiles its patterns, and reports any mistake in it with its line."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from archipel.automata.automaton import WHOLE, Automaton, Rule, RuleFile
from archipel.automata.compiler import compile_tree, cut_at_anchor
from archipel.automata.examples import parse_example
from archipel.automata.islands import Builder
from archipel.automata.keys import (
    COMMON_KEYS,
    FILE_KEYS,
    FINDING_KEYS,
    INHERITED,
    ISLAND_KEYS,
    JUDGED_KEYS,
    UNSAID,
    check_value,
)
from archipel.automata.named_conditions import SHARED, NamedConditions
from archipel.automata.needs import signature_of
from archipel.automata.packing import Packer
from archipel.automata.references import mapping_of, text_of, texts_of
from archipel.automata.signatures import Signature
from archipel.automata.states import State
from archipel.automata.syntax import Scope
from archipel.automata.tables import in_pattern, read_rows
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import ArchipelError, Phrase, placed
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.data_files import Mapping, read_yaml

FORMAT_VERSION = 1


class CheckedFile:
    def __init__(self, path: Path, vocabulary: Vocabulary) -> None:
        self.path = path
        self.vocabulary = vocabulary
        self.file = read_yaml(path, lines=True)
        self._packer = Packer()

    @contextmanager
    def at(self, *places: Any) -> Iterator[None]:
        """Blame a mistake on the first of these values that knows its line."""
        try:
            yield
        except RuleError as error:
            line = next(filter(None, map(_line, places)), 1)
            raise ArchipelError(placed(f"{self.path}:{line}", error)) from None

    def keys(self, mapping: dict[str, Any], valid: tuple[str, ...], needed: tuple[str, ...]) -> None:
        for key in mapping:
            with self.at(key):
                require(Phrase("what-key", "key"), key, valid)
        with self.at(mapping):
            if missing := [key for key in needed if not mapping.get(key)]:
                raise RuleError("key-missing", "`{missing}` is missing", missing=missing[0])

    def data(self) -> dict[str, Any]:
        file = self.file
        with self.at(file):
            if not isinstance(file, dict):
                raise RuleError("not-a-rule-file", "a rule file holds a `group` and a list of `automata`")
            if file.get("version", str(FORMAT_VERSION)) != str(FORMAT_VERSION):
                raise RuleError(
                    "newer-rules",
                    "format version {version} is unknown to this Archipel; upgrade it",
                    version=file["version"],
                )
        self.keys(file, FILE_KEYS, ("automata",))
        named = {key: self._named(key, file.get(key, {})) for key in ("patterns", "classes")}
        with self.at(file.get("maps")):
            maps = {
                name: self._named("maps", words) for name, words in mapping_of("maps", file.get("maps", {})).items()
            }
        scope = Scope(self.vocabulary, named["patterns"], named["classes"])
        for name, words in named["classes"].items():
            with self.at(name):
                if not words.split():
                    raise RuleError("empty-class", "the class {name!r} is empty", name=name)
                scope.parse(f"[{name}]")
        for pattern in named["patterns"].values():
            with self.at(pattern):
                scope.parse(pattern)
        with self.at(file["automata"]):
            if not isinstance(file["automata"], list):
                raise RuleError("takes-automata", "`automata` takes a list; start each automaton with '- id:'")
        bare = Scope(self.vocabulary, {}, {})
        graphs: dict[tuple[str, bool], int] = {}

        @cache
        def graph(text: str, forward: bool) -> State:
            start = compile_tree((bare if text.startswith(SHARED) else scope).parse(text.lstrip(SHARED)), forward)
            graphs[text, forward] = self._packer.graph(start, forward)
            return start

        shared = RuleFile(str(self.path), self.vocabulary, maps, {}, graph)
        with self.at(file.get("conditions")):
            own = mapping_of("conditions", file.get("conditions", {}))
            self._conditions = NamedConditions(self.vocabulary.shared_conditions, own)
        automata = [self._automaton(spec, scope, shared) for spec in file["automata"]]
        return dict(_plain({"maps": maps, "automata": automata, "graphs": graphs, "parts": self._packer.packed()}, {}))

    def _named(self, key: str, value: Any) -> dict[str, str]:
        with self.at(value):
            items = mapping_of(key, value).items()
            return {name: " ".join(texts_of(key, v)) if key == "classes" else text_of(key, v) for name, v in items}

    def _automaton(self, spec: Any, scope: Scope, shared: RuleFile) -> list[Any]:
        with self.at(spec):
            mapping_of("automata", spec)
        if "pass" in self.file:
            self.keys(spec, COMMON_KEYS + ISLAND_KEYS, ("id", "match", "examples"))
        else:
            for key in INHERITED:
                if key in self.file and not (key == "level" and "ask" in spec):
                    spec.setdefault(key, self.file[key])
            spec.setdefault("level", "question" if "ask" in spec else "likely")
            needed = ("id", "match", "group", "level", "message", "wrong", "right")
            chosen: tuple[str, ...] = () if spec.keys().isdisjoint(JUDGED_KEYS) else ("alternatives", "judge")
            chosen = ("alternatives",) if "spotter" in spec else chosen
            self.keys(spec, COMMON_KEYS + FINDING_KEYS + JUDGED_KEYS, needed + chosen)
        for key in spec:
            with self.at(spec[key], key, spec):
                self._read_value(key, spec)
        with self.at(spec.get("table")):
            rows = read_rows(spec["table"]) if "table" in spec else [{}]
        automaton = Automaton(shared, spec, spec.line, rows)
        for row in range(len(rows)):
            self._compile(automaton, row, scope)
            self._check_rule(automaton.rule(row), row)
        kept = {key: value for key, value in spec.items() if key != "table"}
        if "pass" not in self.file:
            aliases = (alias for row in range(len(rows)) for alias in automaton.rule(row).branches)
            kept = UNSAID | kept | {"alias-ids": list(dict.fromkeys(aliases))}
        return [kept, spec.line, rows, automaton.captures, automaton.signatures]

    def _read_value(self, key: str, spec: dict[str, Any]) -> None:
        check_value(key, spec, self.vocabulary)
        value = spec[key]
        if key in ("if", "unless"):
            spec[key] = [self._written_out(entry) for entry in value]
        if key == "aliases":
            named = mapping_of(key, value).items()
            spec[key] = {alias: entry if entry == WHOLE else self._written_out(entry) for alias, entry in named}
        if key == "message":
            spec[key] = value if isinstance(value, dict) else {DEFAULT_LANGUAGE: value}
        if key in ("wrong", "right", "examples"):
            spec[key] = texts_of(key, value)
            for example in spec[key] if key != "right" else ():
                with self.at(example):
                    parse_example(example)

    def _written_out(self, entry: Any) -> Mapping:
        with self.at(entry):
            written = Mapping(self._conditions.written_out(entry))
        written.line = _line(entry) or 1
        return written

    def _compile(self, automaton: Automaton, row: int, scope: Scope) -> None:
        patterns, cells = automaton.spec["match"], automaton.rows[row]
        with self.at(*list(cells.values())[:1] * bool(row), patterns):
            texts = in_pattern(texts_of("match", patterns), cells)
            cuts = [cut for text in texts for cut in cut_at_anchor(scope.parse(text))]
            for cut in cuts:
                machine = cut.compiled()
                automaton.signatures.append(signature_of(cut, machine, row, self._packer.machine(machine)))
        automaton.captures.append(frozenset(name for cut in cuts for name in cut.captures))

    def _check_rule(self, rule: Rule, row: int) -> None:
        spec, cells = rule.spec, list(rule.row.values())
        parts = {"fix": "fixes", "fix-if-no": "fixes_if_no", "message": "blanks", "ask": "question_slots"}
        parts |= {"repair": "repair", "aliases": "branches", "in-text": "expectations"}
        for key in spec:
            # What names no column is the same in every row.
            if row and "$" not in repr(spec[key]):
                continue
            for value in spec[key] if key in ("if", "unless") else [spec[key]]:
                with self.at(*cells[:1] * bool(row), value, spec):
                    if key in ("if", "unless"):
                        rule.condition(value)
                        if key == "unless" and not value.get("why"):
                            raise RuleError("exception-without-why", "an exception says `why`")
                    elif key in parts:
                        getattr(rule, parts[key])
                    elif key == "alternatives":
                        getattr(rule, parts["fix"])
                    elif key == "underline":
                        rule.reference(key)
                    elif key == "examples":
                        Builder(rule)


def _line(value: Any) -> int | None:
    return _line(value[0]) if isinstance(value, list) and value else getattr(value, "line", None)


def _plain(value: Any, seen: dict[Any, Any]) -> Any:
    """Drop the line numbers, which the cache cannot store, and make equal values one, which it then stores once."""
    if isinstance(value, dict):
        return {_plain(key, seen): _plain(item, seen) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item, seen) for item in value]
    if isinstance(value, Signature):
        return tuple(_plain(item, seen) for item in value)
    if isinstance(value, tuple | frozenset):
        return seen.get(value) or seen.setdefault(value, type(value)(_plain(item, seen) for item in value))
    return sys.intern(str(value)) if isinstance(value, str) else value
