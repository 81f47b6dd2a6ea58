"""Every parameter's gradient against finite differences, through the pipe's own loss."""

import numpy as np
import pytest
import spacy
from helpers import TRAIN
from thinc.api import fix_random_seed

from spacy_depkit.models.lstm import BiLSTM
from spacy_depkit.models.windows import with_windows
from spacy_depkit.treebanks.corpus import create_conllu_corpus

ENCODER = {"width": 32, "depth": 2, "embed_width": 8, "embed_rows": 300}
MODELS = {
    "depkit_graph_parser": {"model": {"arc_width": 8, "label_width": 8, "tok2vec": ENCODER}},
    "depkit_transition_parser": {
        # The dynamic oracle's path would change with the weights.
        "oracle": "static",
        "model": {"state_width": 8, "label_width": 8, "tok2vec": ENCODER},
    },
}


def slope(loss, weights, direction, step):
    weights += step * direction
    above = loss()
    weights -= 2 * step * direction
    below = loss()
    weights += step * direction
    return (above - below) / (2 * step)


@pytest.mark.parametrize("factory", MODELS)
@pytest.mark.parametrize("drop", [0.0, 0.2])
def test_parser_gradients(factory, drop):
    nlp = spacy.blank("en")
    parser = nlp.add_pipe(factory, config=MODELS[factory])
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
