"""Finds a profile and reads it.

A profile comes from someone else, so it is held to data: its keys are known, and what it names lies in its own folder.
The user's own profile alone may name any folder.
"""

import contextlib
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.core.finding import LEVELS
from archipel.resources.data_files import Mapping, Text, read_yaml, user_folder
from archipel.resources.packs import SHIPPED, Packs, all_packs, languages

VERSION = 1
FILE_NAME = "archipel.yaml"
FILE_NAMES = (FILE_NAME, "archipel.yml")

SWITCHES = ("only", "enable", "disable")
_LISTS = (*SWITCHES, "rules", "packs", "words")
_TRUTHS = {"yes": True, "no": False, "true": True, "false": False, "on": True, "off": False, "oui": True, "non": False}
_BOOLEANS = ("hints", "quick", "deep")
_CHOICES = {"level": LEVELS}
_KEYS = ("version", "lang", "l1", "dialect", "explain-in", *_CHOICES, *_LISTS, *_BOOLEANS)
# French keyboards and word processors put one beside a colon, where nobody can tell it from a space.
_NO_BREAK_SPACE = re.compile(r"\ufeff?[\w-]+ *:?[\xa0\u202f]")


@dataclass(frozen=True)
class Layer:
    """Settings from one source. Those read from a file are `Text`, which knows its line."""

    source: str
    values: dict[str, Any]  # by field of `Settings`


def shipped_profiles(lang: str, packs: Packs = ()) -> dict[str, Path]:
    paths = (all_packs(packs) / lang / "profiles").yaml_files() if lang in languages(packs) else []
    return {path.stem: path for path in paths}


def is_shipped(path: Path, packs: Packs = ()) -> bool:
    """Whether it came with Archipel or with a pack, and so is not the user's to change."""
    folders = (folder for lang in languages(packs) for folder in (all_packs(packs) / lang / "profiles").layers)
    return any(_is_inside(path, folder) for folder in (SHIPPED, *folders))


def named_profile(name: str, lang: str, packs: Packs = ()) -> Path:
    """The file that `--profile` means."""
    path, shipped = Path(name), shipped_profiles(lang, packs)
    if name in shipped and not path.is_file():
        return shipped[name]
    if path.is_dir():
        return _profile_in(path) or path / FILE_NAME
    if shipped and name == path.stem and not path.exists():
        raise ArchipelError(unknown_name(Phrase("what-profile", "profile"), name, shipped))
    return path


def user_profile() -> Path:
    """It may not exist."""
    folder = user_folder("config")
    return _profile_in(folder) or folder / FILE_NAME


def folder_profile(folder: Path) -> Path | None:
    """The profile in `folder`, or in the nearest folder above it."""
    for candidate in (folder, *folder.parents):
        if path := _profile_in(candidate):
            if not _is_inside(path, candidate):
                raise ArchipelError(
                    "profile-link-leaves",
                    "{path}: is a link that leaves its folder; copy it here, or use --profile",
                    path=path,
                )
            return path
    return None


def read_profile(path: Path) -> Layer:
    try:
        return Layer(str(path), _values(path))
    except ArchipelError:
        _check_spaces(path)
        raise


def _values(path: Path) -> dict[str, Any]:
    content = read_yaml(path, lines=True) or Mapping()
    if not isinstance(content, Mapping):
        advice = Phrase(
            "not-a-profile", "a profile is made of lines such as 'level: likely', with a space after the colon"
        )
        raise ArchipelError(placed(f"{path}:{getattr(content, 'line', 1)}", advice))
    _check_version(path, content.get("version", str(VERSION)))
    values: dict[str, Any] = {}
    for key, value in content.items():
        try:
            if key not in _KEYS:
                raise ArchipelError(unknown_name(Phrase("what-key", "key"), key, _KEYS))
            if key != "version" and value != "":
                values[key.replace("-", "_")] = _list(key, value, path) if key in _LISTS else _single(key, value)
        except ArchipelError as error:
            raise ArchipelError(placed(f"{path}:{getattr(key, 'line', 1)}", error)) from None
    return values


def _check_spaces(path: Path) -> None:
    """YAML's own complaint about a no-break space names neither it nor its line."""
    with contextlib.suppress(OSError):
        lines = path.read_bytes().splitlines() if path.is_file() else []  # a pipe cannot be read again
        for number, line in enumerate(lines, 1):
            if _NO_BREAK_SPACE.match(line.decode(errors="replace")):
                raise ArchipelError(
                    "no-break-space",
                    "{path}:{line}: a no-break space follows the key; type an ordinary space",
                    path=path,
                    line=number,
                )


def _profile_in(folder: Path) -> Path | None:
    # Unlike Path.is_file, this does not raise in a folder that we may not enter.
    return next((folder / name for name in FILE_NAMES if os.path.isfile(folder / name)), None)  # noqa: PTH113


def _check_version(path: Path, version: Any) -> None:
    if version != str(VERSION):
        newer = isinstance(version, str) and version.isdecimal() and version.strip("0") not in ("", str(VERSION))
        advice = (
            Phrase("newer-profile", "it was made for a newer Archipel; upgrade")
            if newer
            else Phrase("write-version", "write 'version: {version}'", version=VERSION)
        )
        raise ArchipelError(
            "profile-version",
            "{path}: cannot read a profile of version {version}: {advice}",
            path=path,
            version=version,
            advice=advice,
        )


def _single(key: str, value: Any) -> str | bool:
    if not isinstance(value, Text):
        raise ArchipelError("takes-one-value", "{key} takes one value", key=key)
    word = _text(value.strip().lower(), value.line)
    if key in _BOOLEANS:
        if word not in _TRUTHS:
            raise ArchipelError("takes-yes-or-no", "{key} is yes or no, not {value!r}", key=key, value=value)
        return _TRUTHS[word]
    if key in _CHOICES and word not in _CHOICES[key]:
        raise ArchipelError(
            "takes-one-of",
            "{key} is one of {names}, not {value!r}",
            key=key,
            names=", ".join(_CHOICES[key]),
            value=value,
        )
    return word


def _list(key: str, value: Any, profile: Path) -> tuple[str, ...]:
    """A YAML list, or items with commas between them."""
    if isinstance(value, Text):
        value = [_text(item, value.line) for item in value.split(",")]
    if not isinstance(value, list) or not all(isinstance(item, Text) for item in value):
        raise ArchipelError("takes-list", "{key} takes a list, such as [one, two]", key=key)
    items = [_text(item.strip(), item.line) for item in value if item.strip()]
    if key in ("rules", "packs"):
        folder = profile.resolve().parent
        if os.path.realpath(profile) == os.path.realpath(user_profile()):
            return tuple(_anywhere(item, folder) for item in items)
        paths = tuple(_confined(item, folder) for item in items)
        judges = (judge for path in paths if key == "packs" for judge in Path(path).glob("*/judge/judge.yaml"))
        if judge := next(judges, None):  # it names models to download
            raise ArchipelError(
                "pack-judge", "{path} chooses deep mode's model, which a profile cannot; use --pack", path=judge
            )
        return paths
    return tuple(_text(item.lower(), item.line) if key in SWITCHES else item for item in items)


def _text(value: str, line: int) -> Text:
    text = Text(value)
    text.line = line
    return text


def _anywhere(name: str, folder: Path) -> str:
    path = folder / os.path.expanduser(name.replace("\\", "/").replace("\0", "?"))  # noqa: PTH111
    if not path.exists():
        raise ArchipelError("no-such-path", "there is no {path}", path=path)
    return os.path.realpath(path)


def _confined(name: str, folder: Path) -> str:
    """The path of a file or folder, once nothing in it is seen to lead out of `folder`."""
    path = folder / name.replace("\\", "/")
    if "\0" in name or not _is_inside(path, folder):
        raise ArchipelError("outside-profile-folder", "{name!r} is outside the profile's folder", name=name)
    if not path.exists():
        raise ArchipelError("not-in-profile-folder", "there is no {name!r} in the profile's folder", name=name)
    for inner in path.rglob("*"):
        if inner.is_symlink() and not _is_inside(inner, folder):
            raise ArchipelError(
                "link-leaves-profile-folder", "{inner} is a link that leaves the profile's folder", inner=inner
            )
    return os.path.realpath(path)


def _is_inside(path: Path, folder: Path) -> bool:
    # Unlike Path.resolve, realpath does not raise on a loop of links.
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
