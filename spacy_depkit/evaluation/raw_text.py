"""Scores a parse of raw text, whose words and sentences need not be the gold file's."""

import re
from collections.abc import Iterator, Sequence

from ..formats.sentence import Sentence, misc_value
from ..lang.typography import HAN_AND_KANA
from ..util.arrays import UNKNOWN
from .alignment import align, characters_of, check_same_text, segmentation_of
from .arcs import label_of
from .tags import f1, tag_scores, words_of

# A treebank that marks no documents must still fit into Docs.
MAX_DOCUMENT = 200_000
UNSPACED = re.compile(f"[{HAN_AND_KANA}]")


def raw_documents(gold: Sequence[Sentence]) -> Iterator[str]:
    """The treebank's text, with a blank line between paragraphs, and a space between sentences
    unless they are Chinese or Japanese."""
    text = ""
    for sentence in gold:
        if text and (sentence.starts_document or len(text) > MAX_DOCUMENT):
            yield text
            text = ""
        if text:
            text += "\n\n" if sentence.starts_paragraph else "" if UNSPACED.match(text[-1]) else " "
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
    gold: Sequence[Sentence], predicted: Sequence[Sentence], *, subtypes: bool = False
) -> dict[str, float]:
    """F1 scores as percentages. A word that has no gold word is wrong by every measure."""
    truth, guess = segmentation_of(gold), segmentation_of(predicted)
    check_same_text(truth, guess, gold)
    pairs = align(truth.words, guess.words)
    n_sentences = len(set(truth.sentences) & set(guess.sentences))
    return {
        "words": f1(len(pairs), len(truth.words), len(guess.words)),
        "sentences": f1(n_sentences, len(gold), len(predicted)),
        **tag_scores(gold, predicted, pairs),
        **attachment_f1(gold, predicted, pairs, subtypes),
    }


def attachment_f1(
    gold: Sequence[Sentence], predicted: Sequence[Sentence], pairs: dict[int, int], subtypes: bool
) -> dict[str, float]:
    """Words without a gold head are left out, on both sides."""
    gold_heads, heads = heads_of(gold), heads_of(predicted)
    n_gold = len(gold_heads) - gold_heads.count(UNKNOWN)
    if not n_gold:
        return {}
    n_predicted = len(heads) - sum(gold_heads[i] == UNKNOWN for i in pairs.values())
    attached = [(i, j) for j, i in pairs.items() if pairs.get(heads[j]) == gold_heads[i]]
    truth, guesses = words_of(gold), words_of(predicted)
    n_labelled = sum(
        label_of(truth[i], subtypes) == label_of(guesses[j], subtypes) for i, j in attached
    )
    return {
        "uas": f1(len(attached), n_gold, n_predicted),
        "las": f1(n_labelled, n_gold, n_predicted),
    }


def heads_of(sentences: Sequence[Sentence]) -> list[int]:
    """Counted from the first word of the first sentence."""
    heads: list[int] = []
    for sentence in sentences:
        heads += [head if head == UNKNOWN else len(heads) + head for head in sentence.heads]
    return heads
