"""`archipel build` and `archipel evaluate`: make a language's dictionary and models again, and score them."""

from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.cli.extras import needing_extra
from archipel.cli.link_scores import link_tables
from archipel.cli.options import pack_option
from archipel.cli.terminal import printable
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.corpus.examples import Examples
from archipel.corpus.scoring.links import score_links
from archipel.corpus.scoring.models import evaluate as score
from archipel.corpus.training.crf import Trainer
from archipel.corpus.treebank import treebank_files
from archipel.dictionary import Dictionary
from archipel.engine.pipeline import Pipeline
from archipel.resources.packs import SHIPPED, Packs, find_language
from archipel.tagger import Tagger

# In the order in which they depend on each other.
PARTS = ("dictionary", "tagger", "chunker", "speller", "bilingual", "judge", "spotter")
# No recipe of a pack is ever run.
IN_A_PACK = ("tagger", "chunker")
# The parts that not every language has, and the file that tells.
OPTIONAL = {"bilingual": "build/bilingual.py", "judge": "judge/training.yaml", "spotter": "spotter/training.yaml"}
EXTRAS = {"judge": "build,deep", "spotter": "train"}

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_lang_option = click.option("--lang", default=Settings.lang, show_default=True, help="The language of the models.")
_treebanks_option = partial(
    click.option,
    "--treebanks",
    type=_FOLDER,
    help="A folder with Universal Dependencies files, such as en_ewt-train.conllu.",
)


@click.command()
@_lang_option
@pack_option
@_treebanks_option()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option(
    "--misspellings",
    type=_FILE,
    help="Pairs to fit the speller on: a misspelling, a tab and its correction on each line.",
)
@click.option("--datasets", type=_FOLDER, help="For the spotter: the folder datasets/ of Archipel's source.")
@click.option("--realec", type=_FILE, help="For the spotter: the REALEC corpus, as JSONL. It goes with --datasets.")
@click.option("--essays", type=_FILE, multiple=True, help="For the spotter: corrected essays of your own, as JSONL.")
@click.option("--clean-text", type=_FOLDER, help="For the spotter: a folder of correct text, in .txt or .rst files.")
@click.option("--base", type=_FOLDER, help="For the spotter: a RoBERTa model to start from, instead of a download.")
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), help="Write the spotter to this folder.")
def build(
    lang: str, packs: Packs, treebanks: Path | None, misspellings: Path | None, parts: tuple[str, ...], **spotter: Any
) -> None:
    """Build the named parts again, or all of them, in place of those that are installed.

    The spotter takes hours, and is built only if it is named.
    """
    find_language(lang, packs)
    if (SHIPPED / lang / "build").is_dir():
        packs, absent = (), [part for part, file in OPTIONAL.items() if not (SHIPPED / lang / file).exists()]
    else:
        absent = [part for part in PARTS if part not in IN_A_PACK]
        if set(parts) & set(absent):
            raise ArchipelError("pack-build", "of a pack's language, only the tagger and the chunker can be built")
    for part in parts:
        if part in absent:
            raise ArchipelError(
                "no-such-part", "the language {lang!r} has no {part} part to build", lang=lang, part=part
            )
    given = [name.replace("_", "-") for name, value in spotter.items() if value]
    parts = parts or tuple(part for part in PARTS if part not in absent and part != "spotter")
    if given and "spotter" not in parts:
        raise ArchipelError(
            "spotter-flag-alone", "--{given} is for the spotter, which is built only if it is named", given=given[0]
        )
    if "spotter" in parts and not (spotter["datasets"] or spotter["essays"]):
        raise ArchipelError(
            "spotter-needs-essays", "the spotter learns from corrected essays: name some with --datasets or --essays"
        )
    if "spotter" in parts and not spotter["out"]:
        raise ArchipelError("spotter-needs-out", "name a folder for the spotter with --out")
    if spotter["realec"] and not spotter["datasets"]:
        raise ArchipelError("realec-needs-datasets", "--realec needs --datasets, which completes its marking")
    for part in (part for part in PARTS if part in parts):
        if treebanks:
            treebank_files(treebanks, lang, "train")
        with needing_extra(EXTRAS.get(part, "build")):
            if part == "spotter":
                _build_spotter(lang, treebanks=treebanks, **spotter)
            else:
                _build(part, lang, packs, treebanks, misspellings)
        click.echo(f"built: {part}")


def _build_spotter(lang: str, base: Path | None, out: Path, **places: Any) -> None:
    from archipel.corpus.training.spotter.build import build_spotter
    from archipel.corpus.training.spotter.sources import Places

    build_spotter(lang, Places(**places), base, out, click.echo)


def _build(part: str, lang: str, packs: Packs, treebanks: Path | None, misspellings: Path | None) -> None:
    if part == "bilingual":
        import_module(f"archipel.languages.{lang}.build.bilingual").build_bilingual(find_language(lang, packs).path())
    elif treebanks is None:
        raise ArchipelError(
            "needs-treebanks", "the {part} is built from treebanks: name their folder with --treebanks", part=part
        )
    elif part == "dictionary":
        import_module(f"archipel.languages.{lang}.build").build_dictionary(treebanks)
    elif part == "tagger":
        Trainer(find_language(lang, packs), treebanks).train_tagger()
    elif part == "chunker":
        Trainer(find_language(lang, packs), treebanks).train_chunker()
    elif part == "judge":
        import_module("archipel.corpus.training.judge").build_heads(lang, treebanks)
    else:
        import_module("archipel.corpus.training.speller.build").build_speller(lang, treebanks, misspellings)


@click.command()
@_lang_option
@pack_option
@_treebanks_option(required=True)
@click.option(
    "--part", type=click.Choice(["test", "dev", "train"]), default="test", show_default=True, help="Never tune on test."
)
@click.option("--by-automaton", is_flag=True, help="Also print how often each automaton's links are right.")
def evaluate(lang: str, packs: Packs, treebanks: Path, part: str, by_automaton: bool) -> None:
    """Score the categories, noun phrases, links and clauses against each treebank."""
    language = find_language(lang, packs)
    examples, tagger, noun_phrases = Examples(language), Tagger(Dictionary(language)), NounPhraseModel(language)
    scores = [(path, score(path, examples, tagger, noun_phrases)) for path in treebank_files(treebanks, lang, part)]
    click.echo(f"{'treebank':<20}{'tokens':>8}{'accuracy':>10}{'NP precision':>14}{'NP recall':>11}{'NP F1':>7}")
    for path, (tokens, accuracy, precision, recall, f1) in scores:
        name = printable(path.name.partition(".")[0])
        click.echo(f"{name:<20}{tokens:>8}{accuracy:>10.2f}{precision:>14.2f}{recall:>11.2f}{f1:>7.2f}")
    if "clauses" in examples.recipe:
        pipeline = Pipeline(Settings(lang=lang, packs=packs))
        for path, _ in scores:
            lines = link_tables(score_links(path, examples, pipeline), by_automaton)
            click.echo("\n".join(map(printable, ["", path.name.partition(".")[0], *lines])))
