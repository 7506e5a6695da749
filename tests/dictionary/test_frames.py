import pytest

from archipel.core.errors import ArchipelError
from archipel.dictionary import Dictionary
from archipel.dictionary.frames import Frames
from archipel.resources.packs import Folder, find_language

DECLARATION = """\
complements: {alone: "", object: sth, ing: doing}
first: object
prepositions: at for of on
qualities: stative
kinds: {sb: class=human except word=baby}
classes: {transitive: VERB object, bare: VERB !(object)}
"""


@pytest.fixture
def frames(tmp_path):
    def load(text, declaration=DECLARATION):
        (tmp_path / "frames").mkdir(exist_ok=True)
        (tmp_path / "frames.yaml").write_text(declaration, encoding="utf-8")
        (tmp_path / "frames/words.yaml").write_text(text, encoding="utf-8")
        return Frames(Folder((tmp_path,)), ["VERB", "NOUN"])

    return load


@pytest.fixture(scope="module")
def english():
    return Dictionary(find_language("en"))


def test_a_line_becomes_facts(frames):
    facts = frames("VERB: {rely: stative (ing) on; never of → on; not at (sb) -> on}").facts("rely", "VERB")
    assert set(facts) == {
        *("takes=anything", "takes=ing", "takes=on", "takes=preposition", "rarely=ing", "quality=stative"),
        *("refuses=of", "refuses=preposition", "may-refuse=of", "may-refuse=at", "may-refuse=preposition"),
        "class=bare",
    }


def test_spellings_share_a_line_and_categories_do_not(frames):
    loaded = frames("VERB: {realise|realize: object+of|for}")
    assert loaded.line("realize", "VERB").allowed == loaded.line("realise", "VERB").allowed
    assert loaded.line("realize", "VERB").allowed == ("object+of", "object+for")
    assert loaded.facts("realise", "NOUN") == ()


def test_an_uncommon_frame_gives_no_class_but_can_keep_a_word_out_of_one(frames):
    loaded = frames("VERB: {buy: object, wait: alone (object), sleep: alone}")
    classes = {word: [f for f in loaded.facts(word, "VERB") if "class=" in f] for word in loaded.lemmas("VERB")}
    assert classes == {"buy": ["class=transitive"], "wait": [], "sleep": ["class=bare"]}


@pytest.mark.parametrize(
    ("following", "instead"),
    [
        ({"lemma=job"}, ("for",)),
        ({"class=human"}, ("on", "for")),
        ({"class=human", "word=baby"}, None),
        ({"class=human", "lemma=king"}, None),
        (set(), None),
    ],
)
def test_what_comes_next_chooses_the_refusal(frames, following, instead):
    loaded = frames("VERB: {call: on for; never at (job) → for; not at (sb job except king) → on|for}")
    refusal = loaded.refusal("call", "VERB", "at", following)
    assert (refusal and refusal.instead) == instead


def test_an_edit_is_seen(frames):
    assert frames("VERB: {go: alone}").text("go", "VERB") == "alone"
    assert frames("VERB: {go: alone ing}").text("go", "VERB") == "alone ing"


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("go: objet", "object"),
        ("go: ing+object", "unknown frame"),
        ("go:", "allows nothing"),
        ("go: [alone]", "needs plain text"),
        ("go: on; of → on", "is not a refusal"),
        ("go: on; never of → at", "after an arrow"),
        ("go: on of; not of → on", "both allowed and refused"),
        ("go|be: alone", "also has a line at"),
    ],
)
def test_a_mistake_is_reported_with_its_line(frames, line, complaint):
    with pytest.raises(ArchipelError, match=rf"words\.yaml:3: .*{complaint}"):
        frames(f"VERB:\n  be: alone\n  {line}\n")


@pytest.mark.parametrize("text", ["- go", "VREB: {go: alone}", "VERB: go"])
def test_a_file_of_the_wrong_shape_is_refused(frames, text):
    with pytest.raises(ArchipelError, match=r"words\.yaml:1: "):
        frames(text)


@pytest.mark.parametrize("text", ["- a", "prepostions: on", "kinds: sb", "first: [a]", "classes: {a: VERB objet}"])
def test_a_mistake_in_the_declaration_is_reported_with_its_line(frames, text):
    with pytest.raises(ArchipelError, match=r"frames\.yaml:1: "):
        frames("", text)


def test_a_language_may_have_no_frames(tmp_path):
    assert Frames(Folder((tmp_path,)), ["VERB"]).facts("go", "VERB") == ()


@pytest.mark.parametrize("category", ["VERB", "ADJ", "NOUN"])
def test_every_english_line_is_for_a_word_of_the_dictionary(english, category):
    assert [lemma for lemma in english.frames.lemmas(category) if not english.readings(lemma.upper())] == []


def test_the_english_classes_that_follow_from_frames_reach_every_form(english):
    assert {"class=transitive", "class=takes-gerund"} <= english.word("enjoyed", "VERB").facts
    assert {"class=human", "class=countable"} <= english.word("nurses", "NOUN").facts
    assert "class=uncountable" in english.word("advice", "NOUN").facts
    assert "class=human" in english.word("she", "PRON").facts
