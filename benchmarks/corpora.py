"""The texts that the benchmarks run on."""

import json
import random
from pathlib import Path
from typing import Any

from archipel import Checker
from archipel.automata.examples import parse_example

SENTENCES_A_PARAGRAPH, PARAGRAPHS_A_TEXT = 6, 4


def read_rows(corpus: Path) -> list[dict[str, Any]]:
    """The rows of a JSONL file, each of which has a `text`."""
    try:
        rows = [json.loads(line) for line in corpus.read_bytes().splitlines() if line.strip()]
        if any(row["text"].strip() for row in rows):
            return rows
    except OSError as error:
        raise SystemExit(f"{corpus}: {error.strerror}") from None
    except (ValueError, TypeError, KeyError, AttributeError):
        pass
    raise SystemExit(f'{corpus}: expected {{"text": "…"}} on each line')


def example_texts(with_errors: bool) -> list[str]:
    """The automata's model-written examples, shuffled into essays. Between them they wake every automaton."""
    sentences: list[str] = []
    for automaton in Checker().workbench.detectors:
        wrong = [parse_example(example) for example in automaton.spec["wrong"]]
        sentences += [example.text for example in wrong] if with_errors else automaton.spec["right"]
    sentences = list(dict.fromkeys(sentences))
    random.Random(0).shuffle(sentences)
    return _joined(_joined(sentences, SENTENCES_A_PARAGRAPH, " "), PARAGRAPHS_A_TEXT, "\n\n")


def _joined(parts: list[str], size: int, joint: str) -> list[str]:
    return [joint.join(parts[at : at + size]) for at in range(0, len(parts), size)]


def write_texts(folder: Path, texts: list[str], most_words: int) -> tuple[list[Path], int]:
    """Write the first texts, up to about so many words. Returns the files and their number of words."""
    folder.mkdir()
    files: list[Path] = []
    words = 0
    for text in texts:
        if words < most_words:
            files.append(folder / f"{len(files):05}.txt")
            files[-1].write_text(text, encoding="utf-8", errors="replace")
            words += len(text.split())
    return files, words
