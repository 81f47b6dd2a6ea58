"""What is stored in a Doc stays right through everything that spaCy does to Docs."""

import pickle

import pytest
import spacy
from helpers import TEXT, arcs
from spacy.pipeline import merge_entities, merge_noun_chunks
from spacy.tokens import Doc, DocBin, Span

from spacy_depkit import DepkitError


def through_docbin(doc):
    saved = DocBin(docs=[doc], store_user_data=True).to_bytes()
    return next(DocBin().from_bytes(saved).get_docs(spacy.blank("xx").vocab))


COPIES = {
    "bytes": lambda doc: Doc(spacy.blank("xx").vocab).from_bytes(doc.to_bytes()),
    "docbin": through_docbin,
    "pickle": lambda doc: pickle.loads(pickle.dumps(doc)),
    "copy": Doc.copy,
}


def test_an_unparsed_doc_has_no_values(english):
    doc = english.make_doc("No parse")
    for name in (
        "dep_heads",
        "dep_labels",
        "dep_confidence",
        "dep_parses",
        "dep_confidence_method",
    ):
        assert doc._.get(name) is None
    for name in ("dep_confidence", "head_confidence", "subtree_confidence", "runner_up_heads"):
        assert doc[0]._.get(name) is None
    assert doc[:]._.dep_confidence is None and doc[0]._.path_confidence(doc[1]) is None


@pytest.mark.parametrize("way", COPIES)
def test_copies_keep_everything(nlp, way):
    doc = nlp(TEXT)
    copy = COPIES[way](doc)
    assert arcs(copy) == arcs(doc)
    assert copy._.dep_parses == doc._.dep_parses
    assert copy[:9]._.dep_confidence == doc[:9]._.dep_confidence


def test_a_merged_token_has_the_confidence_of_a_word_before_that_of_a_mark(english):
    doc = english("We met the sister of Ann.")
    expected = doc[5]._.dep_confidence
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[5:])
    assert (doc[5].dep_, doc[5]._.dep_confidence) == ("nmod", expected)


def test_a_merged_token_takes_the_confidence_of_its_highest_part(nlp):
    doc = nlp(TEXT)
    expected = {chunk.text: chunk.root._.dep_confidence for chunk in doc.noun_chunks}
    assert any(" " in text for text in expected)
    expected = {token.text: token._.dep_confidence for token in doc} | expected
    merge_noun_chunks(doc)
    assert all(
        token._.dep_confidence == expected[token.text] for token in doc if not token.is_punct
    )
    assert doc._.dep_heads == [token.head.i for token in doc]
    assert doc._.dep_parses[nlp.pipe_names[0]].heads == doc._.dep_heads
    assert arcs(through_docbin(doc)) == arcs(doc)


def test_merging_entities_leaves_the_other_tokens_values(nlp):
    doc = nlp(TEXT)
    before = doc._.dep_confidence
    doc.ents = [Span(doc, 0, 2, "PERSON")]
    assert merge_entities(doc)._.dep_confidence == before[1:]


def test_the_pieces_of_a_split_token_have_no_value(nlp):
    doc = nlp(TEXT)
    before = doc._.dep_confidence
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["Th", "e"], heads=[doc[1], doc[1]], attrs={"DEP": ["det"] * 2})
    assert doc._.dep_confidence == [None, None, *before[1:]]
    assert doc[:3]._.dep_confidence is None


def test_an_edited_arc_has_no_value(nlp):
    doc = nlp(TEXT)
    head_confidence = doc[0]._.head_confidence
    doc[0].dep_ = "edited"
    doc[3].head = doc[0]
    assert (doc[0]._.dep_confidence, doc[0]._.head_confidence) == (None, head_confidence)
    assert (doc[3]._.dep_confidence, doc[3]._.head_confidence) == (None, None)
    assert (doc._.dep_labels[0], doc._.dep_heads[3]) == ("edited", 0)


def test_slices_keep_the_arcs_that_are_inside_them(nlp):
    doc = nlp(TEXT)
    for sentence in doc.sents:
        assert arcs(sentence.as_doc(copy_user_data=True)) == arcs(sentence)
        assert sentence.as_doc()._.dep_confidence is None
    span = doc[3:12]
    expected = [t._.dep_confidence if t.head in list(span) else None for t in span]
    assert None in expected and span.as_doc(copy_user_data=True)._.dep_confidence == expected


def test_joined_docs_keep_their_values(nlp):
    docs = list(nlp.pipe([TEXT, "", "Close the gate.", TEXT]))
    assert arcs(Doc.from_docs(docs)) == [arc for doc in docs for arc in arcs(doc)]


@pytest.mark.parametrize("order", [[0, 1, 2], [0, 2], [2, 1, 0], [1, 1, 0]])
def test_sentences_can_be_picked_and_joined_again(english, order):
    # Of equal length, so that every offset of one is an offset of the others.
    sentences = list(english("The cat sat down. The dog sat down. The cow sat down.").sents)
    picked = [sentences[number] for number in order]
    joined = Doc.from_docs([sentence.as_doc(copy_user_data=True) for sentence in picked])
    assert arcs(joined) == [arc for sentence in picked for arc in arcs(sentence)]


def test_clearing_user_data_clears_the_values(nlp):
    doc = nlp(TEXT)
    assert doc[0]._.dep_confidence is not None
    doc.user_data.clear()
    assert doc[0]._.dep_confidence is None


def test_parsing_again_replaces_the_stored_parse(nlp):
    assert len(nlp(nlp(TEXT)).user_data) == 1


def test_a_doc_from_a_newer_release_is_refused(english):
    doc = english(TEXT)
    next(iter(doc.user_data.values()))["format"] += 1
    with pytest.raises(DepkitError, match="newer"):
        doc._.dep_confidence  # noqa: B018
