"""Every parameter's gradient against finite differences, through the pipe's own loss."""

import numpy as np
import pytest
import spacy
from helpers import TRAIN
from thinc.api import fix_random_seed

from spacy_depkit.models.encoders.lstm import BiLSTM
from spacy_depkit.models.encoders.windows import with_windows
from spacy_depkit.parsing.architectures import DEFAULT_TOK2VEC
from spacy_depkit.training.corpus import create_conllu_corpus

ENCODER = DEFAULT_TOK2VEC | {"width": 32, "depth": 2, "embed_width": 8, "embed_rows": 300}
BIAFFINE = {"arc_width": 8, "label_width": 8, "tok2vec": ENCODER}
SECOND_ORDER = BIAFFINE | {"@architectures": "spacy-depkit.SecondOrder.v1", "pair_width": 8}
PARSERS = {
    "graph": ("depkit_graph_parser", {"model": BIAFFINE}),
    "crf": ("depkit_graph_parser", {"model": BIAFFINE, "learner": "crf"}),
    "grandparent": (
        "depkit_graph_parser",
        {"model": SECOND_ORDER, "learner": "crf", "decoder": "grandparent"},
    ),
    "transition": (
        "depkit_transition_parser",
        # The dynamic oracle's path would change with the weights.
        {"oracle": "static", "model": {"state_width": 8, "label_width": 8, "tok2vec": ENCODER}},
    ),
}


def slope(loss, weights, direction, step):
    weights += step * direction
    above = loss()
    weights -= 2 * step * direction
    below = loss()
    weights += step * direction
    return (above - below) / (2 * step)


@pytest.mark.parametrize("name", PARSERS)
@pytest.mark.parametrize("drop", [0.0, 0.2])
def test_parser_gradients(name, drop, monkeypatch):
    # So would the arcs that pruning leaves.
    monkeypatch.setattr("spacy_depkit.classic.second_order.decoder.MAX_HEADS", 100)
    nlp, (factory, config) = spacy.blank("xx"), PARSERS[name]
    parser = nlp.add_pipe(factory, config=config)
    examples = list(create_conllu_corpus(TRAIN, sentences_per_doc=2)(nlp))[:2]
    nlp.initialize(lambda: examples)
    parameters = [(node, name) for node in parser.model.walk() for name in node.param_names]
    for node, name in parameters:
        node.get_param(name)[...] += np.random.normal(0, 0.2, node.get_param(name).shape)

    def loss():
        fix_random_seed(1)
        return parser.update(examples, drop=drop)[factory]

    loss()
    gradients = [node.get_grad(name).copy() for node, name in parameters]
    for (node, name), gradient in zip(parameters, gradients, strict=True):
        # Partly random, so that a wrong zero shows too.
        direction = gradient / np.linalg.norm(gradient)
        direction += np.random.normal(0, gradient.size**-0.5, gradient.shape).astype("f") / 2
        # A long step may cross a rectifier's kink, and a short one is lost in rounding.
        found = [slope(loss, node.get_param(name), direction, step) for step in (1e-2, 3e-3, 1e-3)]
        assert pytest.approx((gradient * direction).sum(), rel=0.02) in found, (node.name, name)


def test_gradients_through_overlapping_windows():
    model = with_windows(BiLSTM(32, 32), size=5, margin=2).initialize()
    lengths = np.array([13, 1, 5])
    X, dY, direction = np.random.normal(size=(3, 19, 32)).astype("f")
    dX = model.begin_update((X, lengths))[1](dY)
    found = slope(lambda: (model.begin_update((X, lengths))[0] * dY).sum(), X, direction, 1e-2)
    assert found == pytest.approx((dX * direction).sum(), rel=2e-3)
