"""`doc.noun_chunks` for Universal Dependencies trees.

spaCy's English and German rules expect other label schemes and would miss most noun phrases,
some that read UD miss many, and many languages have no rules at all.
"""

from collections.abc import Callable, Iterator

from spacy.tokens import Doc, Span, Token
from spacy.vocab import Vocab

from ..lang import language_data
from ..schemes import SPACY_SCHEMES, base_label
from ..schemes.ud import AFTER_NOUN, AFTER_SYMBOL, BEFORE_NOUN
from .doc_tree import tree_scheme

NOMINALS = {"NOUN", "PRON", "PROPN"}
# spaCy's rules for these leave out an eighth or more of a treebank's nouns, or are out of order.
POORLY_CHUNKED = {*SPACY_SCHEMES, "el", "fa", "fi", "id", "ja", "nl", "sv", "tr"}

Chunks = Iterator[tuple[int, int, int]]


class UniversalChunker:
    """Stands in for a language's own chunker, and hands it the trees that are in its scheme."""

    def __init__(self, own: Callable[[Doc | Span], Chunks] | None) -> None:
        self.own = own

    def __call__(self, tokens: Doc | Span) -> Chunks:
        is_universal = tokens.doc.has_annotation("DEP") and tree_scheme(tokens.doc).is_universal
        return self.own(tokens) if self.own and not is_universal else base_noun_phrases(tokens)


def use_universal_chunker(owner: Doc | Vocab) -> None:
    """Replace the owner's chunker, unless it reads Universal Dependencies well."""
    vocab = owner.vocab if isinstance(owner, Doc) else owner
    attribute = "get_noun_chunks" if owner is vocab else "noun_chunks_iterator"
    own = getattr(owner, attribute)
    if own is None or (vocab.lang in POORLY_CHUNKED and not isinstance(own, UniversalChunker)):
        setattr(owner, attribute, UniversalChunker(own))


def base_noun_phrases(tokens: Doc | Span) -> Chunks:
    label, within = tokens.doc.vocab.strings.add("NP"), tokens[:]
    free = within.start
    for token in tokens:
        if is_nominal(token) and not any(map(is_taken_in, [token, *token.ancestors])):
            parts = [child for child in token.children if is_taken_in(child)]
            start = min([token.i, *(part.left_edge.i for part in parts)])
            if token.pos_ == "SYM":
                parts = [word for part in parts for word in part.subtree if not word.is_space]
            end = max(last.i for last in (token, *parts)) + 1
            if free <= start and end <= within.end:
                free = end
                yield start, end, label


def is_nominal(token: Token) -> bool:
    """A symbol counts where it is the unit of an amount."""
    if token.pos_ == "SYM":
        return any(child.pos_ == "NUM" and child.dep_ in AFTER_SYMBOL for child in token.children)
    return token.pos_ in NOMINALS


def is_taken_in(token: Token) -> bool:
    """Whether the token belongs to the base noun phrase of its head."""
    head, labels = token.head, {token.dep_, base_label(token.dep_)}
    if head == token or not is_nominal(head):
        return False
    if labels & (
        BEFORE_NOUN if token < head else AFTER_SYMBOL if head.pos_ == "SYM" else AFTER_NOUN
    ):
        return True
    if language_data(token.lang_).chunks_end_at_noun:
        return False
    # Elsewhere a modifier can follow its noun, and in Chinese a bare noun modifies the next.
    is_bare = not any(child.dep_ == "case" for child in token.children)
    # A Japanese adjective is a clause, even alone.
    if token < head and token.pos_ == "ADJ" and token.dep_ == "acl":
        return all(child.dep_ in ("aux", "advmod") for child in token.children)
    if token < head:
        return token.dep_ == "nmod" and is_bare and token.right_edge == token
    between = (other for other in head.rights if other < token and not other.is_space)
    return bool(labels & BEFORE_NOUN) and is_bare and all(map(is_taken_in, between))
