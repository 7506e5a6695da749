"""Lists each word's rivals, and fits the weights that choose between a word and its rivals.

The examples are the treebanks' words as they stand, and the same places with a made slip that gives another word.
"""

import math
import random
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from rapidfuzz.distance import OSA

from archipel.core.sentence import Sentence, Token
from archipel.corpus.training.speller.fit import Choice, fit
from archipel.dictionary import Dictionary
from archipel.speller.guess import Features
from archipel.speller.index import Entry
from archipel.speller.ranking import Ranker
from archipel.speller.real_words import NO_WORD, Evidence, Spelling, gains, write_rivals

RAREST_RIVAL = 3.5
UNCOUNTED_ZIPF = 2.0  # at most, for a word that the source of the pairs does not list
OPEN_CATEGORIES = ("NOUN", "VERB", "ADJ", "ADV")
EASE_OF_SAME_SOUND = -1.0  # at least; the costs of edits were learnt from slips that give no word
RIGHT_PLACES, WRONG_PLACES = 30_000, 5_000
HOPELESS = -4.0  # a context that seems to make up for longer odds is mostly some other error
USUAL_ZIPF = 4.2  # a rarer word has the benefit of the doubt, since its lack of pairs shows little
# Grammar words have uses that their nearest neighbours do not show, and automata watch them.
GRAMMAR_ZIPF, BENEFIT_OF_GRAMMAR = 5.7, 0.9

Priors = dict[str, dict[str, Features]]  # by the word as written, then by its rival


def build_rivals(
    ranker: Ranker, dictionary: Dictionary, zipfs: dict[str, float], sentences: list[Sentence], folder: Path
) -> Features:
    """Write the rivals, and return the weights. `zipfs` are of words, from the same texts as the word pairs."""
    entries = sorted(entry for entry in ranker.index.entries() if entry.word.isalpha())
    spellings = {
        word.lower(): Spelling(word.lower(), zipfs.get(word.lower(), min(zipf, UNCOUNTED_ZIPF)), classes, {})
        for word, zipf, _, classes in entries
    }
    priors: Priors = defaultdict(dict)
    for written, meant in _near_words([entry for entry in entries if entry.word.islower()], dictionary):
        ease = ranker.ease_of_slip(written.word, meant)
        if _sound_the_same(written.word, meant.word, dictionary):
            ease = max(ease, EASE_OF_SAME_SOUND)
        sizes = {"frequency": meant.zipf, "frequency as written": written.zipf, "length": len(written.word)}
        priors[written.word][meant.word] = {"other word": 1, "ease": ease, **sizes}
    weights = fit(list(_choices(Evidence(ranker), spellings, priors, sentences)))
    for text, rivals in priors.items():
        for rival, features in rivals.items():
            if (odds := sum(weights.get(name, 0) * value for name, value in features.items())) > HOPELESS:
                zipf = features["frequency as written"]
                doubt = max(0.0, USUAL_ZIPF - zipf) + BENEFIT_OF_GRAMMAR * (zipf > GRAMMAR_ZIPF)
                spellings[text].rivals[rival] = odds - doubt
    write_rivals(folder, [word for word in spellings.values() if word.rivals or word.zipf > UNCOUNTED_ZIPF])
    return weights


def _near_words(entries: list[Entry], dictionary: Dictionary) -> Iterator[tuple[Entry, Entry]]:
    """Each word as written, with each common word that it may stand for."""
    common = defaultdict(list)
    for entry in entries:
        if entry.zipf >= RAREST_RIVAL and len(entry.word) > 1:
            for key in _keys(entry):
                common[key].append(entry)
    for written in entries:
        for meant in {entry.word: entry for key in _keys(written) for entry in common.get(key, ())}.values():
            close = written.sounds[-1] == meant.sounds[-1] or OSA.distance(written.word, meant.word) < 2
            if close and len(written.word) > 1 and _is_slip(written.word, meant.word, dictionary):
                yield written, meant


def _keys(entry: Entry) -> list[str]:
    """Two words that sound alike, or are one edit apart, share a key."""
    word = entry.word
    return [word, f"/{entry.sounds[-1]}", *(word[:at] + word[at + 1 :] for at in range(len(word)))]


def _is_slip(written: str, meant: str, dictionary: Dictionary) -> bool:
    ours, theirs = dictionary.readings(written), dictionary.readings(meant)
    if not ours or not theirs or ours[0].category == "NUM":
        return False  # printed numbers are mostly digits, so their words' pairs are seldom counted
    if {reading.lemma for reading in ours} & {reading.lemma for reading in theirs}:
        return False  # another form of the same word is a matter of grammar
    if ours[0].category != theirs[0].category:
        return not dictionary.dialect(written)
    # So is another preposition or pronoun; and two nouns that sound the same may be two dialects' spellings.
    return ours[0].category in OPEN_CATEGORIES and not dictionary.dialect(written) and not dictionary.dialect(meant)


def _sound_the_same(one: str, other: str, dictionary: Dictionary) -> bool:
    sound = dictionary.pronunciation(one)
    return sound is not None and sound == dictionary.pronunciation(other)


def _choices(
    evidence: Evidence, spellings: dict[str, Spelling], priors: Priors, sentences: list[Sentence]
) -> Iterator[Choice]:
    def choice(tokens: list[Token], at: int, written: str) -> Choice:
        near = [tokens[near].text.lower() if 0 <= near < len(tokens) else "" for near in (at - 1, at + 1)]
        before, after = (spellings.get(text, NO_WORD) for text in near)
        rows, texts = evidence.rows(tokens, at), [written, *priors[written]]
        words = [spellings[text] for text in texts]
        own, *fits = (evidence.fit(before, word, after, evidence.class_fit(word, rows)) for word in words)
        options = [prior | gains(its, own) for prior, its in zip(priors[written].values(), fits, strict=True)]
        return Choice([{}, *options], texts.index(tokens[at].text), 1.0)

    # A slip is likelier to give a word that the writer knows.
    slips: dict[str, dict[str, float]] = defaultdict(dict)
    for written, rivals in priors.items():
        for meant, features in rivals.items():
            slips[meant][written] = math.exp(features["ease"] + features["frequency as written"])
    chance = random.Random(0)
    places = [(sentence.tokens, token) for sentence in sentences for token in sentence.tokens]
    right = [place for place in places if place[1].text in priors]
    for tokens, token in chance.sample(right, min(len(right), RIGHT_PLACES)):
        yield choice(tokens, token.index, token.text)
    wrong = [place for place in places if place[1].text in slips]
    risks = [math.sqrt(sum(slips[token.text].values())) for _, token in wrong]
    for tokens, token in chance.choices(wrong, risks, k=min(len(wrong), WRONG_PLACES)):
        made = slips[token.text]
        yield choice(tokens, token.index, chance.choices(list(made), list(made.values()))[0])
