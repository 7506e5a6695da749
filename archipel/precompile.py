"""Loads everything that a check can need, and copies the cache that this fills: python -m archipel.precompile FOLDER"""

import gc
import shutil
import sys
from pathlib import Path

from archipel.cache import cache_folder, cached_yaml
from archipel.checker import Checker
from archipel.datafiles import first_languages, language_folder, languages, yaml_files


def fill_cache() -> None:
    for path in Path(__file__).parent.glob("cli/*.yaml"):
        cached_yaml(path)
    for lang in languages():
        folder = language_folder(lang)
        for l1 in (None, *first_languages(lang)):
            checker = Checker(lang, l1)
            # An unknown word opens the speller's tables, and the list of problem words is read at its first use.
            checker.check("a qwertzuiop")
            checker.problem_words("a")
        checker.pipeline.rulebook.add_on_ids()
        for path in (*folder.glob("*.yaml"), *folder.glob("l1/*/*.yaml"), *yaml_files(folder / "patterns")):
            cached_yaml(path)


if __name__ == "__main__":
    gc.disable()
    fill_cache()
    shutil.copytree(cache_folder(), sys.argv[1])
