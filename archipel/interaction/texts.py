"""The editor's section of the catalogue: its messages, its counts, its commands and the names of keys."""

from archipel.core.settings import Settings
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.catalogue import Phrases, catalogue, catalogue_of, fill


class Texts(Phrases):
    def __init__(self, settings: Settings) -> None:
        section = catalogue_of(settings).section("editor")
        known = catalogue(DEFAULT_LANGUAGE).section("editor")["commands"]  # a translator may misspell a name
        super().__init__(settings.explain_in, section["messages"])
        self._counts: dict[str, str] = section["counts"]
        self.commands: dict[str, dict[str, str]] = {name: section["commands"][name] for name in known}
        self.key_names: dict[str, str] = section["keys"]

    def count(self, thing: str, number: int) -> str:
        return fill(self._counts[thing], {"n": number})
