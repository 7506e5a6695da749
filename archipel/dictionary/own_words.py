"""The files that hold the writer's own words.

A list is plain text: a header with the format's version, then a word on each line, with or without its category
("blog VERB"). Lines that start with # are comments. Each language has its own files: one in the user's
configuration folder, and one for a project, found from a text's folder upwards.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from pathlib import Path

from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.core.settings import Settings
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import user_folder
from archipel.resources.packs import Packs, find_language

VERSION = 1
HEADER = re.compile(r"#\s*archipel words,? version (\d{1,9})")
LONGEST_WORD = 100
LOCK_SECONDS = 30


def user_list(lang: str = Settings.lang) -> Path:
    return user_folder("config") / f"words.{_code(lang)}.txt"


def project_list(folder: Path, lang: str = Settings.lang) -> Path:
    """The nearest list in `folder` or above it; if there is none, where a new one goes."""
    name = f"archipel-words.{_code(lang)}.txt"
    folder = folder.resolve()
    for place in (folder, *folder.parents):
        try:
            if (place / name).is_file():
                return place / name
        except OSError:
            continue
    return folder / name


def load_words(folder: Path | None, lang: str = Settings.lang, packs: Packs = ()) -> tuple[str, ...]:
    """The entries for `Settings.words`: the user's, then those of the project that `folder` is in."""
    find_language(lang, packs)
    paths = [user_list(lang)] + ([project_list(folder, lang)] if folder else [])
    return tuple(dict.fromkeys(entry for path in paths for entry in read_list(path, lang, packs)))


def read_list(path: Path, lang: str = Settings.lang, packs: Packs = ()) -> list[str]:
    entries = []
    for number, line in enumerate(_lines(path), 1):
        if fields := _fields(line):
            try:
                entries.append(_entry(fields[0], " ".join(fields[1:]) or None, lang, packs))
            except ArchipelError as error:
                raise ArchipelError(placed(f"{path}:{number}", error)) from None
    return entries


def add_word(word: str, lang: str = Settings.lang) -> bool:
    return add_to_list(user_list(lang), word, lang=lang)


def add_to_list(
    path: Path, word: str, category: str | None = None, lang: str = Settings.lang, packs: Packs = ()
) -> bool:
    """False if the entry was there already."""
    entry = _entry(word, category, lang, packs)

    def add(lines: list[str]) -> list[str]:
        there = any(" ".join(_fields(line)[:1] + [f.upper() for f in _fields(line)[1:]]) == entry for line in lines)
        return lines if there else [*lines, entry]

    return _change(path, add)


def remove_from_list(path: Path, word: str) -> bool:
    """Remove the word in all its categories. False if it was not in the list."""
    unwanted = _fields(word)
    if not unwanted or not _lines(path):
        return False
    return _change(path, lambda lines: [line for line in lines if _fields(line)[:1] != unwanted])


@cache
def categories(lang: str, packs: Packs = ()) -> tuple[str, ...]:
    return tuple(find_language(lang, packs).yaml("language.yaml")["categories"])


def _code(lang: str) -> str:
    """It becomes part of a file's name. Whether some pack has the language is the caller's to know."""
    if re.search(r"[/\\\0]", lang):
        raise ArchipelError("not-a-language-code", "{lang!r} is not the code of a language", lang=lang)
    return lang


def _fields(line: str) -> list[str]:
    return unicodedata.normalize("NFC", line).replace("’", "'").partition("#")[0].split()


def _entry(word: str, category: str | None, lang: str, packs: Packs) -> str:
    fields = _fields(word)
    if len(fields) != 1 or "#" in word or len(word) > LONGEST_WORD or not fields[0].isprintable():
        raise ArchipelError("not-one-word", "{word!r} is not a single word", word=word[:LONGEST_WORD])
    if category is None:
        return fields[0]
    if category.upper() not in categories(lang, packs):
        problem = unknown_name(
            Phrase("what-category", "category"), category.upper()[:LONGEST_WORD], categories(lang, packs)
        )
        raise ArchipelError(
            "malformed-entry", "{problem}; an entry is one word, with or without a category", problem=problem
        )
    return f"{fields[0]} {category.upper()}"


def _lines(path: Path) -> list[str]:
    try:
        data = path.read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise ArchipelError(placed(path, error)) from None
    except UnicodeDecodeError:
        raise ArchipelError("not-text", "{path}: not readable as text; save it as UTF-8", path=path) from None
    lines = text.splitlines()
    if lines and (header := HEADER.match(lines[0])) and int(header[1]) > VERSION:
        raise ArchipelError(
            "newer-word-list",
            "{path}: a word list of version {header} needs a newer Archipel",
            path=path,
            header=header[1],
        )
    return lines


def _change(path: Path, edit: Callable[[list[str]], list[str]]) -> bool:
    """Read, edit and write under a lock, so that two processes lose nothing of each other's."""
    from filelock import FileLock, Timeout

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.resolve().with_name(f".{path.name}.lock"), timeout=LOCK_SECONDS):
            before = _lines(path)
            lines = edit(before)
            if lines == before:
                return False
            if not (lines and HEADER.match(lines[0])):
                lines = [f"# archipel words, version {VERSION}", *lines]
            write_atomically(path, "".join(f"{line}\n" for line in lines).encode())
    except Timeout:
        raise ArchipelError("list-locked", "{path}: another program keeps the list locked", path=path) from None
    except OSError as error:
        raise ArchipelError("cannot-write", "{path}: cannot write: {cause}", path=path, cause=error) from None
    return True
