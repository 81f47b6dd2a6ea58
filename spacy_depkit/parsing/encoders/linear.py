"""The linear parsers' encoder: a word table, with tags from the Doc or from a linear tagger."""

from copy import deepcopy

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...arrays import Ints
from ...folds import FoldModels
from ...models.linear.learners import MaxEnt
from ...models.linear.table import learn_choices, publish
from ...models.linear.word_table import add_base_parse
from ...models.words import find_words
from ...trees.parse import Parse
from ..gold import Gold
from ..tagging import Tags, TagSet
from .linear_tagger import LinearTagger
from .protocol import TreeLearner

N_FOLDS = 4


class LinearEncoder:
    """In training, understudies tag, so that the parser learns from realistic mistakes."""

    def __init__(self, model: Model, tag_set: TagSet) -> None:
        self.model, self.stages, self.tagger = model, model.get_ref("tagger"), LinearTagger(tag_set)
        self.fold_models: FoldModels[Model] | None = None

    def initialize(self, sample: list[Doc]) -> None:
        for table, size in zip(self.stages.layers, self.tagger.sizes, strict=True):
            table.set_dim("nO", size, force=True)
        self.model.initialize()

    def encode(
        self, docs: list[Doc], sent_starts: Ints, base_parse: Parse | None
    ) -> tuple[Ints, Tags]:
        words = self._read(docs, base_parse)
        return words, self.tagger.tag(self.stages, words, sent_starts)

    def learn(
        self,
        docs: list[Doc],
        sent_starts: Ints,
        base_parse: Parse | None,
        gold: Gold,
        trees: TreeLearner,
    ) -> float:
        if self.fold_models is None:
            self.fold_models = FoldModels([deepcopy(self.stages) for _ in range(N_FOLDS)])
        words, copies = self._read(docs, base_parse), self.fold_models.copies
        sizes = [len(find_words(doc).indices) for doc in docs]
        folds = np.repeat(self.fold_models.folds(docs), sizes)
        # Each stage learns from the held-out results of the one before.
        seen = np.empty((len(self.stages.layers), *words.shape), dtype=words.dtype)
        for fold, copy in enumerate(copies):
            held_out = words[folds == fold]
            by_stage: list[Ints] = []
            self.tagger.tag(copy, held_out, sent_starts[folds == fold], by_stage)
            words[folds == fold], seen[:, folds == fold] = held_out, by_stage
        loss = 0.0
        for stage, instance in enumerate(
            self.tagger.instances(self.stages, seen, gold, sent_starts)
        ):
            loss += learn_choices(self.stages.layers[stage], MaxEnt, *instance)
            for fold, copy in enumerate(copies):
                learn_choices(
                    copy.layers[stage], MaxEnt, *(part[folds != fold] for part in instance)
                )
        loss += trees(words)[0]
        for model in (self.model, *copies):
            publish(model)
        return loss

    def _read(self, docs: list[Doc], base_parse: Parse | None) -> Ints:
        words = self.model.predict(docs)
        if base_parse is not None:
            add_base_parse(words, base_parse)
        return words
