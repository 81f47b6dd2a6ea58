"""Dependency parsing for spaCy, with a calibrated probability on every arc."""

from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language

from .components import confidence_scorer, graph_parser, transition_parser, voter  # noqa: F401
from .components.extensions import register_extensions
from .confidence import Batch, Estimates, Estimator, Outcomes, estimators
from .display.trees import render
from .errors import DepkitError
from .models.linear import architectures  # noqa: F401
from .training import grafting  # noqa: F401
from .treebanks import corpus  # noqa: F401

__all__ = [
    "Batch",
    "DepkitError",
    "Estimates",
    "Estimator",
    "Outcomes",
    "estimators",
    "load",
    "render",
]

register_extensions()


def load(**overrides: Any) -> Language:
    """Load the English pipeline that is inside the package. Takes the keywords of `spacy.load`."""
    return spacy.load(Path(__file__).parent / "pretrained" / "en_ewt", **overrides)
