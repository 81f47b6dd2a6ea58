"""Matches stored parses to a Doc's present tokens, after any merging, slicing or joining."""

from dataclasses import dataclass, field

import numpy as np
from spacy.lang.lex_attrs import is_punct
from spacy.strings import get_string_id
from spacy.tokens import Doc, Token

from ..trees.structure import depths
from ..util.arrays import UNKNOWN, Ints
from ..util.columns import STARTS, read_columns
from .records import Record, derived, read_record, record_keys, tree_keys


@dataclass
class Matches:
    """For each token: which record describes it, in which row, and where that row's head is now."""

    keys: list[object]
    records: list[Record]
    offsets: Ints
    lengths: Ints
    sources: Ints = field(init=False)
    rows: Ints = field(init=False)
    heads: Ints = field(init=False)

    def __post_init__(self) -> None:
        self.sources, self.rows, self.heads = np.full((3, len(self.offsets)), UNKNOWN)

    def label(self, i: int) -> str | None:
        if self.heads[i] == UNKNOWN:
            return None
        return self.record(i).parse.labels[self.rows[i]]

    def value(self, i: int, name: str) -> float | None:
        if self.heads[i] == UNKNOWN:
            return None
        return float(self.record(i).parse.values[name][self.rows[i]])

    def record(self, i: int) -> Record:
        return self.records[self.sources[i]]

    def token_of(self, i: int, row: int) -> int | None:
        """The token in which another row of token `i`'s record lies now, if it is still there."""
        record = self.record(i)
        found = int(tokens_at(record.starts[row] + record.offset, self.offsets, self.lengths))
        return found if found != UNKNOWN and self.sources[found] == self.sources[i] else None

    def still_fit(self, token: Token) -> bool:
        """A check in constant time that neither the token nor its record has changed."""
        i, doc = token.i, token.doc
        return (
            len(doc) == len(self.offsets)
            and (token.idx, len(token)) == (self.offsets[i], self.lengths[i])
            and (self.sources[i] == UNKNOWN or self.keys[self.sources[i]] in doc.user_data)
        )


def tree_matches(token: Token) -> Matches | None:
    """The matches for the Doc's own tree, if the token's present head is the predicted one."""
    matches = derived.get(token.doc)
    if not (matches and matches.still_fit(token) and matches.still_fit(token.head)):
        matches = match_records(token.doc, tree_keys(token.doc))
        if matches is None:
            return None
        derived[token.doc] = matches
    return matches if matches.heads[token.i] == token.head.i else None


def match_parser(doc: Doc, parser: str) -> Matches | None:
    return match_records(doc, record_keys(doc, parser))


def match_records(doc: Doc, keys: list[object]) -> Matches | None:
    """A slice keeps the whole Doc's record, so in joined slices several records overlap. A token
    goes to the one that matches most of its sentence, and to none if two that disagree are level.
    """
    if not keys:
        return None
    table = read_columns(doc, "IDX", "LENGTH", "SENT_START", "ORTH")
    offsets, lengths, sent_starts = table[:3].astype(np.int64, order="C")
    matches = Matches(keys, [read_record(doc, key) for key in keys], offsets, lengths)
    sentence_of = np.cumsum(sent_starts == STARTS)
    best_support = np.zeros(len(doc), dtype=np.intp)
    best_confidence = np.zeros(len(doc), dtype=np.float32)
    for source, record in enumerate(matches.records):
        tokens, rows, heads = match_record(doc, record, offsets, lengths, table[3])
        _, sentence, counts = np.unique(
            sentence_of[tokens], return_inverse=True, return_counts=True
        )
        support, confidence = counts[sentence], record.parse.values["confidence"][rows]
        is_disputed = (support == best_support[tokens]) & (confidence != best_confidence[tokens])
        matches.heads[tokens[is_disputed]] = UNKNOWN
        wins = support > best_support[tokens]
        won = tokens[wins]
        best_support[won], best_confidence[won] = support[wins], confidence[wins]
        matches.sources[won], matches.rows[won], matches.heads[won] = (
            source,
            rows[wins],
            heads[wins],
        )
    return matches


def match_record(
    doc: Doc, record: Record, offsets: Ints, lengths: Ints, orths: Ints
) -> tuple[Ints, Ints, Ints]:
    """The tokens that the record describes, the row for each, and the token its head lies in."""
    starts, ends = record.starts + record.offset, record.ends + record.offset
    if not len(starts):
        return starts, starts, starts
    tokens = np.arange(*np.searchsorted(offsets, [starts[0], ends[-1]]))
    token_ends = offsets[tokens] + lengths[tokens]
    first = np.searchsorted(starts, offsets[tokens]).clip(max=len(starts) - 1)
    last = np.searchsorted(ends, token_ends).clip(max=len(ends) - 1)
    has_same_edges = (starts[first] == offsets[tokens]) & (ends[last] == token_ends)
    is_match = has_same_edges & (record.orths[first] == orths[tokens])
    rows = first.copy()
    merged = np.flatnonzero(has_same_edges & (last > first))
    depth = depths(record.parse.heads) if len(merged) else first
    is_leaf = np.bincount(record.parse.heads, minlength=len(starts)) == 0
    for i in merged.tolist():
        token, parts = doc[int(tokens[i])], range(first[i], last[i] + 1)
        texts = [token.text[starts[part] - token.idx : ends[part] - token.idx] for part in parts]
        is_match[i] = list(map(get_string_id, texts)) == record.orths[parts].tolist()
        # As in spaCy, it takes over the arc of its highest part, passing over bare punctuation.
        is_mark = is_leaf[parts] & [text.isspace() or is_punct(text) for text in texts]
        rows[i] = parts[np.lexsort((depth[parts], is_mark))[0]]
    tokens, rows = tokens[is_match], rows[is_match]
    heads = tokens_at(starts[record.parse.heads[rows]], offsets, lengths)
    # The head may have been split, or cut off and replaced by text from elsewhere.
    return tokens, rows, np.where(np.isin(heads, tokens), heads, UNKNOWN)


def tokens_at(characters: Ints, offsets: Ints, lengths: Ints) -> Ints:
    """The token in which each character lies, or UNKNOWN if it lies in none."""
    found = np.searchsorted(offsets, characters, side="right") - 1
    return np.where((found >= 0) & (characters < offsets[found] + lengths[found]), found, UNKNOWN)
