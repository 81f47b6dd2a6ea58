"""A text without its whitespace tokens, for rules that ask which words stand side by side."""

from typing import Any

import numpy as np
from spacy.attrs import IDS
from spacy.tokens import Doc, Span, Token

from ..util.columns import write_columns

COPIED = ("NORM", "LEMMA", "POS", "MORPH", "DEP")


class Unwrapped:
    """`words` are those of the text, in a new Doc that holds the whole of their trees."""

    def __init__(self, text: Doc | Span) -> None:
        trees: Any = whole_trees(text)
        self.originals = [token for token in trees if not token.is_space]
        places = {token.i: place for place, token in enumerate(self.originals)}
        forms = [token.text for token in self.originals]
        spaces = [bool(token.whitespace_) or token.i + 1 not in places for token in self.originals]
        offsets = [
            next((places[above.i] - place for above in token.ancestors if above.i in places), 0)
            for place, token in enumerate(self.originals)
        ]
        rows = np.fromiter(places, np.intp) - trees.start
        columns = trees.to_array([IDS[name] for name in COPIED])[rows].T
        self.doc = Doc(text.vocab, words=forms, spaces=spaces)
        write_columns(self.doc, HEAD=offsets, **dict(zip(COPIED, columns, strict=True)))
        self.words = [self.doc[places[token.i]] for token in text if token.i in places]

    def original_token(self, word: Token) -> Token:
        return self.originals[word.i]

    def original_span(self, span: Span) -> Span:
        """A span of another Doc stays as it is."""
        if span.doc is not self.doc:
            return span
        first, last = self.originals[span.start], self.originals[span.end - 1]
        return first.doc[first.i : last.i + 1]


def whole_trees(text: Doc | Span) -> Span:
    if isinstance(text, Doc) or not len(text):
        return text[:]
    roots = {[token, *token.ancestors][-1] for token in text}
    edges = [edge.i for root in roots for edge in (root.left_edge, root.right_edge)]
    return text.doc[min(edges) : max(edges) + 1]
