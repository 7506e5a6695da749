"""Builds a language's speller: the index of its words, the counts of its contexts, and the weights that rank."""

import json
import math
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

from archipel.core.sentence import Sentence
from archipel.corpus.training.speller.examples import Example, Examples, Pair, read_pairs
from archipel.corpus.training.speller.fit import Choice, fit
from archipel.corpus.training.speller.rivals import build_rivals
from archipel.corpus.treebank import read_treebank, treebank_files
from archipel.dictionary import Dictionary
from archipel.dictionary.bilingual import Bilingual
from archipel.dictionary.folding import letters
from archipel.resources.atomic_write import write_atomically
from archipel.resources.data_files import package_folder
from archipel.resources.packs import find_language
from archipel.speller.context import RAREST_PAIR, classes_of, count_classes
from archipel.speller.data import SpellingData, load_data, model_folder
from archipel.speller.index import Entry, write_index
from archipel.speller.keys import Sounds
from archipel.speller.ranking import Ranker
from archipel.speller.real_words import WEIGHTS

RAREST_SUGGESTION = 1.3  # Zipf frequency of a form, or of its lemma less one
RAREST_IN_USE = 1.3
TRANSLATED_WORDS = 150
SAME_SOUND = 1500


def build_speller(lang: str, treebanks: Path, pairs: Path | None = None) -> None:
    """Write the speller's files to the language's folder.

    `pairs` has a misspelling, a tab and its correction on each line. Without it, made slips stand in.
    """
    listed = read_pairs(pairs) if pairs else []
    language = find_language(lang)
    dictionary, data = Dictionary(language), load_data(language, None)
    treebank = [words for path in treebank_files(treebanks, lang, "train") for words in read_treebank(path)]
    examples = Examples(treebank, dictionary, data)
    folder = model_folder(language)
    with tempfile.TemporaryDirectory() as name:
        draft = Path(name)
        bigrams, sounds = _bigrams(data, examples.sentences), Sounds(data["sounds"])
        tagged = [[token.word for token in sentence.tokens] for sentence in examples.sentences]
        context = count_classes(tagged, data["speller"]["expected"])
        entries = _entries(dictionary, data, sounds, bigrams, context["classes"])
        write_index(draft, entries, bigrams | _spellings_in_use(lang, dictionary), sounds)
        _write_json(draft / "context.json", context | {RAREST_PAIR: round(min(bigrams.values(), default=0), 2)})
        _write_json(draft / "weights.json", {})
        _write_json(draft / "weights.json", fit(list(_choices(lang, dictionary, draft, examples, listed))))
        if real_words := data["speller"].get("real-words"):
            ranker = Ranker(None, dictionary, data, draft)
            zipfs = _zipfs(_packaged_counts(*real_words["words"]))
            _write_json(draft / WEIGHTS, build_rivals(ranker, dictionary, zipfs, examples.sentences, draft))
        folder.mkdir(parents=True, exist_ok=True)
        for path in draft.iterdir():
            write_atomically(folder / path.name, path.read_bytes())


def _entries(
    dictionary: Dictionary, data: SpellingData, sounds: Sounds, bigrams: dict[str, float], classes: list[str]
) -> Iterator[Entry]:
    from wordfreq import zipf_frequency

    pronounce = sounds.pronouncer()
    numbers = {name: number for number, name in enumerate(classes)}
    misspelt, rarest_headword = data["misspellings"], float(data["speller"].get("rarest-headword", 0))
    forms = {form for form in dictionary.forms() if form.replace("-", "").replace("'", "").isalpha()}
    for form in forms:
        lower = form.lower()
        if lower in misspelt or not form[0].isalpha() or (form != lower and lower in forms):
            continue
        lemmas = {reading.lemma for reading in dictionary.readings(form)}
        if form not in lemmas and any(_is_makeshift(form, lemma) for lemma in lemmas):
            continue
        lemma = max(map(dictionary.frequency, lemmas), default=0)
        zipf = max(dictionary.frequency(form), min(lemma - 1, 2.0), rarest_headword * (lower in lemmas))
        if zipf >= RAREST_SUGGESTION and form not in data["words"].get("bound", []) and not dictionary.offensive(form):
            heard = pronounce(dictionary.pronunciation(form) or "")
            # Who leaves out the accents writes what would be read otherwise.
            keys = list(dict.fromkeys([*map(sounds.of_spelling, (form, letters(form))), *filter(None, [heard])]))
            yield Entry(
                form, zipf, keys, classes_of(form, dictionary.readings(form), data["speller"]["expected"], numbers)
            )
    for text in data["words"].get("contractions", []) + data["words"].get("phrases", []):
        if text not in forms:
            zipf = bigrams.get(text, 4.0) if " " in text else zipf_frequency(text, dictionary.lang)
            yield Entry(text, zipf, [sounds.of_spelling(text)], [])


def _is_makeshift(form: str, lemma: str) -> bool:
    """Whether the form is only known as what keyboards make of a ligature, or of an accent on a capital."""
    lacks_ligature = any(
        len(letters(letter)) > 1 and letter not in form.lower() and letters(letter) in form for letter in lemma
    )
    return lacks_ligature or (form[0].isupper() and form[0].isascii() and not lemma[0].isascii())


def _bigrams(data: SpellingData, sentences: list[Sentence]) -> dict[str, float]:
    if source := data["speller"].get("bigrams"):
        return _zipfs(_packaged_counts(*source))
    counts: Counter[str] = Counter()
    for sentence in sentences:
        words = pairwise(token.text.lower() for token in sentence.tokens)
        counts.update(f"{one} {other}" for one, other in words if (one + other).isalpha())
    return _zipfs(counts)


def _packaged_counts(name: str, file: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for line in (package_folder(name) / file).read_text(encoding="utf-8-sig").splitlines():
        text, _, count = line.rpartition(" ")
        counts[text] += int(count)
    return counts


def _zipfs(counts: Counter[str]) -> dict[str, float]:
    total = counts.total()
    # A pair seen once or twice would mostly teach the model its own training sentence.
    return {pair: 9 + math.log10(count / total) for pair, count in counts.items() if count > 2}


def _spellings_in_use(lang: str, dictionary: Dictionary) -> dict[str, float]:
    """Names, terms and common misspellings: all that people write and the dictionary lacks."""
    from wordfreq import get_frequency_dict

    zipfs = ((word, 9 + math.log10(share)) for word, share in get_frequency_dict(lang).items() if word.isalpha())
    return {word: zipf for word, zipf in zipfs if zipf >= RAREST_IN_USE and not dictionary.readings(word)}


def _choices(lang: str, dictionary: Dictionary, folder: Path, made: Examples, listed: list[Pair]) -> Iterator[Choice]:
    """The examples are dealt out among the first languages, so that an add-on's methods get their weights too."""
    data = {l1: load_data(dictionary.language, l1) for l1 in (None, *dictionary.language.first_languages())}
    rankers = {l1: Ranker(l1, dictionary, data[l1], folder) for l1 in data}
    shared = [*made.of_pairs(listed), *made.of_treebank(), *made.of_morphology(), *made.of_slips(capitals=True)]
    shared += [*made.of_small_letters(), *made.of_apostrophes(), *made.of_same_sound(SAME_SOUND)]
    if "slips" in data[None]:
        shared += made.of_kinds()
    elif not listed:
        shared += made.of_slips(capitals=False)
    for turn, (l1, ranker) in enumerate(rankers.items()):
        yield from (_choice(ranker, example, tables=True) for example in shared[turn :: len(rankers)])
        table = data[l1]["misspellings"]
        own = [(wrong, table[wrong][0]) for wrong in table if l1 is None or wrong not in data[None]["misspellings"]]
        for example in made.of_pairs(own, 0.4):
            yield from (_choice(ranker, example, tables=tables) for tables in (True, False))
        if l1:
            words = made.of_pairs(_words_left_untranslated(l1, dictionary), 0.5)
            yield from (_choice(ranker, example, tables=True) for example in words)


def _words_left_untranslated(l1: str, dictionary: Dictionary) -> list[Pair]:
    from wordfreq import top_n_list

    bilingual = Bilingual(dictionary.language, l1)
    words = (word for word in top_n_list(l1, 4000)[300::3] if len(word) > 3 and not dictionary.readings(word))
    return [(word, found[0]) for word in words if (found := bilingual.from_first_language(word))][:TRANSLATED_WORDS]


def _choice(ranker: Ranker, example: Example, *, tables: bool) -> Choice:
    texts, options = ranker.options(example.suspect, tables=tables)
    if example.meant is None:
        return Choice(options, len(texts) + 1, example.weight)
    accepted = example.meant.lower().split("|")
    right = next((at for at, text in enumerate(texts) if text.lower() in accepted), len(texts))
    return Choice(options, right, example.weight)


def _write_json(path: Path, value: dict[str, Any]) -> None:
    path.write_text(json.dumps(value, ensure_ascii=False, sort_keys=True, separators=(",", ":")), encoding="utf-8")
