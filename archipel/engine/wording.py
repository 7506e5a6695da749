"""The last step: puts a choice into words for a reader, and at its place in the text."""

from collections.abc import Iterable, Mapping

from archipel.core.finding import Finding
from archipel.core.messages import Mask, filled, hiding
from archipel.core.rules import Group, RuleInfo
from archipel.core.sentence import LINE_BREAK
from archipel.engine.choosing import Choice
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.catalogue import Catalogue
from archipel.resources.descriptions import described
from archipel.resources.packs import Language


class Wording:
    def __init__(self, language: Language, rules: Mapping[str, RuleInfo], catalogue: Catalogue) -> None:
        self._language = language
        self._rules = rules
        self._catalogue = catalogue

    def findings(self, text: str, choices: Iterable[Choice], hints: bool = False) -> list[Finding]:
        """With `hints` they have no fix, and their messages don't give it away either."""
        findings = []
        line, line_start, position = 1, 0, 0
        for candidate, level, origin in choices:
            start, end = origin + candidate.start, origin + candidate.end
            for line_end in LINE_BREAK.finditer(text, position, start):
                line, line_start = line + 1, line_end.end()
            position, written, rule = start, text[start:end], self._rules[candidate.rule]
            mask = hiding(candidate.edits + candidate.edits_if_no, written) if hints else None
            question, question_help = None, None
            if level == "question":
                question, question_help = self._question(candidate.question, candidate.values)
            finding = Finding(
                start=start,
                end=end,
                line=line,
                column=start - line_start + 1,
                text=written,
                rule=rule.id,
                group=rule.group,
                level=level,
                message=self.message(rule.id, candidate.values, mask) or "",
                suggestions=[] if hints else list(candidate.edits),
                question=question,
                # In hint mode an empty list still says that a no leaves an error.
                suggestions_if_no=([] if hints else list(candidate.edits_if_no)) if candidate.edits_if_no else None,
                question_help=question_help,
                type=rule.type,
                topic=rule.topic,
                aliases=list(candidate.aliases) or None,
            )
            findings.append(finding)
        return findings

    def message(self, rule_id: str, values: Mapping[str, str], mask: Mask | None = None) -> str | None:
        """In the reader's language, or else in English. None if the rule is unknown, or these are not its values."""
        rule, reader = self._rules.get(rule_id), self._catalogue.language
        if rule is None:
            return None
        own = rule.messages.get(reader)
        translated = None if rule.shadows else self._catalogue.section(f"{self._language.code}/rules").get(rule_id)
        for template in (own, translated, rule.messages.get(DEFAULT_LANGUAGE), *rule.messages.values()):
            try:
                if isinstance(template, str):
                    return filled(template, values, mask)
            except KeyError:
                continue
        return None

    def groups(self, switched_on: frozenset[str]) -> list[Group]:
        titled = self._translated("groups")
        members: dict[str, list[str]] = {name: [] for name in titled}
        for rule in self._rules.values():
            members.setdefault(rule.group, []).append(rule.id)
        groups = []
        for name, rules in members.items():
            if rules:
                texts = {"title": name, "about": "", "example": self._rules[rules[0]].example} | titled.get(name, {})
                is_on = not switched_on.isdisjoint(rules)
                groups.append(Group(name, texts["title"], texts["about"], texts["example"], is_on, rules))
        return groups

    def _question(self, pattern: str, values: Mapping[str, str]) -> tuple[str, str]:
        texts, blanks = self._translated("questions")[pattern], {f"{{{name}}}": value for name, value in values.items()}
        try:
            return filled(texts["question"], blanks), texts["help"]
        except KeyError:
            return filled(self._language.yaml("questions.yaml")[pattern]["question"], blanks), texts["help"]

    def _translated(self, name: str) -> dict[str, dict[str, str]]:
        return described(self._language, name, self._catalogue)
