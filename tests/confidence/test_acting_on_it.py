"""Thresholds, groups of arcs and runner-up heads."""

import math

import numpy as np
import pytest
import spacy
from helpers import TEXT

from spacy_depkit import DepkitError, Outcomes
from spacy_depkit.confidence.clustering import fit_clustering
from spacy_depkit.confidence.inputs import fit_doubt_power
from spacy_depkit.confidence.thresholds import Judged, PrecisionTable


def simulated_tally(n):
    confidence = np.random.beta(2, 0.3, n)
    labels = np.where(np.arange(n) < 20, "rare", "common").tolist()
    return PrecisionTable.of(
        Judged(labels, confidence, np.random.random(n) < confidence, np.ones(n))
    )


@pytest.mark.parametrize("power", [0.5, 1])
def test_a_tokenizers_doubts_are_raised_to_its_errors(power):
    doubts = np.random.beta(0.3, 5, 20_000) * (np.arange(20_000) % 2)
    is_miscut = np.random.random(len(doubts)) < doubts**power
    assert fit_doubt_power(1 - doubts, is_miscut) == pytest.approx(power, abs=0.05)


@pytest.mark.parametrize("n_sure", [100, 1000])
def test_a_shared_curve_is_worth_as_much_however_few_arcs_are_sure(n_sure):
    confidence = np.where(np.arange(1000) < n_sure, 0.97, 0.5)
    arcs = Judged(np.full(1000, "a"), confidence, np.arange(1000) % 34 > 0, np.ones(1000))
    assert PrecisionTable.of(arcs).shortfall(0.96) != 1
    assert PrecisionTable.of(arcs, 4000).threshold(0.96) < 0.97


@pytest.mark.parametrize("precision", [0.9, 0.98])
def test_a_threshold_delivers_its_precision_without_waste(precision):
    future = np.random.beta(2, 0.3, 200_000)
    thresholds = [simulated_tally(5000).threshold(precision) for _ in range(30)]
    delivered = [future[future >= threshold].mean() for threshold in thresholds]
    assert precision <= min(delivered) and max(delivered) < precision + 0.03


def test_a_precision_out_of_reach_is_said_to_be():
    precision_table = simulated_tally(2000)
    with pytest.raises(DepkitError, match=r"most that the held-out data supports is 0\.9"):
        precision_table.threshold(0.9999)
    with pytest.raises(DepkitError, match="at most 1"):
        precision_table.threshold(98)
    assert precision_table.by_label(0.95) == {
        "common": precision_table.threshold(0.95, "common"),
        "rare": None,
    }


def test_clustering_is_found_only_where_errors_cluster():
    heads = np.repeat(np.arange(0, 6000, 6), 6)
    confidence, everything = np.full(6000, 0.9), np.ones(6000, bool)
    found = []
    for draws in (np.random.random(6000), np.repeat(np.random.random(2000), 3)):
        outcomes = Outcomes(everything, draws < 0.9, draws < 0.9, everything, everything)
        found.append(fit_clustering(heads, confidence, outcomes)["sentence"])
    assert found[0] < 1.1 and found[1] > 1.8


def test_a_group_lies_between_the_product_and_its_weakest_arc(english):
    doc = english("I saw the man with the telescope on the hill. He waved.")
    saw, man, telescope = doc[1], doc[3], doc[6]
    path = [t for t in (telescope, *telescope.ancestors) if t != saw] + [doc[0]]
    groups = [
        (doc[:11]._.dep_confidence, doc[:11]),
        (doc[3:10]._.dep_confidence, doc[3:10]),
        (telescope._.subtree_confidence, telescope.subtree),
        (doc[0]._.path_confidence(telescope), path),
    ]
    for joint, tokens in groups:
        each = [token._.dep_confidence for token in tokens]
        assert math.prod(each) < joint <= min(each)
    assert saw._.subtree_confidence == doc[:11]._.dep_confidence
    assert doc[3:4]._.dep_confidence == man._.path_confidence(man.head) == man._.dep_confidence
    assert (man._.path_confidence(man), man._.path_confidence(doc[12])) == (1.0, None)


def test_runner_up_heads_share_the_doubt(english):
    doc = english("I saw the\nman with the telescope.")
    telescope = doc[7]
    (second, likelier), (third, less_likely) = telescope._.runner_up_heads
    assert {telescope.head.text, second.text} == {"saw", "man"} and third != second
    assert likelier >= less_likely > 0
    assert 0.9 < telescope._.head_confidence + likelier + less_likely <= 1 + 1e-6


def test_a_transition_parser_has_runners_up_with_a_beam(trained):
    assert spacy.load(trained("transition"))(TEXT)[0]._.runner_up_heads is None
    overrides = {"components.depkit_transition_parser.beam_width": 8}
    doc = spacy.load(trained("transition"), config=overrides)(TEXT)
    found = [(token, head) for token in doc for head, _ in token._.runner_up_heads]
    assert found and all(head != token.head and head.sent == token.sent for token, head in found)
