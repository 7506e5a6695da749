"""What the page asks of the server. These requests are private to the page, and change with it.

The page holds all the state: the text, and the writer's verdicts, which it hands back unread. Each request rebuilds a
`Correction` from them, takes one step, and answers with the new state and the marks to draw. In deep mode it
also holds the judgements, and asks for more of them for as long as a step says that some are missing.
"""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from archipel.aids import grammar
from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.engine.deepening import Deepening
from archipel.interaction.changes import change_between
from archipel.interaction.correction import Correction, Decision, Verdict, word_to_add
from archipel.languages import DEFAULT_LANGUAGE
from archipel.profiles import Options
from archipel.resources.catalogue import catalogue, catalogue_of, explanation_languages
from archipel.resources.error_wording import worded
from archipel.resources.packs import Packs, languages
from archipel.server.units import Units
from archipel.server.web import checkers, deep
from archipel.server.web.annotated import AnnotatedDocument, whole_characters
from archipel.server.web.guard import refuse_if_long
from archipel.server.wording import SECTION

Json = dict[str, Any]
T = TypeVar("T")
MAX_VERDICTS = 2000
JUDGING_SECONDS = 1  # then the page shows what has been found, and asks for more


def setup(options: Options) -> Json:
    return {
        "wording": _wordings(options.packs()),
        "explainIn": checkers.chosen(options).get("explain_in"),
        "lang": options.checker().settings.lang,
        "languages": {code: checkers.language(code, options.packs())._asdict() for code in languages(options.packs())},
    }


def _wordings(packs: Packs) -> dict[str, Json]:
    """A catalogue that doesn't name its own language shows its code, or its button would read "English"."""
    wordings = {code: catalogue(code, packs).section(SECTION) for code in explanation_languages(packs)}
    english = wordings[DEFAULT_LANGUAGE]
    unnamed = (code for code, texts in wordings.items() if texts["own-name"] == english["own-name"])
    return wordings | {code: wordings[code] | {"own-name": code} for code in unnamed if code != DEFAULT_LANGUAGE}


def lesson(options: Options, request: Json) -> Json:
    checker = _options(options, request, "").checker()
    return {"text": grammar(_field(request, "topic", ""), checker.dictionary, checker.settings)}


def step(options: Options, request: Json) -> Json:
    """`before` is the text that the verdicts point into, and `text` is what typing has made of it since."""
    before, text = (whole_characters(_field(request, key, "")) for key in ("before", "text"))
    refuse_if_long(text)
    checker = _checker(options, request, text)
    deepening = deep.unsealed(_field(request, "judged", ""))
    correction = Correction(checker, AnnotatedDocument([{"text": before}]), _verdicts(request), deepening)
    if text != before:
        correction.type(*change_between(before, text))
    if action := _field(request, "action", Json()):
        _act(correction, action)

    units = Units(correction.text)
    titles = {group.name: group.title for group in checker.groups()}
    marks: list[Json] = [
        finding.to_json() | {"kind": finding.level, "title": titles[finding.group], "word": word_to_add(finding)}
        for finding in correction.pending
    ]
    for word in checker.problem_words(correction.text):
        if not any(finding.start < word.end and word.start < finding.end for finding in correction.pending):
            marks.append(word.to_json() | {"kind": "problem"})
    for mark in marks:
        mark.update(start=units.from_offset(mark["start"]), end=units.from_offset(mark["end"]))
    marks.sort(key=lambda mark: mark["start"])
    state = {"text": correction.text, "verdicts": correction.verdicts, "marks": marks, "lang": checker.settings.lang}
    failure = deep.JUDGE.failure(checker.settings)
    failure = failure and worded(failure, catalogue_of(checker.settings))
    return state | {"isJudging": deepening.is_busy, "deepFailure": failure}


def judge(options: Options, request: Json) -> Json:
    text = whole_characters(_field(request, "text", ""))
    refuse_if_long(text)
    deepening = deep.unsealed(_field(request, "judged", ""))
    checker = _checker(options, request, text)
    AnnotatedDocument([{"text": text}]).check(checker.hurried(deepening))
    deep.work_on(deepening, JUDGING_SECONDS)
    return {"judged": deep.sealed(deepening)}


def _checker(options: Options, request: Json, text: str) -> Checker:
    """With a memory of its own, since no sentence may outlive its request."""
    return _options(options, request, text).checker(text=text).with_own_memo()


def _options(options: Options, request: Json, text: str) -> Options:
    options = checkers.with_language(options, _field(request, "lang", checkers.AUTO), text)
    explain_in = _field(request, "explainIn", "")
    return checkers.with_flags(options, explain_in=explain_in) if explain_in else options


def _act(correction: Correction, action: Json) -> None:
    start = Units(correction.text).to_offset(_field(action, "start", 0))
    finding = next((one for one in _shown(correction) if (one.start, one.rule) == (start, action.get("rule"))), None)
    if finding is None:
        return  # the page showed an older text, and is about to show this one
    match action.get("do"):
        case "accept" if action.get("replacement") in finding.suggestions:
            correction.accept(finding, action["replacement"])
        case "yes" | "no" as answer:
            correction.answer(finding, answer == "yes")
        case "skip":
            correction.skip(finding)


def _shown(correction: Correction) -> Iterator[Finding]:
    """The card keeps a quick finding that the judge has since dropped."""
    yield from correction.pending
    if correction.checker.uses_models:
        document = AnnotatedDocument([{"text": correction.text}])
        yield from Correction(correction.checker, document, correction.verdicts, Deepening(deep.JUDGE)).pending


def _verdicts(request: Json) -> list[Verdict]:
    rows = _field(request, "verdicts", list[Any]())[-MAX_VERDICTS:]
    for row in rows:
        if not isinstance(row, list) or [*map(type, row)] != [str, int, int, str] or row[3] not in get_args(Decision):
            raise ArchipelError("altered-verdicts", "'verdicts' must be as the server gave them")
    return [Verdict(*row) for row in rows]


def _field(request: Json, key: str, default: T) -> T:
    value = request.get(key, default)
    if not isinstance(value, type(default)):
        raise ArchipelError("wrong-type", "{key!r} has the wrong type", key=key)
    return value
