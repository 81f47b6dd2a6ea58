"""Lemmas of the inflected forms of the commonest English verbs and nouns, given the right tag.

The forms are LemmInflect's, from the SPECIALIST lexicon, and the ranking is wordfreq's. Neither is
the source of our word list. It needs `pip install lemminflect wordfreq`.
"""

from collections import defaultdict
from itertools import islice

import typer
from lemminflect import getAllInflections
from spacy.tokens import Doc
from wordfreq import iter_wordlist, word_frequency

import spacy_depkit

TAGS = {"VERB": ("VBD", "VBG", "VBN", "VBZ"), "NOUN": ("NNS",)}


def inflected_forms(pos: str, count: int) -> dict[tuple[str, str], set[str]]:
    """By form and tag, the lemmas. The lexicon's rare variants, like "dogses", are left out."""
    known = ((word, getAllInflections(word, pos)) for word in iter_wordlist("en") if len(word) > 1)
    lemmas = defaultdict(set)
    for lemma, forms in islice(filter(lambda pair: pair[1], known), count):
        for tag in TAGS[pos]:
            for form in forms.get(tag, ())[:1]:
                if word_frequency(form, "en"):
                    lemmas[form, tag].add(lemma)
    return lemmas


def main(model: str | None = None, count: int = 5000, show_errors: bool = False) -> None:
    nlp = spacy_depkit.load(model)
    for pos in TAGS:
        lemmas = inflected_forms(pos, count)
        docs = nlp.pipe(Doc(nlp.vocab, [form], tags=[tag], pos=[pos]) for form, tag in lemmas)
        found = zip(lemmas.items(), docs, strict=True)
        wrong = [
            f"{doc.text}:{doc[0].lemma_}" for (_, own), doc in found if doc[0].lemma_ not in own
        ]
        print(f"{pos}: {100 - 100 * len(wrong) / len(lemmas):.2f}% of {len(lemmas)} forms")
        if show_errors:
            print(*wrong)


if __name__ == "__main__":
    typer.run(main)
