"""A treebank's sentences as raw text with the places of their words, and scores against them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from spacy.attrs import IDX, IS_SPACE, LENGTH
from spacy.tokens import Doc

from ...annotations.multiword import multiword_tokens
from ...formats.sentence import Sentence
from ...lang.typography import ONE_APOSTROPHE
from ..cut_doubts import contexts
from ..masking import regularize

Span = tuple[int, int]
# Evidence must come from this many, since one writer's habit or slip is no convention.
MIN_DOCUMENTS = 3
MANY_DOCUMENTS = 50
NEW_DOCUMENT = re.compile(r"# *newdoc\b")


class GoldText(NamedTuple):
    """A sentence, whose text runs on into the next one as it would in raw text."""

    text: str
    words: list[Span]
    document: int
    # Those of the words that are multiword tokens, and how many words each has.
    multiword: Mapping[Span, int] = {}

    @property
    def end(self) -> int:
        return self.words[-1][1]


class Attempt(NamedTuple):
    """A gold text and the tokens that were found in it."""

    gold: GoldText
    tokens: list[Span]


def read_gold_texts(sentences: Sequence[Sentence]) -> list[GoldText]:
    """Leaves out sentences that have no `# text`, or one that does not hold their words."""
    texts = [regularize(sentence.comment("text") or "") for sentence in sentences]
    opens = [any(map(NEW_DOCUMENT.match, sentence.comments)) for sentence in sentences]
    # Where few documents are marked, or none, each sentence counts as one.
    documents = accumulate(opens) if sum(opens) >= MANY_DOCUMENTS else range(len(sentences))
    gold_texts = []
    for i, (sentence, text, document) in enumerate(zip(sentences, texts, documents, strict=True)):
        runs_on = i + 1 < len(sentences) and not sentences[i + 1].starts_paragraph
        following = texts[i + 1].split()[:1] if runs_on else []
        forms, counts = surface_words(sentence)
        if words := locate(forms, text):
            multiword = {span: n for span, n in zip(words, counts, strict=True) if n > 1}
            gold_texts.append(GoldText(" ".join([text, *following]), words, document, multiword))
    return gold_texts


def surface_words(sentence: Sentence) -> tuple[list[str], list[int]]:
    """The words that cutting can give, and how many each stands for. "du" stays whole, since it
    does not spell "de le"."""
    forms = sentence.forms
    counts = [1] * len(forms)
    for token, words in reversed(sentence.multiword_tokens):
        if "".join(forms[words.start : words.stop]) != token["form"]:
            forms[words.start : words.stop] = [token["form"]]
            counts[words.start : words.stop] = [len(words)]
    return forms, counts


def locate(words: Iterable[str], text: str) -> list[Span]:
    """The span of each word, or none if the text is not made of them."""
    text, spans, end = plain(text), [], 0
    for word in words:
        word = plain(word)
        start = text.find(word, end)
        if start < 0 or text[end:start].strip():
            return []
        end = start + len(word)
        spans.append((start, end))
    return spans


def plain(text: str) -> str:
    """Spelled so that a word reads the same alone as in its text."""
    return text if text.isalnum() and text.isascii() else regularize(text).translate(ONE_APOSTROPHE)


def attempt(tokenizer: Callable[[str], Doc], gold: GoldText) -> Attempt:
    rows = tokenizer(gold.text).to_array([IDX, LENGTH, IS_SPACE]).tolist()
    end = gold.end
    return Attempt(gold, [(i, i + n) for i, n, is_space in rows if i < end and not is_space])


def errors(attempts: Iterable[Attempt]) -> int:
    """Words that were missed, and tokens that are not words."""
    return sum(len({*p.words} ^ {*tokens}) for p, tokens in attempts if p.words != tokens)


def words_f1(attempts: Sequence[Attempt]) -> float:
    """As a percentage."""
    total = sum(len(gold.words) + len(tokens) for gold, tokens in attempts)
    return 100 * (1 - errors(attempts) / total)


def syntactic_f1(tokenizer: Callable[[str], Doc], gold_texts: Sequence[GoldText]) -> float:
    """As `words_f1`, but with the words of multiword tokens, as UD's scorer counts."""
    n_right = total = 0
    for gold in gold_texts:
        doc = tokenizer(gold.text)
        counts = {i: len(words) for i, words in multiword_tokens(doc).items()}
        tokens = (token for token in doc if token.idx < gold.end and not token.is_space)
        found = {((t.idx, t.idx + len(t)), counts.get(t.i, 1)) for t in tokens}
        wanted = {(span, gold.multiword.get(span, 1)) for span in gold.words}
        n_right += sum(count for _, count in found & wanted)
        total += sum(count for _, count in (*found, *wanted))
    return 200 * n_right / total


def judged_contexts(
    tokenizer: Callable[[str], Doc], gold_texts: Iterable[GoldText]
) -> Iterator[tuple[tuple[str, str, str], bool]]:
    """Each token's context, and whether it is no word."""
    for gold in gold_texts:
        doc, words = tokenizer(gold.text), set(gold.words)
        rows = doc.to_array([IDX, LENGTH, IS_SPACE]).tolist()
        for context, (start, length, is_space) in zip(contexts(doc), rows, strict=True):
            if start < gold.end and not is_space:
                yield context, (start, start + length) not in words


def cuts(spans: Iterable[Span]) -> set[int]:
    return {offset for span in spans for offset in span}
