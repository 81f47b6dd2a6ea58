import catalogue
import numpy as np
import pytest
import spacy
from helpers import DEV, TEST, TEXT, arcs, assert_valid

import spacy_depkit
from spacy_depkit import DepkitError
from spacy_depkit.confidence.calibration import Calibration, Curve
from spacy_depkit.confidence.estimators.features import GROUPS
from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.confidence.regression import Features, Regression
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.assembly import add_second_parser, join_teachers
from spacy_depkit.training.calibrate import calibrate

HELD_OUT = read_conllu(DEV) + read_conllu(TEST)
OPTIONS = {"k-best": {"k": 4}, "kd-fix": {"k": 3, "sigma": 0.1}}
METHODS = ["likelihood", "marginal", "k-best", "kd-fix", "logistic"]


@pytest.fixture(params=["graph", "transition", "spacy"])
def any_parser(request, trained, spacy_pipeline):
    if request.param != "spacy":
        return spacy.load(trained(request.param))
    nlp = spacy.blank("xx")
    nlp.add_pipe("parser", source=spacy_pipeline)
    return nlp


def uncalibrated(folder, method, **options):
    nlp = spacy.load(folder, exclude=["depkit_confidence"])
    nlp.add_pipe(
        "depkit_confidence", config={"method": method, "options": options, "calibrate": False}
    )
    return nlp


@pytest.mark.parametrize("method", METHODS)
def test_a_method_is_fitted_saved_and_leaves_the_parser_alone(any_parser, method, tmp_path):
    nlp, parser = any_parser, any_parser.pipeline[0][1]
    if method == "marginal" and "graph" not in parser.name:
        with pytest.raises(DepkitError, match="These fit: k-best, kd-fix, likelihood, logistic"):
            calibrate(nlp, HELD_OUT, method)
        return
    tree, weights = [arc[:3] for arc in arcs(nlp(TEXT))], parser.model.to_bytes()
    calibrate(nlp, HELD_OUT, method, OPTIONS.get(method))
    doc = nlp(TEXT)
    assert [arc[:3] for arc in arcs(doc)] == tree and parser.model.to_bytes() == weights
    assert doc._.dep_confidence_method == method
    assert all(0 < t._.dep_confidence <= t._.head_confidence < 1 for t in doc)
    nlp.to_disk(tmp_path)
    _, blank, again = spacy.load(tmp_path).pipe(["", " \n", TEXT])
    assert again._.dep_confidence == pytest.approx(doc._.dep_confidence, abs=1e-4)
    assert blank._.dep_confidence[0] is not None


def test_all_the_trees_give_the_exact_marginals(trained):
    marginal, k_best = (
        uncalibrated(trained("graph"), method, **options)("Time flies like arrows")
        for method, options in (("marginal", {}), ("k-best", {"k": 4**3}))
    )
    assert min(token._.head_confidence for token in marginal) < 0.9999
    assert k_best._.dep_confidence == pytest.approx(marginal._.dep_confidence, abs=1e-5)


def test_more_noise_keeps_fewer_arcs(trained, kind):
    none, some = (
        uncalibrated(trained(kind), "kd-fix", k=10, sigma=sigma)(
            "We like cold tea."
        )._.dep_confidence
        for sigma in (0.0, 1.0)
    )
    assert none == [1.0] * 5 and np.mean(some) < 0.8


def test_sigma_is_tuned_and_saved(trained, tmp_path):
    nlp = spacy.load(trained("graph"))
    calibrate(nlp, HELD_OUT, "kd-fix", {"k": 2})
    nlp.get_pipe("depkit_confidence").confidence.estimator.sigma = 0.123
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path).get_pipe("depkit_confidence").confidence.estimator.sigma == 0.123


@pytest.mark.parametrize("option", [{group: False} for group in GROUPS] + [{"wrong_weight": 1.4}])
def test_each_option_of_logistic_matters(trained, option):
    nlp = spacy.load(trained("graph"))
    add_second_parser(nlp, spacy.load(trained("transition")))
    results = []
    for options in ({}, option):
        calibrate(nlp, HELD_OUT[:12], "logistic", options)
        results.append(nlp(TEXT))
    assert_valid(results[1])
    assert results[0]._.dep_confidence != results[1]._.dep_confidence


def test_a_missing_second_parser_is_named(trained):
    nlp = spacy.load(trained("graph"))
    add_second_parser(nlp, spacy.load(trained("transition")))
    calibrate(nlp, HELD_OUT)
    with pytest.raises(DepkitError, match="agreement with 'depkit_second_parser'"):
        nlp(TEXT, disable=["depkit_second_parser"])


def test_a_pipeline_lends_its_own_parser_and_not_its_second_opinion(trained):
    lender, nlp = spacy.load(trained("graph")), spacy.load(trained("transition"))
    add_second_parser(lender, spacy.load(trained("transition")))
    add_second_parser(nlp, lender)
    assert nlp.get_pipe_meta("depkit_second_parser").factory == "depkit_graph_parser"
    voters = join_teachers([lender, nlp]).get_pipe_config("teachers")["parsers"]
    assert set(voters) == {"depkit_graph_parser", "teacher_2"}


def test_users_can_register_an_estimator(trained, monkeypatch):
    monkeypatch.setattr("catalogue.REGISTRY", dict(catalogue.REGISTRY))

    @spacy_depkit.estimators.register("short-arcs")
    class ShortArcs(spacy_depkit.Estimator):
        def predict(self, batch):
            nearness = 1 / (1 + abs(batch.parse.heads - np.arange(len(batch.parse))))
            return spacy_depkit.Estimates(nearness, nearness)

    doc = uncalibrated(trained("graph"), "short-arcs")(TEXT)
    assert doc._.dep_confidence == pytest.approx([1 / (1 + abs(t.head.i - t.i)) for t in doc])


def test_calibration_mends_overconfidence():
    truth = np.random.beta(4, 1, 20_000)
    is_right = np.random.random(len(truth)) < truth
    boast = spacy_depkit.Estimates(*[truth**3 / (truth**3 + (1 - truth) ** 3)] * 2)
    everything = np.ones(len(truth), bool)
    outcomes = spacy_depkit.Outcomes(everything, is_right, is_right, everything, everything)
    mended = Calibration.fit(boast, outcomes).apply(boast)
    assert calibration_error(is_right, boast.arc) > 0.08
    assert calibration_error(is_right, mended.arc) < 0.015


def test_the_regression_recovers_numbers_and_categories():
    number, kind = np.random.normal(5, 3, 30_000), np.random.randint(1, 4, 30_000)
    truth = 1 / (1 + np.exp(2 - 0.5 * number + np.array([0, 1, -1, 0])[kind]))
    features = Features(number[:, None], kind[:, None])
    fitted = Regression.fit(features, np.random.random(len(truth)) < truth)
    assert np.abs(fitted.predict(features) - truth).mean() < 0.01
    with pytest.raises(ValueError, match="not those that the weights were fitted on"):
        fitted.predict(features._replace(buckets=features.buckets + 2**20))


def test_a_unanimous_vote_is_calibrated_as_no_certainty():
    truth = np.random.uniform(0.3, 0.9, 30_000)
    votes = np.clip(np.round((truth - 0.3) * 100) / 50, 0, 1)
    is_right = np.random.random(len(truth)) < truth
    assert calibration_error(is_right, Curve.fit(votes, is_right).apply(votes)) < 0.02
