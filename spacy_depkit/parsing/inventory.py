"""What a parser has from its treebank: its language and scheme, and what it can predict."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from spacy.training import Example

from ..lang.en.lexicon import is_english
from ..schemes import OTHER, infer_scheme
from ..schemes.scheme import base_label
from ..segmentation.words import known_starts
from ..trees.lifting import plain_label
from ..util.columns import OPEN, STARTS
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
    lang: str = "xx"
    scheme: str = OTHER.name
    # Its name, if the parser shares its output layers with other treebanks'.
    treebank: str = ""

    @classmethod
    def of(
        cls, examples: Sequence[Example], gold: Gold, labels: list[str], lang: str
    ) -> "Inventory":
        given = known_starts([example.predicted for example in examples])
        finds_sentences = ((gold.sent_starts == STARTS) & (given == OPEN)).any()
        return cls(
            labels,
            *collect_tags(example.reference for example in examples),
            *collect_edits(gold.forms, gold.lemmas),
            START_THRESHOLD if finds_sentences else None,
            "en" if lang == "xx" and is_english(gold.forms) else lang,
            infer_scheme(map(plain_label, labels)).name,
        )

    def make_tag_set(self) -> TagSet:
        return TagSet(self.tags, self.fine_tags, Lemmatizer(self.edits, self.lemmas))

    def label_factors(self) -> list[list[str]]:
        return [
            [base_label(plain_label(label)), f"={label}", f"{self.treebank}={label}"]
            for label in self.labels
        ]

    def tag_factors(self) -> list[list[str]]:
        return self.make_tag_set().factors(self.treebank)
