"""A parser's steps from Examples to gradients."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from spacy.tokens import Doc
from spacy.training import Example

from ..schemes import infer_scheme
from ..segmentation.sentences import cut_pieces
from ..trees.lifting import plain_label
from ..trees.parse import UNSPECIFIED
from ..util.arrays import UNKNOWN, Ints, run_lengths, run_offsets
from ..util.errors import DepkitError
from .encoder import Encoder
from .gold import Gold, align_gold
from .inventory import Inventory
from .tree_finder import NO_LABELS, HeadSearch, TreeFinder


@dataclass
class Trainer:
    search: HeadSearch
    max_length: int
    # The gold labels that the parser lacks, and has warned of.
    unlearnable: set[str] = field(default_factory=set)

    def take_inventory(
        self,
        name: str,
        lang: str,
        examples: Sequence[Example],
        given: dict[str, Any] | list[str] | None,
        treebank: str,
    ) -> Inventory:
        """`given` is a whole inventory, or labels to add to those of the Examples."""
        if isinstance(given, dict) and examples:
            try:
                scheme = infer_scheme(map(plain_label, given["labels"])).name
                return replace(Inventory(lang=lang, scheme=scheme), **given)
            except (KeyError, TypeError) as error:
                raise DepkitError(f"The labels for '{name}' are not a depkit parser's.") from error
        golds = [align_gold(example) for example in examples]
        if not any((gold.heads != UNKNOWN).any() for gold in golds):
            raise DepkitError(
                f"'{name}' cannot be initialized: the training data has no dependency arcs. "
                "To keep a trained parser as it is, leave it out of nlp.initialize() or list it "
                "under frozen_components."
            )
        gold = Gold.concatenate(golds)
        labels = TreeFinder.arc_labels(*self._trees(gold)[1:]) | set(given or ()) - NO_LABELS
        return Inventory.of(examples, gold, sorted(labels) or [UNSPECIFIED], lang, treebank)

    def learn(
        self,
        encoder: Encoder,
        finder: TreeFinder,
        docs: list[Doc],
        gold: Gold,
    ) -> float:
        lengths, heads, labels = self._trees(gold)
        labels = self._learnable(heads, labels, finder.classes)
        return encoder.learn(docs, gold, lambda rows: finder.learn(rows, lengths, heads, labels))

    def _trees(self, gold: Gold) -> tuple[Ints, Ints, list[str]]:
        """Sentence lengths, heads and labels as the search learns them."""
        no_preference = np.zeros(len(gold.heads))
        lengths = run_lengths(cut_pieces(gold.sent_starts, no_preference, self.max_length))
        offsets = run_offsets(lengths)
        heads = np.where(offsets[gold.heads] == offsets, gold.heads, UNKNOWN)
        return lengths, *self.search.adapt_gold(lengths, heads, gold.labels.tolist())

    def _learnable(self, heads: Ints, labels: list[str], classes: list[str]) -> list[str]:
        """A new kind of lifted arc is learned under its plain label. A new label is warned of."""
        known = set(classes)
        labels = [label if label in known else plain_label(label) for label in labels]
        lacking = TreeFinder.arc_labels(heads, labels) - known - {*map(plain_label, known)}
        if new := sorted(lacking - self.unlearnable):
            self.unlearnable |= lacking
            warnings.warn(
                f"The parser cannot learn these gold labels: {', '.join(new)}. Its labels were "
                "fixed when it was initialized, which on a streamed corpus sees only the first 100 "
                "examples. Give all of them as `labels`, for example from `spacy init labels`.",
                stacklevel=2,
            )
        return labels
