"""`archipel check`."""

import functools
import json
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import click

from archipel.checker import Checker
from archipel.cli.inputs import BundleWork, Run, Source, input_arguments, sources
from archipel.cli.main import BAD_INPUT
from archipel.cli.options import Options, checker_options
from archipel.cli.report import Report, json_report
from archipel.cli.terminal import print_error
from archipel.core.errors import ArchipelError, Phrase
from archipel.documents import Document
from archipel.documents import annotate as annotated
from archipel.engine.many_cores import BUNDLE_BYTES, attempt
from archipel.resources.atomic_write import write_atomically
from archipel.resources.catalogue import Phrases, phrases

FINDINGS = 1  # the exit status


class Opened(NamedTuple):
    source: Source
    document: Document
    checker: Checker


@dataclass(frozen=True)
class Checked:
    """What a worker sends back about one file."""

    output: str
    levels: Counter[str]
    fixable: int
    say: Phrases
    warning: str | None


@click.command()
@input_arguments
@click.option(
    "--format", "output_format", type=click.Choice(["text", "json"]), default="text", help="The report's form."
)
@click.option(
    "--annotate",
    metavar="OUT.docx",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also write a copy of the document with the findings as Word comments.",
)
@click.option("--force", is_flag=True, help="Let --annotate replace a document that Archipel didn't write.")
@checker_options
@click.pass_context
def check(
    context: click.Context,
    paths: tuple[str, ...],
    stdin_name: str,
    jobs: int | None,
    output_format: str,
    annotate: Path | None,
    force: bool,
    options: Options,
) -> None:
    """Report the errors in files, folders or standard input.

    The exit status is 0 if nothing is found, 1 with findings, and 2 on bad usage or input.
    """
    found = sources(paths, stdin_name)
    if annotate:
        _check_annotation_target(annotate, found, force)
    run = Run(found, options, jobs)
    report = Report.for_standard_output() if output_format == "text" else None
    work = functools.partial(_check_bundle, options, report, annotate)
    if report:
        has_findings = _print_report(run, work, report, options)
    else:
        files = [checked for _, checked in run.bundled_results(work, prints=False)]
        print(json_report(file.output for file in files))
        for warning in filter(None, (file.warning for file in files)):
            print_error(warning)
        has_findings = any(file.levels for file in files)
    context.exit(BAD_INPUT if run.failures else FINDINGS if has_findings else 0)


def _check_annotation_target(target: Path, found: list[Source], force: bool) -> None:
    from archipel.documents.seal import is_sealed

    if len(found) != 1:
        raise click.UsageError(Phrase("annotate-one", "--annotate takes one document at a time"))
    if target.suffix.lower() != ".docx":
        raise click.UsageError(
            Phrase(
                "annotate-suffix",
                "--annotate writes a Word file, so its name must end in .docx: {target}",
                target=target,
            )
        )
    if target.exists() and found[0].path.exists() and target.samefile(found[0].path):
        raise click.UsageError(
            Phrase("annotate-source", "--annotate would overwrite {target}; give the copy another name", target=target)
        )
    if target.is_file() and not force and not is_sealed(target):
        raise click.UsageError(
            Phrase(
                "annotate-foreign",
                "--annotate would replace {target}, which Archipel didn't write or which has changed since; give "
                "the copy another name, or add --force",
                target=target,
            )
        )


def _check_bundle(
    options: Options, report: Report | None, annotate: Path | None, bundle: list[Source]
) -> list[Checked | ArchipelError]:
    open_one = functools.partial(_open, options.checkers())
    opened = [attempt(open_one, source) for source in bundle]
    short = [each for each in opened if isinstance(each, Opened) and len(each.document.prose) <= BUNDLE_BYTES]
    for checker, group in groupby(short if len(short) > 1 else (), key=lambda each: each.checker):
        # What goes wrong here goes wrong again below, and is then reported with its file.
        attempt(checker.prepare, [(each.document.prose, each.document.fragments) for each in group])
    check_one = functools.partial(_check_one, report, annotate)
    return [attempt(check_one, each) if isinstance(each, Opened) else each for each in opened]


def _open(checker_of: Callable[[Path, str], Checker], source: Source) -> Opened:
    document = source.read()
    return Opened(source, document, checker_of(source.path, document.prose))


def _check_one(report: Report | None, annotate: Path | None, opened: Opened) -> Checked:
    source, document, checker = opened
    findings = document.check(checker)
    name, say = str(source.path), phrases("report", checker.settings)
    if annotate:
        write_atomically(annotate, annotated(document, findings))
    if report:
        output = "".join(report.finding(name, document.source, finding, say) for finding in findings)
    else:
        output = json.dumps({"path": name, "findings": [finding.to_json() for finding in findings]})
    fixable = sum(finding.level == "sure" and bool(finding.suggestions) for finding in findings)
    return Checked(output, Counter(finding.level for finding in findings), fixable, say, document.warning(checker))


def _print_report(run: Run, work: BundleWork[Checked], report: Report, options: Options) -> bool:
    levels: Counter[str] = Counter()
    fixable = files = 0
    say = None
    for _, checked in run.bundled_results(work, prints=sys.stdout.isatty()):
        sys.stdout.write(checked.output)
        if checked.warning:
            sys.stdout.flush()
            print_error(checked.warning)
        levels += checked.levels
        fixable += checked.fixable
        files += 1
        say = checked.say
    if files or not run.failures:
        print(report.summary(levels, fixable, files, say or phrases("report", options.checker().settings)))
    return bool(levels)
