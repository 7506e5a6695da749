"""The speller and the tagger work with a lexicon that analyses words as it is asked, and could not list them."""

from archipel.core.settings import Settings
from archipel.dictionary import Dictionary
from archipel.resources.packs import find_language
from archipel.speller import Speller
from archipel.tagger import Tagger


class Compounds(Dictionary):
    """Any word may take "mega" in front."""

    def _look_up(self, text):
        return super()._look_up(text.removeprefix("mega"))

    def built_near(self, text, edits):
        shorter = (text[:at] + text[at + 1 :] for at in range(len(text)))
        return [word for word in shorter if word.startswith("mega") and self.readings(word)]

    def forms(self):
        raise AssertionError("there is no list of all forms")


def test_words_that_the_lexicon_builds_are_tagged_accepted_and_suggested(checker):
    lexicon = Compounds(find_language("en"))
    (sentence,) = checker.sentences("They megawalked to the megakittchen.")
    Tagger(lexicon).tag(sentence)
    found = Speller(Settings(), lexicon, checker.workbench.vocabulary).check(sentence)
    assert "form=past" in sentence.tokens[1].word.facts
    assert [(one.values["{word}"], one.edits[0]) for one in found] == [("megakittchen", "megakitchen")]
