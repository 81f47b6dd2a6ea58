"""Odd text and preset boundaries, for every parser."""

import tracemalloc

import numpy as np
import pytest
import spacy
from helpers import TEXT, arcs, assert_valid, in_any_batch
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_depkit.annotations.doc_tree import write_tree
from spacy_depkit.annotations.noun_chunks import use_universal_chunker
from spacy_depkit.trees.parse import Parse

ODD_TEXTS = [
    "",
    " ",
    "\n\n \t",
    "Hello",
    "😀 👩‍👩‍👧",
    "a\x00b \x07 \x1b[0m",
    "ab" * 10_000,
    " x ",
    "\u200b",
]


def test_a_parse_has_all_its_parts(english):
    doc = english("I saw the man with the telescope. He waved.")
    assert_valid(doc)
    assert [sentence.text for sentence in doc.sents][1] == "He waved."
    assert [(t.dep_, t.head.i) for t in doc[:4]] == [
        ("nsubj", 1),
        ("ROOT", 1),
        ("det", 3),
        ("obj", 1),
    ]
    assert (doc[1].pos_, doc[1].morph.get("Tense")) == ("VERB", ["Past"])
    assert doc[6]._.dep_confidence < doc[0]._.dep_confidence
    assert doc._.dep_confidence_method == "logistic"


def test_noun_chunks_follow_universal_dependencies(english):
    doc = english("My old friend John Smith is a very good teacher in the village school.")
    expected = ["My old friend", "John Smith", "a very good teacher", "the village school"]
    assert [chunk.text for chunk in doc.noun_chunks] == expected
    assert [chunk.text for chunk in doc[7:].noun_chunks] == expected[3:]
    assert [c.text for c in Doc(english.vocab).from_bytes(doc.to_bytes()).noun_chunks] == expected


@pytest.mark.parametrize("amount", ["$4 million", "$40", "12%"])
def test_an_amount_is_a_noun_chunk(english, amount):
    assert [chunk.text for chunk in english(f"She paid {amount}.").noun_chunks] == ["She", amount]


def test_a_line_break_after_an_amount_is_outside_its_chunk(english):
    assert [c.text for c in english("She paid $40\nfor it.").noun_chunks] == ["She", "$40", "it"]


@pytest.mark.parametrize(
    ("lang", "sentence"),
    [
        ("sv", "Barnen/NOUN/1/nsubj leker/VERB/1/ROOT i/ADP/3/case parken/NOUN/1/obl"),
        ("fa", "بچه/NOUN/3/nsubj در/ADP/2/case باغ/NOUN/3/obl دوید/VERB/3/ROOT"),
        ("tr", "Çocuklar/NOUN/2/nsubj bahçede/NOUN/2/obl oynadı/VERB/2/ROOT"),
    ],
)
def test_each_noun_has_its_chunk_in_order_where_spacys_rules_fail(lang, sentence):
    words, pos, heads, deps = map(list, zip(*(w.split("/") for w in sentence.split()), strict=True))
    doc = Doc(spacy.blank(lang).vocab, words, pos=pos, heads=list(map(int, heads)), deps=deps)
    use_universal_chunker(doc)
    assert list(map(str, doc.noun_chunks)) == [token.text for token in doc if token.pos_ == "NOUN"]


def test_noun_chunks_of_spacys_own_scheme_are_left_to_spacy(english):
    annotation = {
        "heads": [0, 2, 0],
        "deps": ["ROOT", "poss", "dobj"],
        "pos": ["VERB", "PRON", "NOUN"],
    }
    doc = Doc(english.vocab, words=["Take", "my", "hat"], **annotation)
    assert [chunk.text for chunk in doc.noun_chunks] == ["my hat"]


@pytest.mark.parametrize("text", ODD_TEXTS, ids=lambda text: ascii(text[:8]))
def test_odd_text_gets_a_valid_result(nlp, text):
    doc = nlp(text)
    assert doc.text == text
    assert_valid(doc)


def test_a_result_does_not_depend_on_its_batch(nlp):
    texts = [TEXT, *ODD_TEXTS[:6], "Close the gate.", TEXT * 30]
    for doc, text in zip(nlp.pipe(texts), texts, strict=True):
        assert arcs(doc) == in_any_batch(nlp, arcs(nlp(text)))


@pytest.mark.parametrize("space", ["\n", "\r\n", "  ", " \t ", "\xa0"])
def test_whitespace_changes_no_arc(nlp, space):
    doc = nlp(f"\n{TEXT.replace(' ', space, 3).replace('. ', f'.{space}')}\n\n")
    assert_valid(doc)
    assert arcs(doc) == arcs(nlp(TEXT))
    assert all(sentence.text.strip() for sentence in doc.sents)
    assert all(
        token.pos_ == "SPACE" and not list(token.children) for token in doc if token.is_space
    )


@pytest.mark.parametrize("blank_line", ["\n\n", "\r\n\r\n", " \n \n ", "\u2029"])
def test_a_blank_line_ends_a_sentence(nlp, blank_line):
    doc = nlp(f"The baker opened the{blank_line}shop at dawn.")
    assert next(token for token in doc if token.text == "shop").is_sent_start


@settings(max_examples=150)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["The", "dog", "left", ".", "\n", "\n\n"]),
            st.sampled_from([True, False, None]),
        ),
        min_size=1,
        max_size=12,
    )
)
def test_preset_boundaries_are_obeyed(nlp, tokens):
    words, presets = map(list, zip(*tokens, strict=True))
    doc = nlp(Doc(nlp.vocab, words=words, sent_starts=list(presets)))
    assert_valid(doc)
    for token, preset in list(zip(doc, presets, strict=True))[1:]:
        assert preset in (None, token.is_sent_start)
    if True not in presets[1:] and doc.text.strip():
        assert all(sentence.text.strip() for sentence in doc.sents)


def test_sentences_agree_with_heavily_crossing_trees():
    vocab = spacy.blank("en").vocab
    for _ in range(20):
        order = np.random.permutation(80)
        heads = order[np.maximum(np.argsort(order) - 1, 0)]
        doc = Doc(vocab, words=["w"] * 160)
        parse = Parse(np.append(heads, heads + 80), ["dep"] * 160, {})
        write_tree(doc, parse, np.arange(160) % 80 == 0)
        assert [len(sentence) for sentence in doc.sents] == [80, 80]


def test_endless_text_parses_in_bounded_memory(nlp):
    doc = nlp.make_doc("the old dog and " * 5000)
    tracemalloc.start()
    nlp(doc)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 150e6
    assert_valid(doc)
    assert max(map(len, doc.sents)) <= nlp.pipeline[0][1].max_length


def test_a_sentence_that_may_not_be_split_is_parsed_in_pieces(trained, kind):
    nlp = spacy.load(trained(kind), config={f"components.depkit_{kind}_parser.max_length": 10})
    words = [token.text for token in nlp.make_doc(TEXT)] * 2
    doc = nlp(Doc(nlp.vocab, words=words, sent_starts=[False] * len(words)))
    assert_valid(doc)
    assert len(list(doc.sents)) == 1
    joints = [token for token in doc if token.dep_ == "dep"]
    assert len(joints) >= 3 and all(token._.dep_confidence == 0 for token in joints)
