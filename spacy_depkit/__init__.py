"""Dependency parsing for spaCy, with a calibrated probability on every arc."""

from . import moved  # noqa: F401
from .annotations.extensions import register_extensions
from .apps.arcs import Arc, confident_arcs, word_pairs
from .apps.facts.extraction import extract_events, extract_facts
from .apps.facts.fact import Argument, Event, Fact
from .apps.matcher import ConfidenceMatcher, Match
from .apps.paths import EntityPath, entity_paths
from .classic import estimators as classic_estimators  # noqa: F401
from .classic.linear import architectures  # noqa: F401
from .classic.phrases.brackets import read_brackets
from .classic.phrases.grammar import Grammar
from .classic.phrases.phrase import Phrase
from .components import confidence_scorer, graph_parser, transition_parser, voter  # noqa: F401
from .confidence.protocol import Batch, Estimates, Estimator, Outcomes, estimators
from .display.trees import render
from .segmentation import learned, tokenizer  # noqa: F401
from .training import corpus, grafting, logger, schedules, soap  # noqa: F401
from .training.drop_in import replace_parser
from .util.errors import DepkitError
from .util.loading import load

__all__ = [
    "Arc",
    "Argument",
    "Batch",
    "ConfidenceMatcher",
    "DepkitError",
    "EntityPath",
    "Estimates",
    "Estimator",
    "Event",
    "Fact",
    "Grammar",
    "Match",
    "Outcomes",
    "Phrase",
    "confident_arcs",
    "entity_paths",
    "estimators",
    "extract_events",
    "extract_facts",
    "load",
    "read_brackets",
    "render",
    "replace_parser",
    "word_pairs",
]

register_extensions()
