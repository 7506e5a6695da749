"""An automaton as its file declares it, and each of its rows, made ready when it is first needed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from archipel.automata.conditions import Condition, any_holds
from archipel.automata.fixes import Fix
from archipel.automata.in_text import Expectation, expectation
from archipel.automata.matcher import Machine, Match
from archipel.automata.references import References, mapping_of, text_of
from archipel.automata.repair import Repair
from archipel.automata.signatures import Signature
from archipel.automata.surroundings import Graphs
from archipel.automata.tables import Row, in_pattern, in_template
from archipel.automata.templates import Template
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.messages import blanks
from archipel.core.rules import RuleInfo

ALIAS_COLUMN = "alias"
WHOLE = "all"  # in the place of an alias's condition


@dataclass(frozen=True)
class RuleFile:
    """What the automata of one file share."""

    path: str
    vocabulary: Vocabulary
    maps: dict[str, dict[str, str]]
    machines: Mapping[int, Machine]  # by the number that a signature gives
    graphs: Graphs


@dataclass(eq=False)
class Automaton:
    file: RuleFile
    spec: dict[str, Any]
    line: int
    rows: list[Row]
    captures: list[frozenset[str]] = field(default_factory=list)  # of each row
    signatures: list[Signature] = field(default_factory=list)
    is_own: bool = False  # the user's
    shadows: bool = False
    _rules: dict[int, "Rule"] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return str(self.spec["id"])

    @property
    def group(self) -> str:
        return str(self.spec["group"])

    @property
    def path(self) -> str:
        return self.file.path

    def info(self) -> RuleInfo:
        spec = self.spec
        about = spec["id"], spec["group"], spec["type"], spec["topic"], spec["level"], spec["message"], spec["wrong"][0]
        return RuleInfo(*about, tuple(spec["alias-ids"]), spec.get("enabled") != "no", self.shadows)

    def rule(self, row: int) -> "Rule":
        return self._rules.get(row) or self._rules.setdefault(row, Rule(self, row))

    def pattern(self, signature: Signature) -> tuple["Rule", Machine]:
        return self.rule(signature.row), self.file.machines[signature.machine]


class Rule:
    """One row of an automaton. Each part is made on first use; the loader uses them all, to find mistakes."""

    def __init__(self, automaton: Automaton, row: int) -> None:
        self.automaton = automaton
        self.spec = automaton.spec
        self.row = automaton.rows[row]
        self.vocabulary = automaton.file.vocabulary
        self._captures = automaton.captures[row]

    @cached_property
    def references(self) -> References:
        return References(self._captures, self.vocabulary)

    def reference(self, key: str) -> str | None:
        return self.references.check(text_of(key, self.spec[key])) if key in self.spec else None

    def condition(self, entry: Any) -> Condition:
        entry = in_pattern(mapping_of("if` or `unless", entry), self.row)
        return Condition(entry, self.automaton.file.graphs, self.references, self.vocabulary)

    @cached_property
    def requirements(self) -> list[Condition]:
        return [self.condition(entry) for entry in self.spec.get("if", ())]

    @cached_property
    def exceptions(self) -> list[Condition]:
        return [self.condition(entry) for entry in self.spec.get("unless", ())]

    def obstacle(self, match: Match) -> Condition | None:
        """The requirement that fails or the exception that holds, if there is one."""
        for condition in self.requirements:
            if not condition.holds(match):
                return condition
        return any_holds(self.exceptions, match) if self.exceptions else None

    def template(self, text: str) -> Template:
        return Template(text, self.references, self.vocabulary, self.automaton.file.maps)

    @cached_property
    def fixes(self) -> list[Fix]:
        return self._fixes("alternatives" if "alternatives" in self.spec else "fix")

    @cached_property
    def fixes_if_no(self) -> list[Fix]:
        return self._fixes("fix-if-no")

    @cached_property
    def repair(self) -> Repair | None:
        return Repair(self.spec["repair"], self.references, self.vocabulary) if "repair" in self.spec else None

    def _fixes(self, key: str) -> list[Fix]:
        declared = self.spec.get(key, [])
        fixes = []
        for fix in declared if isinstance(declared, list) else [declared]:
            if isinstance(fix, dict):
                if any(" " in name for name in fix):
                    raise RuleError(
                        "template-needs-quotes", "a `{key}` that starts with {{ and is a template needs quotes", key=key
                    )
                targets: list[str | None] = [self.references.check(name) for name in fix]
                versions = [in_template(text_of(key, text), self.row) for text in fix.values()]
            else:
                targets, versions = [self.reference("underline")], [in_template(text_of(key, fix), self.row)]
            for number in range(max(map(len, versions), default=0)):
                templates = [self.template(texts[: number + 1][-1]) for texts in versions]
                fixes.append(Fix(list(zip(targets, templates, strict=True))))
        return fixes

    @cached_property
    def blanks(self) -> dict[str, Template]:
        """What fills each blank of the messages."""
        found = (blank for text in self.spec["message"].values() for blank in blanks(text))
        return {blank: self.template(in_template(blank, self.row)[0]) for blank in found}

    @cached_property
    def cells(self) -> dict[str, str]:
        """As blanks: a translation may use a column that the English message has no need of."""
        return {f"${column}": cell.partition("|")[0].strip() for column, cell in self.row.items()}

    @cached_property
    def branches(self) -> dict[str, Condition | None]:
        """Each alias, with what tells its branch from the rest of the automaton; None if this row is all of it."""
        named = mapping_of("aliases", self.spec.get("aliases", {})).items()
        branches = {alias: None if entry == WHOLE else self.condition(entry) for alias, entry in named}
        return branches | dict.fromkeys(self.row.get(ALIAS_COLUMN, "").split())

    @cached_property
    def expectations(self) -> list[Expectation]:
        return [expectation(entry, self.references, self.vocabulary) for entry in self.spec.get("in-text", ())]

    @cached_property
    def question_slots(self) -> dict[str, Template]:
        """What fills each blank of the question's pattern: a capture, or a template."""
        ask, questions = mapping_of("ask", self.spec["ask"]), self.vocabulary.questions
        pattern = questions[
            require(Phrase("what-question", "question pattern"), text_of("pattern", ask.get("pattern", "")), questions)
        ]
        names = {blank[1:-1] for blank in blanks(pattern["question"])}
        for key in ask:
            require(Phrase("what-question-key", "key of this question"), key, ["pattern", *names])
        if missing := names - ask.keys():
            raise RuleError(
                "question-incomplete",
                "the question {pattern!r} also needs: {names}",
                pattern=ask["pattern"],
                names=", ".join(sorted(missing)),
            )
        texts = {blank: text_of(blank, ask[blank]) for blank in names}
        return {
            blank: self.template(in_template(text, self.row)[0] if re.search(r"[{$ ]", text) else f"{{{text}}}")
            for blank, text in texts.items()
        }
