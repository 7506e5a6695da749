"""Switches groups and rules in a profile's file.

Only the lists that change are rewritten, in place, so a teacher's comments, order and encoding stay as they are.
"""

import codecs
import json
import os
import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError
from archipel.core.rules import Group
from archipel.profiles.groups import with_groups
from archipel.profiles.layers import switched
from archipel.profiles.options import Options
from archipel.profiles.reading import VERSION, is_shipped, read_profile, user_profile
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import user_folder

LOCK_SECONDS = 30
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be", b"": "utf-8"}


def ignore_rule(options: Options, rule: str, path: Path | str | None = None) -> Path:
    """Switch a rule off in the profile that governs `path`, or else in the user's. Returns the file."""
    profile = options.governing_profile(path)
    if profile is None or is_shipped(profile, options.packs(path)):
        profile = user_profile()
    save_switches(profile, disable=[rule])
    return profile


def save_switches(
    path: Path, *, enable: Sequence[str] = (), disable: Sequence[str] = (), start_from: Path | None = None
) -> None:
    _save(path, lambda before: switched(before, {"enable": enable, "disable": disable}), start_from)


def save_groups(path: Path, on: Sequence[Group], off: Sequence[Group], start_from: Path | None = None) -> None:
    _save(path, lambda before: with_groups(before, on, off), start_from)


def _save(path: Path, change: Callable[[dict[str, Any]], dict[str, tuple[str, ...]]], start_from: Path | None) -> None:
    """A profile that does not exist is created, as a copy of `start_from` if that is given."""
    with _locked(path):
        original = path if path.exists() else start_from
        before = read_profile(original).values if original else {}
        data = original.read_bytes() if original else f"version: {VERSION}\n".encode()
        mark = next(mark for mark in _MARKS if data.startswith(mark))
        text = data[len(mark) :].decode(_MARKS[mark])
        for key, names in change(before).items():
            if names != before.get(key, ()):
                text = _with_list(text, key, names, path)
        write_atomically(path, mark + text.encode(_MARKS[mark]))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The lock lies in the cache, to leave nothing in a folder that is handed out."""
    from filelock import FileLock, Timeout

    lock = user_folder("cache") / f"profile-{zlib.crc32(os.fsencode(os.path.realpath(path))):08x}.lock"
    try:
        for folder in (path.parent, lock.parent):
            folder.mkdir(parents=True, exist_ok=True)
        with FileLock(lock, timeout=LOCK_SECONDS):
            yield
    except Timeout:
        raise ArchipelError("profile-locked", "{path}: another program keeps the profile locked", path=path) from None
    except OSError as error:
        raise ArchipelError(
            "cannot-write", "{path}: cannot write: {cause}", path=error.filename or path, cause=error
        ) from None


def _with_list(text: str, key: str, names: Sequence[str], path: Path) -> str:
    import yaml

    newline = "\r\n" if "\r\n" in text else "\n"
    if text and not text.endswith("\n"):
        text += newline
    try:
        edited = _edited(text, yaml.compose(text, yaml.BaseLoader), key, names, newline)
        if list(yaml.load(edited, yaml.BaseLoader)[key]) == list(names):
            return edited
    except (yaml.YAMLError, TypeError, KeyError):
        pass
    raise ArchipelError(
        "profile-layout",
        "{path}: cannot change {key!r} in a file laid out like this one; edit it yourself",
        path=path,
        key=key,
    )


def _edited(text: str, root: Any, key: str, names: Sequence[str], newline: str) -> str:
    in_brackets = f"[{', '.join(map(_quoted, names))}]"
    entries = {name.value: value for name, value in root.value} if root and root.id == "mapping" else {}
    if key not in entries:
        indent = " " * root.start_mark.column if entries else ""
        return f"{text}{indent}{key}: {in_brackets}{newline}"
    value = entries[key]
    if value.id == "scalar" or value.flow_style:
        start, end = value.start_mark.index, value.end_mark.index
        return f"{text[:start]}{' ' * (start == end)}{in_brackets}{text[end:]}"

    # One item to a line: each line goes or stays whole, with its comment.
    lines = text.splitlines(keepends=True)
    items = {item.start_mark.line: item.value.strip().lower() for item in value.value}
    last = max(items)
    dash = lines[last].partition("-")[0] + "- "
    lines.insert(last + 1, "".join(dash + _quoted(new) + newline for new in names if new not in items.values()))
    return "".join(line for number, line in enumerate(lines) if number not in items or items[number] in names)


def _quoted(name: str) -> str:
    return name if re.fullmatch(r"\w[\w./-]*", name) else json.dumps(name)
