"""`archipel build` and `archipel evaluate`: make a language's dictionary and models again, and score them."""

from functools import partial
from importlib import import_module
from pathlib import Path

import click

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.cli.extras import needing_extra
from archipel.cli.terminal import printable
from archipel.core.errors import ArchipelError
from archipel.core.settings import Settings
from archipel.corpus.examples import Examples
from archipel.corpus.scoring.models import evaluate as score
from archipel.corpus.training.crf import Trainer
from archipel.corpus.treebank import treebank_files
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language
from archipel.tagger import Tagger

# In the order in which they depend on each other.
PARTS = ("dictionary", "tagger", "chunker", "speller", "bilingual", "judge")
# The parts that not every language has, and the file that tells.
OPTIONAL = {"bilingual": "build/bilingual.py", "judge": "judge/training.yaml"}

_lang_option = click.option("--lang", default=Settings.lang, show_default=True, help="The language of the models.")
_treebanks_option = partial(
    click.option,
    "--treebanks",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder with Universal Dependencies files, such as en_ewt-train.conllu.",
)


@click.command()
@_lang_option
@_treebanks_option()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option(
    "--misspellings",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Pairs to fit the speller on: a misspelling, a tab and its correction on each line.",
)
def build(lang: str, treebanks: Path | None, misspellings: Path | None, parts: tuple[str, ...]) -> None:
    """Build the named parts again, or all of them, in place of those that are installed."""
    absent = [part for part, file in OPTIONAL.items() if not find_language(lang).has(file)]
    for part in parts:
        if part in absent:
            raise ArchipelError(f"the language {lang!r} has no {part} part to build")
    for part in PARTS:
        if part in parts or not (parts or part in absent):
            if treebanks:
                treebank_files(treebanks, lang, "train")
            with needing_extra("build,deep" if part == "judge" else "build"):
                _build(part, lang, treebanks, misspellings)
            click.echo(f"built: {part}")


def _build(part: str, lang: str, treebanks: Path | None, misspellings: Path | None) -> None:
    if part == "bilingual":
        import_module(f"archipel.languages.{lang}.build.bilingual").build_bilingual(find_language(lang).path())
    elif treebanks is None:
        raise ArchipelError(f"the {part} is built from treebanks: name their folder with --treebanks")
    elif part == "dictionary":
        import_module(f"archipel.languages.{lang}.build").build_dictionary(treebanks)
    elif part == "tagger":
        Trainer(find_language(lang), treebanks).train_tagger()
    elif part == "chunker":
        Trainer(find_language(lang), treebanks).train_chunker()
    elif part == "judge":
        import_module("archipel.corpus.training.judge").build_heads(lang, treebanks)
    else:
        import_module("archipel.corpus.training.speller.build").build_speller(lang, treebanks, misspellings)


@click.command()
@_lang_option
@_treebanks_option(required=True)
@click.option("--part", type=click.Choice(["test", "dev"]), default="test", show_default=True, help="Tune on dev only.")
def evaluate(lang: str, treebanks: Path, part: str) -> None:
    """Print category accuracy and noun-phrase precision, recall and F1, on each treebank's own tokens."""
    language = find_language(lang)
    examples, tagger, noun_phrases = Examples(language), Tagger(Dictionary(language)), NounPhraseModel(language)
    scores = [(path, score(path, examples, tagger, noun_phrases)) for path in treebank_files(treebanks, lang, part)]
    click.echo(f"{'treebank':<20}{'tokens':>8}{'accuracy':>10}{'NP precision':>14}{'NP recall':>11}{'NP F1':>7}")
    for path, (tokens, accuracy, precision, recall, f1) in scores:
        name = printable(path.name.partition(".")[0])
        click.echo(f"{name:<20}{tokens:>8}{accuracy:>10.2f}{precision:>14.2f}{recall:>11.2f}{f1:>7.2f}")
