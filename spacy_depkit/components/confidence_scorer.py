"""The component that replaces a parser's raw probabilities with calibrated ones."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import srsly
from spacy.language import Language
from spacy.pipeline import DependencyParser, Pipe
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import minibatch

from ..annotations.records import parser_names, record_keys, tree_keys, write_record
from ..arrays import run_batches, run_slices
from ..confidence.evidence import Stored, judge_batch, make_batch
from ..confidence.model import ConfidenceModel
from ..confidence.protocol import Batch, Estimates, Outcomes, Reparser
from ..confidence.reparsers import OwnReparser, SpacyReparser
from ..errors import DepkitError
from ..models.files import Files
from ..parsing.annotator import BATCH_TOKENS
from ..parsing.spacy_parser import import_trees
from .parser import Parser
from .pipeline import PipelineMember, Pipelines, last_tree_setter
from .saving import Saveable
from .scoring import score_confidence, score_parser
from .voter import Voter

SETTINGS = ("second_parser", "is_for_own_parser", "awaits_fitting")


@Language.factory(
    "depkit_confidence",
    default_config={"method": "logistic", "options": {}, "calibrate": True, "parser": None},
    default_score_weights={"dep_ece": 0.0, "dep_auroc": 0.0},
)
def make_confidence_scorer(
    nlp: Language,
    name: str,
    method: str,
    options: dict[str, Any],
    calibrate: bool,
    parser: str | None,
) -> "ConfidenceScorer":
    return ConfidenceScorer(nlp, name, ConfidenceModel(method, options, calibrate), parser)


class ConfidenceScorer(PipelineMember, Saveable, Pipe):
    """Scores the parse of the component named `parser`, by default the one that set the tree."""

    def __init__(
        self, nlp: Language, name: str, confidence: ConfidenceModel, parser: str | None
    ) -> None:
        self.pipelines = Pipelines(nlp)
        self.name, self.confidence, self.parser = name, confidence, parser
        # The pipeline's parsers at the time of fitting.
        self.second_parser: str | None = None
        self.is_for_own_parser = False
        # Inside `spacy train` the parser is still changing, so there is nothing to fit on yet.
        self.awaits_fitting = False

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]), doc)

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        for docs in minibatch(stream, size=batch_size):
            try:
                for batch, _ in run_batches(np.array([len(doc) for doc in docs]), BATCH_TOKENS):
                    self._annotate(docs[batch])
            except Exception as error:
                self.get_error_handler()(self.name, self, docs, error)
            else:
                yield from docs

    def _annotate(self, docs: Sequence[Doc]) -> None:
        stored = self._read_parses(docs)
        if not self.confidence.is_ready:
            advice = (
                f"'{self.name}' is not fitted. Run `depkit calibrate MODEL GOLD --output DIR` "
                "with sentences that the parser was not trained on."
            )
            if not self.awaits_fitting:
                raise DepkitError(advice)
            warnings.warn(
                f"{advice} Until then the parser's raw probabilities stand.", stacklevel=2
            )
            return
        with_words = [item for item in stored if len(item.words)]
        estimates = Estimates(np.zeros(0), np.zeros(0))
        if with_words:
            estimates = self.confidence.predict(self._make_batch(with_words))
        lengths = np.array([len(item.words) for item in stored])
        for item, rows in zip(stored, run_slices(lengths), strict=True):
            self._write(item, Estimates(estimates.head[rows], estimates.arc[rows]))

    def _write(self, item: Stored, estimates: Estimates) -> None:
        head, arc = np.ones((2, len(item.is_word)), dtype=np.float32)
        # An arc that only joins the pieces of a long sentence is nothing the estimator knows.
        is_predicted = item.words.values.get("head_probability", estimates.head) > 0
        head[item.is_word], arc[item.is_word] = np.array(estimates) * is_predicted
        values = item.record.parse.values | {"head_confidence": head, "confidence": arc}
        record = replace(
            item.record,
            parse=replace(item.record.parse, values=values),
            method=self.confidence.method,
            clustering=self.confidence.clustering,
        )
        write_record(item.doc, record, replacing=item.key)

    def _read_parses(self, docs: Sequence[Doc]) -> list[Stored]:
        if docs and not self.is_for_own_parser:
            nlp, _ = self.place(docs[0])
            import_trees(nlp, self.parser or last_tree_setter(nlp, before=self), docs)
        return [Stored.read(doc, key) for doc in docs for key in self._keys(doc)]

    def _keys(self, doc: Doc) -> list[Any]:
        keys = record_keys(doc, self.parser) if self.parser else tree_keys(doc)
        if not keys and not self.parser and len(parser_names(doc)) == 1:
            keys = record_keys(doc)
        if not keys:
            wanted = f"the parser '{self.parser}'" if self.parser else "a parser"
            raise DepkitError(
                f"'{self.name}' found no parse to score. Add {wanted} before it in the pipeline."
            )
        return keys

    def fit(self, examples: Sequence[Example], *, jackknifed: Sequence[Example] = ()) -> None:
        """Fit on Examples whose predicted Docs were parsed by a parser that never trained on them.

        With `jackknifed` Examples the estimator learns from those, and `examples` only calibrate.
        """
        self.is_for_own_parser = False
        for item in self._read_parses([example.predicted for example in examples[:1]]):
            name, parser = item.record.parser, self._parser_of(item)
            self.is_for_own_parser = not isinstance(parser, DependencyParser)
            others = [other for other in parser_names(item.doc) if other != name]
            is_wanted = others and self.confidence.estimator.uses_agreement
            # A vote is best checked against its leading parser.
            place = 0 if isinstance(parser, Voter) else -1
            self.second_parser = others[place] if is_wanted else None
        training = self.judged_batch(jackknifed) if jackknifed else None
        self.confidence.fit(*self.judged_batch(examples), training=training)

    def judged_batch(self, examples: Sequence[Example]) -> tuple[Batch, Outcomes]:
        stored = self._read_parses([example.predicted for example in examples])
        stored = [item for item in stored if len(item.words) and item.has_same_tokens]
        outcomes = judge_batch(stored, examples)
        return self._make_batch(stored), outcomes

    def _make_batch(self, stored: Sequence[Stored]) -> Batch:
        return make_batch(
            stored, self.second_parser, find_reparser(self._parser_of(stored[0]), stored)
        )

    def _parser_of(self, item: Stored) -> object:
        return dict(self.place(item.doc)[0].components).get(item.record.parser)

    def threshold(self, precision: float, label: str | None = None) -> float:
        """The confidence from which arcs, all or those of one label, are at least this precise."""
        return self.confidence.require_tally().threshold(precision, label)

    def thresholds(self, precision: float) -> dict[str, float | None]:
        """Each label's own threshold, or None where the precision cannot be promised."""
        return self.confidence.require_tally().by_label(precision)

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None
    ) -> None:
        self.confidence.forget()
        self.second_parser, self.is_for_own_parser, self.awaits_fitting = None, False, True

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """Our parsers' own scores cover the confidence, whoever wrote it last."""
        examples = list(examples)
        pipeline = self.place(examples[0].predicted)[0].pipeline if examples else []
        is_covered = any(
            getattr(pipe, "set_tree", False) and getattr(pipe, "scorer", None) is score_parser
            for _, pipe in pipeline
        )
        return {} if is_covered else score_confidence(examples)

    def get_state(self) -> tuple[dict[str, Any], Files]:
        settings = {name: getattr(self, name) for name in SETTINGS}
        return settings, {"model": srsly.msgpack_dumps(self.confidence.get_state())}

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        for name in SETTINGS:
            setattr(self, name, settings[name])
        self.confidence.set_state(srsly.msgpack_loads(files["model"]))


def find_reparser(parser: object, stored: Sequence[Stored]) -> Reparser | None:
    if not all(item.has_same_tokens for item in stored):
        return None
    docs = [item.doc for item in stored]
    if isinstance(parser, DependencyParser):
        return SpacyReparser(parser, docs)
    if isinstance(parser, Parser):
        return OwnReparser(parser.annotator(docs[0]), docs, [item.words for item in stored])
    return None
