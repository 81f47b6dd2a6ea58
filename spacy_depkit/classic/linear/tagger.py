"""The linear parsers' tagger, which fills in a word table."""

from collections.abc import Iterator

import numpy as np
from thinc.api import Model

from ...models.softmax import as_choices, softmax
from ...parsing.gold import Gold
from ...parsing.tagging import Tags, TagSet
from ...util.arrays import UNKNOWN, Bools, Floats, Ints, run_lengths
from ...util.columns import OPEN, STARTS
from .architectures import TAGGER_STAGES
from .table import extractor
from .word_table import MORPH, POS, TAG


class LinearTagger:
    """Parts of speech are guessed, and then chosen in view of the neighbours' guesses. Features are
    chosen among those of the part of speech, and sentence starts come last.

    The weights are in `stages`, a layer with a table for each of those four steps.
    """

    def __init__(self, tag_set: TagSet) -> None:
        self.tag_set = tag_set
        self.pos_ids = np.array([*tag_set.pos_classes] or [0], dtype=np.uint64)
        # By spaCy's id of a part of speech, its first tag and its number of tags.
        self.firsts, self.counts = np.zeros((2, 256), dtype=np.intp)
        pos, first, count = np.unique(tag_set.ids[:-1, 0], return_index=True, return_counts=True)
        self.firsts[pos], self.counts[pos] = first, count
        self.sizes = len(self.pos_ids), len(self.pos_ids), max(1, int(self.counts.max())), 2

    def tag(
        self, stages: Model, words: Ints, sent_starts: Ints, seen: list[Ints] | None = None
    ) -> Tags:
        """Fill in the tags that `words` lacks. `seen` gets the table as each stage found it."""
        tables = dict(zip(TAGGER_STAGES, stages.layers, strict=True))
        lengths = run_lengths(sent_starts == STARTS)

        def score(stage: str, rows: Ints) -> Floats:
            if seen is not None:
                seen.append(words.copy())
            return tables[stage].predict(extractor(tables[stage], stage, words, lengths)(rows))

        rows, certainty = np.flatnonzero(words[:, POS] == 0), np.ones(len(words), dtype=np.float32)
        for stage in ("guess", "pos"):
            scores = score(stage, rows)
            words[rows, POS] = self.pos_ids[scores.argmax(axis=1)]
        certainty[rows] = softmax(scores).max(axis=1)

        pos, rows = words[:, POS].astype(np.intp), np.flatnonzero(words[:, MORPH] == 0)
        classes = np.where(self.counts[pos] > 0, self.firsts[pos], UNKNOWN)
        scores = score("morph", rows)
        scores[np.arange(scores.shape[1]) >= self.counts[pos[rows], None]] = -np.inf
        classes[rows] += scores.argmax(axis=1)
        words[rows, MORPH] = self.tag_set.ids[classes[rows], 1]
        words[:, TAG] = words[:, POS] + words[:, MORPH]

        rows, start_probability = np.flatnonzero(sent_starts == OPEN), np.zeros_like(certainty)
        start_probability[rows] = softmax(score("start", rows))[:, 1]
        return Tags.blank(len(words))._replace(
            start_probability=start_probability, classes=classes, certainty=certainty
        )

    def instances(
        self, stages: Model, seen: Ints, gold: Gold, sent_starts: Ints
    ) -> Iterator[tuple[Ints, Bools, Bools]]:
        """For each stage, the words' features, their allowed classes and their right ones."""
        starts, pos, tags, _ = self.tag_set.targets(gold, sent_starts)
        morphs = np.where(tags == UNKNOWN, UNKNOWN, tags - self.firsts[gold.pos])
        rows, lengths = np.arange(len(sent_starts)), run_lengths(sent_starts == STARTS)
        steps = zip(TAGGER_STAGES, stages.layers, seen, (pos, pos, morphs, starts), strict=True)
        for stage, table, words, classes in steps:
            counts = None
            if stage == "morph":
                words[:, POS], counts = gold.pos, self.counts[gold.pos]
            features = extractor(table, stage, words, lengths)(rows)
            yield features, *as_choices(classes, table.get_dim("nO"), counts)
