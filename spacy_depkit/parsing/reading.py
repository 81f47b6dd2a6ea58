"""A Doc as its parser reads it, where that is not as it is written.

Multiword tokens give way to their words, a second script to the usual one, and a Chinese word that
a line break has cut is whole again. The parse of that copy is then fitted back onto the tokens.
"""

import re
from functools import cache
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc

from ..annotations.multiword import Word, multiword_tokens
from ..lang import language_data
from ..lang.typography import HAN_AND_KANA
from ..trees.parse import Parse
from ..trees.runners_up import RUNNERS_UP
from ..trees.structure import depths
from ..util.arrays import Ints, run_starts
from ..util.caches import StringCache
from ..util.columns import CONTINUES, orths_of, read_columns, write_columns
from .annotator import Annotation
from .tagging import Tags, TagSet

GAP_IN_WORD = re.compile(rf"(?<=[{HAN_AND_KANA}])(?<!\s)\s+(?=[{HAN_AND_KANA}])(?!\s)")


class Reading(NamedTuple):
    doc: Doc
    # For each of the original's tokens, how many the copy has.
    counts: Ints
    multiword: dict[int, list[Word]]


@cache
def respeller(lang: str) -> "StringCache[str]":
    """It gives the empty string for a word that is read as it is written."""
    table = language_data(lang).standard_characters

    def respell(text: str) -> str:
        read = GAP_IN_WORD.sub("", text).translate(table)
        return "" if read == text else read

    return StringCache(respell)


def reading_of(doc: Doc, respelled_as: str | None) -> Reading | None:
    """None if it is read as it is written. `respelled_as` is a language."""
    multiword, forms = multiword_tokens(doc), []
    if respelled_as:
        forms = respeller(respelled_as)(orths_of(doc), doc.vocab.strings)
    if not (multiword or any(forms)):
        return None
    words: list[str] = []
    for token, form in zip(doc, forms or [""] * len(doc), strict=True):
        own = multiword.get(token.i)
        words += [word.form for word in own] if own else [form or token.text]
    counts = np.array([len(multiword.get(i, " ")) for i in range(len(doc))])
    spaces, starts = np.ones(len(words), dtype=bool), np.full(len(words), CONTINUES)
    spaces[counts.cumsum() - 1], presets = read_columns(doc, "SPACY", "SENT_START")
    starts[run_starts(counts)] = presets.view(np.int64)
    copy = write_columns(Doc(doc.vocab, words, spaces.tolist()), SENT_START=starts)
    return Reading(copy, counts, multiword)


def as_written(found: Annotation, reading: Reading, doc: Doc, tag_set: TagSet) -> Annotation:
    """A token takes the arc and the tags of its highest word."""
    parse, firsts = found.parse, run_starts(reading.counts)
    owners = np.arange(len(doc)).repeat(reading.counts)
    tops = np.lexsort((depths(parse.heads), owners))[firsts]
    is_top = np.isin(found.word_indices, tops)
    values = {name: column[tops] for name, column in parse.values.items()}
    indices = owners[found.word_indices[is_top]]
    # Runners-up are counted in words, of which the Doc has fewer.
    word_of = np.searchsorted(indices, owners[found.word_indices])
    for offset in (name for name, _ in RUNNERS_UP if name in values):
        targets = np.flatnonzero(is_top) + values[offset][indices].astype(np.intp)
        values[offset][indices] = word_of[targets.clip(0, len(word_of) - 1)] - word_of[is_top]
    tags = Tags._make(column[is_top] for column in found.tags)
    for word, (i, top) in enumerate(zip(indices.tolist(), tops[indices].tolist(), strict=True)):
        if i not in reading.multiword and tags.lemmas[word] == reading.doc[top].text != doc[i].text:
            tags.lemmas[word] = GAP_IN_WORD.sub("", doc[i].text)

    def described(row: int) -> Word:
        token, head = int(owners[row]), int(parse.heads[row])
        all_tags, word = found.tags, np.searchsorted(found.word_indices, row)
        own = tag_set.word_tags(all_tags.classes[word], all_tags.fine_classes[word])
        names = all_tags.lemmas[word], *own
        if row == tops[token]:
            return Word(reading.doc[row].text, *names)
        distance, sure = doc[int(owners[head])].idx - doc[token].idx, parse.values["confidence"]
        share = min(1.0, float(sure[row]) / max(float(sure[tops[token]]), 1e-6))
        arc = parse.labels[row], distance, int(head - firsts[owners[head]]), share
        return Word(reading.doc[row].text, *names, *arc)

    multiword = {
        i: [described(int(firsts[i]) + place) for place in range(len(words))]
        for i, words in reading.multiword.items()
    }
    labels = [parse.labels[top] for top in tops.tolist()]
    of_tokens = Parse(owners[parse.heads[tops]], labels, values)
    return Annotation(of_tokens, found.sentence_starts[firsts], indices, tags, None, multiword)
