"""`replace_parser`, on spaCy's own small English pipeline."""

import os
import pickle
from importlib.util import find_spec

import numpy as np
import pytest
import spacy
from helpers import arcs, assert_valid, treebank_folder
from spacy.matcher import DependencyMatcher

import spacy_depkit
from spacy_depkit import DepkitError, replace_parser
from spacy_depkit.cli.evaluate import predict
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import all_scores
from spacy_depkit.formats.reader import read_conllu

STOCK = "en_core_web_sm"
TEXT = "The United States has a large navy. Acme sold the old mill to Maria Lopez in May."
TOKENS = ["ORTH", "TAG", "POS", "MORPH", "LEMMA", "ENT_IOB", "ENT_TYPE"]
SALE = [
    {"RIGHT_ID": "verb", "RIGHT_ATTRS": {"LEMMA": "sell"}},
    {"LEFT_ID": "verb", "REL_OP": ">", "RIGHT_ID": "goods", "RIGHT_ATTRS": {"DEP": "dobj"}},
]


@pytest.fixture
def stock():
    if not (find_spec(STOCK) or os.environ.get("DEPKIT_STOCK")):
        pytest.skip(f"{STOCK} is not installed")
    return spacy.load(STOCK)


@pytest.fixture
def ours(stock):
    return replace_parser(stock)


def test_all_but_the_parser_stays(stock):
    before, names = stock(TEXT), stock.pipe_names
    assert replace_parser(stock) is stock
    assert [name for name in stock.pipe_names if name != "depkit_confidence"] == names
    assert_valid(after := stock(TEXT))
    assert np.array_equal(after.to_array(TOKENS), before.to_array(TOKENS))
    assert (after[2].lemma_, after[3].pos_) == ("States", "VERB")
    assert list(map(str, after.noun_chunks)) == list(map(str, before.noun_chunks))


def test_patterns_and_extraction_work(ours):
    doc, matcher = ours(TEXT), DependencyMatcher(ours.vocab)
    matcher.add("SALE", [SALE])
    assert [doc[goods].text for _, (_, goods) in matcher(doc)] == ["mill"]
    confident = spacy_depkit.ConfidenceMatcher(ours.vocab)
    confident.add("SALE", [SALE])
    threshold = ours.get_pipe("depkit_confidence").threshold(0.95)
    assert [match.tokens["goods"].text for match in confident(doc, threshold)] == ["mill"]
    facts = {(str(f.subject), str(f.object)) for f in spacy_depkit.extract_facts(doc)}
    assert ("Acme", "the old mill") in facts
    paths = {(str(path.first), str(path.second)) for path in spacy_depkit.entity_paths(doc)}
    assert ("Maria Lopez", "May") in paths


def test_merged_noun_chunks_keep_their_confidence(ours):
    ours.add_pipe("merge_noun_chunks")
    mill = next(token for token in ours(TEXT) if token.text == "the old mill")
    assert mill.dep_ == "dobj" and mill._.dep_confidence > 0.9


def test_it_is_saved_and_sent_to_processes(ours, tmp_path):
    ours.to_disk(tmp_path)
    copies = spacy.load(tmp_path), pickle.loads(pickle.dumps(ours))
    docs = [*(copy(TEXT) for copy in copies), *ours.pipe([TEXT] * 2, n_process=2)]
    assert list(map(arcs, docs)) == [arcs(ours(TEXT))] * 4
    assert "CC BY-SA 4.0" in copies[0].meta["license"]


def test_the_parser_is_still_disabled_by_its_name(ours):
    with ours.select_pipes(disable="parser"):
        doc = ours(TEXT)
    assert doc.ents and not doc.has_annotation("DEP")


def test_replacing_twice_changes_nothing(ours):
    before = ours.pipe_names, arcs(ours(TEXT))
    assert (replace_parser(ours).pipe_names, arcs(ours(TEXT))) == before


def test_a_parser_with_other_labels_is_refused_and_the_pipeline_stays(stock):
    parser = stock.get_pipe("parser")
    with pytest.raises(DepkitError, match="labels of en_core_web"):
        replace_parser(stock, "en")
    assert stock.get_pipe("parser") is parser


def test_other_pipelines_are_refused(english, spacy_pipeline):
    causes = {"language is 'de'": spacy.blank("de"), "lacks spaCy's parser": english}
    causes |= {"Universal Dependencies": spacy_pipeline, "not str": STOCK}
    for cause, nlp in causes.items():
        with pytest.raises(DepkitError, match=cause):
            replace_parser(nlp)


def test_accuracy_and_thresholds_on_masc():
    gold = read_conllu(treebank_folder("en_masc") / "test.conllu")
    nlp = spacy_depkit.load("en_clearnlp")
    judged = judge(gold, predict(nlp, gold, from_raw_text=False))
    scores = all_scores(judged)
    kept = judged.confidence >= nlp.get_pipe("depkit_confidence").threshold(0.98)
    assert scores["las"] >= 87 and scores["ece"] <= 0.012
    assert kept.mean() > 0.55 and judged.is_right[kept].mean() >= 0.98
