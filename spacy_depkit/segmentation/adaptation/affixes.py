"""Learns the parts of words that a treebank always splits off, or always leaves on."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...lang.rules import LETTER, Change, after, either, one_of
from .gold_texts import Attempt, cuts

# A rule needs this many different words that it would mend, and this many for each that it harms.
MIN_WORDS = 3
MIN_ODDS = 5
MAX_CONTEXT = 4
CLITIC = re.compile(rf"(?=.*{LETTER})(?:{LETTER}|['’-]){{1,7}}")
HYPHEN = re.compile(rf"\b(?=({LETTER}+)-({LETTER}+))")
MAX_AFFIX = 7


def is_reliable(mended: set[str], harmed: set[str]) -> bool:
    return len(mended) >= max(MIN_WORDS, MIN_ODDS * len(harmed))


def missed_pairs(attempts: Sequence[Attempt]) -> Iterator[tuple[str, str]]:
    """Words with no space between them, of which the tokenizer missed either, in lower case."""
    for (text, words, *_), tokens in attempts:
        missed = set(words) - set(tokens)
        for first, second in pairwise(words):
            if first[1] == second[0] and (first in missed or second in missed):
                yield text[slice(*first)].lower(), text[slice(*second)].lower()


def whole_words(attempts: Sequence[Attempt]) -> set[str]:
    return {text[start:end].lower() for (text, words, *_), _ in attempts for start, end in words}


def learn_enclitics(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Such as "-il", or "lo" after "ar", with as few of the host's letters as make it safe."""
    hosts = defaultdict(set)
    for host, clitic in missed_pairs(attempts):
        if CLITIC.fullmatch(clitic) and host.isalpha():
            for length in range(min(MAX_CONTEXT + 1, len(host))):
                hosts[clitic, host[len(host) - length :]].add(host)
    words = whole_words(attempts)
    endings: dict[str, list[str]] = defaultdict(list)
    exceptions: set[str] = set()
    for clitic, ending in sorted(hosts, key=lambda key: (len(key[1]), key)):
        if len(hosts[clitic, ending]) < MIN_WORDS or ending.endswith(tuple(endings[clitic])):
            continue
        harmed = {word for word in words if word[1:].endswith(ending + clitic)}
        if is_reliable(hosts[clitic, ending], harmed):
            endings[clitic].append(ending)
            exceptions |= set(filter(str.isalpha, harmed))
    patterns = [
        f"(?<={LETTER}{re.escape(ending)}){one_of([clitic])}"
        for clitic, learned in endings.items()
        for ending in learned
    ]
    if patterns:
        # The lookahead spares most places in most words from trying every lookbehind.
        pattern = rf"(?i:(?={one_of(filter(endings.get, endings))}\b)(?:{either(*patterns)}))"
        yield splitting_enclitics("enclitics", rf"{pattern}(?i:(?!{after(sorted(exceptions))}))")


def splitting_enclitics(name: str, pattern: str) -> Change:
    return Change(name, lambda rules: rules.splitting(suffix=pattern), pattern)


def learn_proclitics(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Such as "l'" and "qu'"."""
    hosts = defaultdict(set)
    for clitic, host in missed_pairs(attempts):
        if CLITIC.fullmatch(clitic) and host[0].isalpha():
            hosts[clitic].add(host)
    words = whole_words(attempts)
    clitics = [
        clitic
        for clitic, mended in hosts.items()
        if len(mended) >= MIN_WORDS
        and is_reliable(mended, {word for word in words if word[:-1].startswith(clitic)})
    ]
    if clitics:
        pattern = f"(?i:{one_of(clitics)})(?={LETTER})"
        yield Change("proclitics", lambda rules: rules.splitting(prefix=pattern), pattern)


def learn_hyphenated_affixes(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Such as "anti-" and "-то", in a treebank that splits at other hyphens."""
    mended: dict[str, set[str]] = defaultdict(set)
    harmed: dict[str, set[str]] = defaultdict(set)
    for gold, tokens in attempts:
        for match in HYPHEN.finditer(gold.text, 0, gold.end):
            left, right = match[1].lower(), match[2].lower()
            sides = {match.end(1), match.start(2)}
            is_split = sides & cuts(gold.words)
            if is_split or sides & cuts(tokens):
                evidence = harmed if is_split else mended
                evidence[f"{left}-"].add(right)
                evidence[f"-{right}"].add(left)
    affixes = [a for a in mended if len(a) <= MAX_AFFIX and is_reliable(mended[a], harmed[a])]
    if affixes:
        prefixes = after(affix[:-1] for affix in affixes if affix.endswith("-"))
        suffixes = one_of(affix for affix in affixes if affix.startswith("-"))
        pattern = rf"(?=-)(?i:{prefixes}|{suffixes}\b)"
        yield Change("hyphenated affixes", lambda rules: rules.keeping(infix=pattern), r"\w-\w")
