"""The linear parsers' encoder: a word table, with tags from the Doc or from a linear tagger."""

from copy import deepcopy

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import Ints
from ..models.linear.learners import MaxEnt
from ..models.linear.table import learn_choices, publish
from ..models.linear.word_table import add_guide
from ..models.words import find_words
from ..trees.parse import Parse
from .encoders import TreeLearner
from .gold import Gold
from .linear_tagger import LinearTagger
from .tagging import Tags, TagSet
from .understudies import Understudies

N_FOLDS = 4


class LinearEncoder:
    """In training, understudies tag, so that the parser learns from realistic mistakes."""

    def __init__(self, model: Model, tag_set: TagSet) -> None:
        self.model, self.stages, self.tagger = model, model.get_ref("tagger"), LinearTagger(tag_set)
        self.understudies: Understudies[Model] | None = None

    def initialize(self, sample: list[Doc]) -> None:
        for table, size in zip(self.stages.layers, self.tagger.sizes, strict=True):
            table.set_dim("nO", size, force=True)
        self.model.initialize()

    def encode(self, docs: list[Doc], marks: Ints, guide: Parse | None) -> tuple[Ints, Tags]:
        words = self._read(docs, guide)
        return words, self.tagger.tag(self.stages, words, marks)

    def learn(
        self, docs: list[Doc], marks: Ints, guide: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        if self.understudies is None:
            self.understudies = Understudies([deepcopy(self.stages) for _ in range(N_FOLDS)])
        words, copies = self._read(docs, guide), self.understudies.copies
        sizes = [len(find_words(doc).indices) for doc in docs]
        folds = np.repeat(self.understudies.folds(docs), sizes)
        # Each stage learns from the held-out results of the one before.
        seen = np.empty((len(self.stages.layers), *words.shape), dtype=words.dtype)
        for fold, copy in enumerate(copies):
            held_out = words[folds == fold]
            by_stage: list[Ints] = []
            self.tagger.tag(copy, held_out, marks[folds == fold], by_stage)
            words[folds == fold], seen[:, folds == fold] = held_out, by_stage
        loss = 0.0
        for stage, lesson in enumerate(self.tagger.lessons(self.stages, seen, gold, marks)):
            loss += learn_choices(self.stages.layers[stage], MaxEnt, *lesson)
            for fold, copy in enumerate(copies):
                learn_choices(copy.layers[stage], MaxEnt, *(part[folds != fold] for part in lesson))
        loss += trees(words)[0]
        for model in (self.model, *copies):
            publish(model)
        return loss

    def _read(self, docs: list[Doc], guide: Parse | None) -> Ints:
        words = self.model.predict(docs)
        if guide is not None:
            add_guide(words, guide)
        return words
