"""Data augmentation: text in styles that treebanks lack and teachers misread, with its trees."""

import random
from collections.abc import Iterator, Sequence

from conllu import Token
from spacy.language import Language
from spacy.training import Example
from spacy.util import minibatch

from ..formats.editing import (
    as_paragraph,
    new_word,
    plain_words,
    renumbered,
    respelled,
    root_of,
    without,
)
from ..formats.examples import make_examples, with_stock_tokens
from ..formats.sentence import EMPTY, Sentence
from ..lang import language_data
from ..lang.language import Style
from ..schemes import Scheme, infer_scheme

SENTENCES_PER_DOC = 5
BULLETS = "•••--**–◦▪"
FULL_STOPS = {".", "。"}


def restyled_examples(
    nlp: Language, sentences: Sequence[Sentence], stock_tokens: float
) -> Iterator[Example]:
    """Docs of a few sentences as raw text shows them. `stock_tokens` is as in the corpus reader."""
    labels = labels_in(sentences).union(*nlp.pipe_labels.values())
    scheme = infer_scheme(labels_in(sentences))

    def restyled(own: list[Sentence]) -> list[Sentence]:
        found = restyle(own, nlp.lang, scheme)
        # A style may bring a label that the treebank has not.
        return found if labels_in(found) <= labels else own

    docs = map(restyled, minibatch(sentences, SENTENCES_PER_DOC))
    examples = (
        e for own in docs for e in make_examples(nlp, own, per_doc=len(own), segmented=False)
    )
    return with_stock_tokens(nlp, examples, stock_tokens)


def labels_in(sentences: Sequence[Sentence]) -> set[str]:
    return {word["deprel"] for sentence in sentences for word in sentence.words}


def restyle(sentences: list[Sentence], lang: str | None, scheme: Scheme) -> list[Sentence]:
    """The sentences of one Doc, now and then in one of the STYLES or the language's own."""
    if any(word["head"] == EMPTY for sentence in sentences for word in sentence.words):
        return sentences
    sentences = [end_at_abbreviation(plain_words(sentence)) for sentence in sentences]
    styles = {**STYLES, **language_data(lang).styles}
    (style,) = random.choices([*styles, None], [*styles.values(), 1 - sum(styles.values())])
    return style(sentences, scheme) if style else sentences


def in_capitals(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    return [respelled(sentence, lambda word: word["form"].upper()) for sentence in sentences]


def in_lower_case(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    return [respelled(sentence, lambda word: word["form"].lower()) for sentence in sentences]


def as_messages(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """Each stands alone, without its full stop."""
    return [as_paragraph(without_full_stop(sentence)) for sentence in sentences]


def without_full_stop(sentence: Sentence) -> Sentence:
    has_stop = sentence.forms[-1] in FULL_STOPS
    return without(sentence, [len(sentence.words) - 1]) if has_stop else sentence


def as_list(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """Each is an item after a bullet. In a text, its line break would give its start away."""
    bullet, has_stops = random.choice(BULLETS), random.random() < 0.5
    items = []
    for sentence in sentences if has_stops else map(without_full_stop, sentences):
        marker = new_word(bullet, "PUNCT", root_of(sentence)["id"], "punct")
        items.append(as_paragraph(Sentence([], renumbered([marker, *sentence.words]))))
    return items


# The share of Docs that get each style.
STYLES: dict[Style, float] = {
    in_capitals: 0.01,
    in_lower_case: 0.025,
    as_messages: 0.02,
    as_list: 0.01,
}


def end_at_abbreviation(sentence: Sentence) -> Sentence:
    """Few sentences end in an abbreviation, whose period then does for both. So some are cut after
    one, where that leaves a whole phrase and a tree."""
    for last, word in enumerate(sentence.words[:-2]):
        is_abbreviation = word["form"].endswith(".") and word["form"].replace(".", "").isalpha()
        if is_abbreviation and last > 2 and random.random() < 0.5:
            whole = in_place_of_its_noun(sentence, last)
            heads = whole.heads
            if last not in heads[last + 1 :] and heads[last] < last >= max(heads[:last]):
                return without(whole, range(last + 1, len(heads)))
    return sentence


def in_place_of_its_noun(sentence: Sentence, place: int) -> Sentence:
    """A compound's first part can stand for the whole, as "the U.S." does for "the U.S. Army"."""
    words, head = [Token(word) for word in sentence.words], sentence.heads[place]
    if words[place]["deprel"] == "compound" and head > place:
        for word in words[:place]:
            if word["head"] == words[head]["id"]:
                word["head"] = words[place]["id"]
        words[place].update(head=words[head]["head"], deprel=words[head]["deprel"])
    return Sentence(sentence.comments, words)
