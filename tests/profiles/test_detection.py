import subprocess
import sys

import pytest

from archipel.core.errors import ArchipelError
from archipel.profiles import Options
from archipel.profiles.detection import detect_language

FRENCH = "Les enfant jouent dans le jardin avec leur chien."
ENGLISH = "My sister live in a small town, and she likes it very much."


@pytest.mark.parametrize("text", [FRENCH, FRENCH.upper(), "J’ai perdu l’adresse d’une amie.", f"{FRENCH}\n\n" * 500])
def test_french_is_detected(text):
    assert detect_language(text) == "fr"


@pytest.mark.parametrize("text", ["", "Je suis là.", ENGLISH, f"{ENGLISH} {FRENCH}", "Das ist ein sehr kleines Haus."])
def test_what_is_unclear_is_english(text):
    assert detect_language(text) == "en"


def test_a_flag_or_a_profile_beats_detection(profile):
    assert Options().checker(text=FRENCH).settings.lang == "fr"
    assert Options({"lang": "en"}).checker(text=FRENCH).settings.lang == "en"
    profile.write_text("lang: en\n")
    assert Options().checker(text=FRENCH).settings.lang == "en"


@pytest.mark.parametrize("flags", [{}, {"lang": "fr"}])
def test_a_profile_made_for_english_serves_a_french_text(profile, flags):
    profile.write_text("l1: fr\ndialect: british\ndeep: yes\ndisable: [articles, typography]\n")
    settings = Options(flags).checker(text=FRENCH).settings
    assert (settings.l1, settings.dialect, settings.deep, settings.disable) == (None, None, False, ("typography",))


def test_flags_made_for_french_serve_an_english_text():
    options = Options({"l1": "en", "only": ("homophones",)})
    assert options.checker(text=FRENCH).settings.l1 == "en"
    assert options.checker(text=ENGLISH).check(f"{ENGLISH} It is beautifull.") == []


@pytest.mark.parametrize("flags", [{"lang": "fr", "dialect": "british"}, {"dialect": "martian"}, {"only": ("nope",)}])
def test_a_setting_that_can_only_be_a_mistake_is_refused(flags):
    with pytest.raises(ArchipelError, match="unknown"):
        Options(flags).checker(text=FRENCH)


def test_a_detected_language_needs_no_second_checker():
    assert Options().checker(text=ENGLISH) is Options().checker()


def test_a_shipped_profile_is_the_one_of_the_text_s_language():
    assert Options(profile="beginner").checker(text=FRENCH).settings.disable == ("typography",)


def test_checking_english_opens_nothing_of_french():
    script = f"""
import sys
opened = []
sys.addaudithook(lambda event, arguments: opened.append(str(arguments[0])) if event == "open" else None)
from pathlib import Path
from archipel.resources.packs import SHIPPED, Folder, Language, find_language, language_of, languages
from archipel.profiles import Options
text = {ENGLISH + " It is beautifull."!r}
assert Options().checker(text=text).check(text)
maps = Path("/proc/self/maps")  # compiled code maps the models without Python's knowing
seen = " ".join(opened) + (maps.read_text() if maps.exists() else "")
assert str(SHIPPED / "en") in seen and str(SHIPPED / "fr") not in seen
"""
    subprocess.run([sys.executable, "-c", script], check=True)
