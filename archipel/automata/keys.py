"""The keys of a rule file, and the values that each may take, as far as that shows without compiling anything."""

import re
from typing import Any

from archipel.automata.references import mapping_of, text_of
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.finding import LEVELS
from archipel.core.messages import BLANK

INHERITED = ("group", "type", "topic", "level")  # a file may set these for all its automata
UNSAID = {"type": "other", "topic": ""}
FILE_KEYS = ("version", "pass", "patterns", "classes", "conditions", "maps", "automata", *INHERITED)
COMMON_KEYS = ("id", "match", "table", "if", "unless", "markup")
FIX_KEYS = ("underline", "fix", "repair", "ask", "fix-if-no")
STANDING_KEYS = ("priority", "enabled", "aliases", "in-text", "fluent", "optional", "rereads")
FINDING_KEYS = (*FIX_KEYS, *STANDING_KEYS, "message", "wrong", "right", *INHERITED)
JUDGED_KEYS = ("alternatives", "judge", "spotter")
ISLAND_KEYS = ("build", "span", "head", "core", "continues", "set", "link", "examples", "right")


def check_value(key: str, spec: dict[str, Any], vocabulary: Vocabulary) -> None:
    value = spec[key]
    choices = {"type": vocabulary.types, "topic": vocabulary.topics, "level": LEVELS, "enabled": ("yes", "no")}
    choices |= {
        "markup": ("txt", "md", "tex", "html"),
        **dict.fromkeys(("fluent", "optional", "rereads"), ("yes", "no")),
    }
    if key in choices:
        require(Phrase("what-setting", "{key}", key=key), text_of(key, value), choices[key])
    if key in ("id", "group") and not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", text_of(key, value)):
        raise RuleError(
            "malformed-id", "the {key} {value!r} must be lower-case words joined by hyphens", key=key, value=value
        )
    if key == "priority" and not re.fullmatch(r"-?[0-9]{1,3}", text_of(key, value)):
        raise RuleError("takes-priority", "`priority` takes a small whole number")
    if key == "level" and (value == "question") != ("ask" in spec):
        raise RuleError("question-level", "the level is `question` when there is an `ask`, and only then")
    if key == "repair" and "fix" in spec:
        raise RuleError("repair-and-fix", "a `repair` takes the place of a `fix`; keep one of them")
    if key == "fix-if-no" and "ask" not in spec:
        raise RuleError("fix-if-no-alone", "`fix-if-no` needs an `ask`")
    if key in ("if", "unless", "in-text") and not isinstance(value, list):
        raise RuleError("takes-conditions", "`{key}` takes a list; start each condition with '- '", key=key)
    if key == "judge":
        _check_judge(mapping_of(key, value), spec, vocabulary)
    if key == "spotter":
        _check_spotter(mapping_of(key, value), spec)
    if key == "message":
        _check_message(value)


def _check_message(message: Any) -> None:
    for lang in message if isinstance(message, dict) else ():
        if not re.fullmatch("[a-z]{2,3}", lang):
            raise RuleError(
                "message-needs-quotes",
                "{lang!r} is no language's code; a `message` that starts with {{ needs quotes",
                lang=lang,
            )
    for text in message.values() if isinstance(message, dict) else [message]:
        if re.search("[{}]", BLANK.sub("", text_of("message", text))):
            raise RuleError("open-brace", "a brace is not closed in {text!r}", text=text)


def _check_judge(judge: dict[str, Any], spec: dict[str, Any], vocabulary: Vocabulary) -> None:
    if "fix" in spec or spec["level"] != "likely":
        raise RuleError(
            "judge-level", "an automaton with `judge` is `likely`, and has `alternatives` in place of `fix`"
        )
    if "margin" not in judge:
        raise RuleError("judge-margin", "`judge` needs a `margin`")
    for key, value in judge.items():
        if require(Phrase("what-judge-key", "key of `judge`"), key, ("margin", "suspect")) == "suspect":
            require(Phrase("what-error-kind", "kind of error"), text_of(key, value), vocabulary.suspicions)
        elif not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text_of(key, value)):
            raise RuleError("takes-number", "`{key}` takes a number", key=key)


def _check_spotter(spotter: dict[str, Any], spec: dict[str, Any]) -> None:
    if "fix" in spec or "judge" in spec or spec["level"] != "likely":
        raise RuleError(
            "spotter-level", "an automaton with `spotter` is `likely`, and has `alternatives` but no `fix` or `judge`"
        )
    if list(spotter) != ["chance"] or not re.fullmatch(r"0\.[0-9]+", text_of("chance", spotter["chance"])):
        raise RuleError("spotter-chance", "`spotter` takes a `chance` between 0 and 1, as in {{chance: 0.7}}")
