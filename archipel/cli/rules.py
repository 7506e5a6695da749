"""`archipel rules`: list, show, test, trace and measure automata."""

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path

import click

from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable
from archipel.core.sentence import OPAQUE
from archipel.corpus.scoring.automata import read_corpus, rule_statistics
from archipel.documents import Document, parse_document, read_document
from archipel.resources.packs import SHIPPED


@click.group()
def rules() -> None:
    """List, show, test, trace and measure automata."""


@rules.command("list")
@checker_options
def list_rules(options: Options) -> None:
    """List every automaton, with its group and level, and whether it is on."""
    checker = options.checker()
    levels = {rule.id: rule.level for rule in checker.workbench.rules.values()}
    width = max(map(len, levels))
    for group in checker.groups():
        for rule in group.rules:
            state = "on" if rule in checker.switched_on else "off"
            _say([f"{rule:{width}}  {group.name:18}  {levels[rule]:8}  {state}"])


@rules.command()
@click.argument("rule_id", metavar="ID")
@checker_options
def show(rule_id: str, options: Options) -> None:
    """Show an automaton as its file declares it."""
    automaton = options.checker().workbench.automaton(rule_id)
    lines = parse_document(Path(automaton.path).read_bytes(), "rules.txt").source.splitlines()[automaton.line - 1 :]
    indent = len(lines[0]) - len(lines[0].lstrip())
    ends = (n for n, line in enumerate(lines) if n and line.strip() and not line.startswith(" " * (indent + 1)))
    inherited = (
        f"{key}: {automaton.spec[key]}" for key in ("group", "level", "type", "topic") if automaton.spec.get(key)
    )
    _say([f"# {automaton.path}:{automaton.line}", f"# {', '.join(inherited) or 'builds islands'}"])
    _say(line[indent:] for line in lines[: next(ends, len(lines))])


_format_option = click.option(
    "--as",
    "suffix",
    type=click.Choice(["txt", "md", "tex", "html"]),
    default="txt",
    help="Read the text as plain text, Markdown, LaTeX or HTML.",
)


@rules.command()
@click.argument("rule_ids", metavar="[ID]...", nargs=-1)
@_format_option
@checker_options
@click.pass_context
def test(ctx: click.Context, rule_ids: tuple[str, ...], suffix: str, options: Options) -> None:
    """Run the examples of some automata; by default of those given with --rules or --pack, or else of all."""
    workbench = options.checker().workbench
    automata = list(map(workbench.automaton, rule_ids))
    if not automata:
        everything = list(workbench.automata.values())
        automata = [one for one in everything if not Path(one.path).is_relative_to(SHIPPED) or one.is_own] or everything
    failed = 0
    for automaton in automata:
        problems = workbench.failures(automaton, partial(_prose, suffix))
        failed += bool(problems)
        _say(f"{automaton.path}:{automaton.line}: {automaton.id}: {problem}" for problem in problems)
    _say([f"{len(automata) - failed} automata pass, {failed} fail"])
    ctx.exit(1 if failed else 0)


def _prose(suffix: str, example: str, declared: str | None) -> str:
    suffix = declared or suffix
    return example if suffix == "txt" else _document(example, suffix).prose


def _document(text: str, suffix: str) -> Document:
    return parse_document(text.encode(errors="replace"), f"the example.{suffix}")


@rules.command("trace")
@click.argument("rule_id", metavar="ID")
@click.argument("text", metavar="TEXT|FILE")
@_format_option
@checker_options
def trace_rule(rule_id: str, text: str, suffix: str, options: Options) -> None:
    """Say why an automaton fires on a text or a file, or how far it gets and what stops it."""
    path = Path(text) if os.path.isfile(text) else None  # noqa: PTH113 - a long text is too long a name for pathlib
    document = read_document(path) if path else _document(text, suffix)
    checker = options.checker(path, document.prose)
    automaton = checker.workbench.automaton(rule_id)
    reported = document.check_prose(checker)
    for sentence in checker.analyse(document.prose):
        lines = [document.prose[sentence.start : sentence.end]]
        lines += [f"  {line}" for line in checker.workbench.trace(automaton, sentence)]
        here = [f"{f.rule} on “{f.text}”" for f in reported if sentence.start <= f.start < sentence.end]
        _say(line.replace(OPAQUE, "□") for line in [*lines, f"  a check reports: {', '.join(here) or 'nothing'}"])
    if "group" in automaton.spec and automaton.id not in checker.switched_on:
        _say([f"{rule_id} is switched off"])


@rules.command()
@click.argument("corpus", type=click.Path(path_type=Path))
@checker_options
def stats(corpus: Path, options: Options) -> None:
    """Print each automaton's hits and precision on a corrected corpus (JSONL)."""
    tallies = rule_statistics(options.checker(), read_corpus(corpus), follow_l1="l1" not in options.flags)
    width = max((len(rule) for rule, _ in tallies), default=9)
    _say([f"{'automaton':{width}}  level      hits  right  fix right"])
    for (rule, level), tally in sorted(tallies.items(), key=lambda item: (-item[1].hits, item[0])):
        shares = f"{tally.right / tally.hits:5.0%}  {tally.fixed / tally.hits:9.0%}"
        _say([f"{rule:{width}}  {level:8}  {tally.hits:5}  {shares}"])


def _say(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(printable(line))
