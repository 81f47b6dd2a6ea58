"""The words of a token that they do not spell, like "zu" and "dem" of "zum".

The tokenizer stores their forms in `doc.user_data`, and the parser adds what it makes of them. The
token itself has the arc and the tags of the highest.
"""

from collections.abc import Sequence
from typing import Any

from spacy.tokens import Doc, Token

from ..formats.multiword import Word

NAME = "depkit_words"


def store_words(token: Token, words: Sequence[Word]) -> None:
    key: Any = "._.", NAME, token.idx, None
    token.doc.user_data[key] = token.text, tuple(map(tuple, words))


def words_of(token: Token) -> list[Word] | None:
    key: Any = "._.", NAME, token.idx, None
    text, words = token.doc.user_data.get(key, ("", ()))
    return [Word(*word) for word in words] if text == token.text else None


def multiword_tokens(doc: Doc) -> dict[int, list[Word]]:
    """By the token's index."""
    starts = {key[2] for key in doc.user_data if isinstance(key, tuple) and key[1:2] == (NAME,)}
    if not starts:
        return {}
    places = (i for i, start in enumerate(doc.to_array("IDX").tolist()) if start in starts)
    return {i: words for i in places if (words := words_of(doc[i]))}


def syntactic_words(token: Token) -> list[str]:
    return [word.form for word in words_of(token) or [Word(token.text)]]
