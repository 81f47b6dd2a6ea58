"""The linear parsers' encoder: a word table, with tags from the Doc or from a linear tagger."""

from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import UNKNOWN, Bools, Floats, Ints, run_lengths
from ..columns import OPEN, STARTS
from ..models.linear.architectures import TAGGER_STAGES
from ..models.linear.learners import MaxEnt
from ..models.linear.table import extractor, learn_choices, publish
from ..models.linear.word_table import MORPH, POS, TAG, add_guide
from ..models.softmax import as_choices, softmax
from ..models.words import find_words
from ..trees.parse import Parse
from .encoders import TreeLearner
from .gold import Gold
from .tagging import Tags, TagSet
from .understudies import Understudies

N_FOLDS = 4


@dataclass(frozen=True)
class LinearEncoder:
    """Parts of speech are guessed, and then chosen in view of the neighbours' guesses. Features
    are chosen among those of the part of speech, and sentence starts come last.

    The parser must learn from tags as wrong as it will meet. So in training, a Doc is tagged by a
    copy of the tagger that never learns from it.
    """

    model: Model
    tag_set: TagSet

    @cached_property
    def _tag_ranges(self) -> tuple[Ints, Ints, Ints]:
        """By spaCy's id of a part of speech, its first tag and its number of tags. And all ids."""
        of_tag = self.tag_set.ids[:-1, 0].astype(np.intp)
        pos, first, count = np.unique(of_tag, return_index=True, return_counts=True)
        firsts, counts = np.zeros((2, 256), dtype=np.intp)
        firsts[pos], counts[pos] = first, count
        return firsts, counts, np.array([*self.tag_set.pos_classes] or [0], dtype=np.uint64)

    def initialize(self, sample: list[Doc]) -> None:
        _, counts, pos_ids = self._tag_ranges
        sizes = len(pos_ids), len(pos_ids), max(1, int(counts.max())), 2
        for table, size in zip(self.model.get_ref("tagger").layers, sizes, strict=True):
            table.set_dim("nO", size, force=True)
        self.model.initialize()
        self.model.attrs.pop("understudies", None)

    def encode(self, docs: list[Doc], marks: Ints, guide: Parse | None) -> tuple[Ints, Tags]:
        words = self._read(docs, guide)
        return words, self._tag(self.model.get_ref("tagger"), words, marks)

    def learn(
        self, docs: list[Doc], marks: Ints, guide: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        tagger, words = self.model.get_ref("tagger"), self._read(docs, guide)
        if "understudies" not in self.model.attrs:
            self.model.attrs["understudies"] = Understudies(
                [deepcopy(tagger) for _ in range(N_FOLDS)]
            )
        understudies = self.model.attrs["understudies"]
        folds = np.repeat(understudies.folds(docs), [len(find_words(doc).indices) for doc in docs])
        # Each stage learns from the held-out results of the one before.
        seen = np.empty((len(TAGGER_STAGES), *words.shape), dtype=words.dtype)
        for fold, copy in enumerate(understudies.copies):
            held_out = words[folds == fold]
            stages: list[Ints] = []
            self._tag(copy, held_out, marks[folds == fold], stages)
            words[folds == fold], seen[:, folds == fold] = held_out, stages
        loss, lengths = 0.0, run_lengths(marks == STARTS)
        for stage, (name, targets) in enumerate(self._targets(gold, marks, seen[2]).items()):
            features = extractor(tagger.layers[stage], name, seen[stage], lengths)(
                np.arange(len(words))
            )
            loss += learn_choices(tagger.layers[stage], MaxEnt, features, *targets)
            for fold, copy in enumerate(understudies.copies):
                others = (array[folds != fold] for array in (features, *targets))
                learn_choices(copy.layers[stage], MaxEnt, *others)
        loss += trees(words)[0]
        for model in (self.model, *understudies.copies):
            publish(model)
        return loss

    def _read(self, docs: list[Doc], guide: Parse | None) -> Ints:
        words = self.model.predict(docs)
        if guide is not None:
            add_guide(words, guide)
        return words

    def _targets(self, gold: Gold, marks: Ints, words: Ints) -> dict[str, tuple[Bools, Bools]]:
        """For each stage, the allowed and the right classes. Features are learned under the gold
        part of speech, which is entered in `words`."""
        firsts, counts, _ = self._tag_ranges
        starts, pos, tags, _ = self.tag_set.targets(gold, marks)
        words[:, POS] = gold.pos
        _, n_pos, n_morphs, _ = (
            table.get_dim("nO") for table in self.model.get_ref("tagger").layers
        )
        morphs = np.where(tags == UNKNOWN, UNKNOWN, tags - firsts[gold.pos])
        return {
            "guess": (of_pos := as_choices(pos, n_pos)),
            "pos": of_pos,
            "morph": as_choices(morphs, n_morphs, counts[gold.pos]),
            "start": as_choices(starts, 2),
        }

    def _tag(self, tagger: Model, words: Ints, marks: Ints, seen: list[Ints] | None = None) -> Tags:
        """Fill in the tags that `words` lacks. `seen` gets the table as each stage found it."""
        firsts, counts, pos_ids = self._tag_ranges
        tables, lengths = (
            dict(zip(TAGGER_STAGES, tagger.layers, strict=True)),
            run_lengths(marks == STARTS),
        )

        def score(stage: str, rows: Ints) -> Floats:
            if seen is not None:
                seen.append(words.copy())
            return tables[stage].predict(extractor(tables[stage], stage, words, lengths)(rows))

        certainty, start_probability = np.ones((2, len(words)), dtype=np.float32)
        rows = np.flatnonzero(words[:, POS] == 0)
        for stage in ("guess", "pos"):
            scores = score(stage, rows)
            words[rows, POS] = pos_ids[scores.argmax(axis=1)]
        certainty[rows] = softmax(scores).max(axis=1)

        pos, rows = words[:, POS].astype(np.intp), np.flatnonzero(words[:, MORPH] == 0)
        classes, scores = np.where(counts[pos] > 0, firsts[pos], UNKNOWN), score("morph", rows)
        scores[np.arange(scores.shape[1]) >= counts[pos[rows], None]] = -np.inf
        classes[rows] += scores.argmax(axis=1)
        words[rows, MORPH] = self.tag_set.ids[classes[rows], 1]
        words[:, TAG] = words[:, POS] + words[:, MORPH]

        rows = np.flatnonzero(marks == OPEN)
        start_probability[:] = 0
        start_probability[rows] = softmax(score("start", rows))[:, 1]
        evidence = {"pos": pos.astype(np.float32), "tag_probability": certainty}
        return Tags(start_probability, classes, evidence)
