import pytest


def islands(checker, text, kind):
    (sentence,) = checker.analyse(text)
    found = sorted((i for i in sentence.islands if i.kind == kind), key=lambda i: (i.first, -i.last))
    return [(" ".join(sorted(i.marks)).replace("kind=", ""), sentence.text_of(i.first, i.last)) for i in found]


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("The book that I read is long.", [("main", "The book that I read is long"), ("relative", "that I read")]),
        ("When it rains we stay in.", [("main", "When it rains we stay in"), ("adverbial", "When it rains")]),
        (
            "He said that he came, but I was out.",
            [("main", "He said that he came"), ("reported", "that he came"), ("joined=clause main", "but I was out")],
        ),
        (
            "She wanted to stay but left early.",
            [
                ("main", "She wanted to stay but left early"),
                ("non-finite", "to stay"),
                ("joined=verb main", "but left early"),
            ],
        ),
        ("Where does he live?", [("question", "Where does he live")]),
        ("Please close the door.", [("imperative", "Please close the door")]),
        ("A nice day.", []),
    ],
)
def test_a_clause_has_a_kind_and_holds_those_that_depend_on_it(checker, text, clauses):
    assert islands(checker, text, "CLAUSE") == clauses


@pytest.mark.parametrize(
    ("text", "openings"),
    [
        ("In Spain the streets are busy.", [("", "In Spain")]),
        ("If you see a man who is lost, help him.", [("clausal=yes", "If you see a man who is lost")]),
        ("I rang, and when he came I left.", [("clausal=yes", "when he came")]),
        ("But the streets are busy.", []),
        ("It was late, so we left.", []),
    ],
)
def test_an_opening_is_what_comes_before_the_clause_proper(checker, text, openings):
    assert islands(checker, text, "OPENING") == openings
