"""`archipel rules`: list, show, test, trace and measure automata."""

from collections.abc import Iterable
from pathlib import Path

import click

from archipel.automata.automaton import Automaton
from archipel.automata.trace import trace
from archipel.checker import Checker
from archipel.cli.options import Options, checker_options
from archipel.cli.terminal import printable
from archipel.core.errors import ArchipelError, unknown_name
from archipel.corpus.scoring.automata import read_corpus, rule_statistics
from archipel.engine.rule_examples import failures


@click.group()
def rules() -> None:
    """List, show, test, trace and measure automata."""


@rules.command("list")
@checker_options
def list_rules(options: Options) -> None:
    """List every automaton, with its group and level, and whether it is on."""
    checker = options.checker()
    levels = {automaton.id: automaton.spec["level"] for automaton in checker.pipeline.rulebook.detectors}
    levels |= checker.pipeline.speller.rules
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
    automaton = _automaton(options.checker(), rule_id)
    from archipel.documents import parse_document

    lines = parse_document(Path(automaton.path).read_bytes(), "rules.txt").source.splitlines()[automaton.line - 1 :]
    indent = len(lines[0]) - len(lines[0].lstrip())
    ends = (n for n, line in enumerate(lines) if n and line.strip() and not line.startswith(" " * (indent + 1)))
    inherited = (
        f"{key}: {automaton.spec[key]}" for key in ("group", "level", "type", "topic") if key in automaton.spec
    )
    _say([f"# {automaton.path}:{automaton.line}", f"# {', '.join(inherited) or 'builds islands'}"])
    _say(line[indent:] for line in lines[: next(ends, len(lines))])


@rules.command()
@click.argument("rule_ids", metavar="[ID]...", nargs=-1)
@checker_options
@click.pass_context
def test(ctx: click.Context, rule_ids: tuple[str, ...], options: Options) -> None:
    """Run the examples of some automata; by default of those given with --rules, or else of all."""
    checker = options.checker()
    automata = [_automaton(checker, rule_id) for rule_id in rule_ids]
    if not automata:
        rulebook = checker.pipeline.rulebook
        automata = rulebook.own or list(rulebook.automata.values())
    failed = 0
    for automaton in automata:
        problems = failures(checker, automaton)
        failed += bool(problems)
        _say(f"{automaton.path}:{automaton.line}: {automaton.id}: {problem}" for problem in problems)
    _say([f"{len(automata) - failed} automata pass, {failed} fail"])
    ctx.exit(1 if failed else 0)


@rules.command("trace")
@click.argument("rule_id", metavar="ID")
@click.argument("text")
@checker_options
def trace_rule(rule_id: str, text: str, options: Options) -> None:
    """Say why an automaton fires on TEXT, or how far it gets and what stops it."""
    checker = options.checker(text=text)
    automaton = _automaton(checker, rule_id)
    reported = checker.check(text)
    for sentence in checker.analyse(text):
        _say([text[sentence.start : sentence.end]])
        _say(f"  {line}" for line in trace(automaton, sentence, checker.detector))
        here = [f"{f.rule} on “{f.text}”" for f in reported if sentence.start <= f.start < sentence.end]
        _say([f"  a check reports: {', '.join(here) or 'nothing'}"])
    if "group" in automaton.spec and rule_id not in checker.switched_on:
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


def _automaton(checker: Checker, rule_id: str) -> Automaton:
    automata = checker.pipeline.rulebook.automata
    if rule_id in checker.pipeline.speller.rules:
        raise ArchipelError(f"{rule_id} is a method of the speller, not an automaton")
    if rule_id not in automata:
        raise ArchipelError(unknown_name("automaton", rule_id, automata))
    return automata[rule_id]


def _say(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(printable(line))
