"""The component that replaces a parser's raw probabilities with calibrated ones."""

import warnings
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import srsly
from spacy.language import Language
from spacy.pipeline import DependencyParser, Pipe
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import minibatch
from thinc.api import to_numpy

from ..annotations.records import Origin, parser_names, record_keys, rescore_record, tree_keys
from ..classic.estimators.reparsers import find_reparser
from ..confidence.cascade import EffortTables, cascade_arcs
from ..confidence.evidence import (
    HeldOut,
    StoredParse,
    judge_batch,
    last_parses_in,
    make_batch,
    miscut_in,
)
from ..confidence.model import ConfidenceModel
from ..confidence.protocol import Batch, Estimates
from ..confidence.thresholds import PrecisionTable
from ..parsing.annotator import BATCH_TOKENS
from ..parsing.spacy_parser import import_trees
from ..parsing.tokens import CONFIDENCES
from ..schemes import SCHEMES, foreign_labels, infer_scheme
from ..util.arrays import run_batches, run_slices
from ..util.errors import DepkitError
from ..util.saving import Files
from .migration import SaveableComponent
from .pipeline import PipelineMember, Pipelines, find_pipe, last_tree_setter, scorer_of
from .scoring import score_confidence, score_parser

SETTINGS = ("other_parsers", "is_for_own_parser", "awaits_fitting", "weights_ids")
# The share of gold arcs that may have labels which the parser's scheme lacks.
MAX_FOREIGN_ARCS = 0.2


@Language.factory(
    "depkit_confidence",
    requires=["token.dep", "token.head"],
    assigns=["token._.dep_confidence", "token._.head_confidence"],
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


class ConfidenceScorer(PipelineMember, SaveableComponent, Pipe):
    """Scores the parse of the component named `parser`, by default the one that set the tree."""

    def __init__(
        self, nlp: Language, name: str, confidence: ConfidenceModel, parser: str | None
    ) -> None:
        self.pipelines = Pipelines(nlp)
        self.name, self.confidence, self.parser = name, confidence, parser
        # The pipeline's parsers at the time of fitting.
        self.other_parsers: list[str] = []
        self.weights_ids: list[int] = []
        self.is_for_own_parser = self._has_warned = False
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
        if not any(map(record_keys, docs)) and self._follows_drop_in(docs[0]):
            return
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
        if stored:
            nlp = self.pipeline_of(docs[0])
            self._warn_if_stale(nlp, [stored[0].record.origin.parser, *self.other_parsers])
        if self.confidence.effort_tables:
            # With the cascade's second parser disabled, the first one's scorer has done the work.
            stored = [item for item in stored if item.record.origin.revises]
        with_words = [item for item in stored if len(item.words)]
        estimates = Estimates(np.zeros(0), np.zeros(0))
        if with_words:
            estimates = self.confidence.predict(self._make_batch(with_words))
        self._write_all(stored, estimates)

    def _follows_drop_in(self, doc: Doc) -> bool:
        """A program for a stock pipeline disables "parser" and knows nothing of a scorer."""
        return self.is_for_own_parser and "parser" in self.pipeline_of(doc).component_names

    def _warn_if_stale(self, nlp: Language, parsers: Iterable[str | None]) -> None:
        if self._has_warned or not self.weights_ids:
            return
        for name in parsers:
            if weights_id(find_pipe(nlp, name)) not in (None, *self.weights_ids):
                self._has_warned = True
                warnings.warn(
                    f"'{name}' has changed since '{self.name}' was fitted, so its confidence and "
                    "thresholds may not hold. Run `depkit calibrate MODEL GOLD --output DIR`.",
                    stacklevel=3,
                )
                return

    def _write_all(self, stored: Sequence[StoredParse], estimates: Estimates) -> None:
        lengths = np.array([len(item.words) for item in stored], dtype=np.intp)
        for item, rows in zip(stored, run_slices(lengths), strict=True):
            self._write(item, Estimates(estimates.head[rows], estimates.arc[rows]))

    def _write(self, item: StoredParse, estimates: Estimates) -> None:
        arc, head = (item.record.parse.values[name].copy() for name in CONFIDENCES)
        # An arc that only joins the pieces of a long sentence is nothing the estimator knows.
        is_predicted = item.words.values.get("head_probability", estimates.head) > 0
        head[item.is_word], arc[item.is_word] = np.array(estimates) * is_predicted
        values, model = {"head_confidence": head, "confidence": arc}, self.confidence
        rescore_record(item.doc, item.key, values, model.method, model.clustering)

    def scored_parser(self, nlp: Language) -> str | None:
        return self.parser or last_tree_setter(nlp, before=self)

    def _read_parses(self, docs: Sequence[Doc]) -> list[StoredParse]:
        if docs and not self.is_for_own_parser:
            nlp = self.pipeline_of(docs[0])
            import_trees(nlp, self.scored_parser(nlp), docs)
        return [StoredParse.read(doc, key) for doc in docs for key in self._keys(doc)]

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
        self._fit(examples, jackknifed)

    def fit_and_score(self, examples: Sequence[Example]) -> None:
        """Fit, and give the predicted Docs the confidence that they would get as new text."""
        self._write_all(*self._fit(examples, ()))

    def _fit(
        self, examples: Sequence[Example], jackknifed: Sequence[Example]
    ) -> tuple[list[StoredParse], Estimates]:
        held_out = self.prepare_to_fit(examples)
        estimates = self.confidence.fit(held_out, self.held_out(jackknifed) if jackknifed else None)
        stored = self._read_for_judging(examples)
        if revised := stored[0].record.origin.revises:
            first: Any = scorer_of(self.pipeline_of(stored[0].doc), revised)
            if not (first and first.confidence.bounds):
                raise DepkitError(f"Fit a scorer for '{revised}' first, or run `depkit calibrate`.")
            both = cascade_arcs(stored, examples, estimates.arc)
            self.confidence.effort_tables = EffortTables.of(*both, first.confidence.bounds)
        return stored, estimates

    def prepare_to_fit(self, examples: Sequence[Example]) -> HeldOut:
        """Note which parsers have parsed the Examples, and judge their arcs."""
        self.is_for_own_parser = self._has_warned = False
        for item in self._read_parses([example.predicted for example in examples[:1]]):
            check_scheme(item.record.origin, self._parser_of(item), examples)
            self.is_for_own_parser = not isinstance(self._parser_of(item), DependencyParser)
            others = [name for name in parser_names(item.doc) if name != item.record.origin.parser]
            others = others if self.confidence.estimator.uses_agreement else []
            self.confidence.is_pretrained &= others == self.other_parsers
            self.other_parsers = others
            self.weights_ids = weights_ids(self.pipeline_of(item.doc))
        return self.held_out(examples)

    def held_out(self, examples: Sequence[Example]) -> HeldOut:
        stored = self._read_for_judging(examples)
        outcomes = judge_batch(stored, examples)
        columns = miscut_in(stored, examples), last_parses_in(stored, examples)
        return HeldOut(self._make_batch(stored), outcomes, *columns)

    def _read_for_judging(self, examples: Sequence[Example]) -> list[StoredParse]:
        stored = self._read_parses([example.predicted for example in examples])
        if not all(item.record.is_own.all() for item in stored):
            raise DepkitError("To fit a cascade's scorer, parse the Examples with an effort of 1.")
        return [item for item in stored if len(item.words) and item.has_same_tokens]

    def _make_batch(self, stored: Sequence[StoredParse]) -> Batch:
        needs_more = not self.confidence.estimator.requires <= stored[0].words.values.keys()
        reparser = find_reparser(self._parser_of(stored[0]), stored) if needs_more else None
        return make_batch(stored, self.other_parsers, reparser)

    def _parser_of(self, item: StoredParse) -> object:
        return find_pipe(self.pipeline_of(item.doc), item.record.origin.parser)

    @property
    def precision_table(self) -> PrecisionTable | None:
        """In a cascade, it is that of the present effort."""
        if by_effort := self.confidence.effort_tables:
            nlp = self.pipeline_of()
            parser = find_pipe(nlp, self.scored_parser(nlp))
            return by_effort.at(parser.effort if getattr(parser, "revises", None) else 0)
        return self.confidence.precision_table

    def _require_table(self, unfamiliar: bool) -> PrecisionTable:
        if (precision_table := self.precision_table) is None:
            raise DepkitError("Thresholds come from held-out data. Run `depkit calibrate` first.")
        nlp = self.pipeline_of()
        self._warn_if_stale(nlp, [self.scored_parser(nlp), *self.other_parsers])
        return precision_table.for_unfamiliar_text() if unfamiliar else precision_table

    def threshold(
        self, precision: float, label: str | None = None, *, unfamiliar: bool = False
    ) -> float:
        """The confidence from which arcs, all or those of one label, are at least this precise.

        `unfamiliar` is for text unlike that on which it was calibrated.
        """
        return self._require_table(unfamiliar).threshold(precision, label)

    def thresholds(self, precision: float, *, unfamiliar: bool = False) -> dict[str, float | None]:
        """Each label's own threshold, or None where the precision cannot be promised."""
        return self._require_table(unfamiliar).by_label(precision)

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None
    ) -> None:
        self.confidence.forget()
        self.other_parsers, self.is_for_own_parser, self.awaits_fitting = [], False, True

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """Our parsers' own scores cover the confidence, whoever wrote it last."""
        examples = list(examples)
        pipeline = self.pipeline_of(examples[0].predicted).pipeline if examples else []
        is_covered = any(
            getattr(pipe, "set_tree", False) and getattr(pipe, "scorer", None) is score_parser
            for _, pipe in pipeline
        )
        return {} if is_covered else score_confidence(examples)

    def get_state(self) -> tuple[dict[str, Any], Files]:
        settings = {name: getattr(self, name) for name in SETTINGS}
        state = self.confidence.get_state()
        # Pipelines that were calibrated together share this file.
        estimator = srsly.msgpack_dumps(state.pop("estimator"))
        return settings, {"model": srsly.msgpack_dumps(state), "estimator": estimator}

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        settings = {"weights_ids": weights_ids(self.pipelines.home)} | settings
        for name in SETTINGS:
            setattr(self, name, settings[name])
        state = srsly.msgpack_loads(files["model"])
        if "estimator" in files:
            state["estimator"] = srsly.msgpack_loads(files["estimator"])
        self.confidence.set_state(state)


def check_scheme(origin: Origin, parser: object, examples: Sequence[Example]) -> None:
    """Against gold in another scheme, right arcs would count as wrong."""
    counts = Counter(token.dep_ for example in examples for token in example.reference)
    scheme, gold = SCHEMES[origin.scheme], infer_scheme(counts)
    foreign = foreign_labels(dict(counts.most_common()), scheme, getattr(parser, "labels", ()))
    limit = MAX_FOREIGN_ARCS if gold == scheme else MAX_FOREIGN_ARCS / 10
    if sum(map(counts.__getitem__, foreign)) > limit * counts.total():
        raise DepkitError(
            f"'{origin.parser}' has the labels of {scheme.title}, and the gold trees those of "
            f"{gold.title}, such as {', '.join(foreign[:8])}. Calibrate on trees in its own scheme."
        )


def weights_id(component: object) -> int | None:
    if isinstance(component, DependencyParser):
        layer = component.model.get_ref("lower")
        return zlib.crc32(to_numpy(layer.get_param("b"))) if layer.has_param("b") else None
    return getattr(component, "weights_id", None)


def weights_ids(nlp: Language) -> list[int]:
    return [id_ for _, component in nlp.components if (id_ := weights_id(component))]
