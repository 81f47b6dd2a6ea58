"""A text as rules read it: without its whitespace tokens, and with a tree in UD's labels."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from spacy.attrs import IDS
from spacy.tokens import Doc, Span, Token

from ..annotations.doc_tree import tree_origin
from ..annotations.extensions import group_confidence
from ..lang import language_data
from ..lang.language import LanguageData
from ..schemes import SCHEMES, Scheme
from ..trees.nodes import Node
from ..util.columns import label_ids, write_columns

COPIED = ("POS", "TAG", "MORPH", "ENT_TYPE")
# Keys of the new Doc's `user_data`: its language, and for each word a number for its entity, or 0.
LANG, ENTITIES = "lang", "entities"


class Unwrapped:
    """`words` are those of the text, in a new Doc that holds the whole of their trees."""

    def __init__(self, text: Doc | Span) -> None:
        trees: Any = whole_trees(text)
        self.lang, self.scheme = language_and_scheme(text.doc)
        language, strings = language_data(self.lang), text.vocab.strings
        self.originals = [token for token in trees if not token.is_space]
        places = {token.i: place for place, token in enumerate(self.originals)}
        self.nodes = as_nodes(self.originals, places, language)
        for rewrite in filter(None, (self.scheme.to_universal, language.simplify_tree)):
            rewrite(self.nodes)
        forms = [token.text for token in self.originals]
        spaces = [bool(token.whitespace_) or token.i + 1 not in places for token in self.originals]
        rows = np.fromiter(places, np.intp) - trees.start
        columns = trees.to_array([IDS[name] for name in (*COPIED, "ENT_IOB")])[rows].T
        self.doc = Doc(text.vocab, words=forms, spaces=spaces)
        for label in {node.label for node in self.nodes}:
            strings.add(label)
        norms = (t.norm_.translate(language.standard_characters) for t in self.originals)
        write_columns(
            self.doc,
            HEAD=[(node.head or node).i - node.i for node in self.nodes],
            DEP=label_ids(node.label for node in self.nodes),
            LEMMA=np.fromiter((strings.add(node.lemma) for node in self.nodes), np.uint64),
            NORM=np.fromiter(map(strings.add, norms), np.uint64),
            **dict(zip(COPIED, columns, strict=False)),
        )
        # spaCy's ENT_IOB is 1 inside an entity and 3 at its beginning.
        entities = np.cumsum(columns[-1] != 1) * np.isin(columns[-1], (1, 3))
        self.doc.user_data.update({LANG: self.lang, ENTITIES: entities.tolist()})
        self.words = [self.doc[places[token.i]] for token in text if token.i in places]

    def confidence(self, words: Iterable[Token]) -> float | None:
        """That these words' arcs are all right."""
        nodes = [self.nodes[word.i] for word in set(words)]
        arcs = sorted(frozenset().union(*(node.arcs for node in nodes)))
        found = group_confidence([self.originals[i] for i in arcs], "path")
        return found and found * math.prod(node.chance for node in nodes)

    def original_span(self, span: Span) -> Span:
        """A span of another Doc stays as it is."""
        if span.doc is not self.doc:
            return span
        first, last = self.originals[span.start], self.originals[span.end - 1]
        return first.doc[first.i : last.i + 1]


def language_and_scheme(doc: Doc) -> tuple[str, Scheme]:
    origin = tree_origin(doc)
    # A tree of no known language is taken to be English, as it always was.
    lang = origin.lang or (doc.lang_ if doc.lang_ not in ("", "xx") else "en")
    return lang, SCHEMES[origin.scheme]


def as_nodes(words: list[Token], places: dict[int, int], language: LanguageData) -> list[Node]:
    nodes = []
    for i, word in enumerate(words):
        form = word.lower_.translate(language.standard_characters)
        tags = word.pos_, word.tag_, word.dep_
        nodes.append(Node(i, form, word.lemma_, *tags, arcs=frozenset([i])))
    for node, word in zip(nodes, words, strict=True):
        node.attach(next((nodes[places[t.i]] for t in word.ancestors if t.i in places), None))
    return nodes


def whole_trees(text: Doc | Span) -> Span:
    if isinstance(text, Doc) or not len(text):
        return text[:]
    roots = {[token, *token.ancestors][-1] for token in text}
    edges = [edge.i for root in roots for edge in (root.left_edge, root.right_edge)]
    return text.doc[min(edges) : max(edges) + 1]
