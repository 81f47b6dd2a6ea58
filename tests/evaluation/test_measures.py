import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from helpers import TRAIN, conllu
from hypothesis import given
from hypothesis import strategies as st
from sklearn import metrics

from spacy_depkit.confidence.measures import confidence_scores
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import all_scores
from spacy_depkit.formats.reader import stream_conllu

GOLD = conllu("My/2/nmod:poss dog/3/nsubj barks/0/root ./3/punct", "Go/0/root home/1/advmod")
GUESS = conllu("My/2/nmod dog/3/obj barks/0/root ./2/punct", "Go/0/ROOT home/1/advmod")


def score(**options):
    gold, guess = (list(stream_conllu(text.split("\n"), "text")) for text in (GOLD, GUESS))
    return all_scores(judge(gold, guess, **options))


@given(
    st.lists(st.tuples(st.booleans(), st.floats(0, 1) | st.sampled_from([0.5, 1.0])), max_size=40)
)
def test_ranking_measures_equal_scikit_learns(pairs):
    correct, confidence = map(np.array, zip((True, 0.5), (False, 0.7), *pairs, strict=True))
    scores = confidence_scores(correct, confidence)
    assert scores["auroc"] == pytest.approx(metrics.roc_auc_score(correct, confidence))
    assert scores["auc_pr"] == pytest.approx(metrics.average_precision_score(correct, confidence))
    assert scores["brier"] == pytest.approx(metrics.brier_score_loss(correct, confidence))
    precise = [
        (confidence >= c).mean() for c in confidence if correct[confidence >= c].mean() >= 0.95
    ]
    assert scores["kept_at_95"] == pytest.approx(max(precise, default=0))


def test_calibration_measures_on_two_bins():
    scores = confidence_scores(
        np.array([True, True, False, False]), np.array([1, 0.96, 0.98, 0.11])
    )
    assert scores["ece"] == pytest.approx((3 * (0.98 - 2 / 3) + 0.11) / 4)
    assert scores["rmse"] == pytest.approx(((3 * (0.975 - 2 / 3) ** 2 + 0.125**2) / 4) ** 0.5)
    assert confidence_scores(np.array([True]), np.array([0.5]))["auroc"] is None


def test_attachment_measures():
    scores = score()
    names = "uas", "las", "label_accuracy", "exact_match", "root_accuracy", "non_root_uas"
    assert [round(scores[name]) for name in names] == [83, 50, 67, 50, 100, 75]
    assert scores["per_label"]["obj"] == {"gold": 0, "predicted": 1, "precision": 0, "recall": None}
    assert {"gold": "nsubj", "predicted": "obj", "count": 1} in scores["confusions"]
    assert "ece" not in scores
    assert score(punctuation=False)["las"] == 60
    assert score(punctuation=False, subtypes=False)["las"] == 80


def test_las_without_subtypes_equals_udevals(depkit, tmp_path):
    depkit("parse", TRAIN, "--output", tmp_path / "parsed.conllu")
    options = "--predicted", tmp_path / "parsed.conllu", "--no-subtypes", "--json", "-"
    ours = json.loads(depkit("evaluate", TRAIN, *options).out)
    command = [Path(sys.executable).with_name("udeval"), "-v", TRAIN, tmp_path / "parsed.conllu"]
    rows = [line.split("|") for line in subprocess.check_output(command, text=True).splitlines()]
    theirs = {
        row[0].strip().lower(): float(row[3]) for row in rows if row[0].strip() in ("UAS", "LAS")
    }
    assert theirs == {name: round(ours[name], 2) for name in ("uas", "las")} and ours["las"] < 100
