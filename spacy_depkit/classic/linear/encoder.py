"""The linear parsers' encoder: a word table, with tags from the Doc or from a linear tagger."""

from collections.abc import Sequence
from copy import deepcopy
from functools import cached_property

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...parsing.earlier_parses import EarlierParser
from ...parsing.encoder import EncoderOutput, TreeLearner, WordVectors
from ...parsing.gold import Gold
from ...parsing.inventory import Inventory
from ...parsing.lemmas import Lemmatizer
from ...parsing.tagging import TagSet
from ...segmentation.words import known_starts
from ...util.arrays import Ints
from ...util.folds import scattered_folds
from .learners import MaxEnt
from .table import learn_choices, publish
from .tagger import LinearTagger
from .word_table import POS, add_base_parse

N_FOLDS = 4


class LinearEncoder:
    """A tagger is far too often right on the words that it learns from. So in training each word is
    tagged by a copy that is kept from the word's fold, and the parser sees realistic mistakes."""

    # A word's row is small, and a base parse is that of a whole Doc.
    needs_whole_docs = True
    stacked_on: EarlierParser | None = None

    def __init__(self, model: Model, inventory: Inventory, tag_weight: float) -> None:
        self.model, self.stages = model, model.get_ref("tagger")
        self.tag_set = TagSet(inventory.tags, [], Lemmatizer([], []))
        self.tagger = LinearTagger(self.tag_set)

    @cached_property
    def fold_taggers(self) -> list[Model]:
        return [deepcopy(self.stages) for _ in range(N_FOLDS)]

    @property
    def models(self) -> list[Model]:
        return [self.model, *self.fold_taggers]

    def initialize(self, sample: list[Doc], inventories: Sequence[Inventory]) -> None:
        for table, size in zip(self.stages.layers, self.tagger.sizes, strict=True):
            table.set_dim("nO", size, force=True)
        self.model.initialize()

    def encode(self, docs: list[Doc]) -> EncoderOutput:
        words = self._read(docs)
        tags = self.tagger.tag(self.stages, words, known_starts(docs))
        evidence = {"pos": words[:, POS].astype(np.float32), "tag_probability": tags.certainty}
        return EncoderOutput(WordVectors(words), tags, evidence)

    def learn(self, docs: list[Doc], gold: Gold, trees: TreeLearner) -> float:
        words, copies = self._read(docs), self.fold_taggers
        sent_starts, folds = known_starts(docs), scattered_folds(gold.sources, N_FOLDS)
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
        for model in self.models:
            publish(model)
        return loss

    def _read(self, docs: list[Doc]) -> Ints:
        words = self.model.predict(docs)
        if self.stacked_on:
            add_base_parse(words, self.stacked_on.read(docs))
        return words
