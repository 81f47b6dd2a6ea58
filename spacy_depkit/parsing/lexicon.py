"""The lemmas that need no guess: those of the training data, and of a language's word list."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ..lang import language_data
from ..lang.typography import plain_typography

# A word's part of speech, fine tag and features. Any may be empty.
WordTags = tuple[str, str, str]
# A pair with less agreement is left to the model, which sees the sentence.
MIN_AGREEMENT = 0.75
# Longer tokens are addresses and the like, which must not pass into a saved pipeline.
MAX_LENGTH = 30


class Lexicon(NamedTuple):
    """`pairs` has, by part of speech and fine tag, forms and their lemmas. One that is its form is
    the empty string."""

    pairs: Mapping[str, Mapping[str, str]]
    lang: str

    @property
    def never_capitalized(self) -> Collection[str]:
        return language_data(self.lang).never_capitalized

    def find(self, form: str, tags: WordTags) -> str | None:
        if (lemma := self.pairs.get(f"{tags[0]} {tags[1]}", {}).get(form)) is not None:
            return lemma or form
        find_lemma = language_data(self.lang).find_lemma
        return find_lemma(form, *tags) if find_lemma else None


NO_LEXICON = Lexicon({}, "")


def plain_form(form: str) -> str:
    return plain_typography(form).lower()


def collect_pairs(
    words: Iterable[tuple[str, str, WordTags]], lang: str
) -> dict[str, dict[str, str]]:
    """From forms, lemmas and tags. A slip that is seen once does not overrule the word list."""
    seen: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
    features = {}
    for (form, lemma, tags), count in Counter(words).items():
        if lemma and len(form) <= MAX_LENGTH and not any(c.isdigit() or c in "@/" for c in form):
            seen[key := (*tags[:2], plain_form(form))][plain_form(lemma)] += count
            features[key] = tags[2]
    pairs: dict[str, dict[str, str]] = defaultdict(dict)
    for key, counts in sorted(seen.items()):
        (pos, tag, form), ((lemma, count),) = key, counts.most_common(1)
        listed = Lexicon({}, lang).find(form, (pos, tag, features[key]))
        is_agreed = count >= MIN_AGREEMENT * counts.total()
        if is_agreed and listed != lemma and (count > 1 or not listed):
            pairs[f"{pos} {tag}"][form] = "" if lemma == form else lemma
    return dict(pairs)
