"""What a parser has from its treebank: its language and scheme, and what it can predict."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from spacy.training import Example

from ..lang import language_data
from ..lang.en.foreign import is_english
from ..schemes import OTHER, infer_scheme
from ..schemes.scheme import base_label
from ..segmentation.words import known_starts
from ..trees.lifting import plain_label
from ..util.columns import OPEN, STARTS
from .gold import Gold
from .lemmas import Lemmatizer, collect_edits
from .lexicon import Lexicon, collect_pairs
from .tagging import TagSet, collect_tags

# Tuned on EWT dev. A missed start costs more arcs than a false one.
START_THRESHOLD = 0.35
# A treebank's own tags help no other, and in shared layers a large set would outweigh the rest.
MAX_OWN_TAGS = 60


@dataclass(frozen=True)
class Inventory:
    """As a dict, this is a parser's `label_data`, and part of its saved settings."""

    labels: list[str] = field(default_factory=list)
    tags: Sequence[Sequence[str]] = ()
    fine_tags: Sequence[str] = ()
    edits: Sequence[Sequence[str]] = ()
    lemmas: Sequence[str] = ()
    # None if the data shows no sentence boundary that the parser would have to find.
    start_threshold: float | None = None
    lang: str = "xx"
    scheme: str = OTHER.name
    # Whether a word in the language's second script is to be read in the usual one.
    respells: bool = False
    # Its name, if the parser shares its output layers with other treebanks'.
    treebank: str = ""
    lexicon: dict[str, dict[str, str]] = field(default_factory=dict)

    @classmethod
    def of(
        cls, examples: Sequence[Example], gold: Gold, labels: list[str], lang: str, treebank: str
    ) -> "Inventory":
        given = known_starts([example.predicted for example in examples])
        finds_sentences = ((gold.sent_starts == STARTS) & (given == OPEN)).any()
        lang = "en" if lang == "xx" and is_english(gold.forms) else lang
        docs = [example.reference for example in examples]
        tags, fine_tags = collect_tags(docs)
        if treebank and len(fine_tags) > MAX_OWN_TAGS:
            fine_tags = []
        words = (
            (t.text, t.lemma_, (t.pos_, t.tag_ if fine_tags else "", str(t.morph)))
            for doc in docs
            for t in doc
        )
        return cls(
            labels,
            tags,
            fine_tags,
            *collect_edits(gold.forms, gold.lemmas),
            start_threshold=START_THRESHOLD if finds_sentences else None,
            lang=lang,
            scheme=infer_scheme(map(plain_label, labels)).name,
            respells=is_in_usual_script(gold.forms, lang),
            treebank=treebank,
            lexicon=collect_pairs(words, lang),
        )

    def make_tag_set(self) -> TagSet:
        lemmatizer = Lemmatizer(self.edits, self.lemmas, Lexicon(self.lexicon, self.lang))
        return TagSet(self.tags, self.fine_tags, lemmatizer)

    def label_factors(self) -> list[list[str]]:
        return [
            [base_label(plain_label(label)), f"={label}", f"{self.treebank}={label}"]
            for label in self.labels
        ]

    def tag_factors(self) -> list[list[str]]:
        return self.make_tag_set().factors(self.treebank)


def is_in_usual_script(forms: Collection[str], lang: str) -> bool:
    table = language_data(lang).standard_characters
    return bool(table) and sum(f != f.translate(table) for f in forms) < 0.02 * len(forms)
