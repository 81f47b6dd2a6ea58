"""Scores tags, features and lemmas, as the Universal Dependencies scorer does."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from operator import eq

from conllu import Token as Row

from ..formats.sentence import EMPTY, Sentence
from ..formats.writer import UNKNOWN_UPOS

# The shared tasks' list. Features that a language adds do not count.
UNIVERSAL_FEATURES = {
    *("Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender"),
    *("Mood", "NumType", "Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex"),
    *("Tense", "VerbForm", "Voice"),
}


def features_agree(gold: str, predicted: str) -> bool:
    differing = set(gold.split("|")) ^ set(predicted.split("|"))
    return not any(feature.partition("=")[0] in UNIVERSAL_FEATURES for feature in differing)


def lemmas_agree(gold: str, predicted: str) -> bool:
    return gold in (EMPTY, predicted)


# By the measure's name: its column, and whether a prediction is right.
MEASURES: dict[str, tuple[str, Callable[[str, str], bool]]] = {
    "upos": ("upos", eq),
    "xpos": ("xpos", eq),
    "features": ("feats", features_agree),
    "lemmas": ("lemma", lemmas_agree),
}


def without_tags(sentence: Sentence) -> Sentence:
    """Parsing keeps the tags that it is given, which would then be scored against themselves."""
    blanks = {column: EMPTY for column, _ in MEASURES.values()}
    return replace(sentence, rows=[Row(row | blanks) for row in sentence.rows])


def words_of(sentences: Sequence[Sentence]) -> list[Row]:
    return [word for sentence in sentences for word in sentence.words]


def f1(n_right: int, n_gold: int, n_predicted: int) -> float:
    return 200 * n_right / (n_gold + n_predicted)


def tag_scores(
    gold: Sequence[Sentence], predicted: Sequence[Sentence], pairs: Mapping[int, int] | None = None
) -> dict[str, float]:
    """F1 for each column that both sides fill. `pairs` leads from predicted words to gold ones.

    Without it the words are the same, and F1 is accuracy.
    """
    truth, guesses, scores = words_of(gold), words_of(predicted), {}
    indices = list(enumerate(range(len(truth))) if pairs is None else pairs.items())
    for name, (column, agree) in MEASURES.items():
        if is_filled(truth, column) and is_filled(guesses, column):
            n_right = sum(agree(truth[i][column], guesses[j][column]) for j, i in indices)
            scores[name] = f1(n_right, len(truth), len(guesses))
    return scores


def is_filled(words: list[Row], column: str) -> bool:
    blanks = (EMPTY, UNKNOWN_UPOS) if column == "upos" else (EMPTY,)
    return any(word[column] not in blanks for word in words)
