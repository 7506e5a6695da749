import json
import sys
from types import ModuleType
from urllib.parse import urlencode

import language_tool_python
import pytest

from archipel.resources.packs import languages

TWO_ERRORS = "He eat fish. It is realy good."
QUESTION = "They found in the attic two old paintings."


def marked(text, matches):
    """Read as Java and JavaScript would."""
    units = text.encode("utf-16-le")
    return [units[2 * one["offset"] : 2 * (one["offset"] + one["length"])].decode("utf-16-le") for one in matches]


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


def test_offsets_and_contexts_count_utf16_units(server):
    text = "We laughed 😀😀 for a very long time that day.\r\nHe eat fish 😀. It is realy good."
    matches = server.matches(text=text)
    assert marked(text, matches) == ["eat", "realy"]
    assert [marked(match["context"]["text"], [match["context"]])[0] for match in matches] == ["eat", "realy"]
    assert matches[1]["sentence"] == "It is realy good."


def test_a_get_is_answered_as_a_post_is(server):
    response = server.request("GET", "/v2/check?" + urlencode({"language": "en", "text": TWO_ERRORS}))
    assert json.loads(response.text)["matches"] == server.matches(text=TWO_ERRORS)


def test_text_that_libreoffice_leaves_unescaped_is_read_whole(server):
    text = "We sold 50%ab & more. He eat fish."
    response = server.request("POST", "/v2/check", f"text={text}&language=en-GB")
    assert marked(text, json.loads(response.text)["matches"])[-1] == "eat"


def test_every_listed_language_can_be_asked_for(server):
    listed = json.loads(server.request("GET", "/v2/languages").text)
    assert {language["code"] for language in listed} == set(languages())
    for language in listed:
        answer = json.loads(server.post(text="", language=language["longCode"]).text)
        assert (answer["language"]["code"], answer["matches"]) == (language["longCode"], [])


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ({"language": "en-GB"}, ["color"]),
        ({"language": "en_us"}, ["colour"]),
        ({"language": "en"}, []),
        ({"language": "en-IN"}, []),
        ({"language": "auto", "preferredVariants": "de-DE,en-GB"}, ["color"]),
    ],
)
def test_a_variant_chooses_the_dialect(server, form, expected):
    text = "I like this color and that colour."
    assert marked(text, server.matches(text=text, **form)) == expected


def test_the_mother_tongue_chooses_the_add_on_and_the_explanations(server):
    text = "We often go there ; it is nice."
    (english,) = server.matches(text=text)
    (french,) = server.matches(text=text, motherTongue="fr-FR")
    assert french["rule"]["id"] == english["rule"]["id"]
    assert french["message"] != english["message"]
    assert english["rule"] not in [match["rule"] for match in server.matches(text=text, motherTongue="de")]


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ({"disabledCategories": "TYPOS"}, ["eat"]),
        ({"disabledCategories": "GRAMMAR"}, ["realy"]),
        ({"disabledRules": "WHITESPACE_RULE,third-person-s"}, ["realy"]),
        ({"enabledCategories": "AGREEMENT", "enabledOnly": "true"}, ["eat"]),
        ({"enabledRules": "third-person-s", "disabledCategories": "AGREEMENT,TYPOS"}, ["eat"]),
        ({"enabledRules": "SOMEONE_ELSES_RULE", "enabledOnly": "true"}, []),
    ],
)
def test_rules_and_categories_can_be_switched(server, form, expected):
    assert marked(TWO_ERRORS, server.matches(text=TWO_ERRORS, **form)) == expected


def test_a_question_is_stated_with_its_fix(server):
    (match,) = server.matches(text=QUESTION)
    assert "“found”? If so: " in match["message"]
    assert match["replacements"] == [{"value": "two old paintings in the attic", "shortDescription": "Yes"}]


def test_problem_words_come_only_at_the_picky_level(server):
    text = "I went to the library to buy a book."
    assert server.matches(text=text) == []
    assert marked(text, server.matches(text=text, level="picky")) == ["library"]


def test_markup_counts_in_offsets_and_is_not_checked(server):
    parts = [{"markup": "<h1 wrongg>"}, {"text": "Fish 😀"}, {"markup": "</h1>", "interpretAs": "\n\n"}]
    parts += [{"text": "He "}, {"markup": "<b>"}, {"text": "eat"}, {"markup": "</b>"}, {"text": " fish."}]
    source = "".join(part.get("text") or part["markup"] for part in parts)
    assert marked(source, server.matches(data=json.dumps({"annotation": parts}))) == ["eat"]


def test_a_fix_keeps_the_markup_inside_it(server):
    parts = [{"text": "It is re"}, {"markup": "<br/>"}, {"text": "aly good."}]
    (match,) = server.matches(data=json.dumps({"annotation": parts}))
    assert match["replacements"][0]["value"] == "re<br/>ally"


def test_half_an_emoji_does_not_shift_offsets(server):
    assert server.matches(data='{"text": "\\ud83d\\n\\nHe eat fish."}')[0]["offset"] == 6


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({}, "'text'"),
        ({"text": "a", "data": "{}"}, "either"),
        ({"text": "a", "language": "../xx"}, "not a language"),
        ({"text": "a", "enabledOnly": "true"}, "enabledRules"),
        ({"text": b"caf\xe9"}, "UTF-8"),
        ({"data": "[" * 5000}, "JSON"),
        ({"data": '{"annotation": 3}'}, "annotation"),
        ({"data": '{"annotation": [{"text": "a"}, {"text": 1}]}'}, "part 2"),
    ],
)
def test_a_bad_request_is_told_why(server, form, cause):
    response = server.post(**form)
    assert response.status == 400
    assert cause in response.text


def test_a_profile_governs_and_is_followed_as_it_changes(start_server, tmp_path):
    server = start_server()
    assert len(server.matches(text=TWO_ERRORS)) == 2
    (tmp_path / "archipel.yaml").write_text("hints: yes\ndialect: british\ndisable: [agreement]\n")
    text = TWO_ERRORS + " I like its colour."
    matches = server.matches(text=text, language="en-US")
    assert marked(text, matches) == ["realy"]
    assert matches[0]["replacements"] == []


def test_settings_meant_for_one_language_do_not_shut_out_another(start_server):
    server = start_server("--dialect", "british", "--l1", "fr")
    text = "Je voudrais vraimment y retourner."
    assert marked(text, server.matches(text=text, language="fr-FR")) == ["vraimment"]


def test_language_tool_python_corrects_through_the_server(server):
    with language_tool_python.LanguageTool("en-GB", remote_server=server.url, host="127.0.0.1") as tool:
        assert tool.correct("Fun 😀! " + TWO_ERRORS) == "Fun 😀! He eats fish. It is really good."
        tool.disable_spellchecking()
        (match,) = tool.check(TWO_ERRORS)
        assert (match.matched_text, match.category, match.rule_issue_type) == ("eat", "AGREEMENT", "grammar")
        tool.enabled_rules_only = True
        with pytest.raises(language_tool_python.exceptions.LanguageToolError, match="enabledRules"):
            tool.check(TWO_ERRORS)


def test_pylanguagetool_checks_through_the_server(server, capsys, monkeypatch):
    # It imports this for its --version alone, and setuptools no longer has it.
    monkeypatch.setitem(sys.modules, "pkg_resources", ModuleType("pkg_resources"))
    from pylanguagetool import api
    from pylanguagetool.cli import print_errors

    assert "en-US" in [language["longCode"] for language in api.get_languages(server.url + "v2/")]
    answer = api.check(TWO_ERRORS, server.url + "v2/", "auto", mother_tongue="fr", pwl=["realy"])
    print_errors(answer, server.url, print_color=False, rules=True, rule_categories=True)
    printed = capsys.readouterr().out
    assert "He eats fish" in printed
    assert "Accord" in printed
    assert "really" not in printed
