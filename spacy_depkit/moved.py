"""Pickled Docs name a function and a class by the modules that they were once in."""

import sys

from . import segmentation
from .annotations import noun_chunks
from .segmentation import masking

MOVED = {
    "components.noun_chunks": noun_chunks,
    "tokenization": segmentation,
    "tokenization.stand_in": masking,
}
sys.modules.update({f"{__package__}.{name}": module for name, module in MOVED.items()})
