import pytest

from archipel import Checker


def marked(checker, text, **options):
    return [(word.text, word.risk) for word in checker.problem_words(text, **options)]


@pytest.mark.parametrize(
    ("text", "word", "entry", "kind"),
    [
        ("Two libraries closed.", "libraries", "library", "false-friend"),
        ("She pretended that it was hers.", "pretended", "pretend", "false-friend"),
        ("Eventually we could meet.", "Eventually", "eventually", "false-friend"),
        ("He lent a pen from me.", "lent", "borrow/lend", "confusion"),
        ("I left the car in the parking.", "parking", "parking", "false-loan"),
        ("They are both rugbymen.", "rugbymen", "rugbyman", "false-loan"),
        ("I want to precise the date.", "precise", "precise", "false-friend"),
        ("You will loose your keys.", "loose", "lose/loose", "confusion"),
    ],
)
def test_a_problem_word_is_marked_in_any_inflection(checker, text, word, entry, kind):
    text = f"Hello.\n\n{text}"
    (found,) = checker.problem_words(text)
    assert (text[found.start : found.end], found.text, found.id, found.kind) == (word, word, entry, kind)


def test_a_word_of_another_category_is_not_marked(checker):
    assert marked(checker, "They demand an answer.", everything=True) == [("demand", "low")]
    assert marked(checker, "The demand fell.", everything=True) == [("fell", "low")]


def test_the_context_ranks_the_risk(checker):
    assert marked(checker, "The library is shut.") == [("library", "medium")]
    assert marked(checker, "I bought a novel at the library.") == [("library", "high")]
    assert marked(checker, "I borrowed a book from the library.") == []


def test_an_attached_cue_outweighs_a_nearby_one(checker):
    assert marked(checker, "The public library bought new shelves.") == []


def test_everything_includes_the_quiet_uses(checker):
    assert ("library", "low") in marked(checker, "I borrowed a book from the library.", everything=True)


def test_a_low_risk_word_shows_only_where_its_context_is_suspect(checker):
    assert marked(checker, "We took the bus and missed the film.") == []
    assert marked(checker, "We lost the last bus.") == [("lost", "high")]


def test_a_word_in_a_name_is_not_marked(checker):
    assert marked(checker, "We read about the Great Deception there.") == []


def test_no_first_language_means_no_problem_words():
    assert Checker(l1=None).problem_words("I bought it at the library.") == []


@pytest.mark.parametrize(("language", "phrase"), [("en", "If you mean"), ("fr", "Pour dire")])
def test_both_meanings_are_explained_with_an_example_each(checker, language, phrase):
    (word,) = checker.changed(explain_in=language).problem_words("The library is shut.")
    assert all(part in word.gloss for part in ("bibliothèque", "librairie", "bookshop"))
    assert all(part in word.explanation for part in (phrase, "from the library.", "at the bookshop."))


def test_the_gloss_of_a_set_starts_with_the_word_that_was_written(checker):
    (word,) = checker.problem_words("He lent a pen from me.")
    assert word.gloss == "lend = prêter; borrow = emprunter"
