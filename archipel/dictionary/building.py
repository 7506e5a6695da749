"""What the recipes of all languages' dictionaries share."""

from collections.abc import Iterator, Mapping

from archipel.core.sentence import Reading
from archipel.dictionary.morphology import features


def zipf_frequencies(lang: str) -> dict[str, float]:
    from wordfreq import get_frequency_list

    return {word: 9 - n / 100 for n, words in enumerate(get_frequency_list(lang, "large")) for word in words}


def listed_readings(rows: dict[str, dict[str, str]]) -> Iterator[tuple[str, Reading]]:
    """From a table by category and then by features, whose words are written `form` or `form:lemma`."""
    for category, by_features in rows.items():
        for found, words in by_features.items():
            for form, _, lemma in (word.partition(":") for word in words.split()):
                yield form, Reading(lemma or form, category, features(found))


def with_twins(form: str, readings: Mapping[str, list[Reading]]) -> list[Reading]:
    """A spelling with capitals holds the readings of those with fewer."""
    twins = (form, form.capitalize() if form.isupper() else form, form.lower())
    return list(dict.fromkeys(reading for twin in twins for reading in readings.get(twin, ())))
