from collections.abc import Collection

from ..protocol import Batch
from ..regression import Features

GROUPS: tuple[str, ...]

def extract_features(batch: Batch, groups: Collection[str]) -> Features: ...
