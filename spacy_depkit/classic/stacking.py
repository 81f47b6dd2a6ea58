"""Jackknifing for stacked parsers.

A base parser is far too often right on the Docs that it learns from. So the parser that is stacked
on it learns from copies that are each kept from one fold, and err as it will on new text.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from spacy.tokens import Doc
from spacy.training import Example

from ..parsing.earlier_parses import EarlierParser
from ..util.errors import DepkitError
from ..util.folds import scattered_folds, source_of

N_FOLDS = 3


def make_fold_parsers(
    base: EarlierParser, get_examples: Callable[[], Iterable[Example]]
) -> list[Any]:
    """Untrained parsers of the base parser's kind, one for each fold."""
    component, nlp = base.component(), base.reader.pipeline_of()
    config = dict(nlp.config.interpolate()["components"][base.name])
    factory = config.pop("factory")
    if not factory.startswith("depkit_") or "Listener" in str(config) or "model" not in config:
        raise DepkitError(
            f"To train '{base.reader.name}' on the arcs of '{base.name}', that must be a depkit "
            "parser with an encoder of its own."
        )
    config.update(set_tree=False, stacked_on=None)
    copies: list[Any] = [nlp.create_pipe(factory, base.name, config=config) for _ in range(N_FOLDS)]
    for copy in copies:
        copy.initialize(get_examples, nlp=nlp, labels=component.label_data)
    return copies


def update_fold_parsers(
    base: EarlierParser,
    copies: Sequence[Any],
    examples: Sequence[Example],
    docs: Sequence[Doc],
    drop: float,
) -> None:
    """Train each on the other folds' Examples, and let it parse the `docs` of its own."""
    if not copies:
        raise DepkitError(
            f"'{base.reader.name}' is stacked, so it trains only after nlp.initialize."
        )
    folds = scattered_folds(list(map(source_of, examples)), len(copies))
    for fold, copy in enumerate(copies):
        copy.update([e for e, f in zip(examples, folds, strict=True) if f != fold], drop=drop)
        list(copy.pipe([doc for doc, f in zip(docs, folds, strict=True) if f == fold]))
