"""Word families: the listed ones first, then relatives by suffix or by WordNet, one or two steps away."""

from collections import defaultdict
from collections.abc import Iterator
from os.path import commonprefix
from typing import Any

from archipel.languages.en.build.sources import Lexeme

_CATEGORIES = ("NOUN", "VERB", "ADJ", "ADV")
MAX_RELATIVES = 4
MIN_ZIPF = 1.8
# Penalties, on the Zipf scale.
SECOND_STEP = 1.0
ONE_SOURCE = 0.5
AGENT_OR_SAME_SPELLING = 1.5


def families(
    rules: dict[str, Any], links: set[tuple[Lexeme, Lexeme]], lexemes: set[Lexeme], zipf: dict[str, float]
) -> dict[tuple[str, str, str], list[str]]:
    unrelated = {frozenset(pair.split()) for pair in rules["unrelated"].split(",")}
    by_suffix = set(_suffix_links(rules["suffixes"], lexemes))
    neighbours: dict[Lexeme, dict[Lexeme, float]] = defaultdict(dict)
    for one, other in sorted(links | by_suffix):
        alike = len(commonprefix([one[0], other[0]])) >= 2  # noqa: RUF071
        if alike and one in lexemes and other in lexemes and frozenset((one[0], other[0])) not in unrelated:
            confirmed = (one, other) in by_suffix and ((one, other) in links or (other, one) in links)
            cost = min(neighbours[one].get(other, ONE_SOURCE), 0 if confirmed else ONE_SOURCE)
            neighbours[one][other] = neighbours[other][one] = cost

    found: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for (lemma, category), near in neighbours.items():
        costs = {far: SECOND_STEP + ONE_SOURCE for step in near for far in neighbours[step]} | near
        ranked = []
        for (word, to_category), cost in costs.items():
            if zipf.get(word.lower(), 0) >= MIN_ZIPF and frozenset((lemma, word)) not in unrelated:
                is_agent = to_category == "NOUN" and word.endswith(("er", "or", "ist", "ing")) and word > lemma[:-1]
                cost += AGENT_OR_SAME_SPELLING * (is_agent or word == lemma)
                ranked.append((cost - zipf[word.lower()], word, to_category))
        for _, word, to_category in sorted(ranked):
            if (word, to_category) != (lemma, category):
                found[lemma, category, to_category].append(word)

    for row in rules["families"]:
        places = dict(zip(_CATEGORIES, map(str.split, row.split("|")), strict=True))
        for category, lemmas in places.items():
            for lemma in lemmas:
                for to_category, words in places.items():
                    best = [word for word in words if (word, to_category) != (lemma, category)]
                    found[lemma, category, to_category][:0] = best
    return {key: list(dict.fromkeys(words))[:MAX_RELATIVES] for key, words in found.items() if words}


def _suffix_links(suffixes: dict[str, str], lexemes: set[Lexeme]) -> Iterator[tuple[Lexeme, Lexeme]]:
    for categories, pairs in suffixes.items():
        category, to_category = categories.split()
        endings = [pair.replace("-", "").split(">") for pair in pairs.split()]
        shortest = 3 if to_category == "ADV" else 4
        for lemma in (lemma for lemma, its in lexemes if its == category and len(lemma) >= shortest):
            for old, new in endings:
                if lemma.endswith(old) and (derived := (lemma.removesuffix(old) + new, to_category)) in lexemes:
                    yield (lemma, category), derived
