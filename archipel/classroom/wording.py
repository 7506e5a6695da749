"""What the pages and the review say, in the teacher's language: one YAML file for each."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from archipel.core.settings import EXPLANATION_LANGUAGES
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.packs import find_language


@cache
def _file(language: str) -> Any:
    return cached_yaml(Path(__file__).with_name("texts") / f"{language}.yaml")


def conventions() -> list[dict[str, Any]]:
    """How a spreadsheet in each language heads its columns and writes its dates."""
    return [_file(language)["spreadsheet"] for language in EXPLANATION_LANGUAGES]


@cache
def kinds(lang: str) -> dict[str, dict[str, str]]:
    """The kinds of error in texts of `lang`, each with its titles."""
    return dict(find_language(lang).yaml("types.yaml"))


class Lesson(NamedTuple):
    title: str
    text: str = ""


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language
        self.spreadsheet: dict[str, Any] = _file(language)["spreadsheet"]
        self._phrases: dict[str, str] = _file(language)["phrases"]

    def __call__(self, name: str, /, **values: object) -> str:
        """A phrase. One written "one|several" is chosen by `n`."""
        forms = self._phrases[name].split("|")
        return forms[0 if values.get("n") == 1 else -1].format(**values)

    def decimal(self, number: float) -> str:
        return f"{number:.1f}".replace(".", self.spreadsheet["decimal"])

    def whole(self, number: int) -> str:
        return f"{number:,}".replace(",", self.spreadsheet["thousands"])

    def date(self, date: str) -> str:
        if not date:
            return ""
        year, month, day = map(int, date.split("-"))
        return f"{day} {self.spreadsheet['months'].split()[month - 1]} {year}"

    def kind(self, lang: str, kind: str) -> str:
        return kinds(lang).get(kind, {}).get(self.language, kind)

    def lesson(self, lang: str, topic: str) -> Lesson | None:
        return _lessons(lang, self.language).get(topic)


@cache
def _lessons(lang: str, language: str) -> dict[str, Lesson]:
    pages = {path.stem: cached_yaml(path) for path in (find_language(lang) / "grammar").yaml_files()}
    return {topic: Lesson(page["title"][language], page["text"][language]) for topic, page in pages.items()}
