"""The product's words, in each language of explanations.

A catalogue is the folder `<code>/catalogue/` of any pack. A section of it is the file `<name>.yaml` and all the files
under `<name>/`. Sections about one checked language lie in a folder named by its code, as in `fr/catalogue/en/rules/`.
Entries are merged by id, so a pack may give only some. What a catalogue lacks is said in English: that of the English
catalogue, or the text that stands beside the automaton or the data that it describes.

A text has blanks, as in `{path}`. If `n` is among the values, it may have forms: "one|several" or "none|one|several".
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.disk_cache import cached, stamp
from archipel.resources.packs import Packs, all_packs

FOLDER = "catalogue"
BLANK = re.compile(r"\{([\w.]+)\}")
Entries = dict[str, Any]


def fill(template: str, values: Mapping[str, object]) -> str:
    if "n" in values:
        *fewer, several = template.split("|")
        forms: dict[object, str] = dict(zip((1, 0), reversed(fewer), strict=False))
        template = forms.get(values["n"], several)
    return BLANK.sub(lambda blank: str(values.get(blank[1], blank[0])), template)


class Phrases:
    """The texts of one section. Call it with an id and the values of the blanks."""

    def __init__(self, language: str, texts: Entries) -> None:
        self.language = language
        self.texts = texts

    def __call__(self, name: str, /, **values: object) -> str:
        return fill(self.texts[name], values)


class Catalogue:
    def __init__(self, language: str, packs: Packs = ()) -> None:
        self.language = language
        self._packs = packs
        self._sections: dict[str, Entries] = {}

    def section(self, name: str) -> Entries:
        if name not in self._sections:
            english = {} if self.language == DEFAULT_LANGUAGE else self._read(DEFAULT_LANGUAGE, name)
            self._sections[name] = overlaid(english, self._read(self.language, name), same_blanks=True)
        return self._sections[name]

    def phrases(self, name: str) -> Phrases:
        return Phrases(self.language, self.section(name))

    def translated(self, name: str, english: Entries) -> Entries:
        """Data whose texts are in English, with those of a section in their place."""
        texts = self.section(name)
        return {key: overlaid(value, texts.get(key), same_blanks=True) for key, value in english.items()}

    def _read(self, language: str, name: str) -> Entries:
        places = (all_packs(self._packs) / language / FOLDER / name).layers
        found = (path for place in places for path in (place.with_name(f"{place.name}.yaml"), *yaml_files(place)))
        paths = [path for path in found if path.is_file()]
        return cached(f"catalogue {' '.join(map(str, paths))}", stamp(paths), lambda: _merged(paths)) if paths else {}


@lru_cache(maxsize=16)
def catalogue(language: str, packs: Packs = ()) -> Catalogue:
    return Catalogue(language, packs)


def catalogue_of(settings: Settings) -> Catalogue:
    return catalogue(settings.explain_in, settings.packs)


def phrases(section: str, settings: Settings) -> Phrases:
    return catalogue_of(settings).phrases(section)


def explanation_languages(packs: Packs = ()) -> list[str]:
    """English first."""
    root = all_packs(packs)
    return list(dict.fromkeys([DEFAULT_LANGUAGE, *(code for code in root.subfolders() if (root / code).has(FOLDER))]))


def overlaid(under: Any, over: Any, same_blanks: bool = False) -> Any:
    """`over` in the place of `under`, key by key at every depth, except where it is empty or could not be shown."""
    if under is None:
        return over
    if not over or type(over) is not type(under):
        return under
    if isinstance(over, dict):
        return under | {key: overlaid(under.get(key), value, same_blanks) for key, value in over.items()}
    if same_blanks and isinstance(over, str) and "{" in over:
        return over if {*BLANK.findall(over)} <= {*BLANK.findall(under)} else under
    return over


def _merged(paths: list[Path]) -> Entries:
    entries: Entries = {}
    for path in paths:
        more = read_yaml(path) or {}
        if not isinstance(more, dict):
            raise ArchipelError(
                "not-a-catalogue", "{path}:1: a catalogue's file holds ids, each with its text", path=path
            )
        entries = overlaid(entries, more)
    return entries
