"""The English pipeline on the real EWT test set."""

import numpy as np
from helpers import treebank

from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import all_scores
from spacy_depkit.formats.reader import read_conllu


def test_accuracy_confidence_and_thresholds(english):
    gold = read_conllu(treebank("en_ewt", "test"))
    parsed, sentence_confidence, _ = zip(*parse_stream(english, gold), strict=True)
    arcs = judge(gold, parsed)
    scores = all_scores(arcs)
    assert scores["las"] >= 85.5
    assert scores["ece"] <= 0.012
    assert scores["auroc"] >= 0.90
    assert scores["kept_at_98"] >= 0.63

    for precision in (0.95, 0.98):
        kept = arcs.confidence >= english.get_pipe("depkit_confidence").threshold(precision)
        assert kept.mean() > 0.5 and arcs.is_right[kept].mean() >= precision

    is_all_right = np.bincount(arcs.sentences, ~arcs.is_right) == 0
    assert calibration_error(is_all_right, np.array(sentence_confidence)) <= 0.05
