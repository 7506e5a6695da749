"""Times the segmenter, the tagger and the noun-phrase model: `python benchmarks/stages.py CORPUS.jsonl`."""

import argparse
from pathlib import Path
from time import process_time

from corpora import read_rows

from archipel.chunker.noun_phrases import NounPhraseModel
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language
from archipel.segmenter import Segmenter
from archipel.tagger import Tagger


def main(corpus: Path) -> None:
    segmenter, tagger, noun_phrases = (
        Segmenter(find_language("en")),
        Tagger(Dictionary(find_language("en"))),
        NounPhraseModel(find_language("en")),
    )
    seconds = dict.fromkeys(("segmenter", "tagger", "noun phrases"), 0.0)
    tokens = 0
    for row in read_rows(corpus):
        text = row["text"]
        start = process_time()
        sentences = list(segmenter.sentences(text))
        seconds["segmenter"] += process_time() - start
        for name, stage in (("tagger", tagger.tag), ("noun phrases", noun_phrases.spans)):
            start = process_time()
            for sentence in sentences:
                stage(sentence)
            seconds[name] += process_time() - start
        tokens += sum(len(sentence.tokens) for sentence in sentences)
    for name, spent in seconds.items():
        print(f"{name}: {spent / tokens * 1e6:.1f} microseconds a token, over {tokens} tokens")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    main(parser.parse_args().corpus)
