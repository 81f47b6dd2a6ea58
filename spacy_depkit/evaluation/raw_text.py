"""Scores a parse of raw text, whose words and sentences need not be the gold file's."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..confidence.measures import confidence_scores
from ..confidence.thresholds import PrecisionTable
from ..formats.sentence import Sentence, misc_value
from ..lang.typography import IS_WIDE
from ..util.arrays import UNKNOWN, Bools, Floats
from .alignment import align, characters_of, check_same_text, segmentation_of
from .arcs import checked_confidence, label_of
from .scores import threshold_scores
from .tags import f1, tag_scores, words_of

# A treebank that marks no documents must still fit into Docs.
MAX_DOCUMENT = 200_000


def raw_documents(gold: Sequence[Sentence]) -> Iterator[str]:
    """The treebank's text, with a blank line between paragraphs, and a space between sentences
    unless they are Chinese or Japanese."""
    text = ""
    for sentence in gold:
        if text and (sentence.starts_document or len(text) > MAX_DOCUMENT):
            yield text
            text = ""
        if text:
            text += "\n\n" if sentence.starts_paragraph else "" if IS_WIDE.match(text[-1]) else " "
        text += raw_text(sentence)
    yield text


def raw_text(sentence: Sentence) -> str:
    """Its `# text`, unless that is missing or has other characters than the tokens."""
    spelled = "".join(
        token["form"] + " " * (misc_value(token, "SpaceAfter") != "No")
        for token, _ in sentence.tokens
    )
    stated = sentence.comment("text") or ""
    return stated if characters_of(stated) == characters_of(spelled) else spelled.rstrip()


def raw_scores(
    gold: Sequence[Sentence],
    predicted: Sequence[Sentence],
    precision_table: PrecisionTable | None = None,
    *,
    subtypes: bool = False,
) -> dict[str, Any]:
    """The measures of confidence are there only if every arc has one."""
    aligned = AlignedParse(gold, predicted)
    scores: dict[str, Any] = aligned.f1_scores(subtypes)
    is_right, confidence = aligned.arcs()
    if aligned.n_gold_arcs and not np.isnan(confidence).any():
        scores |= confidence_scores(is_right, confidence)
        if precision_table:
            scores["thresholds"] = threshold_scores(is_right, confidence, precision_table)
    return scores


class AlignedParse:
    """Predicted words beside the gold ones. One that has none is wrong by every measure."""

    def __init__(self, gold: Sequence[Sentence], predicted: Sequence[Sentence]) -> None:
        self.gold, self.predicted = gold, predicted
        self.truth, self.guess = segmentation_of(gold), segmentation_of(predicted)
        check_same_text(self.truth, self.guess, gold)
        self.pairs = align(self.truth.words, self.guess.words)
        gold_heads, heads = heads_of(gold), heads_of(predicted)
        # Words without a gold head are left out, on both sides.
        self.n_gold_arcs = len(gold_heads) - gold_heads.count(UNKNOWN)
        self.counts = np.ones(len(heads), dtype=bool)
        self.has_right_head = np.zeros(len(heads), dtype=bool)
        for j, i in self.pairs.items():
            self.counts[j] = gold_heads[i] != UNKNOWN
            self.has_right_head[j] = self.pairs.get(heads[j]) == gold_heads[i]

    def is_right(self, subtypes: bool) -> Bools:
        truth, guesses = words_of(self.gold), words_of(self.predicted)
        is_right = self.has_right_head.copy()
        for j, i in self.pairs.items():
            is_right[j] &= label_of(truth[i], subtypes) == label_of(guesses[j], subtypes)
        return is_right

    def f1_scores(self, subtypes: bool) -> dict[str, float]:
        """As percentages."""
        n_sentences = len(set(self.truth.sentences) & set(self.guess.sentences))
        scores = {
            "words": f1(len(self.pairs), len(self.truth.words), len(self.guess.words)),
            "sentences": f1(n_sentences, len(self.gold), len(self.predicted)),
            **tag_scores(self.gold, self.predicted, self.pairs),
        }
        if self.n_gold_arcs:
            for name, hits in {"uas": self.has_right_head, "las": self.is_right(subtypes)}.items():
                scores[name] = f1(int(hits.sum()), self.n_gold_arcs, int(self.counts.sum()))
        return scores

    def arcs(self) -> tuple[Bools, Floats]:
        """Whether each is right, and its confidence, which answers for the label's subtype too."""
        confidence = [checked_confidence(own, word) for own in self.predicted for word in own.words]
        return self.is_right(subtypes=True)[self.counts], np.array(confidence)[self.counts]


def heads_of(sentences: Sequence[Sentence]) -> list[int]:
    """Counted from the first word of the first sentence."""
    heads: list[int] = []
    for sentence in sentences:
        heads += [head if head == UNKNOWN else len(heads) + head for head in sentence.heads]
    return heads
