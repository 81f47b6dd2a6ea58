"""All that a pipeline has learned and needs in order to learn on, as plain values and arrays."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from spacy.language import Language
from thinc.api import Model, Optimizer, get_current_ops, to_numpy

from ..components.parser import Parser
from ..models.linear import learners
from . import soap

# The optimizer's tables of arrays, by parameter: Thinc's, and those that SOAP adds.
MOMENTS = ("mom1", "mom2", "averages", *soap.TABLES)


def take_snapshot(nlp: Language, optimizer: Optimizer) -> dict[str, Any]:
    owners = list(weight_owners(nlp))
    return {
        "weights": [model.to_bytes() for model in learning_models(nlp)],
        "n_updates": [parser.n_updates for parser in learning_parsers(nlp)],
        "owners": [owner_state(owner, optimizer) for owner in owners],
        "random": np.random.get_state(),
    }


def restore_snapshot(nlp: Language, optimizer: Optimizer, snapshot: dict[str, Any]) -> None:
    """`nlp` has been initialized as the snapshot's pipeline was."""
    for model, weights in zip(learning_models(nlp), snapshot["weights"], strict=True):
        model.from_bytes(weights)
    for parser, n_updates in zip(learning_parsers(nlp), snapshot["n_updates"], strict=True):
        parser.n_updates = n_updates
    for owner, state in zip(weight_owners(nlp), snapshot["owners"], strict=True):
        restore_owner(owner, optimizer, state)
    np.random.set_state(tuple(snapshot["random"]))


def learning_parsers(nlp: Language) -> Iterator[Parser]:
    for _, pipe in nlp.pipeline:
        if isinstance(pipe, Parser):
            yield from (pipe, *pipe.fold_parsers)


def learning_models(nlp: Language) -> Iterator[Model]:
    for parser in learning_parsers(nlp):
        yield from parser.encoder.models
    for _, pipe in nlp.pipeline:
        if not isinstance(pipe, Parser) and isinstance(model := getattr(pipe, "model", 0), Model):
            yield model


def weight_owners(nlp: Language) -> Iterator[Any]:
    """The layers and shims. The optimizer knows them by ids, which differ in another process."""
    for model in learning_models(nlp):
        for node in model.walk():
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
