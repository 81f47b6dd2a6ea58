"""Gives pipelines the tokenizer that finds most dev words: adapted rules or a learned one."""

import math
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from spacy.language import Language
from spacy.util import minibatch, registry
from thinc.api import Adam, fix_random_seed, set_dropout_rate

from ..formats.sentence import Sentence
from ..lang import language_data
from ..lang.punctuation import OTHER_SCRIPTS
from ..models.encoders.characters import CONTINUES_WORD, STARTS_MULTIWORD, STARTS_WORD
from ..models.files import round_weights
from ..models.softmax import cross_entropy
from ..models.transformer.layer import pretrained_encoders
from ..parsing.architectures import TRANSFORMERS, encoder_blocks
from ..segmentation import learned
from ..segmentation.adaptation.adapt import adapt_tokenizer
from ..segmentation.adaptation.gold_texts import GoldText, read_gold_texts, syntactic_f1
from ..segmentation.characters import CERTAIN, Conventions, Text
from ..segmentation.learned import Segmenter
from ..segmentation.multiword import Expansions
from ..util.arrays import UNKNOWN, Ints
from ..util.terminal import progress_bar, tell
from .mixture import SIZE_EXPONENT
from .schedules import warmup_from_a_tenth
from .treebanks import Treebank

# Rules are quicker and can be edited. So a model is tried only below this F1, and must gain this.
GOOD_RULES, MIN_GAIN = 99.3, 0.2
SENTENCES_PER_TEXT = 3
# A treebank's share is as for the parser, times the errors of its rules to this power.
ERROR_EXPONENT = 0.3


class Recipe(NamedTuple):
    sizes: dict[str, int]
    epochs: int
    max_characters: int
    batch_characters: int
    rate: float
    dropout: float


ALONE = Recipe(
    {"width": 128, "depth": 2, "embed_width": 48, "embed_rows": 100_000},
    *(25, 40_000_000, 1500, 0.005, 0.15),
)
ON_ENCODER = Recipe(
    {"width": 128, "depth": 1, "embed_width": 128, "embed_rows": 8000},
    *(8, 5_000_000, 1000, 0.003, 0.1),
)
ENCODER_SETTINGS = {"layers": 6, "adapter_rank": 16, "learn_rate_factor": 0.4}


class Sample(NamedTuple):
    text: Text
    classes: Ints


def fit_tokenizers(
    pipelines: Sequence[Language],
    treebanks: Sequence[Treebank],
    more: Iterable[Sequence[Sentence]] = (),
    helpers: Sequence[Treebank] = (),
) -> None:
    """One model serves all that need it, and also learns from the `helpers` in their languages.
    `more` is further text for the first, cut by a teacher."""
    pairs = zip(pipelines, treebanks, strict=True)
    wanting = [(nlp, own, f1) for nlp, own in pairs if (f1 := fit_rules(nlp, own)) < GOOD_RULES]
    if not wanting:
        return
    config, recipe = segmenter_config(wanting[0][0])
    fix_random_seed(0)
    make = registry.resolve({"tokenizer": config})["tokenizer"]
    taught = wanting + [(n, h, f1) for n, own, f1 in wanting for h in helpers if h.lang == own.lang]
    segmenters = [prepared(make(nlp), treebank) for nlp, treebank, _ in taught]
    samples = [list(samples_of(s, t[1].train)) for s, t in zip(segmenters, taught, strict=True)]
    samples[0] += chain.from_iterable(samples_of(segmenters[0], part) for part in more)
    weights = [treebank.weight * (100 - f1) ** ERROR_EXPONENT for _, treebank, f1 in taught]
    train_segmenters(segmenters, samples, weights, recipe)
    for (nlp, treebank, by_rules), segmenter in zip(wanting, segmenters, strict=False):
        with nlp.memory_zone():
            f1 = syntactic_f1(segmenter, read_gold_texts(treebank.dev))
        if wins := f1 > by_rules + MIN_GAIN:
            nlp.tokenizer, nlp.config["nlp"]["tokenizer"] = segmenter, config
        tell(
            f"{treebank.name}: dev words F1 is {by_rules:.2f} by rules and {f1:.2f} by a learned "
            f"segmenter, so it gets the {'segmenter' if wins else 'rules'}."
        )


def fit_rules(nlp: Language, treebank: Treebank) -> float:
    """Their words F1 on dev, or infinity if they stay whatever it is."""
    if treebank.is_pooled:
        # Its dev set is in one language, and its rules are to be those of most.
        usual = list(filter(is_cut_as_usual, treebank.train))
        adapt_tokenizer(nlp, usual[::2], usual[1::2], [OTHER_SCRIPTS])
        return math.inf
    f1 = adapt_tokenizer(nlp, treebank.train, treebank.dev)
    return math.inf if f1 is None or language_data(nlp.lang).token_rules else f1


def is_cut_as_usual(sentence: Sentence) -> bool:
    """In most languages "do" is not "de o", and spaces are between words and nowhere else."""
    forms = sentence.forms
    is_spaced = len(forms) <= 2 * len(sentence.text.split()) and not any(" " in f for f in forms)
    return is_spaced and not sentence.multiword_tokens


def segmenter_config(nlp: Language) -> tuple[dict[str, Any], Recipe]:
    """It runs on the base model of the parser's encoder, if there is one."""
    blocks = list(encoder_blocks(nlp.config.interpolate()["components"]).values())
    if not blocks:
        return {"@tokenizers": learned.NAME, **ALONE.sizes}, ALONE
    models = [pipe.model for _, pipe in nlp.pipeline if hasattr(pipe, "model")]
    own = next(chain.from_iterable(map(pretrained_encoders, models)))
    encoder = {**blocks[0], **ENCODER_SETTINGS, "@architectures": TRANSFORMERS[-1]}
    encoder["layers"] = min(encoder["layers"], own.n_layers)
    return {"@tokenizers": learned.NAME, **ON_ENCODER.sizes, "encoder": encoder}, ON_ENCODER


def prepared(segmenter: Segmenter, treebank: Treebank) -> Segmenter:
    segmenter.treebank, segmenter.expansions = treebank.name, Expansions.learn(treebank.train)
    segmenter.conventions = Conventions.of([form for own in treebank.train for form in own.forms])
    return segmenter


def samples_of(segmenter: Segmenter, sentences: Sequence[Sentence]) -> Iterator[Sample]:
    for group in minibatch(read_gold_texts(sentences), SENTENCES_PER_TEXT):
        text = segmenter.read(" ".join(gold.text[: gold.end] for gold in group))
        classes = np.concatenate(list(map(classes_of, group)))[text.offsets]
        # Where the treebank cuts what is never cut, or the reverse, there is nothing to learn.
        is_ruled_out = np.where(classes == CONTINUES_WORD, 1, -1) * text.start_bias == CERTAIN
        yield Sample(text, np.where(is_ruled_out, UNKNOWN, classes))


def classes_of(gold: GoldText) -> Ints:
    """For each character of the sentence, and for a space after it."""
    classes = np.full(gold.end + 1, CONTINUES_WORD)
    for span in gold.words:
        classes[span[0]] = STARTS_MULTIWORD if span in gold.multiword else STARTS_WORD
    return classes


def train_segmenters(
    segmenters: Sequence[Segmenter],
    samples: Sequence[list[Sample]],
    weights: Sequence[float],
    recipe: Recipe,
) -> None:
    """They share one model. A step has a batch from each of two treebanks, if there are several."""
    model = segmenters[0].model.initialize()
    set_dropout_rate(model, recipe.dropout)
    sizes = np.array([sum(len(sample.classes) for sample in own) for own in samples])
    n_draws = min(2, len(segmenters))
    size = min(recipe.batch_characters, math.ceil(sizes.sum() / 10)) // n_draws
    n_steps = min(recipe.epochs * sizes.sum(), recipe.max_characters) // (size * n_draws)
    rates = warmup_from_a_tenth(recipe.rate, n_steps // 30, n_steps)
    optimizer = Adam(rates, L2=0.01, use_averages=False)  # type: ignore[arg-type]
    streams = [endless_batches(own, size) for own in samples]
    shares = (sizes**SIZE_EXPONENT * weights).tolist()
    for _ in progress_bar(range(n_steps), "Learning to segment", "steps"):
        for i in random.choices(range(len(segmenters)), shares, k=n_draws):
            texts, classes = zip(*next(streams[i]), strict=True)
            scores, backprop = model.begin_update(segmenters[i].as_input(texts))
            backprop(cross_entropy(scores, np.concatenate(classes))[1])
        model.finish_update(optimizer)
        optimizer.step_schedules()
    round_weights(model)


def endless_batches(samples: list[Sample], size: int) -> Iterator[list[Sample]]:
    batch, filled = [], 0
    while True:
        for sample in random.sample(samples, len(samples)):
            batch.append(sample)
            if (filled := filled + len(sample.classes)) >= size:
                yield batch
                batch, filled = [], 0


def tokenizer_state(nlp: Language) -> tuple[dict[str, Any], bytes]:
    tokenizer: Any = nlp.tokenizer
    return nlp.config["nlp"]["tokenizer"], tokenizer.to_bytes(exclude=["vocab"])


def restore_tokenizer(nlp: Language, state: Sequence[Any]) -> None:
    nlp.config["nlp"]["tokenizer"], content = state
    make = registry.resolve({"tokenizer": state[0]})["tokenizer"]
    nlp.tokenizer = make(nlp).from_bytes(content, exclude=["vocab"])
