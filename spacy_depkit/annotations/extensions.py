"""The `._` attributes. All are read-only views of the Doc's stored parses."""

from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc, Span, Token

from ..trees.joint import joint_confidence
from ..trees.runners_up import RUNNERS_UP
from ..trees.structure import path_between
from ..util.arrays import UNKNOWN
from .matching import match_parser, tree_matches
from .multiword import syntactic_words
from .records import REPARSED, parser_names, read_record, tree_keys


class ParserResult(NamedTuple):
    """One parser's own result, with one value per token and None where it is not known."""

    heads: list[int | None]
    labels: list[str | None]
    confidence: list[float | None]
    head_confidence: list[float | None]


def token_confidence(token: Token) -> float | None:
    matches = tree_matches(token)
    if matches is None or matches.label(token.i) != token.dep_:
        return None
    return matches.value(token.i, "confidence")


def token_head_confidence(token: Token) -> float | None:
    matches = tree_matches(token)
    return matches.value(token.i, "head_confidence") if matches else None


def group_confidence(tokens: list[Token], kind: str) -> float | None:
    """P(every one of the tokens' arcs is right)."""
    known = [value for value in map(token_confidence, tokens) if value is not None]
    matches = tree_matches(tokens[0]) if tokens else None
    if matches is None or len(known) < len(tokens):
        return None
    return joint_confidence(known, matches.record(tokens[0].i).clustering.get(kind, 1.0))


def span_confidence(span: Span) -> float | None:
    tokens = list(span)
    ends_sentence = span.end == len(span.doc) or span.doc[span.end].is_sent_start
    is_sentence = tokens and tokens[0].is_sent_start and ends_sentence
    return group_confidence(tokens, "sentence" if is_sentence else "span")


def subtree_confidence(token: Token) -> float | None:
    return group_confidence(list(token.subtree), "sentence" if token.head == token else "subtree")


def arcs_between(token: Token, other: Token) -> list[Token] | None:
    """The dependents of the arcs on the path, upwards from each end. None between two trees."""
    doc = token.doc
    path = path_between(lambda i: doc[i].head.i, token.i, other.i) if other.doc is doc else None
    return None if path is None else [doc[i] for i in path]


def path_confidence(token: Token, other: Token) -> float | None:
    """P(every arc on the path to `other` is right)."""
    arcs = arcs_between(token, other)
    if arcs == []:
        return 1.0 if tree_keys(token.doc) else None
    return group_confidence(arcs, "path") if arcs else None


def runner_up_heads(token: Token) -> list[tuple[Token, float]] | None:
    matches = tree_matches(token)
    if matches is None or RUNNERS_UP[0][0] not in matches.record(token.i).parse.values:
        return None
    if token.is_space:
        return []
    record, row = matches.record(token.i), matches.rows[token.i]
    values, word = record.parse.values, np.searchsorted(record.word_rows, row)
    doubt = 1 - float(values["head_confidence"][row])
    found = []
    for offset, share in RUNNERS_UP:
        if values[share][row] > 0:
            head = matches.token_of(token.i, record.word_rows[word + int(values[offset][row])])
            # After a merge, a runner-up may lie in the token itself or in its head.
            if head not in (None, token.head.i) and (head != token.i or values[offset][row] == 0):
                found.append((token.doc[head], doubt * float(values[share][row])))
    return found


def token_parser(token: Token) -> str | None:
    matches = tree_matches(token)
    if matches is None:
        return None
    record = matches.record(token.i)
    is_own = record.origin.revises is None or matches.value(token.i, REPARSED)
    return record.origin.parser if is_own else record.origin.revises


def span_parser(span: Span) -> str | None:
    names = set(map(token_parser, span))
    return names.pop() if len(names) == 1 else None


def doc_heads(doc: Doc) -> list[int | None] | None:
    if not tree_keys(doc):
        return None
    return [token.head.i if token.has_dep() else None for token in doc]


def doc_labels(doc: Doc) -> list[str | None] | None:
    return [token.dep_ or None for token in doc] if tree_keys(doc) else None


def doc_confidence(doc: Doc) -> list[float | None] | None:
    keys = tree_keys(doc)
    if len(keys) == 1 and (record := read_record(doc, keys[0])).is_unchanged_in(doc):
        return record.parse.values["confidence"].tolist()
    return [token_confidence(token) for token in doc] if keys else None


def doc_confidence_method(doc: Doc) -> str | None:
    methods = {doc.user_data[key]["method"] for key in tree_keys(doc)}
    return ", ".join(sorted(methods)) or None


def doc_parses(doc: Doc) -> dict[str, ParserResult] | None:
    tokens = range(len(doc))
    results = {
        name: ParserResult(
            [None if head == UNKNOWN else head for head in matches.heads.tolist()],
            [matches.label(i) for i in tokens],
            [matches.value(i, "confidence") for i in tokens],
            [matches.value(i, "head_confidence") for i in tokens],
        )
        for name in parser_names(doc)
        if (matches := match_parser(doc, name))
    }
    return results or None


def register_extensions() -> None:
    Token.set_extension("dep_confidence", getter=token_confidence, force=True)
    Token.set_extension("head_confidence", getter=token_head_confidence, force=True)
    Token.set_extension("subtree_confidence", getter=subtree_confidence, force=True)
    Token.set_extension("path_confidence", method=path_confidence, force=True)
    Token.set_extension("runner_up_heads", getter=runner_up_heads, force=True)
    Token.set_extension("dep_parser", getter=token_parser, force=True)
    Token.set_extension("syntactic_words", getter=syntactic_words, force=True)
    Span.set_extension("dep_confidence", getter=span_confidence, force=True)
    Span.set_extension("dep_parser", getter=span_parser, force=True)
    Doc.set_extension("dep_heads", getter=doc_heads, force=True)
    Doc.set_extension("dep_labels", getter=doc_labels, force=True)
    Doc.set_extension("dep_confidence", getter=doc_confidence, force=True)
    Doc.set_extension("dep_confidence_method", getter=doc_confidence_method, force=True)
    Doc.set_extension("dep_parses", getter=doc_parses, force=True)
