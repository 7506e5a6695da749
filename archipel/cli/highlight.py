"""`archipel highlight`."""

import functools
import json
import re
import sys
from typing import Any

import click

from archipel import Checker
from archipel.cli.inputs import Run, Source, input_arguments, sources, without_models
from archipel.cli.main import BAD_INPUT
from archipel.cli.options import Options, some_checker_options
from archipel.cli.report import INDENT, Report, json_report
from archipel.cli.terminal import printable, wrapped
from archipel.core.errors import ArchipelError, Phrase
from archipel.core.problem_word import RISKS, ProblemWord
from archipel.core.sentence import LINE_BREAK, OPAQUE
from archipel.dictionary.learnt_words import learnt_words, mark_learnt, unmark_learnt
from archipel.documents import Document
from archipel.documents.lines import Lines
from archipel.resources.catalogue import Phrases, phrases

COLOURS = {"high": "magenta", "medium": "blue", "low": None}
MOST_PLACES = 5
# Noncharacters, which hold the place of a mark's brackets while the text is wrapped.
OPENING = {risk: chr(0xFDD0 + rank) for rank, risk in enumerate(RISKS)}
CLOSING = "\ufdef"


@click.command()
@input_arguments
@click.option("--all", "everything", is_flag=True, help="Also mark the low-risk and the learnt words.")
@click.option("--details", is_flag=True, help="Explain each word, with examples.")
@click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text", help="How to list.")
@click.option("--explain", metavar="WORD", multiple=True, help="Explain this word, with examples.")
@click.option("--learn", metavar="WORD", multiple=True, help="Stop marking this word.")
@click.option("--unlearn", metavar="WORD", multiple=True, help="Mark this word again.")
@click.option("--learnt", is_flag=True, help="List the words that you have learnt.")
@some_checker_options("lang", "l1", "explain_in")
@click.pass_context
def highlight(
    context: click.Context,
    paths: tuple[str, ...],
    stdin_name: str,
    jobs: int | None,
    everything: bool,
    details: bool,
    output_format: str,
    explain: tuple[str, ...],
    learn: tuple[str, ...],
    unlearn: tuple[str, ...],
    learnt: bool,
    options: Options,
) -> None:
    """Mark false friends and other words that are often misused.

    They are not errors, so the exit status is 0 unless the usage or input is bad.
    """
    options = without_models(options)
    report = Report.for_standard_output() if output_format == "text" else None
    if explain or learn or unlearn or learnt:
        if paths or not report:
            raise click.UsageError(
                Phrase("word-flags-alone", "--explain, --learn, --unlearn and --learnt take no file and no --format")
            )
        _answer_about_words(options.checker(), report, explain, learn, unlearn, learnt)
        return
    run = Run(sources(paths, stdin_name), options, jobs)
    work = functools.partial(_highlight_one, options, report, everything, details)
    if report:
        for number, (_, output) in enumerate(run.results(work, prints=sys.stdout.isatty())):
            print(f"\n{output}" if number else output)
    else:
        files = [output for _, output in run.results(work, prints=False)]
        print(json_report(files))
    context.exit(BAD_INPUT if run.failures else 0)


def _answer_about_words(
    checker: Checker,
    report: Report,
    explain: tuple[str, ...],
    learn: tuple[str, ...],
    unlearn: tuple[str, ...],
    list_learnt: bool,
) -> None:
    lang, say = checker.settings.lang, phrases("report", checker.settings)
    entries = {word: checker.look_up_problem_word(word) for word in (*explain, *learn, *unlearn)}
    for word, found in entries.items():
        if not found and not (word in unlearn and word.lower() in learnt_words(lang)):
            raise ArchipelError("not-a-problem-word", "{word!r} is not among the problem words", word=word)
    for word in explain:
        for entry in entries[word]:
            print("\n".join([printable(entry.id), *_explanation(entry, report)]))
    for word in learn:
        for entry in entries[word]:
            mark_learnt(entry.id, lang)
        print(say("learnt", word=printable(word)))
    for word in unlearn:
        names = {word, *(name for entry in entries[word] for name in (entry.id, *entry.id.split("/")))}
        removed = [name for name in names if unmark_learnt(name, lang)]
        print(say("unlearnt" if removed else "not-learnt", word=printable(word)))
    if list_learnt:
        print("\n".join(map(printable, sorted(learnt_words(lang)))) or say("none-learnt"))


def _highlight_one(options: Options, report: Report | None, everything: bool, details: bool, source: Source) -> str:
    document = source.read()
    checker = options.checker(source.path, document.prose)
    words = checker.problem_words(document.prose, everything)
    placed = _placed(document, words)
    if not report:
        return json.dumps({"path": str(source.path), "problem_words": placed})
    name, say = printable(str(source.path)), phrases("report", checker.settings)
    if not words:
        return say("no-problem-words", path=name)
    heading = say("problem-words", path=name, n=len(words))
    places = [f"{word['line']}:{word['column']}" for word in placed]
    parts = [
        wrapped(heading, report.columns),
        _marked_text(document.prose, words, report),
        _glossary(words, places, report, say, details),
        [] if details else wrapped(say("problem-words-help"), report.columns),
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _placed(document: Document, words: list[ProblemWord]) -> list[dict[str, Any]]:
    """The words as JSON, with their positions in the source."""
    lines = Lines(document.source)
    placed = []
    for word in words:
        start, end = document.locate(word.start, word.end)
        place = {"start": start, "end": end, "line": lines.number(start), "column": lines.column(start)}
        placed.append(word.to_json() | place)
    return placed


def _marked_text(prose: str, words: list[ProblemWord], report: Report) -> list[str]:
    prose = prose.translate({ord(OPAQUE): "…"} | {ord(sign): "\ufffd" for sign in (*OPENING.values(), CLOSING)})
    pieces, position = [], 0
    for word in words:
        pieces += [prose[position : word.start], OPENING[word.risk], prose[word.start : word.end], CLOSING]
        position = word.end
    rows = LINE_BREAK.split("".join([*pieces, prose[position:]]).strip())
    text = "\n".join("\n".join(wrapped(row, report.columns)) for row in rows)
    for risk, opening in OPENING.items():
        text = re.sub(f"{opening}(.*?){CLOSING}", _coloured(r"[\1]", risk, report), text, flags=re.DOTALL)
    return re.sub("\n{3,}", "\n\n", text).split("\n")


def _glossary(words: list[ProblemWord], places: list[str], report: Report, say: Phrases, details: bool) -> list[str]:
    """Each word once, the riskiest first."""
    uses: dict[str, list[int]] = {}
    for index, word in enumerate(words):
        uses.setdefault(word.gloss, []).append(index)
    riskiest = [min(indexes, key=lambda index: RISKS.index(words[index].risk)) for indexes in uses.values()]
    lines = []
    for word in sorted((words[index] for index in riskiest), key=lambda word: RISKS.index(word.risk)):
        indexes = uses[word.gloss]
        where = " ".join([places[index] for index in indexes[:MOST_PLACES]] + ["…"] * (len(indexes) > MOST_PLACES))
        risk, text = say(f"risk-{word.risk}"), printable(word.text)
        line = say("problem-word", word=text, gloss=word.gloss, risk=risk, places=where)
        first, *rest = wrapped(line, report.columns - len(INDENT))
        lines += [first.replace(text, _coloured(text, word.risk, report), 1), *(INDENT + row for row in rest)]
        if details:
            lines += _explanation(word, report)
    return lines


def _explanation(word: ProblemWord, report: Report) -> list[str]:
    lines = []
    for line in word.explanation.splitlines():
        indent = INDENT + line[: len(line) - len(line.lstrip())]
        lines += [indent + row for row in wrapped(line.lstrip(), report.columns - len(indent))]
    return lines


def _coloured(text: str, risk: str, report: Report) -> str:
    return click.style(text, fg=COLOURS[risk], bold=True) if report.colour else text
