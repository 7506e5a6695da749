import re
from xml.etree import ElementTree

import pytest


def text_of(html):
    return " ".join(re.sub(r"<style>.*</style>|<[^>]*>", " ", html, flags=re.DOTALL).split())


@pytest.fixture
def page(teacher):
    def made(command="report", *flags):
        outcome = teacher(command, "-o", "-", *flags)
        assert outcome.status == 0, outcome.err
        return outcome.out

    return made


def test_rates_are_per_100_words_and_leave_rejected_findings_out(teacher, page):
    assert "34 words 8.8 errors per 100 words" in text_of(page())
    teacher("review", stdin="n\n")
    assert "34 words 5.9 errors per 100 words" in text_of(page())
    assert "Spelling 2.9 (1) 4.0 ·" in text_of(page())


def test_precision_is_the_share_of_reviewed_findings_that_were_confirmed(teacher, write, page, rows):
    write("essays/Zoé_pets.txt", "He eat rice. He eat bread. He eat soup. He eat jam.")
    teacher("add", "essays")
    teacher("review", "--pupil", "Zoé", stdin="y\nf ate\nn\n")
    (rule,) = rows("rule")[-1]
    assert f"{rule} 5 3 2 1 67%" in text_of(page())


def test_each_pupil_has_a_sheet_and_marked_essays(page):
    own = page().split('id="pupil-2"')[1]
    assert "Feedback sheet" in own
    assert "He <del>eat</del> <ins>eats</ins><sup>1</sup> fish" in own
    assert "freind" not in own


def test_only_a_pupil_whose_errors_have_become_rarer_is_praised(teacher, write, page):
    wrong, right = "He eat rice. " * 4, "He eats rice. " * 4
    for name, text in {"Yann_1": right, "Yann_2": wrong, "Zoé_1": wrong, "Zoé_2": right}.items():
        write(f"essays/{name}.txt", text)
    teacher("add", "essays")
    assert "fewer errors in: agreement." in page("report", "--pupil", "Zoé")
    assert "Well done" not in page("report", "--pupil", "Yann")


def test_each_essay_keeps_its_language(teacher, write, rows, page):
    write("french/Zoé_ville.txt", "Le chien est dans la maisonn.")
    teacher("add", "french", "--lang", "fr")
    teacher("recheck")
    assert rows("lang", "text", flags=["--lang", "fr"]) == [("fr", "maisonn")]
    assert '<div class="essay" lang="fr">' in page()


def test_the_report_needs_no_other_file(page):
    assert not re.search(r"<script|<link|src=|url\(|href=\"[^#]", page())


def test_texts_and_names_stay_text_in_every_output(teacher, write, page, rows):
    write("more/a.txt", "=SUM(A1) & <img src=x> he eat {{ 7*7 }} ]]> \x07 fish.")
    write("more/roster.csv", 'file,pupil,assignment\na.txt,@<img src=x>\'); DROP TABLE essays;--,"+<img ""x>"')
    assert teacher("add", "more").status == 0
    teacher("review", stdin="y\n" * 20)
    for html in (page("report", "--title", "<img>"), page("exercises", "--title", "<img>")):
        assert "<img" not in html
        assert "&lt;img" in html
    assert "{{ 7*7 }}" in page()
    assert [cell[:2] for cell in rows("pupil", "assignment", "sentence")[0]] == ["'@", "'+", "'="]
    essay = ElementTree.fromstring(teacher("export", "--format", "xml").out)[0]
    assert essay.get("assignment") == '+<img "x>'
    assert "".join(essay.itertext()) == "=SUM(A1) & <img src=x> he eat {{ 7*7 }} ]]>   fish."


def test_a_french_report_has_french_messages_though_the_essays_were_added_in_english(page, rows):
    french = page("report", "--explain-in", "fr")
    assert "8,8 erreurs pour 100 mots" in text_of(french)
    assert "“" not in french
    assert "« becuase »" in text_of(french)


def test_the_profile_of_the_essays_folder_governs_the_report(write, page):
    write("essays/archipel.yaml", "only: [spelling]\nhints: yes\n")
    own = page().split('id="pupil-2"')[1]
    assert "<mark>becuase</mark>" in own
    assert "because" not in own
    assert "He eat fish" in own


def test_the_teacher_has_the_fixes_even_if_the_essays_were_added_in_hint_mode(archipel, essays, write, rows):
    write("essays/archipel.yaml", "hints: yes\n")
    archipel("class", "add", "essays")
    assert ("freind", "friend") in rows("text", "fix")


def test_no_output_overwrites_the_class_or_an_essay(teacher):
    for target in ("class.sqlite", "essays/Odile_pets_2026-01-10.txt"):
        assert "would overwrite" in teacher("report", "-o", target).refusal


def test_exercises_come_from_confirmed_errors_alone_and_name_nobody(teacher, page):
    assert "review" in teacher("exercises").refusal
    teacher("review", stdin="y\nn\n")
    sheet, key = page("exercises").split('id="key"')
    assert re.search(r"My friend X has a \( (freind / friend|friend / freind) \) in Wales", text_of(sheet))
    assert "<del>freind</del> <ins>friend</ins>" in key
    assert not re.search("Odile|Bastien|fish|zebra", sheet + key)


def test_an_exercise_has_one_error_left_in_it(teacher, write, page):
    write("essays/Zoé_pets.txt", "He eat rice becuase it is cheap.")
    teacher("add", "essays")
    teacher("review", "--pupil", "Zoé", stdin="y\ny\n")
    assert "He eats rice <del>becuase</del>" in page("exercises", "--kind", "spelling")


@pytest.mark.parametrize(
    ("query", "found"),
    [
        (["QUIET"], ["quiet", "quiet"]),
        (["qui"], []),
        (["ze*"], ["zebra"]),
        (["every", "day"], ["every day"]),
        (["%"], []),
        (["(."], []),
        (["--kind", "spelling"], ["freind → friend", "becuase → because"]),
        (["--kind", "spelling", "b*"], ["becuase → because"]),
        (["--pattern", "VERB[lemma=be] ADJ"], ["is quiet", "is quiet"]),
        (["--pattern", "@like NP"], ["like the zebra"]),
        (["quiet", "--assignment", "towns"], ["quiet"]),
    ],
)
def test_search_finds_words_kinds_and_patterns(teacher, query, found):
    assert re.findall(r"\[(.*?)\]", teacher("search", *query).out) == found


def test_a_bad_search_names_its_fault(teacher):
    assert "nearest: 'spelling'" in teacher("search", "--kind", "speling").refusal
    assert "--pattern: " in teacher("search", "--pattern", "VERB[lema=be]").refusal
    assert "--kind" in teacher("search").refusal


@pytest.mark.parametrize("form", ["csv", "xml"])
def test_pseudonyms_are_lasting_and_replace_names_inside_texts_too(teacher, form):
    exported = teacher("export", "--pseudonyms", "--format", form).out
    assert not re.search("odile|bastien", exported, re.IGNORECASE)
    assert len(set(re.findall(r"pupil-\w+", exported))) == 2
    assert teacher("export", "--pseudonyms", "--format", form).out == exported
