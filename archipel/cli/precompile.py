"""Loads everything that a check can need, and copies the cache that this fills to the folder in its argument."""

import contextlib
import gc
import shutil
import sys
from itertools import chain, product

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.engine.choosing import POLICY
from archipel.resources.catalogue import catalogue, explanation_languages
from archipel.resources.disk_cache import cache_folder, cached_yaml
from archipel.resources.packs import find_language, languages

SECTIONS = ("report", "editor", "server")  # what the front ends say of a check


def fill_cache() -> None:
    cached_yaml(POLICY)
    for reader, section in product(explanation_languages(), SECTIONS):
        catalogue(reader).section(section)
    for lang in languages():
        folder = find_language(lang)
        for l1 in (None, *folder.first_languages()):
            checker = Checker(lang, l1, quick=True)
            # An unknown word opens the speller's tables, and the list of problem words is read at its first use.
            checker.check("a qwertzuiop")
            checker.problem_words("a")
        with contextlib.suppress(ArchipelError):
            checker.changed(disable="?")  # an unknown name is looked for among the automata of the models too
        for reader in explanation_languages():
            checker.changed(explain_in=reader).groups()
            checker.changed(explain_in=reader).check("a qwertzuiop")
            catalogue(reader).section(f"{lang}/questions")
        for path in chain(
            *map(folder.path().glob, ("*.yaml", "l1/*/*.yaml", "patterns/*.yaml", "spotter/spotter.yaml"))
        ):
            cached_yaml(path)


if __name__ == "__main__":
    gc.disable()
    fill_cache()
    shutil.copytree(cache_folder(), sys.argv[1])
