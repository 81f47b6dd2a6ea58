"""From words to word pieces, and from those to the rows of a transformer's batch."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ...lang.typography import HAN_AND_KANA, THAI_AND_KIN, plain_typography
from ...util.arrays import UNKNOWN, Ints, run_batches, run_starts
from ..encoders.windows import cut_windows

# Of a longer word, such as an address, only the two ends are read.
MAX_PIECES, LAST_PIECES, MAX_CHARACTERS = 10, 3, 200
WINDOW, MARGIN = 256, 24
SAMPLED_PIECES, SAMPLED_SEGMENTS = 192, 8
# What usually follows its word without a space. The Doc's own spacing is not read, so that a
# line break, or a treebank that records no spacing, changes nothing.
UNSPACED = re.compile(r"[.,;:!?)\]}%]+$|'[a-zA-Z]{0,2}$")
UNSPACED_SCRIPT = re.compile(rf"[{HAN_AND_KANA}]|(?P<phrased>[{THAI_AND_KIN}])")
# A Chinese or Japanese character alone, since the model's pieces often span two words.
CHUNK = re.compile(rf"[{HAN_AND_KANA}]|[^ {HAN_AND_KANA}]{{1,{MAX_CHARACTERS}}}")
MASKS, UNKS = ("<mask>", "[MASK]"), ("<unk>", "[UNK]")


class Framing(NamedTuple):
    """How a model wants its windows."""

    before: list[int]
    after: list[int]
    padding: int
    max_length: int
    # Whether all windows may share one row, each with positions and attention of its own.
    can_pack: bool


class Splitter:
    """`tokenizer` is a Tokenizer of the `tokenizers` package."""

    def __init__(self, tokenizer: Any, padding: int, max_length: int, can_pack: bool) -> None:
        self.tokenizer = tokenizer
        tokenizer.no_padding()
        tokenizer.no_truncation()
        # A user's "</s>" is text.
        tokenizer.encode_special_tokens = True
        sample = tokenizer.encode("a")
        own = np.flatnonzero(np.array(sample.special_tokens_mask) == 0)
        before, after = sample.ids[: own[0]], sample.ids[own[-1] + 1 :]
        self.framing = Framing(before, after, padding, min(max_length, WINDOW), can_pack)
        self.fallback = tokenizer.encode(" -", add_special_tokens=False).ids[-1]
        masks = (id_ for id_ in map(tokenizer.token_to_id, MASKS) if id_ is not None)
        self.mask = next(masks, self.fallback)
        # Where spaces are "▁", "Ġ" is a Maltese letter.
        is_byte_level = "Ġ" in "".join(tokenizer.encode(" a a").tokens)
        self.space_mark = "Ġ" if is_byte_level else "▁"
        added = tokenizer.get_added_tokens_decoder().items()
        self.special = {id_ for id_, token in added if token.special and token.content not in UNKS}
        self.prepends_space = "▁" in "".join(sample.tokens)
        self._unspaced = lru_cache(50_000)(self._split_unspaced)
        self._aligned = lru_cache(50_000)(self._align)
        self._cached = lru_cache(50_000)(self._split)

    def split_as_written(self, word: str, follows_space: bool) -> list[int]:
        """As the model met the word in running text, where a script has no spaces between words.

        Those that Thai and its neighbours do have often end a sentence, so they are kept.
        """
        if word.isascii() or not (script := UNSPACED_SCRIPT.match(word)):
            return self.split(word)
        return self._unspaced(word[:MAX_CHARACTERS], follows_space and bool(script["phrased"]))

    def split_characters(
        self, text: str, follows_space: np.ndarray
    ) -> Iterator[tuple[list[int], list[int]]]:
        """For text that is not yet cut into words, with its spaces taken out: chunk by chunk,
        the pieces, and which of them each character lies in."""
        edges = [0, *np.flatnonzero(follows_space).tolist(), len(text)]
        return map(self._aligned, CHUNK.findall(" ".join(text[a:b] for a, b in pairwise(edges))))

    def _align(self, chunk: str) -> tuple[list[int], list[int]]:
        if len(chunk) == 1:
            return self.split_as_written(chunk, follows_space=False)[-1:], [0]
        found = self.tokenizer.encode(f" {chunk}", add_special_tokens=False)
        starts = [start - 1 for start, _ in found.offsets]
        places = np.searchsorted(starts, np.arange(len(chunk)), side="right") - 1
        return found.ids or [self.fallback], places.clip(0).tolist()

    def _split_unspaced(self, word: str, follows_space: bool) -> list[int]:
        tokenizer = self.tokenizer
        if follows_space or not self.prepends_space or " " in word:
            ids = tokenizer.encode(" " * follows_space + word, add_special_tokens=False).ids
        else:
            plain = tokenizer.normalizer.normalize_str(word) if tokenizer.normalizer else word
            ids = [piece.id for piece in tokenizer.model.tokenize(plain)]
        del ids[MAX_PIECES - LAST_PIECES : -LAST_PIECES]
        return ids or [self.fallback]

    def split(self, word: str) -> list[int]:
        """At least one piece, even for a word of which the tokenizer keeps nothing."""
        if len(word) > MAX_CHARACTERS:
            word = word[: MAX_CHARACTERS // 2] + word[-MAX_CHARACTERS // 2 :]
        return self._cached(word)

    def sample(self) -> "PieceBatch":
        """Pieces from all over the vocabulary. They show how large a layer's inputs get."""
        ids = np.geomspace(1, self.tokenizer.get_vocab_size() - 1, SAMPLED_PIECES).astype(np.intp)
        segments = np.full(SAMPLED_SEGMENTS, len(ids) // SAMPLED_SEGMENTS)
        mixed = ids.reshape(-1, SAMPLED_SEGMENTS).T.ravel()
        return next(lay_out(mixed, segments, self.framing, 8 * SAMPLED_PIECES))

    def _split(self, word: str) -> list[int]:
        word = plain_typography(word)
        text = word if UNSPACED.match(word) else f" {word}"
        found = self.tokenizer.encode(text, add_special_tokens=False)
        pieces = zip(found.ids, found.tokens, strict=True)
        ids = [id_ for id_, piece in pieces if piece.strip(self.space_mark)]
        # SentencePiece has its special tokens among the pieces that it cuts words into.
        if len(word) > 1 and not self.special.isdisjoint(ids):
            ids = [id_ for character in word for id_ in self._split(character)]
        del ids[MAX_PIECES - LAST_PIECES : -LAST_PIECES]
        return ids or [self.fallback]


class PieceBatch(NamedTuple):
    """Matrices with a value for each place of each row."""

    ids: Ints
    positions: Ints
    # Which window the place belongs to, counted from 1. Padding has 0.
    windows: Ints
    # The piece of the text whose vector is read here, or UNKNOWN.
    sources: Ints

    def find(self, wanted: Ints) -> list[tuple[Ints, Ints]]:
        """For each ascending row of pieces: those that are read here, and their flat places."""
        sources = self.sources.ravel()
        found: list[tuple[Ints, Ints]] = []
        for pieces in wanted:
            nearest = np.searchsorted(pieces, sources).clip(max=len(pieces) - 1)
            places = np.flatnonzero(pieces[nearest] == sources)
            found.append((nearest[places], places))
        return found


def lay_out(ids: Ints, segments: Ints, framing: Framing, budget: int) -> Iterator[PieceBatch]:
    """Cut segments of these lengths into overlapping windows, and batch those of like length."""
    n_special = len(framing.before) + len(framing.after)
    room = framing.max_length - n_special
    margin = min(MARGIN, room // 4)
    windows = cut_windows(segments, room - 2 * margin, margin)
    lengths = windows[1] - windows[0] + n_special
    # Without packing, a batch pads all its windows to the length of the first.
    for chosen, _ in run_batches(lengths, budget if framing.can_pack else budget // 4):
        rows, columns = places(lengths[chosen], framing.can_pack)
        shape = 4, rows[-1] + 1, (columns + lengths[chosen]).max()
        batch = PieceBatch(*np.zeros(shape, dtype=np.int64))
        batch.ids[:], batch.sources[:] = framing.padding, UNKNOWN
        placed = zip(windows.T[chosen].tolist(), rows, columns, strict=True)
        for number, ((start, end, core_start, core_end), row, column) in enumerate(placed, 1):
            framed = [*framing.before, *ids[start:end], *framing.after]
            cells = np.s_[row, column : column + len(framed)]
            batch.ids[cells], batch.windows[cells] = framed, number
            batch.positions[cells] = np.arange(len(framed))
            core = np.arange(core_start, core_end)
            batch.sources[row, core - start + column + len(framing.before)] = core
        yield batch


def places(lengths: Ints, shares_row: bool) -> tuple[Ints, Ints]:
    """The row and the column at which each window begins."""
    zeros = np.zeros_like(lengths)
    return (zeros, run_starts(lengths)) if shares_row else (np.arange(len(lengths)), zeros)
