from dataclasses import replace

import pytest

from archipel import Checker
from archipel.chunker.chunker import Chunker
from archipel.core.candidate import Candidate
from archipel.engine.memo import BATCH, Memo

ESSAY = (
    "She rarely drink black coffee. I met zorglub there.\n\nWe waited for a hour. It is zorglob. What is your adress?"
)


@pytest.fixture
def analysed(monkeypatch):
    """The first word of each sentence that has been analysed."""
    seen, chunk = [], Chunker.chunk

    def noting(self, sentences, *rest):
        seen.extend(sentence.tokens[0].text for sentence in sentences)
        return chunk(self, sentences, *rest)

    monkeypatch.setattr(Chunker, "chunk", noting)
    return seen


@pytest.fixture
def warm(checker, analysed):
    fresh = checker.with_own_memo()
    fresh.check(ESSAY)
    analysed.clear()
    return fresh


def test_after_an_edit_only_the_changed_sentence_is_analysed(warm, analysed):
    before, after = warm.check(ESSAY), warm.check(ESSAY.replace("We waited", "We all waited"))
    assert analysed == ["We"]
    assert (after[0].start, after[-1].start) == (before[0].start, before[-1].start + 4)


@pytest.mark.parametrize("change", [{"explain_in": "fr"}, {"hints": True}, {"level": "sure"}, {"disable": "agreement"}])
def test_other_words_or_fewer_findings_check_nothing_again(warm, analysed, change):
    found = warm.changed(**change).check(ESSAY)
    assert analysed == []
    assert found == Checker(**change).check(ESSAY) != warm.check(ESSAY)


def test_an_own_word_costs_only_the_sentences_that_have_it_or_may_mean_it(warm, analysed):
    knowing = warm.changed(words=["zorglub"])
    found = knowing.check(ESSAY)
    assert analysed == ["I", "It"]
    assert found == Checker(words=["zorglub"]).check(ESSAY)
    assert ("zorglob", "zorglub") in [(one.text, one.suggestions[0]) for one in found]
    assert knowing.changed(words=[]).check(ESSAY) == warm.check(ESSAY)


def test_an_own_verb_is_inflected_by_the_fixes(warm):
    assert [one.suggestions for one in warm.changed(words=["zorgle VERB"]).check("He zorgle it.")] == [["zorgles"]]


class Repeats:
    """Objects to a sentence that opens as the one before it did, and doubts what else was found there."""

    def summarise(self, sentence):
        return sentence.tokens[0].text

    def review(self, outline, openings, found):
        result = found[:1]
        for earlier, opening, candidates in zip(openings, openings[1:], found[1:], strict=False):
            if earlier == opening:
                values = {"{word}": opening, "{stem}": ""}
                new = Candidate(rule="spelling-slip", start=0, end=2, edits=(), values=values, evidence={"prior": 0.8})
                candidates = [new, *(replace(one, evidence={"prior": 0.1}) for one in candidates)]
            result.append(candidates)
        return result


def test_a_document_pass_adds_candidates_and_evidence_from_summaries_alone(analysed):
    checker = Checker()
    checker._pipeline._passes.append(Repeats())
    assert [one.text for one in checker.check("It is late. He eat fish.")] == ["eat"]
    analysed.clear()
    assert [one.text for one in checker.check("He is late. He eat fish.")] == ["He"]
    assert analysed == ["He"]


def test_long_sentences_make_no_larger_batches(checker):
    sizes = []

    def examine(sentences):
        sizes.append(sum(sentence.end - sentence.start for sentence in sentences))
        return sentences

    text = " ".join(f"word{number}" for number in range(20_000))
    Memo(checker._pipeline.segmenter, examine).prepare([(text, ())])
    assert len(sizes) > 2 and max(sizes) < 1.1 * BATCH
