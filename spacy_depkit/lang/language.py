"""What a language's folder can provide. All of it is optional."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ..formats.sentence import Sentence
from ..schemes import Scheme
from ..trees.nodes import Node
from .rules import Change

# Rewrites the sentences of one training Doc, with their trees.
Style = Callable[[list[Sentence], Scheme], list[Sentence]]


@dataclass(frozen=True)
class LanguageData:
    # Changes to spaCy's tokenizer, in order.
    token_rules: Sequence[Change] = ()
    # A pattern for the pronouns that end a word, since a small treebank shows too few of them.
    enclitics: str = ""
    # Abbreviations that no sentence ends with.
    unfinished: Collection[str] = ()
    # Marks that end a sentence far more often than its treebanks show, as before a closing quote.
    stops: str = ""
    # Where a space and nothing else ends a sentence: the odds on that, beyond the tagger's, which
    # does not see spaces.
    space_odds: float | None = None
    # The verbs of "Ben asked", which stays with the quotation before it, and the negative words
    # of "Nobody answered" and "Ben said nothing", which do not.
    saying: Collection[str] = ()
    denying: Collection[str] = ()
    # If not, a word is its own lemma where the treebank gives none.
    inflects: bool = True
    # From a form in lower case, its part of speech, its fine tag and its features.
    find_lemma: Callable[[str, str, str, str], str | None] | None = None
    # The parts of speech whose lemma has no capital where their form has none.
    never_capitalized: Collection[str] = ("VERB",)
    # How much a word adds to the log odds that its sentence is in another language.
    foreign_odds: Callable[[str], float] | None = None
    # Whether a noun chunk ends at its noun, but for the rest of a name.
    chunks_end_at_noun: bool = False
    # For `str.translate`: from the characters of a second script to those of the usual one.
    standard_characters: Mapping[int, str] = field(default_factory=dict)
    # The schemes in whose trees the fact rules work, with the language's `words.yml`.
    fact_schemes: Collection[str] = ()
    # Rewrites a sentence's tree in the few constructions that those rules know.
    simplify_tree: Callable[[list[Node]], None] | None = None
    # The share of training Docs that get each style, beside those that suit any language.
    styles: Mapping[Style, float] = field(default_factory=dict)
