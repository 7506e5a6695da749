"""A folder with a few Spanish words is a language of explanations, and English fills in the rest."""

from pathlib import Path

import pytest

from archipel import Checker
from archipel.cli.main import run
from archipel.interaction.desk import Desk
from archipel.profiles import Options
from archipel.server.web import page

TEXT = "He eat fish becuase it is good."
CATALOGUE = {
    "en/rules/speller.yaml": "spelling-well-known: «{word}» es una falta común.\nspelling-slip: «{word}» es una falta.",
    "en/types.yaml": "spelling: Ortografía",
    "en/language.yaml": "name: inglés",
    "en/grammar.yaml": "passive: {title: La pasiva}",
    "en/aids/conjugation.yaml": "tenses: {past-simple: Pasado}",
    "report.yaml": "fix: 'Corrección:'\ncount-files: '{n} archivo|{n} archivos'\nquoted: '{unknown}'\nsure: [a, list]",
    "editor.yaml": "messages: {undone: Deshecho.}\ncommands: {skip: {label: Saltar}, skpi: Saltar}",
    "server.yaml": "undo: Deshacer",
    "classroom.yaml": "report: Informe de la clase",
    "spreadsheet.yaml": "months: enero febrero marzo\ncolumns: {file: [archivo], pupil: [alumno], date: [fecha]}",
}


@pytest.fixture
def pack(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in CATALOGUE.items():
        path = tmp_path / "mine/es/catalogue" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    Path("ana.txt").write_text(TEXT, encoding="utf-8")
    return str(tmp_path / "mine")


@pytest.fixture
def spanish(pack, capsys):
    def output(*arguments):
        assert run([*arguments, "--pack", pack, "--explain-in", "es"]) < 2, capsys.readouterr().err
        return capsys.readouterr().out

    return output


def test_the_report_takes_from_english_what_is_missing_or_cannot_be_shown(spanish, checker):
    report = " ".join(spanish("check", "ana.txt").split())
    assert "«becuase» es una falta" in report
    assert checker.check(TEXT)[0].message in report
    assert "Corrección: “eats”" in report
    assert "in 1 archivo." in report


def test_the_locale_chooses_it(pack, monkeypatch, capsys):
    monkeypatch.setenv("LC_ALL", "es_ES.UTF-8")
    run(["check", "ana.txt", "--pack", pack])
    assert "Corrección:" in capsys.readouterr().out


def test_the_editor_speaks_it(pack, checker):
    texts = Desk(Path("ana.txt"), lambda text: Checker(packs=pack, explain_in="es")).texts
    assert (texts("undone"), texts("quit-title"), texts.count("sure", 2)) == ("Deshecho.", "Quit", "2 errors")
    assert texts.commands["skip"] == {"key": "s", "label": "Saltar"}
    assert "skpi" not in texts.commands


def test_the_page_has_a_button_for_it(pack):
    options = Options({"packs": (pack,)})
    setup = page.setup(options)
    assert [texts["own-name"] for texts in setup["wording"].values()] == ["English", "es", "Français"]
    assert (setup["wording"]["es"]["undo"], setup["wording"]["es"]["copy"]) == ("Deshacer", "Copy")
    assert [setup["languages"][code]["names"]["es"] for code in ("en", "fr")] == ["inglés", "French"]
    marks = page.step(options, {"text": TEXT, "lang": "en", "explainIn": "es"})["marks"]
    assert marks[-1]["message"].startswith("«becuase» es una falta")


def test_a_class_has_its_roster_and_its_report_in_it(spanish):
    Path("list.csv").write_text("archivo,alumno,fecha\nana.txt,Ana Ruiz,3 enero 2026\n", encoding="utf-8")
    spanish("class", "add", "ana.txt", "--roster", "list.csv")
    spanish("class", "report", "-o", "report.html")
    report = Path("report.html").read_text(encoding="utf-8")
    for words in ("Informe de la clase", "Errors by kind", "Ortografía", "Agreement", "Ana Ruiz", "3 enero 2026"):
        assert words in report


def test_the_aids_speak_it(spanish):
    assert spanish("grammar", "pasiva").split("\n\n")[0] == "La pasiva"
    assert {"Pasado", "Present simple"} <= set(spanish("conjugate", "eat").splitlines())


def test_an_add_on_needs_no_wording_for_its_problem_words(pack):
    path = Path(pack, "en/l1/es/problem-words/nouns.yaml")
    path.parent.mkdir(parents=True)
    entry = "{risk: high, means: alfombra | a rug | A red carpet., not: carpeta | folder | Open the folder.}"
    path.write_text(f"kind: false-friend\ncategory: NOUN\nentries:\n  carpet: {entry}", encoding="utf-8")
    (word,) = Checker(l1="es", packs=pack, explain_in="es").problem_words("I lost my carpet.")
    assert word.gloss == "alfombra; « carpeta » is “folder”"
