"""Tells "could agree" from "can't agree", over all the readings of each word."""

from collections.abc import Iterable

from archipel.automata.arcs import Node
from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import Island, Reading, Word

Bundle = dict[str, frozenset[str]]  # feature -> the "feature=value" it may have; a missing feature may have any


def agreeing_readings(word: Word, vocabulary: Vocabulary) -> list[Reading]:
    ignored = vocabulary.language.get("not-agreeing", ())
    return [reading for reading in word.readings if reading.features.isdisjoint(ignored)] or list(word.readings)


def bundles(node: Node, features: list[str], vocabulary: Vocabulary) -> list[Bundle]:
    """An island speaks through its registers, and through its head for the features that it has no register for."""
    own: Bundle = {}
    if isinstance(node, Island):
        registers = vocabulary.registers[node.kind]
        own = _bundle(node.marks, [feature for feature in features if feature in registers])
        features = [feature for feature in features if feature not in registers]
    if not features:
        return [own]
    readings = agreeing_readings(node.word, vocabulary)
    return [_bundle(reading.features, features) | own for reading in readings] or [own]


def _bundle(facts: Iterable[str], features: list[str]) -> Bundle:
    bundle: Bundle = {}
    for fact in facts:
        feature = fact.partition("=")[0]
        if feature in features:
            bundle[feature] = bundle.get(feature, frozenset()) | {fact}
    return bundle


def could_agree(nodes: list[Node], features: list[str], vocabulary: Vocabulary) -> bool:
    possible: list[Bundle] = [{}]
    for node in nodes:
        merged = [_merge(one, other) for other in bundles(node, features, vocabulary) for one in possible]
        possible = []
        for bundle in merged:
            if all(bundle.values()) and bundle not in possible:
                possible.append(bundle)
    return bool(possible)


def _merge(one: Bundle, other: Bundle) -> Bundle:
    return one | {feature: values & one.get(feature, values) for feature, values in other.items()}
