"""Learns single words that no pattern gets right: abbreviations and other special cases."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...lang.punctuation import LOWER
from ...lang.rules import APOSTROPHE, LETTER, Change, after, one_of
from .gold_texts import MIN_DOCUMENTS, Attempt, GoldText, cuts

MIN_ODDS = 2
MAX_LENGTH = 14
# Nothing like an address or a number may pass from the treebank into a saved pipeline.
SHORT_WORD = re.compile(
    rf"(?=.*{LETTER})(?!.*\.{LETTER}{{3}})(?!.*{LETTER}{{4}}\.{LETTER})"
    rf"(?:{LETTER}|[-'’./&]){{2,{MAX_LENGTH}}}"
)
GOES_ON = rf"(?=,| \d| {LOWER})"
PERIOD_IN_SENTENCE = re.compile(rf"(?<![\w.])({LETTER}{{1,6}}\.){GOES_ON}")

Words = tuple[str, ...]


def learn_special_cases(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Short stretches that the tokenizer gets wrong, and the treebank mostly cuts one way."""
    documents = defaultdict(set)
    for attempt in attempts:
        for words in mistakes(attempt):
            if SHORT_WORD.fullmatch("".join(words)):
                documents[words].add(attempt.gold.document)
    candidates = sorted(words for words, seen in documents.items() if len(seen) >= MIN_DOCUMENTS)
    usage: dict[str, Counter] = {"".join(words): Counter() for words in candidates}
    for gold, _ in attempts:
        for words in unspaced_runs(gold):
            if (text := "".join(words)) in usage:
                usage[text][words] += 1
    kinds = defaultdict(list)
    for words in candidates:
        counts = usage["".join(words)]
        # "U.S." stays whole even if it is "U.S" and "." where it ends a sentence.
        if counts[words] > MIN_ODDS * (counts.total() - counts[words]) and words[-1] != ".":
            kinds["abbreviations" if words[-1].endswith(".") else "special cases"].append(words)
    for kind, cases in sorted(kinds.items()):
        yield adding(kind, cases)


def adding(kind: str, cases: Sequence[Words]) -> Change:
    spellings = [
        [re.sub(APOSTROPHE, apostrophe, word) for word in words]
        for words in cases
        for apostrophe in "'’"
    ]
    scope = one_of(map("".join, cases))
    return Change(f"{kind} ({len(cases)})", lambda rules: rules.with_cases(spellings), scope)


def mistakes(attempt: Attempt) -> Iterator[Words]:
    """The treebank's words in each shortest stretch that the tokenizer cut otherwise."""
    (text, words, *_), tokens = attempt
    if words == tokens:
        return
    agreed = set(words) & set(tokens)
    for start, end in pairwise(sorted(cuts(words) & cuts(tokens))):
        inside = [span for span in words if start <= span[0] < end]
        if inside and (start, end) not in agreed and " " not in text[start:end]:
            yield tuple(text[slice(*span)] for span in inside)


def unspaced_runs(gold: GoldText) -> Iterator[Words]:
    """Each short sequence of words with no space between them."""
    spans = gold.words
    for first, (start, _) in enumerate(spans):
        run: Words = ()
        position = start
        for word_start, word_end in spans[first : first + MAX_LENGTH]:
            if word_start != position:
                break
            run += (gold.text[word_start:word_end],)
            position = word_end
            yield run


def learn_doubtful_abbreviations(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Those that are rare, or are also words, keep their period only if the sentence goes on."""
    votes: Counter = Counter()
    for gold, tokens in attempts:
        for match in PERIOD_IN_SENTENCE.finditer(gold.text):
            if match.span() not in gold.words:
                votes[match[1]] -= MIN_ODDS
            elif match.span() not in tokens:
                votes[match[1]] += 1
    if words := [word for word, count in votes.items() if count > 0]:
        pattern = rf"\.{GOES_ON}{after(words)}"
        name = f"abbreviations inside a sentence ({len(words)})"
        yield Change(name, lambda rules: rules.protecting(pattern), pattern)
