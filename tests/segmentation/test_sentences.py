"""Sentence starts: quotes, lists, wrapped lines, paragraphs and long Docs."""

import textwrap

import numpy as np
import pytest
import spacy
from helpers import TEXT, arcs, assert_valid, conllu, in_any_batch
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_depkit.segmentation.boundaries import mark_kinds, settle_starts
from spacy_depkit.segmentation.words import find_words
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.grafting import create_grafting_batcher
from spacy_depkit.util.words import map_words


def sentences(doc):
    return [sentence.text.strip() for sentence in doc.sents]


@pytest.mark.parametrize("marks", ['""', "“”", "„“", "«»", "»«", "''", "()", "[]"])
def test_a_boundary_moves_to_the_outer_side_of_a_mark(marks):
    words = ["We", "left", ".", marks[0], "It", "rained", ".", marks[1], "So", "what"]
    spaces = [True, False, True, False, True, False, False, True, True, False]
    doc = Doc(spacy.blank("xx").vocab, words, spaces)
    kinds, given = map_words(mark_kinds("xx"), [doc]), [0, 0, 0, 0.1, 0.6, 0, 0, 0.5, 0.3, 0]
    settled = settle_starts(find_words(doc), kinds, np.array(given))
    assert settled == pytest.approx([0, 0, 0, 0.7, 0, 0, 0, 0, 0.8, 0])


@pytest.mark.parametrize(
    "rest, expected",
    [
        ("Ben asked.", 1 / 11),
        ("Mr. Bell said softly, and left.", 1 / 11),
        ("Ben asked", 1 / 11),
        ("Ben left.", 0.5),
        ("Ben said nothing.", 0.5),
        ("No one answered.", 0.5),
        ("Ben said that he had.", 0.5),
        ("Ben\n\nHe asked.", 0.5),
    ],
)
def test_an_attribution_is_unlikely_to_start_a_sentence(rest, expected):
    doc = spacy.blank("en")(f"“Who called?” {rest}")
    words, kinds = find_words(doc), map_words(mark_kinds("en"), [doc])
    assert settle_starts(words, kinds, np.eye(len(kinds))[5] / 2)[5] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lang", "marked", "expected"),
    [
        ("zh", "很 好 . | 再见", 0.835),
        ("zh", "很 好 !! | 再见", 0.835),
        ("zh", "“ 很 好 。 ” | 大家 走 了", 0.835),
        ("zh", '说 : " 很 好 。 " | 大家 走 了', 0.835),
        ("zh", "「 很 好 。 」 | 他 說 。", 0.001),
        ("zh", "“ 很 好 . | 再见 ”", 0.01),
        ("zh", '说 : " 很 好 。 | 再见 "', 0.01),
        ("zh", "K . | 罗琳", 0.01),
        ("ja", "「 よい 。 」 | と 言った", 0.01),
    ],
)
def test_a_languages_stops_raise_the_odds_of_a_start(lang, marked, expected):
    words = marked.split()
    words.pop(place := words.index("|"))
    doc = Doc(spacy.blank("xx").vocab, words, [False] * len(words))
    kinds, given = map_words(mark_kinds(lang), [doc]), np.eye(len(words))[place] / 100
    assert settle_starts(find_words(doc), kinds, given)[place] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    "expected",
    [
        ['He said, "The bridge is safe."', "Engineers disagreed."],
        ["We left early.", "“It was raining,” she said."],
        ["The shop closed.", "(It had been losing money.)", "Nobody noticed."],
        ["The town grew quickly.[12]", "Its port closed.[3][4]", "Trade fell.¹", "People left."],
        ["The Rt. Hon. Ann Lee spoke.", "See tab. 4 for the dose."],
    ],
)
def test_quotes_footnotes_and_titles_stay_with_their_sentence(english, expected):
    assert sentences(english(" ".join(expected))) == expected


@pytest.mark.parametrize(
    "expected", [["I rang twice!", "Nobody came."], ["It shut in 2019.", "The staff left."]]
)
def test_a_missing_space_does_not_join_sentences(english, expected):
    assert sentences(english("".join(expected))) == expected


@given(
    st.lists(st.sampled_from(["We left.", "“We left.”", "(It rained!)", "“Go", "on”"]), max_size=8)
)
def test_no_sentence_begins_with_a_closing_mark_or_ends_with_an_opening_one(nlp, parts):
    for sentence in sentences(nlp(" ".join(parts))):
        assert sentence[0] not in "”)" and sentence[-1] not in "“("


@pytest.mark.parametrize("markers", ["•••", "---", "***", ["1.", "2.", "3."], ["a)", "b)", "c)"]])
@pytest.mark.parametrize("heading", ["", "Shopping list\n", "We need:\r\n  "])
def test_each_item_of_a_list_is_a_sentence(english, markers, heading):
    items = list(map(" ".join, zip(markers, ["buy milk", "call the bank", "fix it"], strict=True)))
    assert sentences(english(heading + "\n".join(items)))[-3:] == items


def test_wrapping_changes_no_arc_even_before_a_dash_or_a_number(english):
    text = (
        "The baker - who had opened his first small shop in the old town - sold it in the spring "
        "and stayed until he was 61. Then he moved to Leeds, where he won 4 - 2 at chess."
    )
    wrapped = {textwrap.fill(text, width, break_on_hyphens=False) for width in range(8, 50)}
    assert any("\n- " in lines for lines in wrapped) and any("\n61." in lines for lines in wrapped)
    for lines in wrapped:
        assert arcs(english(lines)) == arcs(english(text))


def test_training_sees_the_treebanks_paragraphs_and_both_tokenizations(tmp_path):
    first, second = "We/2/nsubj re-elected/0/root Ann/2/obj", "We/2/nsubj saw/0/root Bo/2/obj"
    (path := tmp_path / "train.conllu").write_text(
        f"{conllu(first, second)}# newpar id = 2\n{conllu(second)}"
    )
    own, stock = create_conllu_corpus(path, stock_tokens=1.0)(spacy.blank("en"))
    assert [token.text for token in stock.predicted][:4] == ["We", "re", "-", "elected"]
    ((grafted,),) = create_grafting_batcher(lambda batch: [list(batch)], 1.0)([own])
    for example, start in ((own, 6), (stock, 8), (grafted, 6)):
        assert [t.i for t in example.predicted[1:] if t.is_sent_start is not None] == [start]


@pytest.mark.parametrize("separator", [" ", "\n\n"])
def test_a_long_doc_is_parsed_in_sections(nlp, english, separator, monkeypatch):
    text = separator.join([TEXT] * 250)
    whole = nlp(text)
    monkeypatch.setattr("spacy_depkit.parsing.annotator.BATCH_TOKENS", 500)
    short, in_sections = nlp.pipe([TEXT, text])
    assert_valid(in_sections)
    assert arcs(short) == in_any_batch(nlp, arcs(nlp(TEXT)))
    if separator != " ":
        assert arcs(in_sections) == in_any_batch(nlp, arcs(whole))
    elif nlp is english:
        assert in_sections._.dep_heads == whole._.dep_heads
