"""What every parser does around its own way of finding trees."""

import zlib
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.tokens import Doc, Span
from spacy.training import Example, validate_examples, validate_get_examples
from thinc.api import Model, Optimizer, set_dropout_rate

from ..annotations.doc_tree import with_own_tree, write_tree
from ..annotations.noun_chunks import use_universal_chunker
from ..annotations.records import store_parse
from ..arrays import Ints
from ..columns import CONTINUES, write_columns
from ..errors import DepkitError
from ..models.files import MAIN_FILE, Files, model_from_files, model_to_files
from ..models.linear.table import choose_templates
from ..models.transformer.layer import has_pretrained_encoder
from ..models.words import find_words, listeners_in
from ..parsing import sentences
from ..parsing.annotator import Annotation, Annotator
from ..parsing.combination.earlier_parses import EarlierParser
from ..parsing.combination.revision import Reviser
from ..parsing.combination.stacking import make_fold_parsers, update_fold_parsers
from ..parsing.encoders.protocol import Encoder
from ..parsing.encoders.word_pairs import add_word_pairs
from ..parsing.gold import Gold, align_gold, reveal_boundaries
from ..parsing.inventory import Inventory
from ..parsing.tagging import GIVEN_TAGS
from ..parsing.trainer import Trainer
from ..parsing.tree_finder import Encoding, Search, TreeFinder
from ..trees.lifting import plain_label
from ..trees.parse import ROOT, Parse, ScoredTree
from .cascade import check_effort, error_bound
from .credits import ENCODER_REQUIREMENT, carry_credits, require
from .pipeline import PipelineMember, Pipelines, run_upstream
from .saving import Saveable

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
ASSIGNS = ["token.dep", "token.head", "token.is_sent_start", "doc.sents"]
WEIGHTS_ID = "weights_id"


class Parser(PipelineMember, Saveable, TrainablePipe):
    """Encodes the words, finds sentences and tags, lets `search` find heads, and labels them."""

    def __init__(
        self,
        nlp: Language,
        model: Model,
        name: str,
        *,
        search: Search,
        set_tree: bool,
        max_length: int,
        tag_weight: float,
        scorer: Callable | None,
        max_updates: int | None,
        stacked_on: str | None,
        revises: str | None,
        effort: float,
        joint_with: str | None = None,
    ) -> None:
        if max_length < 2:
            raise DepkitError(f"max_length must be at least 2, not {max_length}.")
        if stacked_on and not search.family.is_sparse:
            raise DepkitError("Only a parser with a linear model can be stacked on another.")
        if max_updates is not None and not (max_updates > 0 and search.family.is_sparse):
            raise DepkitError("max_updates takes a positive number, and only for a linear model.")
        search.check(model.get_ref("heads"))
        self.pipelines = Pipelines(nlp)
        self.vocab, self.model, self.name, self.scorer = nlp.vocab, model, name, scorer
        self.search, self.set_tree, self.max_length = search, set_tree, max_length
        self.stacked_on, self.joint_with, self.tag_weight = stacked_on, joint_with, tag_weight
        self.max_updates, self.n_updates = max_updates, 0
        self.revises, self._effort = revises, check_effort(effort)
        self.fold_parsers: list[Parser] = []
        # `nlp.resume_training` puts a copy of the model here.
        self._rehearsal_model: Model | None = None
        self._set_inventory(Inventory())

    @property
    def labels(self) -> tuple[str, ...]:
        plain = sorted(set(map(plain_label, self.inventory.labels)))
        return (ROOT, *plain) if plain else ()

    @property
    def label_data(self) -> dict[str, Any]:
        return vars(self.inventory).copy()

    @property
    def weights_id(self) -> int:
        """A number that every update changes, by which a scorer knows its parser."""
        return self.model.attrs.get(WEIGHTS_ID, 0)

    @property
    def effort(self) -> float:
        return self._effort

    @effort.setter
    def effort(self, effort: float) -> None:
        self._effort = check_effort(effort)
        # Saved pipelines and copies for other machines are built from their config.
        for nlp in self.pipelines.latest_first():
            for name in (name for name, pipe in nlp.components if pipe is self):
                nlp.get_pipe_config(name)["effort"] = effort

    @property
    def tree_finder(self) -> TreeFinder:
        return self._tree_finder(self.model)

    def annotator(self, doc: Doc, model: Model | None = None) -> Annotator:
        """For Docs of the same pipeline as `doc`. `model` stands in for the parser's own."""
        nlp, own_name = self.place(doc)
        return Annotator(
            self._encoder(model) if model else self.encoder,
            self._tree_finder(model or self.model),
            EarlierParser(nlp, self.stacked_on, own_name) if self.stacked_on else None,
            EarlierParser(nlp, self.joint_with, own_name) if self.joint_with else None,
            self.max_length,
            self.inventory.start_threshold,
        )

    def predict(self, docs: Iterable[Doc]) -> list[Annotation]:
        docs = list(docs)
        if docs and self.revises:
            nlp, name = self.place(docs[0])
            earlier = EarlierParser(nlp, self.revises, name)
            bound = error_bound(earlier, self.effort)
            reviser = Reviser(self.annotator(docs[0]), earlier, bound, self._run_earlier_steps)
            return list(reviser.annotate(docs))
        return self.annotator(docs[0]).annotate(docs) if docs else []

    def set_annotations(self, docs: Iterable[Doc], annotations: Sequence[Annotation]) -> None:
        for doc, found in zip(docs, annotations, strict=True):
            if self.set_tree and len(doc):
                self._write(doc, found)
            name = self.place(doc)[1]
            store_parse(doc, name, found.parse, is_tree=self.set_tree, revises=self.revises)

    def _write(self, doc: Doc, found: Annotation) -> None:
        tag_set = self.encoder.tag_set
        given = tag_set.annotate(doc, found.word_indices, found.tags, found.replaced_tags)
        if given.any():
            found.parse.values[GIVEN_TAGS] = given.astype(np.float32)
        write_tree(doc, found.parse, found.sentence_starts)
        if self._is_universal:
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
            whole = sentences.attach_spaces(parse, indices, starts)
            trees.append(ScoredTree(whole.heads.tolist(), whole.labels, tree.score))
        return trees

    def encode_sentence(self, sentence: Doc | Span) -> tuple[Encoding, Ints]:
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
        return self.annotator(doc).encode([doc]), indices

    def _run_earlier_steps(self, doc: Doc) -> None:
        """Give a Doc that has not come down the pipeline all that this parser builds on."""
        annotator = self.annotator(doc)
        earlier = [p.component for p in (annotator.stacked_on, annotator.joint_with) if p]
        models = [pipe.model for pipe in (self, *earlier) if hasattr(pipe, "model")]
        run_upstream(self.place(doc)[0], [n for m in models for n in listeners_in(m)], doc)
        for component in earlier:
            component(doc)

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
        examples, finder = list(examples), self.tree_finder
        validate_examples(examples, "Parser.update")
        golds = [] if self.n_updates == self.max_updates else list(map(align_gold, examples))
        if not any(len(gold.heads) for gold in golds):
            return losses
        docs = [reveal_boundaries(e.predicted, g) for e, g in zip(examples, golds, strict=True)]
        base_parse = None
        if base := self.annotator(docs[0]).stacked_on:
            update_fold_parsers(base, self.fold_parsers, examples, docs, drop)
            base_parse = base.read(docs)
        set_dropout_rate(self.model, drop)
        gold = Gold.concatenate(golds)
        loss = self.trainer.learn(self.encoder, finder, docs, gold, base_parse)
        losses[self.name] += loss
        self.n_updates += 1
        self.model.attrs[WEIGHTS_ID] = zlib.crc32(repr(loss).encode(), self.weights_id)
        if sgd not in (None, False):
            self.finish_update(sgd)
        return losses

    def rehearse(
        self,
        examples: Iterable[Example],
        *,
        sgd: Optimizer | None = None,
        losses: dict[str, float] | None = None,
        drop: float = 0.0,
    ) -> dict[str, float]:
        """Learn the annotation that the parser gave the Docs at `nlp.resume_training`."""
        if self._rehearsal_model is None or listeners_in(self.model) or self.stacked_on:
            raise DepkitError(
                f"'{self.name}' can rehearse only after nlp.resume_training(), and only if it has "
                "an encoder of its own and is not stacked."
            )
        docs = [example.predicted for example in examples if len(example.predicted)]
        found = self.annotator(docs[0], self._rehearsal_model).annotate(docs) if docs else []
        as_before = [Example(doc, doc.copy()) for doc in docs]
        for example, annotation in zip(as_before, found, strict=True):
            self._write(example.reference, annotation)
        return self.update(as_before, drop=drop, sgd=sgd, losses=losses)

    def finish_update(self, sgd: Optimizer) -> None:
        super().finish_update(sgd)
        for parser in self.fold_parsers:
            parser.finish_update(sgd)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        labels: dict[str, Any] | list[str] | None = None,
        word_pairs: str | None = None,
    ) -> None:
        """`labels` is a parser's `label_data`, or a list of labels beyond those of the Examples.

        `word_pairs` names a parsed CoNLL-U file whose arcs a linear model is to count.
        """
        validate_get_examples(get_examples, "Parser.initialize")
        examples = [example for example in get_examples() if len(example.predicted)]
        self._set_inventory(self.trainer.take_inventory(self.name, examples, labels))
        self.n_updates = self.model.attrs[WEIGHTS_ID] = 0
        self.tree_finder.size_outputs()
        self.encoder.initialize([example.predicted for example in examples[:10]])
        if word_pairs:
            add_word_pairs(self.model.get_ref("heads"), Path(word_pairs))
        choose_templates(self.model, is_stacked=bool(self.stacked_on))
        if base := self.annotator(examples[0].predicted).stacked_on:
            self.fold_parsers = make_fold_parsers(base, get_examples)

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """With `set_tree` off, score this parser's own trees, under keys led by its name."""
        if self.scorer is None or self.set_tree:
            return super().score(examples, **kwargs)
        docs = ((e.predicted, e.reference) for e in examples)
        own = [Example(with_own_tree(doc, self.place(doc)[1]), gold) for doc, gold in docs]
        return {f"{self.name}_{key}": score for key, score in super().score(own, **kwargs).items()}

    def join(self, nlp: Language) -> None:
        super().join(nlp)
        carry_credits(self.pipelines.home.meta, nlp.meta)
        if has_pretrained_encoder(self.model):
            require(ENCODER_REQUIREMENT, nlp.meta)
        if self._is_universal:
            # Docs that are copied, loaded, or come back from another process take the Vocab's.
            use_universal_chunker(nlp.vocab)

    def get_state(self) -> tuple[dict[str, Any], Files]:
        return self.label_data | {"search": self.search.learned_for}, model_to_files(self.model)

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        if (search := settings.pop("search")) != self.search.learned_for:
            raise ValueError(f"trained as {search}, not {self.search.learned_for}")
        # A model that was saved without an id goes by its checksum.
        self.model.attrs[WEIGHTS_ID] = zlib.crc32(files[MAIN_FILE])
        model_from_files(self.model, files)
        self._set_inventory(Inventory(**settings))

    def _set_inventory(self, inventory: Inventory) -> None:
        self.inventory, self.trainer = inventory, Trainer(self.search, self.max_length)
        self.cfg, self.encoder = self.label_data, self._encoder(self.model)
        self.encoder.tag_set.add_to(self.vocab)
        for label in self.labels:
            self.vocab.strings.add(label)
        self._is_universal = self.set_tree and "case" in self.labels and "nsubj" in self.labels
        for nlp in reversed(self.pipelines.latest_first()):
            self.join(nlp)

    def _encoder(self, model: Model) -> Encoder:
        return self.search.family.encoder(model, self.inventory.make_tag_set(), self.tag_weight)

    def _tree_finder(self, model: Model) -> TreeFinder:
        if not self.inventory.labels:
            raise DepkitError(
                f"'{self.name}' is not trained. Train it with `depkit train` or `spacy train` "
                "(in Python, start with nlp.initialize), or add the English parser: "
                'nlp.add_pipe("depkit_graph_parser", source=spacy_depkit.load()).'
            )
        layers = model.get_ref("heads"), model.get_ref("labels")
        return TreeFinder(self.search, *layers, self.inventory.labels)
