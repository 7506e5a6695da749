"""An automaton as its file declares it, and each of its rows, compiled when it is first needed."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from archipel.automata.compiler import Variant, capture_names, cut_at_anchor
from archipel.automata.conditions import Condition
from archipel.automata.fixes import Fix
from archipel.automata.matcher import Machine, Match
from archipel.automata.references import References, mapping_of, text_of, texts_of
from archipel.automata.repair import Repair
from archipel.automata.signatures import Signature
from archipel.automata.syntax import Scope
from archipel.automata.tables import Row, in_pattern, in_template
from archipel.automata.templates import Template
from archipel.automata.vocabulary import RuleError, require


@dataclass(eq=False)
class Automaton:
    spec: dict[str, Any]
    path: str
    line: int
    scope: Scope
    maps: dict[str, dict[str, str]]
    rows: list[Row]
    signatures: list[Signature] = field(default_factory=list)
    _compiled: dict[int, "Rule"] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return str(self.spec["id"])

    @property
    def group(self) -> str:
        return str(self.spec["group"])

    def rule(self, row: int) -> "Rule":
        return self._compiled.get(row) or self._compiled.setdefault(row, Rule(self, self.rows[row]))


class Rule:
    """One row of an automaton. Each part is compiled on first use; the loader uses them all, to find mistakes."""

    def __init__(self, automaton: Automaton, row: Row) -> None:
        self.automaton = automaton
        self.spec = automaton.spec
        self.row = row
        self.scope = automaton.scope
        self._machines: dict[int, Machine] = {}

    @cached_property
    def variants(self) -> list[Variant]:
        patterns = texts_of("match", self.spec["match"])
        return [cut for text in patterns for cut in cut_at_anchor(self.scope.parse(in_pattern(text, self.row)))]

    def machine(self, variant: int) -> Machine:
        if variant not in self._machines:
            self._machines[variant] = Machine.of(self.variants[variant])
        return self._machines[variant]

    @cached_property
    def references(self) -> References:
        names = [{*cut.names, *capture_names(cut.left), *capture_names(cut.right)} for cut in self.variants]
        return References(set().union(*names), self.scope.vocabulary)

    def reference(self, key: str) -> str | None:
        return self.references.check(text_of(key, self.spec[key])) if key in self.spec else None

    def condition(self, entry: Any) -> Condition:
        return Condition(in_pattern(mapping_of("if` or `unless", entry), self.row), self.scope, self.references)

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
        for condition in self.exceptions:
            if condition.holds(match):
                return condition
        return None

    def template(self, text: str) -> Template:
        return Template(text, self.references, self.scope.vocabulary, self.automaton.maps)

    @cached_property
    def fixes(self) -> list[Fix]:
        return self._fixes("alternatives" if "judge" in self.spec else "fix")

    @cached_property
    def fixes_if_no(self) -> list[Fix]:
        return self._fixes("fix-if-no")

    @cached_property
    def repair(self) -> Repair | None:
        return Repair(self.spec["repair"], self.references, self.scope.vocabulary) if "repair" in self.spec else None

    def _fixes(self, key: str) -> list[Fix]:
        declared = self.spec.get(key, [])
        fixes = []
        for fix in declared if isinstance(declared, list) else [declared]:
            if isinstance(fix, dict):
                if any(" " in name for name in fix):
                    raise RuleError(f"a `{key}` that starts with {{ and is a template needs quotes")
                targets: list[str | None] = [self.references.check(name) for name in fix]
                versions = [in_template(text_of(key, text), self.row) for text in fix.values()]
            else:
                targets, versions = [self.reference("underline")], [in_template(text_of(key, fix), self.row)]
            for number in range(max(map(len, versions), default=0)):
                templates = [self.template(texts[: number + 1][-1]) for texts in versions]
                fixes.append(Fix(list(zip(targets, templates, strict=True))))
        return fixes

    @cached_property
    def messages(self) -> dict[str, Template]:
        texts = mapping_of("message", self.spec["message"]).items()
        return {lang: self.template(in_template(text_of("message", text), self.row)[0]) for lang, text in texts}

    @cached_property
    def question_slots(self) -> dict[str, Template]:
        """What fills each blank of the question's pattern: a capture, or a template."""
        ask, questions = mapping_of("ask", self.spec["ask"]), self.scope.vocabulary.questions
        pattern = questions[require("question pattern", text_of("pattern", ask.get("pattern", "")), questions)]
        blanks = {blank for text in pattern["question"].values() for blank in re.findall(r"\{(\w+)\}", text)}
        for key in ask:
            require("key of this question", key, ["pattern", *blanks])
        if missing := blanks - ask.keys():
            raise RuleError(f"the question {ask['pattern']!r} also needs: {', '.join(sorted(missing))}")
        texts = {blank: text_of(blank, ask[blank]) for blank in blanks}
        return {
            blank: self.template(in_template(text, self.row)[0] if re.search(r"[{$ ]", text) else f"{{{text}}}")
            for blank, text in texts.items()
        }
