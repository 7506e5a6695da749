from pathlib import Path

import pytest

from archipel.classroom.dates import read_date
from archipel.classroom.essay import Label
from archipel.classroom.labels import Labeller
from archipel.classroom.names import Masker
from archipel.classroom.roster import read_roster
from archipel.core.errors import ArchipelError


@pytest.fixture
def roster(tmp_path):
    def saved(text, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return tmp_path / "roster.csv"

    return saved


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('file,pupil,assignment,date\na.txt,Zoé Marin,"Cats, dogs",2026-04-03\n', "utf-8-sig"),
        ("sep=;\r\nNom;Prénom;Devoir;Date;Fichier\r\nMarin;Zoé;Cats, dogs;03/04/2026;a.txt\r\n;;;;\r\n", "cp1252"),
        ("Class 3B\n\nStudent\tFile name\tTask\tDate\n Zoé  Marin\ta.txt\tCats, dogs\t3 April 2026\nYann\n", "utf-16"),
    ],
)
def test_a_roster_is_read_as_spreadsheets_save_it(roster, text, encoding):
    (row,) = read_roster(roster(text, encoding))
    assert (row.file, row.label) == ("a.txt", Label("Zoé Marin", "Cats, dogs", "2026-04-03"))


@pytest.mark.parametrize(
    ("pupil", "encoding", "is_garbled"),
    [
        ("Zoé", "gbk", True),
        ("刘洋", "gbk", True),
        ("Иван", "cp1251", True),
        ("Maëlle", "mac-roman", True),
        ("Benoît", "mac-roman", True),
        ("Benoît", "cp850", True),
        ("Łukasz", "cp1250", True),
        ("Désirée N’Guyen-LŒUILLET", "cp1252", False),
        ("Þórður “Dói” Väänänen", "cp1252", False),
        ("刘洋", "utf-8", False),
    ],
)
def test_a_name_shows_that_the_roster_has_another_encoding(roster, pupil, encoding, is_garbled):
    labeller = Labeller([Path("a.txt")], roster(f"file,pupil\na.txt,{pupil}\n", encoding), None, Label(), None)
    assert [row.line for row in labeller.garbled] == [2] * is_garbled


def test_the_order_of_day_and_month_is_proved_or_given_but_never_guessed(roster):
    text = "file,pupil,date\na.txt,Zoé,03/04/2026\n"
    with pytest.raises(ArchipelError, match=r"roster.csv:2: .*--dates"):
        read_roster(roster(text))
    assert read_roster(roster(text), "dmy")[0].label.date == "2026-04-03"
    assert read_roster(roster(text + "b.txt,Yann,03/25/2026"))[0].label.date == "2026-03-04"


@pytest.mark.parametrize(
    "text", ["2026/3/24", "20260324", "24.03.26", "mardi 24 mars 2026", "Mar 24, 2026", "2026-03-24T08:00:00Z", "46105"]
)
def test_dates_are_read_in_their_usual_forms(text):
    assert read_date(text, None, "here") == "2026-03-24"


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("a.txt,Zoé\n", "no header row"),
        ("file,pupil\na.txt,\n", ":2: a.txt has no pupil"),
        ("file,pupil\na.txt,Marin, Zoé\n", ":2: more cells"),
        ('file,pupil\na.txt,"Zoé\nb.txt,Yann\n', ":2: .* not closed"),
        ("file,pupil,date\na.txt,Zoé,2026-02-30\n", ":2: '2026-02-30' is not a date"),
        ("file,pupil,date\na.txt,Zoé,3 April 20262026202\n", ":2: .* is not a date"),
        ("file,pupil\na.txt,Zoé\nA,Yann\n", ":3: A already stands on line 2"),
        ("file,pupil\nb.txt,Zoé\n", "a.txt: not in the roster"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_line(roster, text, complaint):
    with pytest.raises(ArchipelError, match=complaint):
        Labeller([Path("a.txt")], roster(text), None, Label(), None).label(Path("a.txt"))


@pytest.mark.parametrize(
    ("path", "pattern", "label"),
    [
        ("Jean-Luc_my_town_2026-03-25.docx", None, ("Jean-Luc", "my town", "2026-03-25")),
        ("2026-03-25 - Zoé Marin - Pets.odt", None, ("Zoé Marin", "Pets", "2026-03-25")),
        ("pets 2026-03-25/Zoé.txt", None, ("Zoé", "pets", "2026-03-25")),
        ("Zoé_Marin/pets.txt", "{pupil}/{assignment}", ("Zoé Marin", "pets", "")),
        ("pets/Zoé_late_123.txt", "{pupil}_*", ("Zoé", "pets", "")),
    ],
)
def test_a_files_name_gives_its_label(path, pattern, label):
    assert Labeller([], None, pattern, Label(), None).label(Path(path)) == label


def test_names_are_masked_whatever_their_accents_but_common_words_are_left():
    masker = Masker({"Maëlle Rose": "p1", "Yann Rose": "p2"})
    assert masker("maelle's rose is for YANN Rose.", "en") == "p1's rose is for p2 X."
