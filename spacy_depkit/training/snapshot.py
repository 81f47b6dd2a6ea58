"""All that a pipeline has learned and needs in order to learn on, as plain values and arrays."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from spacy.language import Language
from thinc.api import Model, Optimizer, get_current_ops, noop, to_numpy

from ..classic.linear import learners
from ..components.parser import Parser
from . import soap

# The optimizer's tables of arrays, by parameter: Thinc's, and those that SOAP adds.
MOMENTS = ("mom1", "mom2", "averages", *soap.TABLES)


def take_snapshot(pipelines: Sequence[Language], optimizer: Optimizer) -> dict[str, Any]:
    weights = all_weights(pipelines)
    return {
        "weights": weights.to_bytes(),
        "parsers": [(p.n_updates, p.weights_id) for p in learning_parsers(pipelines)],
        "owners": [owner_state(owner, optimizer) for owner in weight_owners(weights)],
        "random": np.random.get_state(),
    }


def restore_snapshot(
    pipelines: Sequence[Language], optimizer: Optimizer, snapshot: dict[str, Any]
) -> None:
    """The pipelines have been initialized as the snapshot's were."""
    weights = all_weights(pipelines).from_bytes(snapshot["weights"])
    for parser, counts in zip(learning_parsers(pipelines), snapshot["parsers"], strict=True):
        parser.n_updates, parser.weights_id = counts
    for owner, state in zip(weight_owners(weights), snapshot["owners"], strict=True):
        restore_owner(owner, optimizer, state)
    np.random.set_state(tuple(snapshot["random"]))


def learning_parsers(pipelines: Sequence[Language]) -> Iterator[Parser]:
    for _, pipe in (item for nlp in pipelines for item in nlp.pipeline):
        if isinstance(pipe, Parser):
            yield from pipe.learning_parsers


def all_weights(pipelines: Sequence[Language]) -> Model:
    """One layer over all models that learn. A walk through it meets a shared layer only once."""
    models = [model for parser in learning_parsers(pipelines) for model in parser.encoder.models]
    others = (getattr(pipe, "model", None) for nlp in pipelines for _, pipe in nlp.pipeline)
    models += [model for model in others if isinstance(model, Model)]
    return noop(*models)


def weight_owners(weights: Model) -> Iterator[Any]:
    """The layers and shims. The optimizer knows them by ids, which differ in another process."""
    for node in weights.walk():
        yield from (node, *node.shims)


def owner_state(owner: Any, optimizer: Optimizer) -> dict[str, Any]:
    is_layer, params = isinstance(owner, Model), {}
    for key, n_updates in optimizer.nr_update.items():
        if key[0] == owner.id and (not is_layer or key[1] in owner.param_names):
            tables = {name: getattr(optimizer, name, None) or {} for name in MOMENTS}
            moments = {name: to_numpy(table[key]) for name, table in tables.items() if key in table}
            params[key[1]] = n_updates, moments
    learner = owner.attrs.get("learner") if is_layer else None
    return {"params": params, "learner": learner and (type(learner).__name__, vars(learner))}


def restore_owner(owner: Any, optimizer: Optimizer, state: dict[str, Any]) -> None:
    ops = getattr(owner, "ops", get_current_ops())
    for param, (n_updates, moments) in state["params"].items():
        optimizer.nr_update[owner.id, param] = n_updates
        for name, values in moments.items():
            getattr(optimizer, name)[owner.id, param] = ops.asarray(values.copy())
    if state["learner"]:
        kind, fields = state["learner"]
        learner = owner.attrs["learner"] = getattr(learners, kind)(owner)
        # Arrays that MessagePack has read cannot be written to.
        vars(learner).update(
            {k: v.copy() if isinstance(v, np.ndarray) else v for k, v in fields.items()}
        )
