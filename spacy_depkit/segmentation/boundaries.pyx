"""From the tagger's view of where sentences start to the probabilities that decide it."""

from libc.stdint cimport int64_t

import re
from functools import cache, partial

import numpy as np

from ..lang import language_data, punctuation
from ..util import columns
from ..util.caches import StringCache

cdef int STARTS = columns.STARTS, OPEN = columns.OPEN

# How a mark leans: bits for opening, for closing, and for taking its direction from its spacing,
# since German closes a quotation with the mark that English opens it with.
cdef enum:
    OPENS = 1
    CLOSES = 2
    GOES_BY_SPACING = 4
    TRAILS = 8
    # No sentence ends at such an abbreviation, and one nearly always does at such a mark.
    UNFINISHED = 16
    FINAL = 32
    # The words of "Nobody answered".
    DENIES = 64
    SAYS = 128
    # In a language that has `stops`: a run of them, a word like "Inc" that may own one, and a colon.
    STOPS = 256
    LATIN = 512
    COLON = 1024

cdef float AFTER_FINAL = 0.9
# The odds on a sentence starting after one of a language's `stops`, beyond the tagger's.
cdef float STOP_ODDS = 500
# The same where it ends a quotation that began in the middle of a clause, which may go on.
cdef float EMBEDDED_STOP_ODDS = 5
# The odds against a sentence starting at "Ben asked." after a quotation, beyond the tagger's.
cdef float ATTRIBUTION_ODDS = 10
cdef int MAX_ATTRIBUTION_WORDS = 5
MARKS = {
    OPENS: punctuation.OPENING_MARKS,
    CLOSES: punctuation.CLOSING_MARKS,
    OPENS | GOES_BY_SPACING: punctuation.LEFT_QUOTES,
    CLOSES | GOES_BY_SPACING: punctuation.RIGHT_QUOTES,
    GOES_BY_SPACING: punctuation.STRAIGHT_QUOTES,
    TRAILS: punctuation.TRAILING_MARKS,
    TRAILS | FINAL: punctuation.FINAL_MARKS,
}
KINDS = {mark: kind for kind, marks in MARKS.items() for mark in marks}
FOOTNOTE = re.compile(punctuation.FOOTNOTE)


@cache
def mark_kinds(lang):
    """A cache of each word's kind."""
    data = language_data(lang)
    own = {UNFINISHED: data.unfinished, DENIES: data.denying, SAYS: data.saying}
    kinds = KINDS | {word: kind for kind in own for word in own[kind]}
    return StringCache(partial(kind_of, kinds, data))


def kind_of(kinds, data, word):
    if FOOTNOTE.fullmatch(word):
        return CLOSES
    kind = kinds.get(word.translate(data.standard_characters), 0)
    if not data.stops:
        return kind
    kind |= STOPS * (not word.strip(data.stops)) | COLON * (word in ":：")
    return kind | LATIN * (word.isascii() and word.isalpha())


cdef bint is_attribution(list kinds, const int64_t[:] sent_starts, Py_ssize_t first):
    """A speaker, a verb of saying and at most one more word, up to a mark or a known start."""
    cdef Py_ssize_t end, n_words = len(kinds)
    for end in range(first + 1, min(first + MAX_ATTRIBUTION_WORDS, n_words) + 1):
        if end == n_words or sent_starts[end] == STARTS or kinds[end] & TRAILS:
            return SAYS in kinds[max(end - 2, first) : end] and DENIES not in kinds[first:end]
    return False


cdef int leaning(
    int kind, bint touches_before, bint touches_after, int next_kind, bint is_quoted
) noexcept:
    """OPENS if a word belongs with the word after it, and CLOSES if with the word before."""
    # In `"safe".` the quote touches both of its neighbours, and still closes.
    touches_after &= not next_kind & (CLOSES | TRAILS)
    if kind & GOES_BY_SPACING and touches_before != touches_after:
        return OPENS if touches_after else CLOSES
    # In a script without spaces, straight quotes can only take turns.
    if kind == GOES_BY_SPACING and touches_before:
        return CLOSES if is_quoted else OPENS
    return CLOSES if kind & TRAILS and touches_before else kind & (OPENS | CLOSES)


cdef float with_odds(float probability, float factor) noexcept:
    return factor * probability / (factor * probability + 1 - probability)


def settle_starts(words, list kinds, start_probability):
    """No sentence begins with a closing mark or ends with an opening one. The probability of such
    a boundary moves to the outer side of the mark. `kinds` are from `mark_kinds`."""
    cdef const int64_t[:] sent_starts = words.sent_starts
    cdef const unsigned char[:] touches_next = words.touches_next
    cdef Py_ssize_t n_words = len(sent_starts), word, last_start = 0, depth = 0
    cdef const float[:] given = np.asarray(start_probability, np.float32).reshape(n_words)
    if len(kinds) != n_words:
        raise ValueError("Every word needs a kind.")
    settled = np.zeros(n_words, dtype=np.float32)
    cdef float[::1] result = settled
    cdef int before = 0, kind = 0, next_kind = kinds[0] if n_words else 0, leans = 0
    cdef bint is_opened, is_closed, may_be_name, touches_before
    # Whether a straight quote is open, and whether only closing marks have come since a stop.
    cdef bint is_quoted = False, is_stopped = False
    # Whether the last opening mark came straight after an ordinary word.
    cdef bint is_embedded = False
    cdef float own, carried = 0
    for word in range(n_words):
        before, kind, next_kind = kind, next_kind, kinds[word + 1] if word + 1 < n_words else 0
        is_opened, own = leans == OPENS, 0 if before == UNFINISHED else given[word]
        is_closed = leans == CLOSES and before & (GOES_BY_SPACING | (CLOSES if is_stopped else 0))
        may_be_name = word > 1 and kinds[word - 2] & LATIN and not before & FINAL
        is_stopped = before & STOPS and not may_be_name or is_stopped and is_closed
        if sent_starts[word] == STARTS:
            is_quoted = is_stopped = False
        touches_before = word and touches_next[word - 1]
        leans = leaning(kind, touches_before, touches_next[word], next_kind, is_quoted)
        is_quoted = leans == OPENS if kind == GOES_BY_SPACING else is_quoted
        if is_closed and is_attribution(kinds, sent_starts, word):
            own = with_odds(own, 1 / ATTRIBUTION_ODDS)
        elif is_stopped and not (depth or leans == CLOSES or kind & STOPS):
            own = with_odds(own, EMBEDDED_STOP_ODDS if is_closed and is_embedded else STOP_ODDS)
        if leans == OPENS and not depth:
            is_embedded = touches_before and not before
        # Inside quotes or brackets, treebanks differ.
        if before & FINAL and not depth and leans != CLOSES:
            own = max(own, AFTER_FINAL)
        own *= sent_starts[word] == OPEN
        depth = 0 if sent_starts[word] == STARTS or own > 0.5 else depth
        depth = max(depth + (leans == OPENS) - (leans == CLOSES and not kind & TRAILS), 0)
        if sent_starts[word] == STARTS or not (is_opened or leans == CLOSES):
            last_start, result[word], carried = word, min(own + carried, 1), 0
        elif is_opened:
            result[last_start] = min(result[last_start] + own, 1)
        else:
            carried += own
    return settled


def boundary_doubts(
    const int64_t[:] sent_starts, const float[:] start_probability, const unsigned char[:] begins
):
    """For each word, how likely it is that its piece should be split, or joined to another."""
    cdef Py_ssize_t n_words = begins.shape[0], first = 0, word, member
    if not n_words == sent_starts.shape[0] == start_probability.shape[0]:
        raise ValueError("The boundaries' columns differ in length.")
    doubts = np.empty((2, n_words), dtype=np.float32)
    cdef float[:, ::1] result = doubts
    cdef float inside = 0, opening = 0, closing
    for word in range(n_words + 1):
        if word < n_words and not begins[word]:
            inside = max(inside, start_probability[word] * (sent_starts[word] == OPEN))
            continue
        closing = 1 - start_probability[word] if word < n_words and sent_starts[word] == OPEN else 0
        for member in range(first, word):
            result[0, member], result[1, member] = inside, max(opening, closing)
        first, inside, opening = word, 0, closing
    return {"split_doubt": doubts[0], "join_doubt": doubts[1]}
