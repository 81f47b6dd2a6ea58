"""Adapts a pipeline to a few corrected sentences. By cross-validation, each also calibrates."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from spacy.language import Language
from spacy.training import Example

from ..components.confidence_scorer import ConfidenceScorer, check_scheme
from ..confidence.thresholds import Judged, PrecisionTable
from ..formats.examples import make_examples
from ..formats.sentence import EMPTY, Sentence
from ..parsing.gold import judge_arcs
from ..util.arrays import UNKNOWN, Ints
from ..util.errors import DepkitError
from ..util.folds import contiguous_folds, source_of
from ..util.terminal import progress_bar, tell
from .assembly import find_scorer, place_scorer
from .calibrate import parse_both_ways, parse_gold_words
from .cascade import find_reviser, place_first_scorer, revise_all
from .stage import with_room_for_words
from .tuning import Weights, add_labels, tunable_parsers, tune

N_FOLDS, MIN_CHECKED = 5, 10
PRECISIONS = 0.9, 0.95, 0.98


class Promise(NamedTuple):
    """What a threshold delivered, and the share of the arcs that it kept."""

    delivered: float
    kept: float


class Outcome(NamedTuple):
    """On the checked sentences' own words. A promise is None where there is no threshold."""

    las: float
    promises: dict[float, Promise | None]


class Report(NamedTuple):
    n_checked: int
    before: Outcome
    after: Outcome
    # For each precision that is out of reach, how many more sentences it would take, if any would.
    wanted: dict[float, int | None]


def adapt(nlp: Language, sentences: Sequence[Sentence]) -> Report:
    checked = list(filter(is_checked, sentences))
    partial = [s for s in sentences if not is_checked(s) and set(s.heads) != {UNKNOWN}]
    check_adaptable(nlp, checked)
    before = outcome_before(nlp, checked)
    for parser in tunable_parsers(with_room_for_words(nlp)).values():
        if new := add_labels(nlp, parser, sentences):
            tell(f"Added these labels to '{parser.name}': {', '.join(new)}")
    folds = contiguous_folds(range(len(checked)), N_FOLDS)
    held_out = [
        [s for s, own in zip(checked, folds, strict=True) if own == f] for f in range(N_FOLDS)
    ]
    # The last round leaves nothing out.
    rounds = [[s for own in held_out if own is not out for s in own] for out in (*held_out, None)]
    start, tuned = Weights(nlp), []
    for own in progress_bar(rounds, "Tuning", "rounds"):
        start.restore()
        tune(nlp, own + partial)
        tuned.append(Weights(nlp))
    scorer, parsed = calibrate_across(nlp, held_out, tuned)
    after = outcome_after(parsed)
    table = scorer.precision_table
    assert table is not None
    shortfalls = {asked: table.shortfall(asked) for asked in PRECISIONS}
    wanted = {
        asked: round((factor - 1) * len(checked)) if factor else None
        for asked, factor in shortfalls.items()
        if factor != 1
    }
    return Report(len(checked), before, after, wanted)


def is_checked(sentence: Sentence) -> bool:
    return all(EMPTY not in (word["head"], word["deprel"]) for word in sentence.words)


def check_adaptable(nlp: Language, checked: Sequence[Sentence]) -> None:
    if not (parsers := tunable_parsers(nlp)):
        raise DepkitError(
            "The pipeline has no neural depkit parser to adapt. For one of spaCy's English "
            "pipelines, first save the result of spacy_depkit.replace_parser."
        )
    if len(checked) < MIN_CHECKED:
        raise DepkitError(
            f"Adapting takes at least {MIN_CHECKED} fully checked sentences, with a head and a "
            f"label for every word. There are {len(checked)}."
        )
    examples = list(make_examples(nlp, checked, per_doc=len(checked), segmented=True))
    for parser in parsers.values():
        check_scheme(parser.origin(examples[0].predicted), parser, examples)


def calibrate_across(
    nlp: Language, held_out: Sequence[Sequence[Sentence]], tuned: Sequence[Weights]
) -> tuple[ConfidenceScorer, list[list[Example]]]:
    """Each fold is parsed with the weights that never saw it. The last weights stay in place."""

    def in_turn(folds: Sequence) -> Iterator:
        for fold, weights in zip(folds, tuned, strict=False):
            weights.restore()
            yield fold
        tuned[-1].restore()

    reviser = find_reviser(nlp)
    first = place_first_scorer(nlp, reviser.revises) if reviser else None
    scorer = place_scorer(nlp, None, None, apart_from=first)
    parsed = [parse_both_ways(nlp, fold, until=first) for fold in in_turn(held_out)]
    if reviser and first:
        first.fit_and_score([example for fold in parsed for example in fold])
        parsed = [revise_all(nlp, first, reviser, fold) for fold in in_turn(parsed)]
    scorer.fit_and_score([example for fold in parsed for example in fold])
    return scorer, parsed


def judged(examples: Sequence[Example]) -> Judged:
    is_right, confidence = [], []
    for example in examples:
        doc = example.predicted
        heads: Ints = np.array([token.head.i for token in doc])
        is_right += judge_arcs(example, heads, [token.dep_ for token in doc])[2].tolist()
        confidence += doc._.dep_confidence
    labels = np.full(len(is_right), "")
    return Judged(labels, np.array(confidence, float), np.array(is_right), np.ones(len(labels)))


def outcome_before(nlp: Language, checked: Sequence[Sentence]) -> Outcome:
    examples, scorer = parse_gold_words(nlp, checked), find_scorer(nlp)
    table = scorer.precision_table if scorer else None
    for example in examples if scorer and table else ():
        scorer(example.predicted)  # type: ignore[misc]
    return outcome([judged(examples)], [table])


def outcome_after(parsed: Sequence[Sequence[Example]]) -> Outcome:
    """Each fold's threshold comes from the others."""
    # The first view of each Doc is that of its gold words and sentences.
    firsts = ({source_of(e): e for e in reversed(fold)}.values() for fold in parsed)
    on_gold_words = [judged(list(examples)) for examples in firsts]
    others = ([own for own in on_gold_words if own is not fold] for fold in on_gold_words)
    tables = [
        PrecisionTable.of(Judged(*map(np.concatenate, zip(*own, strict=True)))) for own in others
    ]
    return outcome(on_gold_words, tables)


def outcome(folds: Sequence[Judged], tables: Sequence[PrecisionTable | None]) -> Outcome:
    is_right = np.concatenate([fold.is_right for fold in folds])

    def promise(asked: float) -> Promise | None:
        limits = [t.threshold(asked) if t and t.shortfall(asked) == 1 else np.inf for t in tables]
        kept = np.concatenate(
            [f.confidence >= limit for f, limit in zip(folds, limits, strict=True)]
        )
        return Promise(float(is_right[kept].mean()), float(kept.mean())) if kept.any() else None

    return Outcome(100 * float(is_right.mean()), {asked: promise(asked) for asked in PRECISIONS})
