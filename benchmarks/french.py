"""French on a treebank's text: alarms on it as it stands, and agreement errors that are put into it at random.

    python benchmarks/french.py fr_gsd-test.conllu.gz [--seed N] [--show]

Each sentence gets at most one error, at a place where the treebank's own annotation shows agreement; the checker plays
no part in the choice. An error is rightly fixed if some finding's first suggestion gives the sentence back.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from archipel import Checker
from archipel.core.edits import apply
from archipel.corpus.treebank import TreeWord, read_treebank, text_of
from archipel.dictionary import Dictionary

OTHER = {
    "Number=Sing": "number=plur",
    "Number=Plur": "number=sing",
    "Gender=Masc": "gender=fem",
    "Gender=Fem": "gender=masc",
}


class Error(NamedTuple):
    kind: str
    word: TreeWord
    wrong: str


def with_error(words: list[TreeWord], error: Error) -> str:
    return text_of(word._replace(written=error.wrong) if word is error.word else word for word in words)


def place_of(word: TreeWord, words: list[TreeWord]) -> tuple[str, tuple[str, ...]] | None:
    """What kind of agreeing word this is, and the features that an error may change."""
    relations = {other.relation.partition(":")[0]: other for other in words if other.head == word.id}
    if word.upos == "DET" and words[word.head - 1].upos == "NOUN":
        return "determiner", ("Gender",)
    if word.upos == "NOUN" and "det" in relations:
        return "noun", ("Number",)
    if word.upos == "ADJ" and word.relation == "amod":
        return "adjective", ("Gender", "Number")
    if word.upos == "ADJ" and {"cop", "nsubj"} <= relations.keys():
        return "attribute", ("Gender", "Number")
    if "VerbForm=Part" in word.features and "nsubj" in relations:
        is_with_etre = any(other.head == word.id and other.lemma == "être" for other in words)
        return ("participle", ("Gender", "Number")) if is_with_etre else None
    return ("verb", ("Number",)) if "VerbForm=Fin" in word.features and "Person=3" in word.features else None


def possible_errors(words: list[TreeWord], dictionary: Dictionary) -> Iterator[Error]:
    for word in words:
        stands_alone = word.written == word.form and word.form.isalpha() and word.form.islower()
        if stands_alone and (place := place_of(word, words)):
            for feature in sorted(word.features & OTHER.keys()):
                if feature.startswith(place[1]):
                    wrong = dictionary.inflect(word.form, word.category, frozenset([OTHER[feature]]))
                    if wrong and wrong != word.form:
                        yield Error(place[0], word, wrong)


def alarms(checker: Checker, sentences: list[list[TreeWord]], show: bool) -> None:
    texts = [text_of(words) for words in sentences]
    groups: Counter[str] = Counter()
    for text in texts:
        for finding in checker.check(text):
            groups[finding.group] += 1
            if show:
                before, after = text[: finding.start][-50:], text[finding.end :][:30]
                print(finding.rule, f"{before}[{finding.text} → {'|'.join(finding.suggestions[:2])}]{after}", sep="\t")
    words = sum(any(map(str.isalnum, piece)) for text in texts for piece in text.split())
    print(f"{words} words, {1000 * groups.total() / words:.1f} alarms per 1,000: {dict(groups.most_common())}")


def inserted_errors(checker: Checker, sentences: list[list[TreeWord]], seed: int, show: bool) -> None:
    random = Random(seed)
    made: Counter[str] = Counter()
    fixed: Counter[str] = Counter()
    for words in sentences:
        if errors := list(possible_errors(words, checker.dictionary)):
            error = random.choice(errors)
            text, right = with_error(words, error), text_of(words)
            findings = [finding for finding in checker.check(text) if finding.suggestions]
            is_fixed = any(apply(text, [(f.start, f.end, f.suggestions[0])]) == right for f in findings)
            made.update([error.kind, "all"])
            fixed.update([error.kind, "all"] * is_fixed)
            if show and not is_fixed:
                before, _, after = with_error(words, error._replace(wrong="\0")).partition("\0")
                offered = [finding.suggestions[0] for finding in findings]
                print(error.kind, f"{before[-70:]}[{error.wrong} → {error.word.form}]{after[:30]}", offered, sep="\t")
    for kind, count in made.most_common():
        print(f"{kind:<12}{count:>5} errors, {100 * fixed[kind] / count:.1f}% found and rightly fixed")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="list the alarms and the misses; not for a test set")
    arguments = parser.parse_args()
    checker, sentences = Checker(lang="fr"), list(read_treebank(arguments.treebank))
    alarms(checker, sentences, arguments.show)
    inserted_errors(checker, sentences, arguments.seed, arguments.show)


if __name__ == "__main__":
    main()
