"""Finds the problem words of a tagged sentence.

A word matches an entry by lemma and category. The entry gives its usual risk; the context then moves that to high
(buy ... library) or to low (borrow ... library), whichever side has the closer cue. Low risks are hidden by default.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from archipel.automata.vocabulary import Vocabulary
from archipel.core.problem_word import RISKS, ProblemWord
from archipel.core.sentence import Sentence, Token
from archipel.core.settings import Settings
from archipel.dictionary.learnt_words import learnt_words
from archipel.highlighter.entries import Entry, entries_by_word
from archipel.highlighter.risk import risk_at
from archipel.resources.catalogue import catalogue_of, overlaid

if TYPE_CHECKING:
    from archipel.dictionary import Dictionary


class Highlighter:
    """Reads its data on first use, so that it costs a plain check nothing."""

    def __init__(self, settings: Settings, dictionary: "Dictionary", vocabulary: Vocabulary) -> None:
        self._settings = settings
        self._dictionary = dictionary
        self._vocabulary = vocabulary

    def find(self, sentence: Sentence, everything: bool = False) -> list[ProblemWord]:
        """In text order. With `everything`, also the low-risk and the learnt words."""
        index = self._index()
        found = []
        for token in sentence.tokens:
            candidates = [
                (risk_at(self._vocabulary, entry, token, sentence), entry, word)
                for word in _headwords(token)
                for entry in index.get(word, ())
                if token.word.category in entry.categories and word in entry.marks
            ]
            if candidates and not everything:
                candidates = [(risk, entry, word) for risk, entry, word in candidates if self._shows(risk, entry)]
            if candidates and not _is_in_name(sentence, token):
                risk, entry, word = min(candidates, key=lambda candidate: RISKS.index(candidate[0]))
                text = sentence.text_of(token.index, token.index)
                found.append(self._problem_word(entry, word, risk, token.start, text))
        return found

    def look_up(self, word: str) -> list[ProblemWord]:
        """The entries for a word in any inflection, or for an id, as if the word were the whole text."""
        index, lower = self._index(), word.lower()
        lemmas = [lower] if lower in index else [reading.lemma for reading in self._dictionary.readings(lower)]
        matches = [(entry, lemma) for lemma in dict.fromkeys(lemmas) for entry in index.get(lemma, ())]
        if "/" in lower:
            matches = [(entry, head) for head in lower.split("/") for entry in index.get(head, ()) if entry.id == lower]
            del matches[1:]
        return [self._problem_word(entry, lemma, entry.risk, 0, word) for entry, lemma in matches]

    def _index(self) -> dict[str, list[Entry]]:
        return entries_by_word(self._dictionary.language, self._settings.l1) if self._settings.l1 else {}

    def _shows(self, risk: str, entry: Entry) -> bool:
        return risk != "low" and learnt_words(self._settings.lang).isdisjoint([entry.id, *entry.words])

    def _problem_word(self, entry: Entry, word: str, risk: str, start: int, text: str) -> ProblemWord:
        catalogue, settings = catalogue_of(self._settings), self._settings
        own = catalogue.section(f"{settings.lang}/l1/{settings.l1}/problem-words")
        wording = overlaid(catalogue.section("problem-words"), own)
        gloss, explanation = entry.describe(wording, word)
        return ProblemWord(
            start=start,
            end=start + len(text),
            text=text,
            id=entry.id,
            kind=entry.kind,
            risk=risk,
            gloss=gloss,
            explanation=explanation,
        )


def _headwords(token: Token) -> Sequence[str]:
    """The word as written, since a false loan may be no word at all, and its likeliest lemma."""
    written = token.text.lower()
    lemma = token.word.readings[0].lemma.lower() if token.word.readings else written
    return (written,) if lemma == written else (written, lemma)


def _is_in_name(sentence: Sentence, token: Token) -> bool:
    """A capital inside a sentence makes a name or title, which the writer didn't choose."""
    follows_word = token.index > 0 and sentence.tokens[token.index - 1].kind == "word"
    return follows_word and token.text.istitle() and sentence.kind == "sentence"
