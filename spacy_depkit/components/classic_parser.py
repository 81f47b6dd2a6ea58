"""A parser with a linear model, or one that builds on an earlier parser's arcs."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, cast

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from thinc.api import Model, Optimizer

from ..classic.joint_decoding import JointEncoder
from ..classic.linear.encoder import LinearEncoder
from ..classic.linear.table import choose_templates, is_linear
from ..classic.linear.word_pairs import add_word_pairs
from ..classic.stacking import make_fold_parsers, update_fold_parsers
from ..parsing.earlier_parses import EarlierParser
from ..parsing.encoder import Encoder
from ..parsing.gold import Gold
from ..parsing.network import listeners_in
from ..parsing.tree_finder import HeadSearch
from ..util.errors import DepkitError
from .parser import Parser, ParserSettings
from .pipeline import run_upstream


class ClassicParser(Parser):
    def __init__(
        self, nlp: Language, name: str, model: Model, search: HeadSearch, settings: ParserSettings
    ) -> None:
        if settings.stacked_on and not is_linear(model):
            raise DepkitError("Only a parser with a linear model can be stacked on another.")
        if settings.max_updates is not None and not (settings.max_updates > 0 and is_linear(model)):
            raise DepkitError("max_updates takes a positive number, and only for a linear model.")
        self.base = EarlierParser(settings.stacked_on, self) if settings.stacked_on else None
        self.partner = EarlierParser(settings.joint_with, self) if settings.joint_with else None
        self.fold_parsers: list[Parser] = []
        super().__init__(nlp, name, model, search, settings)

    @property
    def learning_parsers(self) -> list[Parser]:
        return [self, *self.fold_parsers]

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        labels: dict[str, Any] | list[str] | None = None,
        word_pairs: str | None = None,
    ) -> None:
        """`word_pairs` names a parsed CoNLL-U file whose arcs a linear model is to count."""
        super().initialize(get_examples, nlp=nlp, labels=labels)
        if word_pairs:
            add_word_pairs(self.model.get_ref("heads"), Path(word_pairs))
        choose_templates(self.model, is_stacked=bool(self.base))
        if self.base:
            self.fold_parsers = make_fold_parsers(self.base, get_examples)

    def finish_update(self, sgd: Optimizer) -> None:
        super().finish_update(sgd)
        for parser in self.fold_parsers:
            parser.finish_update(sgd)

    def _learn(self, examples: list[Example], docs: list[Doc], gold: Gold, drop: float) -> float:
        if self.n_updates == self.settings.max_updates:
            return 0.0
        if self.base:
            update_fold_parsers(self.base, self.fold_parsers, examples, docs, drop)
        return super()._learn(examples, docs, gold, drop)

    def _run_earlier_steps(self, doc: Doc) -> None:
        super()._run_earlier_steps(doc)
        for earlier in filter(None, (self.base, self.partner)):
            component = earlier.component(doc)
            if hasattr(component, "model"):
                run_upstream(self.pipeline_of(doc), listeners_in(component.model), doc)
            component(doc)

    def _encoder(self, model: Model) -> Encoder:
        encoder = super()._encoder(model)
        if isinstance(encoder, LinearEncoder):
            encoder.stacked_on = self.base
        return cast(Encoder, JointEncoder(encoder, self.partner)) if self.partner else encoder
