"""A review in the protocol's terms: diagnostics, code actions and hovers."""

import re
from collections.abc import Iterator

from lsprotocol import types

from archipel.core.finding import Finding
from archipel.core.problem_word import ProblemWord
from archipel.interaction.correction import word_to_add
from archipel.server.lsp.review import Review
from archipel.server.wording import say, whole_message

SOURCE = "archipel"
ADD_WORD = "archipel.addWord"
IGNORE_RULE = "archipel.ignoreRule"
LEARN_WORD = "archipel.learnWord"
ANSWER_NO = "archipel.answerNo"

_SEVERITIES = {
    "sure": types.DiagnosticSeverity.Error,
    "likely": types.DiagnosticSeverity.Warning,
    "question": types.DiagnosticSeverity.Information,
}
_LINE_OF_ERROR = re.compile(r":(\d+): ")


def diagnostics(review: Review, name: str) -> list[types.Diagnostic]:
    found = [_of_finding(review, finding) for finding in review.findings]
    found += [_of_problem_word(review, word) for word in review.problem_words]
    if review.trouble:
        # The trouble may lie in another file, such as the profile.
        where = _LINE_OF_ERROR.match(review.trouble, len(name)) if review.trouble.startswith(name) else None
        place = types.Position(int(where[1]) - 1 if where else 0, 0)
        message = say(review.settings, "paused", reason=review.trouble)
        severity = types.DiagnosticSeverity.Information
        found.append(types.Diagnostic(types.Range(place, place), message, severity, "paused", source=SOURCE))
    return found


def code_actions(review: Review, uri: str, place: types.Range) -> Iterator[types.CodeAction]:
    for finding in review.within(review.findings, place):
        for title, effect in _choices(review, uri, finding):
            yield _action(title, _of_finding(review, finding), effect)
    for word in review.within(review.problem_words, place):
        title = say(review.settings, "know-this-word", word=word.text)
        yield _action(title, _of_problem_word(review, word), types.Command(title, LEARN_WORD, arguments=[uri, word.id]))


def hover(review: Review, position: types.Position) -> types.Hover | None:
    """In plain text, since messages quote the writer's words."""
    place = types.Range(position, position)
    texts: dict[str, types.Range] = {}
    for word in review.within(review.problem_words, place):
        texts[word.explanation] = review.range(word)
    for finding in review.within(review.findings, place):
        if finding.question_help:
            texts[finding.question_help] = review.range(finding)
    if not texts:
        return None
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, "\n\n".join(texts)), next(iter(texts.values())))


def _of_finding(review: Review, finding: Finding) -> types.Diagnostic:
    message = whole_message(finding, review.settings)
    return types.Diagnostic(review.range(finding), message, _SEVERITIES[finding.level], finding.rule, source=SOURCE)


def _of_problem_word(review: Review, word: ProblemWord) -> types.Diagnostic:
    message = f"{word.text}: {word.gloss}"
    return types.Diagnostic(review.range(word), message, types.DiagnosticSeverity.Hint, word.kind, source=SOURCE)


def _choices(review: Review, uri: str, finding: Finding) -> Iterator[tuple[str, types.WorkspaceEdit | types.Command]]:
    settings = review.settings

    def answering(answer: str, action: str) -> str:
        return say(settings, answer, question=finding.question, action=action) if finding.question else action

    for answer, suggestions in (("answer-yes", finding.suggestions), ("answer-no", finding.suggestions_if_no or [])):
        for new in suggestions:
            action = say(settings, "replace" if new else "delete", new=new, text=finding.text.strip())
            edit = types.WorkspaceEdit(changes={uri: [types.TextEdit(review.range(finding), new)]})
            yield " ".join(answering(answer, action).split()), edit

    commands = []
    if finding.question and finding.suggestions_if_no is None:
        commands.append((answering("answer-no", say(settings, "keep")), ANSWER_NO, finding.question))
    if word := word_to_add(finding):
        commands.append((say(settings, "add-this-word", word=word), ADD_WORD, word))
    commands.append((say(settings, "ignore-this-rule", rule=finding.rule), IGNORE_RULE, finding.rule))
    for title, command, argument in commands:
        yield title, types.Command(title, command, arguments=[uri, argument])


def _action(title: str, diagnostic: types.Diagnostic, effect: types.WorkspaceEdit | types.Command) -> types.CodeAction:
    action = types.CodeAction(title, types.CodeActionKind.QuickFix, [diagnostic])
    if isinstance(effect, types.Command):
        action.command = effect
    else:
        action.edit = effect
    return action
