"""Gathers the rows of each source that the recipe can name, and draws a stage's mixture from them."""

import hashlib
import random
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from archipel.checker import Checker
from archipel.core.errors import ArchipelError
from archipel.corpus.training.spotter.essays import Essay, own_essays, realec_essays, written_essays
from archipel.corpus.training.spotter.rows import Row, RowMaker, corrected, paragraphs_in
from archipel.corpus.treebank import read_treebank, text_of, treebank_files
from archipel.spotter.labels import Labels


@dataclass(frozen=True)
class Places:
    """Where the texts are. A source with no place is left out."""

    datasets: Path | None = None
    realec: Path | None = None
    treebanks: Path | None = None
    clean_text: Path | None = None
    essays: tuple[Path, ...] = ()

    def digest(self) -> str:
        """Changes when the texts do."""
        digest = hashlib.sha256()
        for place in (self.datasets, self.realec, self.treebanks, self.clean_text, *self.essays):
            for path in sorted(place.rglob("*")) if place and place.is_dir() else [place]:
                if path and path.is_file() and path.suffix != ".md":
                    digest.update(path.read_bytes())
            digest.update(b"\0")
        return digest.hexdigest()


def gather(checker: Checker, labels: Labels, places: Places, recipe: dict[str, Any]) -> dict[str, list[Row]]:
    lang, maker, chance = checker.settings.lang, RowMaker(checker, labels), random.Random(0)
    own = [essay for path in places.essays for essay in own_essays(path)]
    written: list[Essay] = []
    completed: list[Essay] = []
    rest: list[Essay] = []
    if places.datasets:
        folder = places.datasets / lang
        if not folder.is_dir():
            raise ArchipelError(
                "not-datasets",
                "{datasets}: expected the folder datasets/, which holds {lang}/written-essays/",
                datasets=places.datasets,
                lang=lang,
            )
        written = _not_held_out(written_essays(folder / "written-essays"))
        if places.realec:
            completed, rest = map(_not_held_out, realec_essays(places.realec, folder / "realec-completed"))
    least = float(recipe["least-corrections"]) / 100
    rest = [essay for essay in rest if len(essay.corrections) >= least * len(essay.text.split())]
    native = list(_treebank_sentences(places.treebanks, lang, recipe["treebank"])) if places.treebanks else []
    clean = list(paragraphs_in(places.clean_text)) if places.clean_text else []
    clean = chance.sample(clean, min(len(clean), int(recipe["clean-paragraphs"])))
    errors = checker.dictionary.language.yaml("judge/training.yaml")["errors"]
    return {
        "own": maker.of_essays(own, complete=True),
        "written": maker.of_essays(written, complete=True),
        "completed": maker.of_essays(completed, complete=True),
        "rest": maker.of_essays(rest, complete=False),
        "made-up": maker.of_correct_text(native, errors, chance),
        "spoilt-essays": maker.of_correct_text(map(corrected, [*own, *written]), errors, chance),
        "native": maker.of_correct_text(native, [], chance),
        "clean": maker.of_correct_text(clean, [], chance),
    }


def _not_held_out(essays: list[Essay]) -> list[Essay]:
    return [essay for essay in essays if not essay.held_out]


def _treebank_sentences(folder: Path, lang: str, name: str) -> Iterator[str]:
    for path in treebank_files(folder, lang, "train"):
        yield from map(text_of, read_treebank(path) if name in path.name else ())


def mixture(sources: dict[str, list[Row]], shares: dict[str, str], seed: str) -> list[Row]:
    """That share of each source's rows, in no order."""
    chance, rows = random.Random(seed), []
    for name, share in shares.items():
        rows += chance.sample(sources[name], round(len(sources[name]) * float(share)))
    return chance.sample(rows, len(rows))
