"""Where the user's files are, and how YAML is read."""

import os
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError, placed

MAX_YAML_DEPTH = 30


def yaml_files(folder: Path) -> list[Path]:
    found = (Path(place, name) for place, _, names in os.walk(folder) for name in names if not name.startswith("."))
    return sorted(path for path in found if path.suffix.lower() in (".yaml", ".yml"))


def package_folder(name: str) -> Path:
    """Of an installed package whose files are wanted, without the cost of importing it."""
    from importlib.util import find_spec

    package = find_spec(name)
    if package is None or package.origin is None:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(package.origin).parent


def user_folder(kind: str) -> Path:
    """The user's "config", "data" or "cache" folder. ARCHIPEL_HOME moves all three."""
    if home := os.environ.get("ARCHIPEL_HOME"):
        return Path(home, kind)
    import platformdirs

    path: Path = getattr(platformdirs, f"user_{kind}_path")("archipel", appauthor=False)
    return path


class Text(str):
    """A YAML scalar that remembers its line, for error messages."""

    line: int


class Mapping(dict[str, Any]):
    """A YAML mapping that remembers its line."""

    line: int


def read_yaml(path: Path, *, lines: bool = False) -> Any:
    """Read a YAML file as strings, lists and dicts alone: `no`, `on` and `1` stay words, and no tag builds an object.

    With `lines`, scalars are `Text` and mappings are `Mapping`.
    """
    import yaml

    try:
        data = path.read_bytes()
    except OSError as error:
        raise ArchipelError(placed(path, error)) from None
    try:
        return _from_events(yaml.parse(data, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), path, lines)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ArchipelError(
            "invalid-yaml", "{path}:{line}: not valid YAML: {problem}", path=path, line=line, problem=error.problem
        ) from None
    except yaml.YAMLError:
        raise ArchipelError("not-text", "{path}: not readable as text; save it as UTF-8", path=path) from None


def _from_events(events: Any, path: Path, lines: bool) -> Any:
    import yaml

    def value(event: Any, depth: int) -> Any:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent):
            if not lines:
                return event.value
            text = Text(event.value)
            text.line = line
            return text
        # Aliases are refused because a few nested ones expand to gigabytes.
        if isinstance(event, yaml.AliasEvent):
            raise ArchipelError(
                "star-needs-quotes", "{path}:{line}: a value that starts with * needs quotes", path=path, line=line
            )
        if depth > MAX_YAML_DEPTH:
            raise ArchipelError(
                "yaml-too-deep",
                "{path}:{line}: nested more than {most} levels deep",
                path=path,
                line=line,
                most=MAX_YAML_DEPTH,
            )
        items = []
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            items.append((value(inner, depth + 1), inner.start_mark.line + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            return [item for item, _ in items]
        mapping: dict[str, Any] = {}
        if lines:
            mapping = Mapping()
            mapping.line = line
        for (key, key_line), (item, _) in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, str):
                raise ArchipelError(
                    "bracket-needs-quotes",
                    "{path}:{line}: a value that starts with {{ or [ needs quotes",
                    path=path,
                    line=key_line,
                )
            if key in mapping:
                raise ArchipelError(
                    "key-twice", "{path}:{line}: the key {key!r} stands twice", path=path, line=key_line, key=key
                )
            mapping[key] = item
        return mapping

    documents = [value(event, 0) for event in events if isinstance(event, yaml.NodeEvent)]
    if len(documents) > 1:
        raise ArchipelError("several-documents", "{path}: holds several YAML documents; keep one to a file", path=path)
    return documents[0] if documents else None
