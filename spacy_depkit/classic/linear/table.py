"""The layer that holds a linear model: its templates, and one flat table of hashed weights."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar, cast

import numpy as np
from thinc.api import Model

from ...models.weights import get_weights
from ...util.arrays import Bools, Floats, Ints
from .choices import score_choices
from .features import ABSENT, Extractor
from .learners import Learner
from .templates import NEEDS_BASE_PARSE, NEEDS_COUNTS, compile_templates

NAME = "hashed_weights"
SomeLearner = TypeVar("SomeLearner", bound=Learner)


def HashedWeights(templates: dict[str, list[str]], bits: int, nO: int | None = None) -> Model:
    """Map rows of features to a score for each of `nO` classes. Templates go by decision.

    It has no gradient and takes no optimizer: a Learner changes it, one example at a time.
    """
    for decision, own in templates.items():
        compile_templates(decision, tuple(own))
    return Model(
        NAME,
        forward,
        init=init,
        dims={"nO": nO},
        params={"W": None, "variance": None},
        attrs={
            "declared": templates,
            "templates": templates,
            "bits": bits,
            "pair_bands": np.zeros(1, dtype=np.uint32),
            "dropout_rate": 0.0,
        },
    )


def forward(model: Model, features: Ints, is_train: bool) -> tuple[Floats, Callable]:
    weights = current_weights(model, is_train)
    return score_choices(weights, features, model.get_dim("nO")), no_gradient


def no_gradient(d_scores: Any) -> Any:
    raise ValueError("A linear model learns through its Learner, not by backpropagation.")


def init(model: Model, X: Any = None, Y: Any = None) -> None:
    size = 2 ** model.attrs["bits"] + model.get_dim("nO")
    model.set_param("W", cast(Any, np.zeros(size, dtype=np.float32)))
    model.attrs.pop("learner", None)


def tables_in(model: Model) -> Iterator[Model]:
    return (node for node in model.walk() if node.name == NAME)


def is_linear(model: Model) -> bool:
    return next(tables_in(model), None) is not None


def choose_templates(model: Model, *, is_stacked: bool) -> None:
    """Leave out the templates that would have nothing to read."""
    for table in tables_in(model):
        has_counts = table.attrs["pair_bands"].any()
        table.attrs["templates"] = {
            decision: [
                template
                for template in declared
                if (is_stacked or not NEEDS_BASE_PARSE.search(template))
                and (has_counts or not NEEDS_COUNTS.search(template))
            ]
            for decision, declared in table.attrs["declared"].items()
        }


def extractor(table: Model, decision: str, words: np.ndarray, lengths: Ints) -> Extractor:
    program = compile_templates(decision, tuple(table.attrs["templates"][decision]))
    return Extractor(program, table.attrs["bits"], words, lengths, table.attrs["pair_bands"])


def current_weights(table: Model, is_train: bool) -> Floats:
    learner = table.attrs.get("learner") if is_train else None
    return learner.weights if learner else get_weights(table, "W")


def learner_of(table: Model, kind: type[SomeLearner]) -> SomeLearner:
    """The table's learner. Thinc does not save an attribute of such a type."""
    if not isinstance(table.attrs.get("learner"), kind):
        table.attrs["learner"] = kind(table)
    return table.attrs["learner"]


def learn_choices(
    table: Model, kind: type[Learner], features: Ints, allowed: Bools, best: Bools
) -> float:
    """Dropout hides single features."""
    if rate := table.attrs["dropout_rate"]:
        draws = np.frombuffer(np.random.bytes(features.size), dtype=np.uint8)
        features = np.where(draws.reshape(features.shape) < 256 * rate, np.intc(ABSENT), features)
    return learner_of(table, kind).learn_choices(features, allowed, best)


def publish(model: Model) -> None:
    """End a batch: let every table predict with what it has learned."""
    for table in tables_in(model):
        if "learner" in table.attrs:
            table.attrs["learner"].publish(table)
