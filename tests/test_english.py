"""The English pipeline on the real EWT test set."""

import json

import numpy as np
import pytest
from helpers import treebank

from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.treebanks.parsing import parse_sentences
from spacy_depkit.treebanks.reader import read_conllu


def test_accuracy_and_confidence(depkit):
    scores = json.loads(depkit("evaluate", treebank("en_ewt", "test"), "--json", "-").out)
    assert scores["las"] >= 85.5
    assert scores["ece"] <= 0.012
    assert scores["auroc"] >= 0.885


@pytest.fixture(scope="module")
def judged(english):
    """For each sentence, its span and which of its arcs are right."""
    gold = read_conllu(treebank("en_ewt", "test"))
    return [
        (
            span,
            [
                (a["head"], a["deprel"]) == (b["head"], b["deprel"])
                for a, b in zip(truth.words, parsed.words, strict=True)
            ],
        )
        for truth, (parsed, span) in zip(gold, parse_sentences(english, gold), strict=True)
    ]


@pytest.mark.parametrize("precision", [0.95, 0.98])
def test_a_threshold_delivers_its_precision(english, judged, precision):
    confidence = np.concatenate([span.doc._.dep_confidence for span, _ in judged])
    kept = confidence >= english.get_pipe("depkit_confidence").threshold(precision)
    assert kept.mean() > 0.5
    assert np.concatenate([is_right for _, is_right in judged])[kept].mean() >= precision


def test_whole_sentences_are_calibrated(judged):
    confidence = np.array([span._.dep_confidence for span, _ in judged])
    assert calibration_error(np.array([all(right) for _, right in judged]), confidence) <= 0.05
