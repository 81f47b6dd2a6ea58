"""Fine-tunes a trained pipeline's neural parsers on a few sentences."""

import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from spacy.language import Language
from spacy.training import Example
from spacy.training.batchers import minibatch_by_words
from thinc.api import Adam, fix_random_seed

from ..components.parser import Parser
from ..formats.examples import bare_doc, make_examples
from ..formats.sentence import EMPTY, Sentence
from ..models.factors import add_class
from ..models.files import round_weights
from ..models.transformer.layer import pretrained_encoders
from ..parsing.families import NEURAL
from ..parsing.tree_finder import NO_LABELS
from ..trees.lifting import plain_label
from .schedules import warmup_from_a_tenth


class Recipe(NamedTuple):
    epochs: int
    # A large file gets fewer epochs.
    max_words: int
    batch_words: int
    rate: float
    dropout: float


SMALL = Recipe(16, 250_000, 200, 0.0017, 0.15)
ON_ENCODER = Recipe(8, 60_000, 250, 0.0005, 0.1)
SENTENCES_PER_DOC, MIN_BATCHES = 2, 10


def tunable_parsers(nlp: Language) -> dict[str, Parser]:
    parsers = {name: pipe for name, pipe in nlp.pipeline if isinstance(pipe, Parser)}
    return {name: pipe for name, pipe in parsers.items() if pipe.search.family is NEURAL}


def add_labels(nlp: Language, parser: Parser, sentences: Sequence[Sentence]) -> list[str]:
    """Those that it lacks. Each starts level with the label that it now gives such arcs."""
    confusions: dict[str, Counter[str]] = defaultdict(Counter)
    known = NO_LABELS | {EMPTY, *parser.labels}
    for sentence in sentences:
        labels = [word["deprel"] if word["head"] != "0" else EMPTY for word in sentence.words]
        if not known.issuperset(labels):
            words, _ = parser.encode_sentence(bare_doc(nlp.vocab, [sentence])[: parser.max_length])
            heads = np.array(sentence.heads[: len(words)]).clip(0, len(words) - 1)
            found = parser.tree_finder.best_labels(words.vectors, heads, 1)
            for label, guesses in zip(labels, found, strict=False):
                confusions[label].update(guesses)
    for label in (new := sorted(confusions.keys() - known)):
        own = parser.inventory.labels
        inventory = replace(parser.inventory, labels=[*own, label])
        like = list(map(plain_label, own)).index(confusions[label].most_common(1)[0][0])
        add_class(parser.model.get_ref("labels").get_ref("output"), inventory.label_factors(), like)
        parser.set_inventory(inventory)
    return new


def tune(nlp: Language, sentences: Sequence[Sentence]) -> None:
    """A tok2vec that other components share stays as it is."""
    fix_random_seed(0)
    examples = list(make_examples(nlp, sentences, per_doc=SENTENCES_PER_DOC, segmented=False))
    upstream = [name for name, pipe in nlp.pipeline if getattr(pipe, "listeners", None)]
    n_words = sum(map(len, examples))
    for name, parser in tunable_parsers(nlp).items():
        recipe = ON_ENCODER if pretrained_encoders(parser.model) else SMALL
        batches: list[list[Example]] = []
        for _ in range(max(1, min(recipe.epochs, recipe.max_words // n_words))):
            random.shuffle(examples)
            batches += minibatch_by_words(
                examples, min(recipe.batch_words, 1 + n_words // MIN_BATCHES)
            )
        rates = warmup_from_a_tenth(recipe.rate, len(batches) // 10, len(batches))
        optimizer = Adam(rates, L2=0.0, use_averages=False)  # type: ignore[arg-type]
        others = [other for other in nlp.pipe_names if other != name]
        annotates = upstream if parser.encoder.needs_whole_docs else []
        for batch in batches:
            nlp.update(
                batch, drop=recipe.dropout, sgd=optimizer, exclude=others, annotates=annotates
            )
            optimizer.step_schedules()
        round_weights(parser.model)


class Weights:
    """Those of a pipeline's parsers as they are now, to go back to."""

    def __init__(self, nlp: Language) -> None:
        self.parsers = list(tunable_parsers(nlp).values())
        self.saved = [(parser.model.to_bytes(), parser.weights_id) for parser in self.parsers]

    def restore(self) -> None:
        for parser, (content, weights_id) in zip(self.parsers, self.saved, strict=True):
            parser.model.from_bytes(content)
            parser.weights_id = weights_id
