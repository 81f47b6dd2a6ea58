"""What a language's folder can provide. All of it is optional."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ..formats.sentence import Sentence
from ..schemes import Scheme
from .rules import Change

# Rewrites the sentences of one training Doc, with their trees.
Style = Callable[[list[Sentence], Scheme], list[Sentence]]


@dataclass(frozen=True)
class LanguageData:
    # Changes to spaCy's tokenizer, in order.
    token_rules: Sequence[Change] = ()
    # The share of training Docs that get each style, beside those that suit any language.
    styles: Mapping[Style, float] = field(default_factory=dict)
