import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from archipel import ArchipelError
from archipel.cli.main import run
from archipel.core.errors import Phrase, placed, unknown_name
from archipel.resources.catalogue import catalogue
from archipel.resources.error_wording import worded


@pytest.fixture
def said(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def said(command):
        run(command.split())
        return " ".join("".join(capsys.readouterr()).split())

    return said


def german_pack(section, text):
    folder = Path("mine/de/catalogue")
    folder.mkdir(parents=True)
    (folder / f"{section}.yaml").write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    "command", ["check --explain-in fr -h", "check -h --explain-in=fr", "--explain-in fr check -h"]
)
def test_help_is_in_the_language_of_the_flag_wherever_it_stands(said, command):
    shown = said(command)
    assert shown.startswith("Utilisation : archipel check [OPTIONS] [FICHIER|DOSSIER|-]... Signaler les erreurs")
    assert "Afficher cette aide" in shown
    assert said("check -h").startswith("Usage: archipel check [OPTIONS] [FILE|FOLDER|-]... Report the errors")


def test_lists_of_commands_are_translated(said):
    assert "fix Appliquer les corrections sûres." in said("--help --explain-in fr")
    assert "add Accepter désormais ces mots." in said("words --help --explain-in fr")


def test_a_flag_has_the_help_of_its_own_command(said):
    assert "La langue des mots." in said("words add --help --explain-in fr")


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("check lost.txt", "lost.txt: aucun fichier ou dossier de ce nom"),
        ("chek", "commande inconnue « chek » (vouliez-vous dire « check » ?)"),
        ("check --zzzzzz", "Option inconnue « --zzzzzz »."),
        ("lookup", "Il manque l’argument 'MOT...'."),
        ("check --only ,", "Valeur incorrecte pour '--only' : indiquez un groupe ou une règle."),
    ],
)
def test_errors_follow_the_locale(said, monkeypatch, command, expected):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert said(command) == f"archipel: {expected}"


def test_the_flag_wins_over_the_profile_and_the_profile_over_the_locale(said):
    Path("archipel.yaml").write_text("explain-in: fr\n")
    assert "aucun fichier" in said("check lost.txt")
    assert "No such file" in said("check lost.txt --explain-in en")


def test_a_mistake_in_the_profile_is_told_in_the_language_of_the_locale(said, monkeypatch):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    Path("archipel.yaml").write_text("levle: sure\n")
    assert said("config").endswith("archipel.yaml:1: clé inconnue « levle » (vouliez-vous dire « level » ?)")


def test_a_third_language_is_a_folder_and_english_fills_its_gaps(said):
    german_pack("errors", "os-enoent: nicht gefunden\n")
    assert said("check lost.txt --pack mine --explain-in de") == "archipel: lost.txt: nicht gefunden"
    assert "Report the errors" in said("check --pack mine --explain-in de --help")


@pytest.mark.parametrize("text", ['"{name.__class__}"', '"{name!x} {"', '"{other}"', "[a, b]", '"unclosed'])
def test_a_faulty_translation_gives_way_to_the_english(said, text):
    german_pack("help", f"click:\n  no-such-option: {text}\n")
    assert "No such option" in said("check --zzzzzz --pack mine --explain-in de")


def test_an_error_from_another_process_can_still_be_translated():
    error = ArchipelError(placed("a{b}.yaml:2", unknown_name(Phrase("what-key", "key"), "{what}", [])))
    error = pickle.loads(pickle.dumps(error))
    assert str(error) == "a{b}.yaml:2: unknown key '{what}'"
    assert worded(error, catalogue("fr")) == "a{b}.yaml:2: clé inconnue «\xa0{what}\xa0»"


def test_an_error_of_plain_text_stays_as_it_is():
    assert worded(ArchipelError("my {own} words"), catalogue("fr")) == "my {own} words"


def test_the_list_of_commands_loads_no_checker():
    script = "import sys; from archipel.cli.main import run; run(['--help']); exit('archipel.checker' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (done.returncode, done.stdout[:6]) == (0, b"Usage:")
