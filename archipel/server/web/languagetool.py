"""LanguageTool's HTTP API. Groups are its categories, and offsets count UTF-16 units, as Java's do."""

from bisect import bisect_right
from collections.abc import Mapping
from importlib.metadata import version
from typing import Any

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.core.problem_word import ProblemWord
from archipel.core.rules import SPELLING
from archipel.core.settings import Settings
from archipel.profiles import Options
from archipel.resources.packs import Packs, languages
from archipel.server.units import Units
from archipel.server.web import checkers, deep
from archipel.server.web.annotated import AnnotatedDocument, parts_of
from archipel.server.web.guard import refuse_if_long
from archipel.server.wording import say, whole_message

Json = dict[str, Any]

CONTEXT = 40  # characters on each side
SOFTWARE = {"name": "Archipel", "version": version("archipel"), "buildDate": "", "apiVersion": 1, "premium": False}
PROBLEM_WORDS = "FALSE_FRIENDS"  # the category of problem words
GRAMMAR = "grammar"
# Clients choose an underline's colour by these. Every other group is grammar.
_ISSUE_TYPES = {SPELLING: "misspelling", **dict.fromkeys(("punctuation", "capitals", "typography"), "typographical")}


def language_list(packs: Packs) -> list[Json]:
    return [
        {"name": _name(code, tag, packs), "code": code, "longCode": tag}
        for code in languages(packs)
        for tag in (code, *checkers.language(code, packs).dialects)
    ]


def check(options: Options, form: Mapping[str, str]) -> Json:
    if ("text" in form) == ("data" in form):
        raise ArchipelError("text-or-data", "give either the parameter 'text' or the parameter 'data'")
    if "language" not in form:
        raise ArchipelError(
            "no-language-parameter", "the parameter 'language' is missing: give a code of /v2/languages, or 'auto'"
        )
    document = AnnotatedDocument([{"text": form["text"]}] if "text" in form else parts_of(form["data"]))
    refuse_if_long(document.prose)

    options = checkers.with_language(options, form["language"], document.prose)
    code = options.flags["lang"]
    variants = _names(form, "preferredVariants") if form["language"] == checkers.AUTO else [form["language"]]
    tag = checkers.known_tag(code, variants, options.packs())
    checker = checkers.for_writer(options, tag, form.get("motherTongue", "")).checker(text=document.prose)
    matches = _matches(document, checker, form)
    named = {"name": _name(code, tag, checker.settings.packs), "code": tag}
    return {
        "software": SOFTWARE,
        "warnings": {"incompleteResults": deep.JUDGE.failure(checker.settings) is not None},
        "language": named | {"detectedLanguage": named | {"confidence": 1}},  # no measure, but clients require it
        "matches": sorted(matches, key=lambda match: match["offset"]),
    }


def _matches(document: AnnotatedDocument, checker: Checker, form: Mapping[str, str]) -> list[Json]:
    switches = _switches(checker, form)
    is_only = form.get("enabledOnly") == "true"
    checker = checkers.with_switches(checker, **switches).with_own_memo()  # no sentence may outlive its request
    findings = [] if is_only and not switches["only"] else deep.findings(document, checker)
    writer = _Matches(document, checker)
    matches = [writer.of_finding(finding) for finding in findings]
    asked = PROBLEM_WORDS in _names(form, "enabledCategories") or (form.get("level") == "picky" and not is_only)
    if asked and PROBLEM_WORDS not in _names(form, "disabledCategories"):
        unwanted = _names(form, "disabledRules")
        for word in checker.problem_words(document.prose):
            start, end = document.locate(word.start, word.end)
            if word.kind not in unwanted and not any(one.start < end and start < one.end for one in findings):
                matches.append(writer.of_problem_word(word, start, end))
    return matches


def _switches(checker: Checker, form: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    """Clients send the names of other checkers' rules too, and those are passed over."""
    groups = checker.groups()
    rules = {rule.lower(): [rule] for group in groups for rule in group.rules}
    categories = {name.lower(): [group.name] for group in groups for name in (group.name, _category(group.name))}
    categories[GRAMMAR] = [group.name for group in groups if group.name not in _ISSUE_TYPES]

    def ours(state: str) -> tuple[str, ...]:
        lists = ((rules, f"{state}Rules"), (categories, f"{state}Categories"))
        return tuple(own for known, key in lists for name in _names(form, key) for own in known.get(name.lower(), ()))

    is_only = form.get("enabledOnly") == "true"
    if is_only and not _names(form, "enabledRules") and not _names(form, "enabledCategories"):
        raise ArchipelError("enabled-only-alone", "'enabledOnly' needs 'enabledRules' or 'enabledCategories'")
    return {"only" if is_only else "enable": ours("enabled"), "disable": ours("disabled")}


class _Matches:
    def __init__(self, document: AnnotatedDocument, checker: Checker) -> None:
        self._source = document.source
        self._units = Units(document.source)
        sentences = checker.sentences(document.prose)
        self._sentences = [document.locate(sentence.start, sentence.end) for sentence in sentences]
        self._settings = checker.settings
        self._groups = {group.name: group for group in checker.groups()}

    def of_finding(self, finding: Finding) -> Json:
        group = self._groups[finding.group]
        answers = (("yes", finding.suggestions), ("no", finding.suggestions_if_no or []))
        return self._place(finding.start, finding.end) | {
            "message": whole_message(finding, self._settings),
            "shortMessage": "",
            "replacements": [
                {"value": new} | ({"shortDescription": say(self._settings, answer)} if finding.question else {})
                for answer, suggestions in answers
                for new in suggestions
            ],
            "type": {"typeName": "UnknownWord" if group.name == SPELLING else "Other"},
            "rule": {
                "id": finding.rule,
                "description": group.about or group.title,
                "issueType": _ISSUE_TYPES.get(group.name, GRAMMAR),
                "category": {"id": _category(group.name), "name": group.title},
            },
        }

    def of_problem_word(self, word: ProblemWord, start: int, end: int) -> Json:
        title = say(self._settings, "problem")
        category = {"id": PROBLEM_WORDS, "name": title}
        return self._place(start, end) | {
            "message": f"{word.text}: {word.gloss}",
            "shortMessage": "",
            "replacements": [],
            "type": {"typeName": "Hint"},
            "rule": {"id": word.kind, "description": title, "issueType": "style", "category": category},
        }

    def _place(self, start: int, end: int) -> Json:
        source, units = self._source, self._units.from_offset
        first, last = max(start - CONTEXT, 0), end + CONTEXT
        before, after = "..." * (first > 0), "..." * (last < len(source))
        length = units(end) - units(start)
        text = before + source[first:last].replace("\n", " ").replace("\r", " ") + after
        context = {"text": text, "offset": len(before) + units(start) - units(first), "length": length}
        return {"offset": units(start), "length": length, "context": context, "sentence": self._sentence(start, end)}

    def _sentence(self, start: int, end: int) -> str:
        first = self._sentences[max(bisect_right(self._sentences, start, key=lambda span: span[0]) - 1, 0)]
        return self._source[min(first[0], start) : max(first[1], end)]


def _category(group: str) -> str:
    return "TYPOS" if group == SPELLING else group.upper().replace("-", "_")


def _names(form: Mapping[str, str], key: str) -> list[str]:
    return form.get(key, "").replace(",", " ").split()


def _name(code: str, tag: str, packs: Packs) -> str:
    name, region = checkers.language(code, packs).names[Settings.explain_in], tag.partition("-")[2]
    return f"{name} ({region})" if region else name
