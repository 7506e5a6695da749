"""Reads and checks an add-on's problem-word files, and words each entry's gloss and explanation."""

from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.core.problem_word import RISKS
from archipel.resources.catalogue import fill
from archipel.resources.data_files import Text, read_yaml
from archipel.resources.disk_cache import cached, cached_yaml, stamp
from archipel.resources.packs import Folder, Language

CONFUSION = "confusion"
_COMMON_KEYS = ("risk", "category", "quiet", "alert")
_KEYS = {
    "false-friend": (*_COMMON_KEYS, "means", "not", "also"),
    "false-loan": (*_COMMON_KEYS, "means", "not", "also"),
    CONFUSION: (*_COMMON_KEYS, "words", "marks"),
}

Cue = tuple[str, str]  # a pattern of the rule language, and its file and line


class Sense(NamedTuple):
    """One meaning, in the writer's first language and in the language of the text."""

    word: str  # the headword that it belongs to, if any
    translation: str
    wording: str
    example: str

    def values(self, role: str) -> dict[str, str]:
        return {f"{role}.{field}": text for field, text in self._asdict().items()}


class Entry(NamedTuple):
    id: str
    kind: str
    risk: str
    categories: list[str]
    marks: list[str]  # the lemmas or forms that are marked
    senses: list[tuple[str, ...]]  # as `Sense`: the word's own and the mistaken one, or one for each word of a set
    quiet: list[Cue]
    alert: list[Cue]

    @property
    def words(self) -> list[str]:
        """The marked words, and the other words of a set."""
        return list(dict.fromkeys([*self.id.split("/"), *self.marks]))

    def describe(self, wording: dict[str, Any], word: str) -> tuple[str, str]:
        """The gloss and the explanation for `word`, from the templates of one language."""
        templates = wording[self.kind]
        senses = [Sense(*sense) for sense in self.senses]
        if self.kind != CONFUSION:
            values = senses[0].values("means") | senses[1].values("mistaken")
            return fill(templates["gloss"], values), fill(templates["explanation"], values)
        senses.sort(key=lambda sense: sense.word != word)
        gloss = templates["between"].join(fill(templates["gloss"], sense.values("means")) for sense in senses)
        lines = [templates["heading"], *(fill(templates["explanation"], sense.values("means")) for sense in senses)]
        return gloss, "\n".join(lines)


def problem_word_folder(language: Language, l1: str) -> Folder:
    return language.add_on(l1) / "problem-words"


@lru_cache(maxsize=8)
def entries_by_word(language: Language, l1: str) -> dict[str, list[Entry]]:
    folder = problem_word_folder(language, l1)
    paths = folder.yaml_files()
    described = language.path("language.yaml")

    def read_all() -> list[tuple[Any, ...]]:
        return [tuple(entry) for path in paths for entry in read_entries(path, cached_yaml(described)["categories"])]

    index: dict[str, list[Entry]] = {}
    for entry in map(Entry._make, cached(str(folder), stamp([*paths, described, Path(__file__)]), read_all)):
        for word in entry.words:
            index.setdefault(word, []).append(entry)
    return index


def read_entries(path: Path, categories: list[str]) -> list[Entry]:
    file = read_yaml(path, lines=True)
    if not isinstance(file, dict) or set(file) != {"kind", "category", "entries"} or not _is_table(file["entries"]):
        raise ArchipelError(
            "not-problem-words",
            "{path}: needs just the keys kind, category and entries, and fields under each entry",
            path=path,
        )
    entries = []
    for name, fields in file["entries"].items():
        try:
            described = {"category": file["category"], **fields}
            entries.append(_entry(path, str(name), str(file["kind"]), described, categories))
        except ValueError as error:
            raise ArchipelError(placed(f"{path}:{name.line}: {name}", error)) from None
    return entries


def _is_table(entries: Any) -> bool:
    return isinstance(entries, dict) and all(isinstance(fields, dict) for fields in entries.values())


def _entry(path: Path, name: str, kind: str, fields: dict[str, Any], categories: list[str]) -> Entry:
    def text(key: str) -> str:
        if not isinstance(value := fields.get(key, ""), str):
            raise ValueError(Phrase("takes-one-line", "{key} must be one line of text", key=key))
        return str(value)

    _require(Phrase("what-kind", "kind"), [kind], list(_KEYS))
    _require(Phrase("what-key", "key"), list(fields), list(_KEYS[kind]))
    _require(Phrase("what-risk", "risk"), [text("risk")], list(RISKS))
    _require(Phrase("what-category", "category"), text("category").split() or [""], categories)
    if kind == CONFUSION:
        words, lines = name.split("/"), fields.get("words")
        if not isinstance(lines, list) or len(lines) != len(words):
            raise ValueError(Phrase("line-for-each-word", "words needs one line for each word of the set"))
        senses = [_sense(word, line) for word, line in zip(words, lines, strict=True)]
        marks = text("marks").split() or words
        _require(Phrase("what-word-of-set", "word of the set"), marks, words)
    else:
        senses = [_sense(name, text("means")), _sense("", text("not"))]
        marks = [name, *text("also").split()]
    quiet, alert = (_cues(path, key, fields.get(key, [])) for key in ("quiet", "alert"))
    return Entry(name, kind, text("risk"), text("category").split(), marks, senses, quiet, alert)


def _cues(path: Path, key: str, written: Any) -> list[Cue]:
    patterns = written if isinstance(written, list) else [written]
    if not all(isinstance(pattern, Text) and pattern.strip() for pattern in patterns):
        raise ValueError(Phrase("takes-patterns", "{key} must be a pattern, or a list of patterns", key=key))
    return [(str(pattern), f"{path}:{pattern.line}") for pattern in patterns]


def _require(what: str, names: list[str], valid: list[str]) -> None:
    for name in names:
        if name not in valid:
            raise ValueError(unknown_name(what, name, valid))


def _sense(word: str, line: Any) -> tuple[str, ...]:
    parts = [part.strip() for part in line.split("|")] if isinstance(line, str) else []
    if len(parts) != len(Sense._fields) - 1 or not all(parts):
        raise ValueError(
            Phrase("malformed-meaning", "a meaning is written 'first language | language of the text | example'")
        )
    return (word, *parts)
