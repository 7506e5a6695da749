"""A checked language's data that a reader sees: its English stands in it, and a catalogue's section translates it."""

from functools import lru_cache

from archipel.resources.catalogue import Catalogue, Entries
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.packs import Language


def in_english(language: Language, name: str) -> Entries:
    """The file `<name>.yaml`, or else the files of the folder `<name>/`, each under its own name."""
    if language.has(f"{name}.yaml"):
        return dict(language.yaml(f"{name}.yaml") or {})
    return {path.stem: cached_yaml(path) for path in (language / name).yaml_files()}


@lru_cache(maxsize=64)
def described(language: Language, name: str, catalogue: Catalogue) -> Entries:
    return catalogue.translated(f"{language.code}/{name}", in_english(language, name))
