"""Turns treebank sentences into spaCy Docs and Examples."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

import numpy as np
import spacy
from conllu import Token
from spacy.language import Language
from spacy.parts_of_speech import IDS as UNIVERSAL_TAGS
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import minibatch
from spacy.vocab import Vocab

from ..trees.parse import ROOT
from ..trees.structure import depths
from ..util.arrays import UNKNOWN
from ..util.columns import CONTINUES, OPEN, STARTS, write_columns
from ..util.folds import derived_from
from .sentence import EMPTY, NO_SPACE, Sentence, misc_value

FEATURES = re.compile(r"[^=|]+=[^=|]+(\|[^=|]+=[^=|]+)*")


def bare_doc(vocab: Vocab, sentences: Sequence[Sentence], *, segmented: bool = True) -> Doc:
    """The sentences' words, with their boundaries if `segmented`, or else with the paragraphs'."""
    words = [form for sentence in sentences for form in sentence.forms]
    spaces = [space for sentence in sentences for space in spaces_after(sentence)]
    doc = Doc(vocab, words=words, spaces=spaces)
    if segmented:
        return mark_boundaries(doc, sentences)
    starts = [not i and s.starts_paragraph for s in sentences for i in range(len(s.words))]
    return write_columns(doc, SENT_START=np.where(starts, STARTS, OPEN))


def gold_doc(vocab: Vocab, sentences: Sequence[Sentence]) -> Doc:
    """The sentences with their annotation. A `_` is left as a missing value."""
    words = [
        (i, *pair) for s in sentences for i, pair in enumerate(zip(s.words, s.heads, strict=True))
    ]
    offsets = [0 if head == UNKNOWN else head - i for i, _, head in words]
    ids = [annotation_ids(vocab, word, head, head == i) for i, word, head in words]
    dep, pos, tag, morph, lemma = np.array(ids, dtype=np.uint64).T
    doc = bare_doc(vocab, sentences, segmented=False)
    write_columns(doc, HEAD=offsets, DEP=dep, POS=pos, TAG=tag, MORPH=morph, LEMMA=lemma)
    # spaCy would derive boundaries from the heads, which fails where some are missing.
    return mark_boundaries(doc, sentences)


def annotation_ids(vocab: Vocab, word: Token, head: int, is_root: bool) -> tuple[int, ...]:
    label = (
        ROOT if is_root else "" if head == UNKNOWN or word["deprel"] == EMPTY else word["deprel"]
    )
    pos = UNIVERSAL_TAGS.get(word["upos"].upper(), 0)
    # A CoNLL-X file's coarse tags are not universal ones, but still help training.
    tag = word["xpos"] if word["xpos"] != EMPTY or pos else word["upos"]
    features = word["feats"] if FEATURES.fullmatch(word["feats"]) else ""
    return (
        vocab.strings.add(label),
        pos,
        vocab.strings.add(tag) if tag != EMPTY else 0,
        vocab.morphology.add(features) if pos or features else 0,
        vocab.strings.add(word["lemma"]) if word["lemma"] != EMPTY else 0,
    )


def mark_boundaries(doc: Doc, sentences: Sequence[Sentence]) -> Doc:
    sent_starts = [CONTINUES if i else STARTS for s in sentences for i in range(len(s.words))]
    return write_columns(doc, SENT_START=sent_starts)


def spaces_after(sentence: Sentence) -> list[bool]:
    spaces = [misc_value(word, "SpaceAfter") != "No" for word in sentence.words]
    for token, words in sentence.multiword_tokens:
        if "".join(sentence.words[i]["form"] for i in words) == token["form"]:
            spaces[words.start : words.stop] = [False] * len(words)
        spaces[words[-1]] = misc_value(token, "SpaceAfter") != "No"
    return spaces


def as_tokenized(sentence: Sentence, is_split: Callable[[str, list[str]], bool]) -> Sentence:
    """The sentence as raw text presents it, or the same object if that makes no difference.

    A multiword token that is not split into its words ("du" for "de le") becomes
    one word, with the arc and tags of the highest of them.
    """
    whole = [
        (token, words)
        for token, words in sentence.multiword_tokens
        if not is_split(token["form"], sentence.forms[words.start : words.stop])
    ]
    if not whole:
        return sentence
    depth = depths(np.array(sentence.heads))
    rows = [Token(word) for word in sentence.words]
    kept_for = list(range(len(rows)))
    for token, words in whole:
        highest = min(words, key=lambda i: depth[i])
        rows[highest].update(form=token["form"])
        kept_for[words.start : words.stop] = [highest] * len(words)
    new_ids = {old: str(number) for number, old in enumerate(sorted(set(kept_for)), 1)}
    for old, id_ in new_ids.items():
        row = rows[old]
        row["id"] = id_
        if row["head"] != EMPTY and int(row["head"]):
            row["head"] = new_ids[kept_for[int(row["head"]) - 1]]
    for old, has_space in zip(kept_for, spaces_after(sentence), strict=True):
        rows[old]["misc"] = EMPTY if has_space else NO_SPACE
    return Sentence(sentence.comments, [rows[old] for old in new_ids])


def make_examples(
    nlp: Language, sentences: Sequence[Sentence], *, per_doc: int, segmented: bool
) -> Iterator[Example]:
    """Examples of `per_doc` sentences on the treebank's own words.

    Unless `segmented`, the input stands for raw text: it has only paragraph breaks, and where
    the tokenizer would leave multiword tokens whole, a second Example shows them that way.
    """

    def is_split(text: str, words: list[str]) -> bool:
        return [token.text for token in nlp.make_doc(text)] == words

    def as_example(view: Sequence[Sentence]) -> Example:
        return Example(bare_doc(nlp.vocab, view, segmented=segmented), gold_doc(nlp.vocab, view))

    for start in range(0, len(sentences), per_doc):
        group = list(sentences[start : start + per_doc])
        yield (example := as_example(group))
        is_as_given = segmented or not isinstance(nlp.tokenizer, Tokenizer)
        tokenized = (
            group if is_as_given else [as_tokenized(sentence, is_split) for sentence in group]
        )
        if tokenized != group:
            yield derived_from(example, as_example(tokenized))


def raw_examples(nlp: Language, sentences: Sequence[Sentence], per_doc: int) -> Iterator[Example]:
    """Examples of `per_doc` sentences as the pipeline's tokenizer cuts their text."""
    for group in minibatch(sentences, per_doc):
        # In running text, only a multiword token that its words spell can be cut into them.
        tokenized = [as_tokenized(s, lambda text, words: text == "".join(words)) for s in group]
        texts = (
            "\n\n" * (i > 0 and sentence.starts_paragraph) + bare_doc(nlp.vocab, [sentence]).text
            for i, sentence in enumerate(tokenized)
        )
        text = "".join(texts).replace(" \n", "\n").rstrip()
        original = Example(doc := gold_doc(nlp.vocab, group), doc)
        yield derived_from(original, Example(nlp.make_doc(text), gold_doc(nlp.vocab, tokenized)))


def with_stock_tokens(
    nlp: Language, examples: Iterable[Example], share: float
) -> Iterator[Example]:
    """The Examples, and a share of them again as the language's stock tokenizer cuts their text."""
    has_rules = nlp.default_config["nlp"]["tokenizer"] == {"@tokenizers": "spacy.Tokenizer.v1"}
    if not (share and has_rules and isinstance(nlp.tokenizer, Tokenizer)):
        yield from examples
        return
    for number, example in enumerate(examples):
        yield example
        if int((number + 1) * share) > int(number * share):
            own = example.predicted
            stock = cut_by_stock_tokenizer(own, nlp.lang or "xx")
            if not np.array_equal(own.to_array("ORTH"), stock.to_array("ORTH")):
                presets = dict(own.to_array(["IDX", "SENT_START"]).astype(np.int64).tolist())
                write_columns(stock, SENT_START=[presets.get(token.idx, OPEN) for token in stock])
                yield Example(stock, example.reference)


def cut_by_stock_tokenizer(doc: Doc, lang: str) -> Doc:
    with (nlp := stock_pipeline(lang)).memory_zone():
        cut = nlp.make_doc(doc.text)
        words, spaces = [token.text for token in cut], [bool(token.whitespace_) for token in cut]
    return Doc(doc.vocab, words, spaces)


@cache
def stock_pipeline(lang: str) -> Language:
    return spacy.blank(lang)
