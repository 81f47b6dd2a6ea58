"""The corpus reader that lets `spacy train` read CoNLL-U."""

from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from spacy.language import Language
from spacy.training import Example
from spacy.util import registry

from ..formats.examples import make_examples, with_stock_tokens
from ..formats.reader import read_conllu
from ..formats.sentence import Sentence
from ..util.errors import DepkitError


@registry.readers("spacy-depkit.ConlluCorpus.v1")
def create_conllu_corpus(
    path: Path | None,
    sentences_per_doc: int = 5,
    gold_sentences: bool = False,
    encoding: str | None = None,
    skip_invalid: bool = False,
    stock_tokens: float = 0.0,
) -> Callable[[Language], Iterator[Example]]:
    """Read a CoNLL-U file as Examples on its own words.

    sentences_per_doc: More than one lets the parser learn where sentences start.
    gold_sentences: Give the parser the sentence boundaries, as when scoring it.
    encoding: Needed only for a file that is not Unicode.
    skip_invalid: Warn of broken sentences and leave them out, where the default is to stop.
    stock_tokens: The share of Docs that are also shown with spaCy's stock tokens, if those differ.
    """
    if sentences_per_doc < 1:
        raise DepkitError("sentences_per_doc must be at least 1.")
    if not 0 <= stock_tokens <= 1:
        raise DepkitError(f"stock_tokens is a share from 0 to 1, not {stock_tokens}.")

    @cache
    def read_sentences() -> list[Sentence]:
        if path is None:
            raise DepkitError("The corpus has no path. Set --paths.train and --paths.dev.")
        return read_conllu(Path(path), encoding, skip_invalid=skip_invalid)

    def read_examples(nlp: Language) -> Iterator[Example]:
        examples = make_examples(
            nlp, read_sentences(), per_doc=sentences_per_doc, segmented=gold_sentences
        )
        return with_stock_tokens(nlp, examples, stock_tokens)

    return read_examples
