"""Loads everything that a check can need, and copies the cache that this fills to the folder in its argument."""

import contextlib
import gc
import shutil
import sys
from itertools import chain
from pathlib import Path

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.engine.choosing import POLICY
from archipel.resources.catalogue import explanation_languages
from archipel.resources.disk_cache import cache_folder, cached_yaml
from archipel.resources.packs import find_language, languages


def fill_cache() -> None:
    for path in (POLICY, *Path(__file__).parent.glob("*.yaml")):
        cached_yaml(path)
    for lang in languages():
        folder = find_language(lang)
        for l1 in (None, *folder.first_languages()):
            checker = Checker(lang, l1)
            # An unknown word opens the speller's tables, and the list of problem words is read at its first use.
            checker.check("a qwertzuiop")
            checker.problem_words("a")
        with contextlib.suppress(ArchipelError):
            checker.changed(disable="?")  # an unknown name is looked for among the automata of deep mode too
        for reader in explanation_languages():
            checker.changed(explain_in=reader).groups()
            checker.changed(explain_in=reader).check("a qwertzuiop")
        for path in chain(*map(folder.path().glob, ("*.yaml", "l1/*/*.yaml", "patterns/*.yaml"))):
            cached_yaml(path)


if __name__ == "__main__":
    gc.disable()
    fill_cache()
    shutil.copytree(cache_folder(), sys.argv[1])
