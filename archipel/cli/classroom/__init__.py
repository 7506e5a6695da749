"""`archipel class`: a class's essays in one file, and what a teacher makes of them."""

import click

from archipel.cli.classroom.keeping import add, forget, recheck
from archipel.cli.classroom.outputs import exercises, export, report, search
from archipel.cli.classroom.review import review


@click.group("class", commands=[add, review, report, exercises, search, export, recheck, forget])
def classroom() -> None:
    """Keep a class's essays, review their errors, and make reports and exercises of them."""
