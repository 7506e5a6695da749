import pytest

from archipel import Checker
from archipel.resources.packs import find_language, languages
from archipel.speller.data import load_data


@pytest.mark.parametrize(
    ("text", "fix", "rule"),
    [
        ("We crossed the brigde.", "bridge", "slip"),
        ("It is a good nmber.", "number", "slip"),
        ("We saw a big rlephant.", "elephant", "slip"),
        ("It is an imposible task.", "impossible", "double-letter"),
        ("She is a studént.", "student", "accent"),
        ("I took a fotograf.", "photograph", "by-ear"),
        ("We study sykology at school.", "psychology", "by-ear"),
        ("We bought some furnichar.", "furniture", "by-ear"),
        ("It is an intrnashunal school.", "international", "similar-word"),
        ("It was big enuf.", "enough", "well-known"),
        ("She teached us.", "taught", "irregular-form"),
        ("I choosed the red one.", "chose", "irregular-form"),
        ("The childs are here.", "children", "irregular-form"),
        ("This one is gooder.", "better", "irregular-form"),
        ("The bus stoped.", "stopped", "ending"),
        ("We studyed it.", "studied", "ending"),
        ("We planed the trip.", "planned", "ending"),
        ("It changed our lifes.", "lives", "ending"),
        ("This chair is comfortabler.", "more comfortable", "long-comparison"),
        ("That is unpossible.", "impossible", "prefix"),
        ("That is unlegal.", "illegal", "prefix"),
        ("It is a dangerful road.", "dangerous", "suffix"),
        ("Thanks for your advices.", "advice", "uncountable-plural"),
        ("We have differents ideas.", "different", "adjective-plural"),
        ("Thanks alot.", "a lot", "fused-words"),
        ("We met thismorning.", "this morning", "fused-words"),
        ("She is twentyfive.", "twenty-five", "hyphen"),
        ("We dont know.", "don't", "apostrophe"),
        ("It’s late and we dont know.", "don’t", "apostrophe"),
        ("He dosn't know.", "doesn't", "slip"),
        ("Todays lesson is short.", "Today's", "possessive"),
        ("We met on monday.", "Monday", "capital"),
        ("She speaks english.", "English", "capital"),
        ("Then i left.", "I", "capital-pronoun"),
        ("What is your adress?", "address", "french-pattern"),
        ("He is an actif child.", "active", "french-pattern"),
        ("I am very sirsty.", "thirsty", "french-ear"),
        ("We saw an elicopter.", "helicopter", "french-ear"),
        ("My ordinateur is broken.", "computer", "french-word"),
        ("I bought a voiture.", "car", "french-word"),
        ("Probabli it will rain.", "Probably", "by-ear"),
        ("We study Engish here.", "English", "slip"),
        ("THIS IS A BIG BRIGDE.", "BRIDGE", "slip"),
    ],
)
def test_the_first_suggestion_is_right_and_the_rule_says_what_went_wrong(speller, text, fix, rule):
    assert [(found.suggestions[0], found.rule) for found in speller(text)] == [(fix, f"spelling-{rule}")]


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("She has drinked it.", "drunk"),
        ("Yesterday she drinked it.", "drank"),
        ("We went thre by bus.", "there"),
        ("We stayed for thre days.", "three"),
    ],
)
def test_the_neighbours_choose_between_candidates(speller, text, fix):
    assert speller(text)[0].suggestions[0] == fix


def test_only_a_fix_without_rivals_is_sure(speller):
    assert [speller(word)[0].level for word in ("enviroment", "thre")] == ["sure", "likely"]


def test_only_the_misspelt_part_of_a_word_is_marked(speller):
    assert [found.text for found in speller("My well-knwon freind's car is here.")] == ["knwon", "freind"]


def test_a_word_with_no_likely_reading_is_reported_without_a_fix(speller):
    assert [(found.rule, found.suggestions) for found in speller("It is a uqoyzuwaxoji.")] == [
        ("spelling-unknown-word", [])
    ]


@pytest.mark.parametrize("word", ["fuk", "fuckd", "shitt", "bicth", "bitchs", "asshol", "niggr", "youfuck", "cuntt"])
def test_no_obscenity_is_suggested(speller, checker, word):
    offered = [part for found in speller(word) for text in found.suggestions for part in text.split()]
    assert not any(checker.dictionary.offensive(part.removesuffix("'s")) for part in offered)


def test_a_french_speakers_methods_need_that_first_language(speller):
    assert not any("french" in found.rule for found in speller("My ordinateur has no adress.", l1=None))


def test_a_wrong_plural_is_counted_as_grammar_and_explained_in_the_readers_language(speller):
    (found,) = speller("We need informations.", explain_in="fr")
    assert (found.type, found.topic) == ("noun-number", "uncountable-nouns")
    assert "information" in found.message and "indénombrable" in found.message


def test_later_stages_read_the_best_candidate(checker):
    token = checker.analyse("The childs are here.")[0].tokens[1]
    assert token.read_as == "children" and "number=plur" in token.word.facts


def test_both_dialects_pass_until_one_is_chosen(speller):
    text = "We organize the colour and the center."
    assert speller(text) == []
    assert [found.suggestions for found in speller(text, dialect="british")] == [["centre"]]
    assert [found.suggestions for found in speller(text, dialect="american")] == [["color"]]


def test_suggestions_keep_to_the_chosen_dialect(speller):
    assert "favorite" not in speller("It is my favorit book.", dialect="british")[0].suggestions


def test_an_own_word_is_known_and_suggested_in_all_its_forms(speller):
    words = ["frobnicate VERB", "Plouzané"]
    assert speller("She frobnicated Plouzané's clock.", words=words) == []
    assert speller("She is frobnicatng it.", words=words)[0].suggestions[0] == "frobnicating"


def test_an_own_word_overrides_the_table_and_the_doubt_about_rare_words(speller):
    assert speller("The nite has a voiture.", words=["nite", "voiture"]) == []


@pytest.mark.parametrize(
    ("lang", "l1"), [(lang, l1) for lang in languages() for l1 in (None, *find_language(lang).first_languages())]
)
def test_the_tables_name_real_words_rules_and_grammar_pages(lang, l1):
    data, checker = load_data(find_language(lang), l1), Checker(lang, l1, only=["spelling"])
    pages = {path.stem for path in (find_language(lang).path() / "grammar").glob("*.yaml")}
    assert {rule for _, rule in data["misspellings"].values()} | set(data["patterns"]) <= set(data["messages"])
    assert {row.get("topic", "spelling") for row in data["messages"].values()} <= pages
    fixes = "\n\n".join(right for right, _ in data["misspellings"].values())
    assert [found.text for found in checker.check(fixes) if found.rule in data["messages"]] == []


@pytest.mark.parametrize(("text", "fix"), [("I need informations.", "information"), ("See you on monday.", "Monday")])
def test_a_sure_finding_with_a_known_cause_has_no_runners_up(speller, text, fix):
    assert [found.suggestions for found in speller(text)] == [[fix]]
