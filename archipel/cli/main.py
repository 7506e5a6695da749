"""The `archipel` command: finds the subcommand, and turns every failure into one line and an exit status."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

from archipel.cli.click_words import translated_click
from archipel.cli.language import current_catalogue, language_from, said
from archipel.cli.terminal import print_error
from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.core.notices import notices_to

# A command's module is imported only when it runs, so that none slows the start of another.
COMMANDS = {
    "check": ("archipel.cli.check:check", "Report the errors in files, folders or standard input."),
    "fix": ("archipel.cli.fix:fix", "Apply the fixes that are sure."),
    "edit": ("archipel.cli.edit:edit", "Correct a text step by step, or write a new one."),
    "highlight": ("archipel.cli.highlight:highlight", "Mark false friends and other words that are often misused."),
    "serve": ("archipel.cli.serve:serve", "Serve a page to write in, and an API for word processors and browsers."),
    "lsp": ("archipel.cli.lsp:lsp", "Run the language server, for editors."),
    "words": ("archipel.cli.words:words", "Add, remove or list your own words."),
    "lookup": ("archipel.cli.aids:lookup", "Show what a word means, how it is used, and its translations."),
    "conjugate": ("archipel.cli.aids:conjugate", "Show a verb in every tense and voice."),
    "translate": ("archipel.cli.aids:translate", "Translate a fixed expression of your first language."),
    "grammar": ("archipel.cli.aids:grammar", "Show a page of the grammar for learners."),
    "class": (
        "archipel.cli.classroom:classroom",
        "Keep a class's essays, review them, and make reports and exercises.",
    ),
    "groups": ("archipel.cli.groups:groups", "Choose what is checked, and save it in a profile."),
    "config": ("archipel.cli.config:config", "Show the settings that hold, and where each came from."),
    "rules": ("archipel.cli.rules:rules", "List, show, test, trace and measure automata."),
    "catalogue": ("archipel.cli.catalogue:catalogue", "Check a translation of Archipel's own words."),
    "analyse": ("archipel.cli.analyse:analyse", "Show the tags, islands and registers of a sentence."),
    "build": ("archipel.cli.models:build", "Build a language's dictionary and models again."),
    "evaluate": ("archipel.cli.models:evaluate", "Score the tagger and the noun-phrase model on treebanks."),
}

BAD_INPUT = 2
# What a shell reports for a process that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141
# By default the garbage collector walks the rules and the remembered words again and again.
GC_THRESHOLDS = (600_000, 50, 100)


class TranslatedContext(click.Context):
    def get_help(self) -> str:
        from archipel.cli.help import translated_command

        return translated_command(self, current_catalogue()).get_help(self)


def _with_translated_help(command: click.Command) -> click.Command:
    command.context_class = TranslatedContext
    for inner in command.commands.values() if isinstance(command, click.Group) else ():
        _with_translated_help(inner)
    return command


class LazyCommands(click.Group):
    context_class = TranslatedContext

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if ctx.resilient_parsing:
                return None
            raise click.UsageError(unknown_name(Phrase("what-command", "command"), cmd_name, COMMANDS))
        module, _, function = COMMANDS[cmd_name][0].partition(":")
        return _with_translated_help(getattr(import_module(module), function))

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from archipel.cli.help import translated

        words = current_catalogue()
        rows = [(name, translated(words, "summaries", name, summary)) for name, (_, summary) in COMMANDS.items()]
        with formatter.section(translated(words, "click", "commands", "Commands")):
            formatter.write_dl(rows)

    def invoke(self, ctx: click.Context) -> None:
        # Caught here because click would end with status 1, which means "there are findings".
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except BrokenPipeError:
            _discard_output()
            ctx.exit(PIPE_CLOSED)


@click.group(cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="archipel", message="%(prog)s %(version)s")
def archipel() -> None:
    """A grammar checker for people who write in a language that is not their own."""


def run(arguments: Sequence[str] | None = None) -> int:
    """Run a command line and return its exit status. A command sets its own with `ctx.exit`."""
    given = sys.argv[1:] if arguments is None else arguments
    with language_from(given) as to_parse, translated_click(), notices_to(print_error):
        return _run(arguments if to_parse is given else to_parse)  # given None, click expands Windows's wildcards


def _run(arguments: Sequence[str] | None) -> int:
    try:
        return archipel.main(arguments, prog_name="archipel", standalone_mode=False) or 0
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
    except click.ClickException as error:
        print_error(_usage_message(error))
    except ArchipelError as error:
        print_error(error)
    except OSError as error:
        print_error(placed(error.filename, error) if error.filename else error)
    except (click.Abort, KeyboardInterrupt):
        return INTERRUPTED
    return BAD_INPUT


def _usage_message(error: click.ClickException) -> str:
    from archipel.cli.help import translated_parameter

    if isinstance(error, click.BadParameter) and error.param and error.ctx:
        error.param = translated_parameter(error.param, error.ctx, current_catalogue())
    vars(error)["message"] = said(error.message)
    return " ".join(error.format_message().split())


def main() -> NoReturn:
    sys.stdout = sys.stdout or io.TextIOWrapper(io.BytesIO())  # None where the caller closed it
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal that lacks a character is no reason to stop
    gc.set_threshold(*GC_THRESHOLDS)
    status = run()
    try:
        sys.stdout.flush()
    except OSError:  # already reported
        _discard_output()
    gc.freeze()  # or Python walks everything that was loaded once more as it exits
    sys.exit(status)


def _discard_output() -> None:
    """Keeps Python from complaining, as it exits, about what it could not write."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
