"""The page for corrections, in a real browser."""

import shutil

import pytest
from helpers import TRAIN

from spacy_depkit.formats.reader import read_conllu

pytestmark = pytest.mark.browser
HOSTILE = "We </script><img src=x onerror=alert(1)> saw <b>it</b> &amp; left."


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def open_page(browser, depkit, tmp_path):
    """Opens the page for a text. Each call is a new tab of one offline browser profile."""
    context, faults = browser.new_context(offline=True), []

    def open_page(text):
        depkit("select", "--output", file := tmp_path / "review.html", stdin=text.encode())
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: faults.append(dialog))
        page.goto(file.as_uri())
        return page

    yield open_page
    context.close()
    assert not faults


def downloaded(page, path):
    with page.expect_download() as download:
        page.keyboard.press("d")
    download.value.save_as(path)
    return read_conllu(path)


def tree_of(sentence):
    return " ".join(f"{word['head']}/{word['deprel']}" for word in sentence.words)


def test_corrections_by_mouse_and_keys_survive_the_tab_and_refuse_a_cycle(open_page, tmp_path):
    page = open_page(text := "Dogs chase big cats.")
    page.select_option("#word", "4")
    page.locator("#drawing .word").nth(2).click()
    assert "cycle" in page.text_content("#message")
    page.keyboard.press("ArrowLeft")
    page.locator("#drawing .word").nth(1).click()
    page.fill("#label", "mine")
    page.keyboard.press("Enter")
    page.close()
    page = open_page(text)
    (partial,) = downloaded(page, tmp_path / "partial.conllu")
    assert tree_of(partial) == "_/_ _/_ 2/mine _/_ _/_"
    page.keyboard.press("c")
    (checked,) = downloaded(page, tmp_path / "checked.conllu")
    assert tree_of(checked) == "2/nsubj 0/root 2/mine 2/obj 2/punct"


def test_a_new_root_keeps_the_tree_and_can_be_undone(open_page, tmp_path):
    page = open_page("Dogs chase big cats.")
    page.select_option("#word", "4")
    page.select_option("#head", "0")
    page.keyboard.press("c")
    assert downloaded(page, tmp_path / "new.conllu")[0].heads == [1, 3, 3, 3, 1]
    for key in "uuc":
        page.keyboard.press(key)
    assert downloaded(page, tmp_path / "old.conllu")[0].heads == [1, 1, 3, 1, 1]


def test_it_steps_to_the_doubtful_arcs_and_offers_the_runner_up(open_page, english):
    page = open_page(text := "I saw the man with the telescope on the hill.")
    word = next(token for token in english(text) if token._.dep_confidence < 0.9)
    assert page.input_value("#word") == str(word.i + 1)
    page.keyboard.press("2")
    assert page.input_value("#head") == str(word._.runner_up_heads[0][0].i + 1)


def test_users_text_stays_text(open_page):
    page = open_page(HOSTILE)
    assert page.locator("img, #text b").count() == 0 and "<" in page.text_content("#text")


def test_from_the_page_to_adapt(open_page, depkit, trained, tmp_path):
    page = open_page("\n\n".join(sentence.text for sentence in read_conllu(TRAIN)[:14]))
    for key in ["c", "ArrowDown"] * 12 + ["Enter"]:
        page.keyboard.press(key)
    downloaded(page, file := tmp_path / "corrected.conllu")
    report = depkit("adapt", file, "--model", trained("graph"), "--output", tmp_path / "mine").out
    assert "On the 12 checked sentences" in report
