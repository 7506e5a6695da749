"""The editor's section of the catalogue: its messages, its counts, its commands and the names of keys."""

from archipel.core.settings import Settings
from archipel.resources.catalogue import Phrases, catalogue_of, fill


class Texts(Phrases):
    def __init__(self, settings: Settings) -> None:
        section = catalogue_of(settings).section("editor")
        super().__init__(settings.explain_in, section["messages"])
        self._counts: dict[str, str] = section["counts"]
        self.commands: dict[str, dict[str, str]] = section["commands"]
        self.key_names: dict[str, str] = section["keys"]

    def count(self, thing: str, number: int) -> str:
        return fill(self._counts[thing], {"n": number})
