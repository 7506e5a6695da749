import pytest

from archipel.automata.matcher import Span


def linked(checker, text, word, name):
    (sentence,) = checker.analyse(text)
    link = next(token for token in sentence.tokens if token.text == word).links.get(name)
    return link and sentence.text_of(Span.of(link.node).first, Span.of(link.node).last)


@pytest.mark.parametrize(
    ("text", "verb", "subject"),
    [
        ("My cousin Paul have two dogs.", "have", "My cousin"),
        ("Our teacher Mr Blake live near the school.", "live", "Our teacher"),
        ("The price of these shoes (in euros) are high.", "are", "The price of these shoes"),
        ("Tom and Ann, however, is late.", "is", "Tom and Ann"),
        ("The book who I borrowed are very long.", "are", "The book"),
        ("The man killed in the accident were my neighbour.", "were", "The man"),
        ("I know people who lives in big cities.", "lives", "people"),
        ("What is you doing?", "is", "you"),
        ("Do your brother and his wife live here?", "live", "your brother and his wife"),
        ("There is many problems.", "is", "many problems"),
        ("She gets up and walk to work.", "walk", "She"),
        ("She can sing and play the piano.", "play", None),
        ("Close the door.", "Close", None),
    ],
)
def test_a_verb_finds_its_subject_in_a_broken_sentence_too(checker, text, verb, subject):
    assert linked(checker, text, verb, "subject") == subject


@pytest.mark.parametrize(
    ("text", "word", "name", "target"),
    [
        ("She gave me a book.", "gave", "object", "a book"),
        ("She gave me a book.", "me", "verb", "gave"),
        ("We met last week.", "met", "object", None),
        ("She gets up and walks to work.", "gets", "conjoined", "walks"),
        ("My cousin Paul is here.", "Paul", "described", "My cousin"),
        ("She asked me to leave.", "leave", "governor", "asked"),
        ("Does he eat meat?", "Does", "main", "eat"),
        ("My brother and I are twins.", "I", "verb", None),
    ],
)
def test_links_lead_both_ways(checker, text, word, name, target):
    assert linked(checker, text, word, name) == target


@pytest.mark.parametrize(
    ("text", "words", "determined"),
    [
        ("I took two buses.", "two buses", True),
        ("I took Ann's bike.", "Ann's bike", True),
        ("I took big bus.", "big bus", False),
        ("Bring your pen and notebook.", "notebook", True),
        ("Bring bread and notebook.", "notebook", False),
    ],
)
def test_a_noun_phrase_is_determined_by_its_own_words_or_its_neighbour(checker, text, words, determined):
    (sentence,) = checker.analyse(text)
    phrase = next(i for i in sentence.islands if (i.kind, sentence.text_of(i.first, i.last)) == ("NP", words))
    assert ("determined=yes" in phrase.marks) == determined


def test_a_token_prints_without_what_it_is_tied_to(checker):
    (sentence,) = checker.analyse("She gave me a book.")
    assert "book" not in repr(sentence.tokens[1])
