"""What the pages and the review say, in the teacher's language."""

from typing import Any, NamedTuple

from archipel.core.settings import Settings
from archipel.resources.catalogue import Phrases, catalogue, catalogue_of, explanation_languages
from archipel.resources.descriptions import described
from archipel.resources.packs import Packs, find_language


def conventions(packs: Packs = ()) -> list[dict[str, Any]]:
    """How a spreadsheet in each language heads its columns and writes its dates."""
    return [catalogue(language, packs).section("spreadsheet") for language in explanation_languages(packs)]


class Lesson(NamedTuple):
    title: str
    text: str = ""


class Wording(Phrases):
    def __init__(self, settings: Settings) -> None:
        self._catalogue, self._packs = catalogue_of(settings), settings.packs
        super().__init__(settings.explain_in, self._catalogue.section("classroom"))
        self.spreadsheet: dict[str, Any] = self._catalogue.section("spreadsheet")

    def decimal(self, number: float) -> str:
        return f"{number:.1f}".replace(".", self.spreadsheet["decimal"])

    def whole(self, number: int) -> str:
        return f"{number:,}".replace(",", self.spreadsheet["thousands"])

    def date(self, date: str) -> str:
        if not date:
            return ""
        year, month, day = map(int, date.split("-"))
        return f"{day} {dict(enumerate(self.spreadsheet['months'].split(), 1)).get(month, month)} {year}"

    def kinds(self, lang: str) -> dict[str, str]:
        """The kinds of error in texts of `lang`, each with its title."""
        return described(find_language(lang, self._packs), "types", self._catalogue)

    def kind(self, lang: str, kind: str) -> str:
        return self.kinds(lang).get(kind, kind)

    def lesson(self, lang: str, topic: str) -> Lesson | None:
        page = described(find_language(lang, self._packs), "grammar", self._catalogue).get(topic)
        return Lesson(page["title"], page["text"]) if page else None
