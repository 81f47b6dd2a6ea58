"""An earlier parser of the pipeline whose arcs a later one reads."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.tokens import Doc
from spacy.training import Example
from thinc.api import Optimizer

from ...errors import DepkitError
from ...folds import FoldModels
from ...trees.parse import Parse
from .earlier_parses import read_parses

N_FOLDS = 3


class BaseParser:
    """`name` is the guide's, and `reader` that of the parser which it guides."""

    def __init__(self, nlp: Language, name: str, reader: str) -> None:
        self.nlp, self.name, self.reader = nlp, name, reader
        self.fold_models: FoldModels[Any] | None = None

    def read(self, docs: Sequence[Doc]) -> Parse:
        """What the guide has made of the Docs' words."""
        return Parse.concatenate(read_parses(self.nlp, docs, self.name, self.reader))

    def run(self, doc: Doc) -> None:
        self._component()(doc)

    def initialize(self, get_examples: Callable[[], Iterable[Example]]) -> None:
        """Make untrained parsers of the guide's kind, to stand in for it in training."""
        self._component()
        config = dict(self.nlp.config.interpolate()["components"][self.name])
        factory = config.pop("factory")
        if not factory.startswith("depkit_") or "Listener" in str(config) or "model" not in config:
            raise DepkitError(
                f"To train '{self.reader}' on the arcs of '{self.name}', that must be a depkit "
                "parser with an encoder of its own."
            )
        config.update(set_tree=False, stacked_on=None)
        copies = [self.nlp.create_pipe(factory, self.name, config=config) for _ in range(N_FOLDS)]
        for copy in copies:
            assert isinstance(copy, TrainablePipe)
            copy.initialize(get_examples, nlp=self.nlp)
        self.fold_models = FoldModels(copies)

    def update_fold_models(
        self, examples: Sequence[Example], docs: Sequence[Doc], drop: float
    ) -> Parse:
        """Train the understudies. Return their parse of `docs`, which are the Examples' own."""
        if self.fold_models is None:
            raise DepkitError(
                f"'{self.reader}' is stacked, so it trains only after nlp.initialize."
            )
        folds = self.fold_models.folds([example.predicted for example in examples])
        for fold, copy in enumerate(self.fold_models.copies):
            copy.update([e for e, f in zip(examples, folds, strict=True) if f != fold], drop=drop)
            list(copy.pipe([doc for doc, f in zip(docs, folds, strict=True) if f == fold]))
        return self.read(docs)

    def finish_update(self, sgd: Optimizer) -> None:
        for copy in self.fold_models.copies if self.fold_models else []:
            copy.finish_update(sgd)

    def _component(self) -> Any:
        if self.name == self.reader or self.name not in self.nlp.component_names:
            raise DepkitError(
                f"'{self.reader}' builds on '{self.name}', which is not another component of the "
                "pipeline."
            )
        return self.nlp.get_pipe(self.name)
