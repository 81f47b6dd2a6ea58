"""What a parser can predict: the labels, tags and edit trees that its training data has."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from spacy.training import Example

from ..columns import OPEN, STARTS
from ..models.words import known_starts
from .gold import Gold
from .lemmas import Lemmatizer, collect_edits
from .tagging import TagSet, collect_tags

# Tuned on EWT dev. A missed start costs more arcs than a false one.
START_THRESHOLD = 0.35


@dataclass(frozen=True)
class Inventory:
    """As a dict, this is a parser's `label_data`, and part of its saved settings."""

    labels: list[str] = field(default_factory=list)
    tags: Sequence[Sequence[str]] = ()
    fine_tags: Sequence[str] = ()
    edits: Sequence[Sequence[str]] = ()
    lemmas: Sequence[str] = ()
    # None if the data shows no sentence boundary that the parser would have to find.
    start_threshold: float | None = None

    @classmethod
    def of(cls, examples: Sequence[Example], gold: Gold, labels: list[str]) -> "Inventory":
        given = known_starts([example.predicted for example in examples])
        finds_sentences = ((gold.sent_starts == STARTS) & (given == OPEN)).any()
        return cls(
            labels,
            *collect_tags(example.reference for example in examples),
            *collect_edits(gold.forms, gold.lemmas),
            START_THRESHOLD if finds_sentences else None,
        )

    def make_tag_set(self) -> TagSet:
        return TagSet(self.tags, self.fine_tags, Lemmatizer(self.edits, self.lemmas))
