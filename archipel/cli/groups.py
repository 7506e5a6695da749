"""`archipel groups`."""

import dataclasses
import os
from pathlib import Path

import click

from archipel.cli.options import Options, some_checker_options
from archipel.cli.terminal import is_interactive, printable
from archipel.core.errors import ArchipelError, Phrase
from archipel.profiles.reading import FILE_NAME, folder_profile, is_shipped, user_profile
from archipel.profiles.writing import save_groups, save_switches
from archipel.resources.catalogue import phrases


@click.command()
@click.argument("action", required=False, type=click.Choice(["list", "enable", "disable"]))
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option("--user", is_flag=True, help="Use your own profile, which holds in every folder.")
@some_checker_options("lang", "explain_in")
def groups(action: str | None, names: tuple[str, ...], user: bool, options: Options) -> None:
    """Choose what is checked, in a checklist, and save it in a profile.

    `enable` and `disable` do the same from a script, for groups or single rules. The profile is the one that
    --profile names, or the folder's; if there is none, archipel.yaml is created here.
    """
    names = tuple(" ".join(names).replace(",", " ").split())
    if action in ("enable", "disable") and not names:
        raise click.UsageError(Phrase("no-names-to-switch", "name the groups or rules to {action}", action=action))
    if action == "list" and names:
        raise click.UsageError(Phrase("list-takes-no-names", "list takes no names"))
    if user and options.profile:
        raise click.UsageError(Phrase("user-or-profile", "give --user or --profile, not both"))
    if action == "list" or (action is None and not is_interactive()):
        _print_list(_reading(options, user_profile()) if user else options)
        return

    target, start_from = _target(options, user)
    checker = _reading(options, start_from or target).checker()
    say = phrases("report", checker.settings)
    if action is None:
        from archipel.cli.checklist import Checklist

        before = checker.groups()
        chosen = Checklist(before, say, target).run()
        on = [group for group in before if chosen and group.name in chosen and not group.enabled]
        off = [group for group in before if chosen is not None and group.name not in chosen and group.enabled]
        if chosen is None or (target.exists() and not on and not off):
            print(say("not-saved"))
            return
        save_groups(target, on, off, start_from)
    else:
        checker.changed(**{action: names})  # refuses an unknown name
        enable, disable = (list(names), []) if action == "enable" else ([], list(names))
        save_switches(target, enable=enable, disable=disable, start_from=start_from)
    print(printable(say("saved", path=target)))


def _target(options: Options, user: bool) -> tuple[Path, Path | None]:
    """The file to save in, and the shipped profile that it starts from, if any."""
    if user:
        return user_profile(), None
    named = options.governing_profile() if options.profile else None
    if named is None:
        return folder_profile(Path.cwd()) or Path(FILE_NAME), None
    if not is_shipped(named, _reading(options, named).packs()):
        return named, None
    if (existing := folder_profile(Path.cwd())) and existing.parent == Path.cwd():
        raise ArchipelError(
            "profile-exists",
            "{name} is already here; remove it to start again from {stem}",
            name=existing.name,
            stem=named.stem,
        )
    return Path(FILE_NAME), named


def _reading(options: Options, profile: Path) -> Options:
    """A profile that is yet to be created reads as an empty one."""
    return dataclasses.replace(options, profile=str(profile) if profile.exists() else os.devnull)


def _print_list(options: Options) -> None:
    found = options.checker().groups()
    column = max(len(group.name) for group in found)
    for group in found:
        print(printable(f"[{'x' if group.enabled else ' '}] {group.name:{column}}  {group.title}"))
        if group.example:
            print(printable(f"    {'':{column}}  {group.example}"))
