"""The readable report: for each finding its place, its line with the words underlined, the reason and the fix."""

import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Self

import click

from archipel.cli.excerpt import excerpt
from archipel.cli.terminal import WIDEST, printable, text_columns, wants_colour, width, wrapped
from archipel.core.finding import LEVELS, Finding
from archipel.resources.catalogue import Phrases

JSON_VERSION = 1
MOST_SUGGESTIONS = 3
INDENT = "    "
COLOURS = {"sure": "red", "likely": "yellow", "question": "cyan"}


@dataclass(frozen=True)
class Report:
    columns: int = WIDEST
    colour: bool = False

    @classmethod
    def for_standard_output(cls) -> Self:
        return cls(text_columns(), wants_colour(sys.stdout))

    def finding(self, name: str, source: str, finding: Finding, say: Phrases) -> str:
        colour = COLOURS[finding.level]
        before, marked, after = excerpt(source, finding.start, finding.end, self.columns - len(INDENT))
        heading = (
            self._styled(f"{printable(name)}:{finding.line}:{finding.column}:", bold=True),
            self._styled(say(finding.level), fg=colour, bold=True),
            self._styled(printable(f"[{finding.group}: {finding.rule}]"), dim=True),
        )
        bar = self._styled("  | ", dim=True)
        lines = [
            " ".join(heading),
            bar + before + self._styled(marked, fg=colour, bold=True) + after,
            bar + " " * width(before) + self._styled("^" * max(width(marked), 1), fg=colour, bold=True),
            *self._wrapped(finding.message),
            *self._advice(finding, say),
        ]
        return "\n".join(lines) + "\n\n"

    def summary(self, levels: Counter[str], fixable: int, files: int, say: Phrases) -> str:
        if not files:
            return say("no-files")
        counted = ", ".join(say(f"count-{level}", n=levels[level]) for level in LEVELS if levels[level])
        in_files = say("count-files", n=files)
        if not counted:
            return self._styled(say("clean", files=in_files), fg="green")
        total = self._styled(say("found", findings=counted, files=in_files), bold=True)
        return f"{total}\n{say('fixable', n=fixable)}" if fixable else total

    def _advice(self, finding: Finding, say: Phrases) -> list[str]:
        def offer(label: str, suggestions: list[str] | None) -> list[str]:
            choices = [_choice(finding.text, suggestion, say) for suggestion in suggestions or ()]
            offered = f" {say('or')} ".join(choices[:MOST_SUGGESTIONS]) or say("keep")
            return self._wrapped(f"{say(label)} {offered}", fg="green")

        if finding.question is None:
            return offer("fix", finding.suggestions) if finding.suggestions else []
        lines = self._wrapped(finding.question, bold=True) + self._wrapped(finding.question_help or "", dim=True)
        if finding.suggestions or finding.suggestions_if_no:
            lines += offer("if-yes", finding.suggestions) + offer("if-no", finding.suggestions_if_no)
        return lines

    def _wrapped(self, text: str, **style: Any) -> list[str]:
        return [INDENT + self._styled(line, **style) for line in wrapped(text, self.columns - len(INDENT))]

    def _styled(self, text: str, **style: Any) -> str:
        return click.style(text, **style) if self.colour and style else text


def _choice(text: str, suggestion: str, say: Phrases) -> str:
    if not suggestion:
        return say("delete", text=text.strip() or text)
    return say("quoted", text=suggestion)


def json_report(files: Iterable[str]) -> str:
    """Around the JSON of each file."""
    return f'{{"version": {JSON_VERSION}, "files": [' + ",\n".join(files) + "]}"
