"""What every parser does around its own way of finding trees."""

import warnings
import zlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.tokens import Doc, Span
from spacy.training import Example, validate_examples, validate_get_examples
from thinc.api import Model, Optimizer, set_dropout_rate

from ..annotations.doc_tree import tree_labels, tree_scheme, with_own_tree, write_tree
from ..annotations.multiword import store_words
from ..annotations.noun_chunks import use_universal_chunker
from ..annotations.records import Origin, store_parse
from ..models.factors import size_output, with_classes
from ..models.files import model_from_files, model_to_files
from ..models.transformer.layer import needed_extras
from ..parsing import tokens
from ..parsing.annotator import Annotation, Annotator
from ..parsing.encoder import Encoder, WordVectors
from ..parsing.gold import Gold, align_gold, reveal_boundaries
from ..parsing.inventory import Inventory
from ..parsing.network import listeners_in
from ..parsing.reading import as_written, reading_of
from ..parsing.tagging import GIVEN_TAGS
from ..parsing.trainer import Trainer
from ..parsing.tree_finder import HeadSearch, TreeFinder
from ..schemes import SCHEMES, Scheme, foreign_labels
from ..segmentation.words import find_words
from ..trees.lifting import plain_label
from ..trees.parse import ROOT, Parse, ScoredTree
from ..util.arrays import Ints
from ..util.columns import CONTINUES, write_columns
from ..util.errors import DepkitError
from ..util.saving import Files
from .credits import carry_credits, require
from .migration import SaveableComponent, linked_model
from .pipeline import PipelineMember, Pipelines, run_upstream

SCORE_WEIGHTS = {
    "dep_uas": 0.0,
    "dep_las": 1.0,
    "dep_las_per_type": None,
    "dep_ece": 0.0,
    "dep_auroc": 0.0,
    "sents_p": None,
    "sents_r": None,
    "sents_f": 0.0,
}
ASSIGNS = ["token.dep", "token.head", "token.is_sent_start", "doc.sents", "token._.dep_confidence"]


class ParserSettings(NamedTuple):
    """Those that both factories have. The last five are for the subclasses."""

    set_tree: bool
    set_tags: bool
    max_length: int
    tag_weight: float
    scorer: Callable | None
    revises: str | None
    effort: float
    max_updates: int | None
    stacked_on: str | None
    joint_with: str | None = None


class Parser(PipelineMember, SaveableComponent, TrainablePipe):
    """Encodes the words, finds sentences and tags, lets `search` find heads, and labels them."""

    def __init__(
        self, nlp: Language, name: str, model: Model, search: HeadSearch, settings: ParserSettings
    ) -> None:
        if settings.max_length < 2:
            raise DepkitError(f"max_length must be at least 2, not {settings.max_length}.")
        search.check(model.get_ref("heads"))
        self.pipelines = Pipelines(nlp)
        self.vocab, self.name, self.model, self.search = nlp.vocab, name, model, search
        self.settings, self.set_tree, self.scorer = settings, settings.set_tree, settings.scorer
        self.max_length, self.n_updates = settings.max_length, 0
        # A number that every update changes, by which a scorer knows its parser.
        self.weights_id = 0
        self._has_warned_of_scheme = False
        # `nlp.resume_training` puts a copy of the model here.
        self._rehearsal_model: Model | None = None
        self._finder: TreeFinder | None = None
        self.set_inventory(Inventory())

    @property
    def labels(self) -> tuple[str, ...]:
        plain = sorted(set(map(plain_label, self.inventory.labels)))
        return (ROOT, *plain) if plain else ()

    @property
    def label_data(self) -> dict[str, Any]:
        return vars(self.inventory).copy()

    @property
    def scheme(self) -> Scheme:
        return SCHEMES[self.inventory.scheme]

    @property
    def learning_parsers(self) -> list["Parser"]:
        """Itself, and any that learn beside it."""
        return [self]

    @property
    def tree_finder(self) -> TreeFinder:
        self._finder = self._finder or self._tree_finder(self.model)
        return self._finder

    @property
    def annotator(self) -> Annotator:
        threshold, lang = self.inventory.start_threshold, self.inventory.lang
        return Annotator(self.encoder, self.tree_finder, self.max_length, threshold, lang)

    def origin(self, doc: Doc) -> Origin:
        lang, scheme = self.inventory.lang, self.inventory.scheme
        return Origin(self.name_for(doc), lang, scheme, self.settings.revises)

    def predict(self, docs: Iterable[Doc]) -> list[Annotation]:
        docs = list(docs)
        if not docs or self.encoder.needs_whole_docs:
            return self.annotator.annotate(docs) if docs else []
        lang = self.inventory.lang if self.inventory.respells else None
        pairs = [(doc, reading_of(doc, lang)) for doc in docs]
        found = self.annotator.annotate([read.doc if read else doc for doc, read in pairs])
        return [
            as_written(own, read, doc, self.encoder.tag_set) if read else own
            for own, (doc, read) in zip(found, pairs, strict=True)
        ]

    def set_annotations(self, docs: Iterable[Doc], annotations: Sequence[Annotation]) -> None:
        for doc, found in zip(docs, annotations, strict=True):
            if self.set_tree and len(doc):
                self._warn_of_other_scheme(doc)
                self._write(doc, found)
            store_parse(doc, self.origin(doc), found.parse, is_tree=self.set_tree)

    def _warn_of_other_scheme(self, doc: Doc) -> None:
        if self._has_warned_of_scheme or not doc.has_annotation("DEP"):
            return
        lost = sorted(foreign_labels(tree_labels(doc), self.scheme, self.labels))
        if lost and tree_scheme(doc) != self.scheme:
            self._has_warned_of_scheme = True
            warnings.warn(
                f"'{self.name}' replaces a tree in another label scheme with one in "
                f"{self.scheme.title}, so patterns for {', '.join(lost)} will no longer match. To "
                "keep the labels of en_core_web, use spacy_depkit.replace_parser(nlp).",
                stacklevel=2,
            )

    def _write(self, doc: Doc, found: Annotation) -> None:
        if self.settings.set_tags:
            tags = found.word_indices, found.tags, found.replaced_tags
            if (given := self.encoder.tag_set.annotate(doc, *tags)).any():
                found.parse.values[GIVEN_TAGS] = given.astype(np.float32)
        write_tree(doc, found.parse, found.sentence_starts)
        for i, words in found.multiword.items():
            store_words(doc[i], words)
        if self.scheme.is_universal:
            use_universal_chunker(doc)

    def k_best(self, sentence: Doc | Span, k: int) -> list[ScoredTree]:
        """Up to `k` different trees for the tokens, read as one sentence, best first.

        Heads count from the first token. A score is the log probability of the tree's heads.
        """
        if k < 1:
            raise DepkitError(f"k must be at least 1, not {k}.")
        words, indices = self.encode_sentence(sentence)
        starts = np.arange(len(sentence)) == 0
        trees = []
        for tree in self.tree_finder.k_best(words, k):
            parse = Parse(np.array(tree.heads), tree.labels, {})
            whole = tokens.attach_spaces(parse, indices, starts)
            trees.append(ScoredTree(whole.heads.tolist(), whole.labels, tree.score))
        return trees

    def encode_sentence(self, sentence: Doc | Span) -> tuple[WordVectors, Ints]:
        """The encoded words of one sentence, and their indices among its tokens."""
        doc = sentence[:].as_doc()
        write_columns(doc, SENT_START=np.full(len(doc), CONTINUES))
        indices = find_words(doc).indices
        if not 0 < len(indices) <= self.max_length:
            raise DepkitError(
                f"The sentence has {len(indices)} words. It needs from 1 to {self.max_length}, "
                "the parser's max_length."
            )
        self._run_earlier_steps(doc)
        return self.encoder.encode([doc]).words, indices

    def _run_earlier_steps(self, doc: Doc) -> None:
        """Give a Doc that has not come down the pipeline all that this parser builds on."""
        run_upstream(self.pipeline_of(doc), listeners_in(self.model), doc)

    def update(
        self,
        examples: Iterable[Example],
        *,
        drop: float = 0.0,
        sgd: Optimizer | None = None,
        losses: dict[str, float] | None = None,
    ) -> dict[str, float]:
        losses = {} if losses is None else losses
        losses.setdefault(self.name, 0.0)
        examples = list(examples)
        validate_examples(examples, "Parser.update")
        golds = list(map(align_gold, examples))
        if not any(len(gold.heads) for gold in golds):
            return losses
        docs = [reveal_boundaries(e.predicted, g) for e, g in zip(examples, golds, strict=True)]
        losses[self.name] += self._learn(examples, docs, Gold.concatenate(golds), drop)
        if sgd not in (None, False):
            self.finish_update(sgd)
        return losses

    def _learn(self, examples: list[Example], docs: list[Doc], gold: Gold, drop: float) -> float:
        """`docs` are the Examples' own, as the parser is to see them."""
        set_dropout_rate(self.model, drop)
        loss = self.trainer.learn(self.encoder, self.tree_finder, docs, gold)
        self.n_updates += 1
        self.weights_id = zlib.crc32(repr(loss).encode(), self.weights_id)
        return loss

    def rehearse(
        self,
        examples: Iterable[Example],
        *,
        sgd: Optimizer | None = None,
        losses: dict[str, float] | None = None,
        drop: float = 0.0,
    ) -> dict[str, float]:
        """Learn the annotation that the parser gave the Docs at `nlp.resume_training`."""
        if (
            (model := self._rehearsal_model) is None
            or listeners_in(model)
            or self.settings.stacked_on
        ):
            raise DepkitError(
                f"'{self.name}' can rehearse only after nlp.resume_training(), and only if it has "
                "an encoder of its own and is not stacked."
            )
        docs = [example.predicted for example in examples if len(example.predicted)]
        before = replace(
            self.annotator, encoder=self._encoder(model), finder=self._tree_finder(model)
        )
        found = before.annotate(docs) if docs else []
        as_before = [Example(doc, doc.copy()) for doc in docs]
        for example, annotation in zip(as_before, found, strict=True):
            self._write(example.reference, annotation)
        return self.update(as_before, drop=drop, sgd=sgd, losses=losses)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        labels: dict[str, Any] | list[str] | None = None,
    ) -> None:
        """`labels` is a parser's `label_data`, or a list of labels beyond those of the Examples."""
        validate_get_examples(get_examples, "Parser.initialize")
        examples = [example for example in get_examples() if len(example.predicted)]
        self.set_inventory(self.take_inventory(examples, labels))
        self.initialize_model(examples, [self.inventory])

    def take_inventory(
        self,
        examples: Sequence[Example],
        given: dict[str, Any] | list[str] | None = None,
        treebank: str = "",
    ) -> Inventory:
        """`treebank` is its name, if it is one of several."""
        return self.trainer.take_inventory(
            self.name, self.vocab.lang or "xx", examples, given, treebank
        )

    def initialize_model(self, examples: Sequence[Example], sharers: Sequence[Inventory]) -> None:
        """`sharers` are the inventories of all the parsers that are to have this model."""
        self.n_updates = self.weights_id = 0
        self.search.size_output(self.model.get_ref("heads"))
        output = self.model.get_ref("labels").get_ref("output")
        size_output(output, [inventory.label_factors() for inventory in sharers])
        self.encoder.initialize([example.predicted for example in examples[:10]], sharers)
        self.set_inventory(self.inventory)

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """With `set_tree` off, score this parser's own trees, under keys led by its name."""
        if self.scorer is None or self.set_tree:
            return super().score(examples, **kwargs)
        docs = ((e.predicted, e.reference) for e in examples)
        own = [Example(with_own_tree(doc, self.name_for(doc)), gold) for doc, gold in docs]
        return {f"{self.name}_{key}": score for key, score in super().score(own, **kwargs).items()}

    def join(self, nlp: Language) -> None:
        super().join(nlp)
        carry_credits(self.pipelines.home.meta, nlp.meta)
        for extra in needed_extras(self.model):
            require(f"spacy-depkit[{extra}]", nlp.meta)
        if self.set_tree and self.labels and self.scheme.is_universal:
            # Docs that are copied, loaded, or come back from another process take the Vocab's.
            use_universal_chunker(nlp.vocab)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Parser":
        if model := linked_model(Path(path), self.name, self.pipelines.home):
            self.model = model
        return super().from_disk(path, exclude=exclude)

    def get_state(self) -> tuple[dict[str, Any], Files]:
        own = {"search": self.search.learned_for, "weights_id": self.weights_id}
        return self.label_data | own, model_to_files(self.model)

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        if (search := settings.pop("search")) != self.search.learned_for:
            raise ValueError(f"trained as {search}, not {self.search.learned_for}")
        self.weights_id = settings.pop("weights_id")
        model_from_files(self.model, files)
        self.set_inventory(Inventory(**settings))

    def set_inventory(self, inventory: Inventory) -> None:
        self.inventory, self.trainer = inventory, Trainer(self.search, self.max_length)
        self.cfg, self.encoder = self.label_data, self._encoder(self.model)
        self._finder = None
        self.encoder.tag_set.add_to(self.vocab)
        for label in self.labels:
            self.vocab.strings.add(label)
        for nlp in reversed(self.pipelines.latest_first()):
            self.join(nlp)

    def _encoder(self, model: Model) -> Encoder:
        return self.search.family.encoder(model, self.inventory, self.settings.tag_weight)

    def _tree_finder(self, model: Model) -> TreeFinder:
        if not self.inventory.labels:
            raise DepkitError(
                f"'{self.name}' is not trained. Train it with `depkit train` or `spacy train` "
                "(in Python, start with nlp.initialize), or add the English parser: "
                'nlp.add_pipe("depkit_graph_parser", source=spacy_depkit.load()).'
            )
        labels = model.get_ref("labels")
        labels = with_classes(labels, labels.get_ref("output"), self.inventory.label_factors)
        return TreeFinder(self.search, model.get_ref("heads"), labels, self.inventory.labels)
