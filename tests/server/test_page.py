import json
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

QUIET = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"
QUESTION = "They found in the attic two old paintings."


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[*QUIET.split(), "--disable-sync"])


@pytest.fixture
def visit(browser, server):
    """Opens the page with a text in it. No visit may raise an error or load anything from elsewhere."""
    contexts, faults = [], []

    def open_page(text, url=server.url, locale="en-GB", **options):
        contexts.append(browser.new_context(locale=locale, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith(url) or faults.append(request.url))
        page.goto(url)
        settle(page)
        page.fill("#text", text)
        return settle(page)

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def settle(page):
    page.wait_for_selector("body[data-settled=true]")
    return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_a_fix_is_accepted_after_emoji_and_undone(visit):
    page = visit("Fun 😀😀! He eat fish. I went to the library to buy a book.")
    expect(page.locator("mark")).to_have_text(["eat", "library"])
    press(page, "eats")
    expect(page.locator("#text")).to_have_value("Fun 😀😀! He eats fish. I went to the library to buy a book.")
    expect(page.locator("#card")).to_contain_text("bookshop")
    press(page, "Undo")
    expect(page.locator("mark")).to_have_text(["eat", "library"])


def test_a_text_is_corrected_by_keyboard_alone(visit):
    page = visit("")
    page.keyboard.type(f"He eat fish. {QUESTION} It is realy good.")
    expect(page.locator("mark")).to_have_count(3)
    for key, focused in [
        ("F8", "eats"),
        ("F8", "Yes"),
        ("Tab", "No"),
        ("Shift+Tab", "Yes"),
        ("Enter", "two old paintings in the attic"),
        ("Enter", "really"),
        ("Shift+F8", "eats"),
        ("Enter", "really"),
    ]:
        page.keyboard.press(key)
        expect(page.locator(":focus")).to_have_text(focused)
    page.keyboard.press("Enter")
    corrected = "He eats fish. They found two old paintings in the attic. It is really good."
    expect(page.locator("#text")).to_have_value(corrected)
    expect(page.locator("#card")).to_contain_text("Nothing left")
    page.keyboard.press("Escape")
    expect(page.locator("#text")).to_be_focused()
    page.keyboard.press("Control+z")
    expect(page.locator("mark")).to_have_text(["realy"])
    page.keyboard.press("Control+Shift+z")
    expect(page.locator("#text")).to_have_value(corrected)


def test_an_answer_outlasts_typing_and_reloading(visit):
    page = visit(QUESTION)
    press(page, "No")
    expect(page.locator("mark")).to_have_count(0)
    page.fill("#text", "He eat fish 😀 every single day of the week, and likes it. " + QUESTION)
    expect(settle(page).locator("mark")).to_have_text(["eat"])
    page.reload()
    expect(settle(page).locator("mark")).to_have_text(["eat"])


def test_a_click_on_a_word_shows_its_card_and_its_lesson(visit):
    page = visit("It is realy good.\n\nHe eat fish.")
    box = page.locator("mark").last.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(page.locator("#card h2")).to_have_text("He eat fish")
    page.get_by_text("Read the lesson").click()
    expect(page.locator("details p")).to_contain_text("subject")


def test_own_words_stay_in_one_browser(visit):
    page = visit("It is realy good. I went to the library to buy a book.")
    press(page, "Add to my words")
    press(page, "I know this word")
    page.reload()
    expect(settle(page).locator("mark")).to_have_count(0)
    expect(visit("It is realy good.").locator("mark")).to_have_count(1)
    press(page, "Forget my words (2)")
    expect(page.locator("mark")).to_have_count(2)


def test_a_rule_is_ignored_for_one_text(visit):
    page = visit("He eat fish. She eat rice.")
    press(page, "Ignore this rule")
    expect(page.locator("mark")).to_have_count(0)
    page.fill("#text", "Sometimes he go by train")
    expect(page.locator("mark")).to_have_text(["go"])


def test_the_page_speaks_the_browsers_language_until_told_otherwise(visit):
    page = visit(QUESTION, locale="fr-FR")
    expect(page.locator("#card")).to_contain_text("complément d'objet")
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    press(page, "English")
    expect(page.locator("#card")).to_contain_text("direct object")
    expect(page.locator("#undo")).to_have_text("Undo")


def test_markup_stays_text(visit):
    text = 'He eat <i>fish</i>. <img src="x" onerror="document.title=1"> &amp;'
    page = visit(text)
    assert page.locator("#mirror").text_content() == text + "\n"
    expect(page.locator("#card h2")).to_contain_text("<i>")
    expect(page.locator("main :is(i, img)")).to_have_count(0)


def test_a_narrow_window_shows_the_mark_above_its_card(visit):
    page = visit("We had a good day at the beach.\n" * 40 + "He eat fish.", viewport={"width": 340, "height": 640})
    page.keyboard.press("F8")
    mark, advice = (page.locator(one).bounding_box() for one in ("mark", "#advice"))
    assert 0 < mark["y"] < mark["y"] + mark["height"] <= advice["y"] < 640
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.locator("#text").evaluate("area => area.scrollHeight - area.clientHeight") <= 1


def test_hint_mode_offers_no_fix_and_a_lost_server_loses_no_text(visit, start_server, tmp_path):
    (tmp_path / "archipel.yaml").write_text("hints: yes\n")
    server = start_server()
    page = visit("He eat fish.", url=server.url)
    expect(page.locator("#card")).not_to_contain_text("eats")
    server.stop()
    press(page, "Correct it myself")
    page.keyboard.type("eats")
    expect(page.get_by_role("alert")).to_contain_text("not answering")
    expect(page.locator("#text")).to_have_value("He eats fish.")


@pytest.mark.parametrize("request_", [[], {"text": 3}, {"verdicts": [["rule", "0", 1, "no"]]}, {"explainIn": "xx"}])
def test_a_malformed_step_is_refused(server, request_):
    assert server.request("POST", "/page/step", json.dumps(request_)).status == 400


def test_deep_findings_follow_and_leave_the_card_as_it_is(visit, start_server, fake_judge):
    fake_judge.hold()
    page = visit("We sat upon it. It is a shiip. He eat fish.", start_server("--deep").url)
    expect(page.locator("mark")).to_have_text(["shiip", "eat"])
    expect(page.locator("#judging")).to_be_visible()
    fake_judge.release()
    expect(page.locator("#judging")).to_be_hidden()
    expect(page.locator("mark")).to_have_text(["upon", "shiip", "eat"])
    press(page, "ship")
    expect(page.locator("mark")).to_have_text(["upon", "eat"])
    press(page, "Previous")
    press(page, "on")
    expect(page.locator("#text")).to_have_value("We sat on it. It is a ship. He eat fish.")
    assert fake_judge.log.count("He eat fish.") == 1


def test_the_page_says_why_there_is_no_deep_check(visit, start_server, fake_judge):
    fake_judge.go_offline()
    page = visit("He eat fish.", start_server("--deep").url)
    expect(page.locator("#deep-failure")).to_contain_text("cannot download")
    expect(page.locator("mark")).to_have_text(["eat"])
