"""What every parser does around its own way of finding trees."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.tokens import Doc, Span
from spacy.training import Example, validate_examples, validate_get_examples
from spacy.vocab import Vocab
from thinc.api import Model, Optimizer, set_dropout_rate

from ..annotations.doc_tree import with_own_tree, write_tree
from ..annotations.noun_chunks import use_universal_chunker
from ..annotations.records import store_parse
from ..arrays import UNKNOWN, Ints, run_lengths, run_offsets
from ..columns import CONTINUES, STARTS, write_columns
from ..errors import DepkitError
from ..models.linear.table import choose_templates, is_linear
from ..models.words import find_words
from ..parsing import sentences
from ..parsing.annotator import Annotation, Annotator
from ..parsing.combination.stacking import BaseParser
from ..parsing.encoders.linear import LinearEncoder
from ..parsing.encoders.neural import NeuralEncoder
from ..parsing.encoders.protocol import Encoder
from ..parsing.encoders.word_pairs import add_word_pairs
from ..parsing.gold import Gold, align_gold, reveal_boundaries
from ..parsing.tagging import TagSet
from ..parsing.tree_finder import Encoding, Search, TreeFinder
from ..trees.lifting import plain_label
from ..trees.parse import ROOT, Parse, ScoredTree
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


class Parser(Saveable, TrainablePipe):
    """Encodes the words, finds sentences and tags, lets `search` find heads, and labels them."""

    def __init__(
        self,
        vocab: Vocab,
        model: Model,
        name: str,
        *,
        search: Search,
        set_tree: bool,
        max_length: int,
        scorer: Callable | None,
        max_updates: int | None = None,
        stacked_on: BaseParser | None = None,
        joint_with: BaseParser | None = None,
    ) -> None:
        if max_length < 2:
            raise DepkitError(f"max_length must be at least 2, not {max_length}.")
        if stacked_on and not is_linear(model):
            raise DepkitError("Only a parser with a linear model can be stacked on another.")
        if max_updates is not None and not (max_updates > 0 and is_linear(model)):
            raise DepkitError("max_updates takes a positive number, and only for a linear model.")
        search.check(model.get_ref("heads"))
        self.vocab, self.model, self.name, self.scorer = vocab, model, name, scorer
        self.search, self.set_tree, self.max_length = search, set_tree, max_length
        self.stacked_on, self.joint_with = stacked_on, joint_with
        self.max_updates, self._n_updates = max_updates, 0
        self.cfg: dict[str, Any] = {}
        self._set_classes({"labels": [], "tags": [], "fine_tags": [], "finds_sentences": False})

    @property
    def labels(self) -> tuple[str, ...]:
        plain = sorted(set(map(plain_label, self.cfg["labels"])))
        return (ROOT, *plain) if plain else ()

    @property
    def tree_finder(self) -> TreeFinder:
        self._require_trained()
        layers = self.model.get_ref("heads"), self.model.get_ref("labels")
        return TreeFinder(self.search, *layers, self.cfg["labels"])

    @property
    def annotator(self) -> Annotator:
        guides, finds_sentences = (self.stacked_on, self.joint_with), self.cfg["finds_sentences"]
        return Annotator(self.encoder, self.tree_finder, *guides, self.max_length, finds_sentences)

    def predict(self, docs: Iterable[Doc]) -> list[Annotation]:
        return self.annotator.annotate(list(docs))

    def set_annotations(self, docs: Iterable[Doc], annotations: Sequence[Annotation]) -> None:
        for doc, found in zip(docs, annotations, strict=True):
            if self.set_tree and len(doc):
                self.tag_set.annotate(doc, found.word_indices, found.tag_classes)
                write_tree(doc, found.parse, found.sentence_starts)
                if self._is_universal:
                    use_universal_chunker(doc)
            store_parse(doc, self.name, found.parse, is_tree=self.set_tree)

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
        self._require_trained()
        doc = sentence[:].as_doc()
        write_columns(doc, SENT_START=np.full(len(doc), CONTINUES))
        indices, sent_starts = find_words(doc)
        if not 0 < len(indices) <= self.max_length:
            raise DepkitError(
                f"The sentence has {len(indices)} words. It needs from 1 to {self.max_length}, "
                "the parser's max_length."
            )
        for base_parse in filter(None, (self.stacked_on, self.joint_with)):
            base_parse.run(doc)
        return self.annotator.encode([doc], sent_starts)[0], indices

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
        if self._n_updates == self.max_updates:
            return losses
        examples, finder = list(examples), self.tree_finder
        validate_examples(examples, "Parser.update")
        golds = [align_gold(example) for example in examples]
        if not any(len(gold.heads) for gold in golds):
            return losses
        docs = [reveal_boundaries(e.predicted, g) for e, g in zip(examples, golds, strict=True)]
        gold = Gold.concatenate(golds)
        sent_starts = np.concatenate([find_words(doc).sent_starts for doc in docs])

        base_parse = (
            self.stacked_on.update_fold_models(examples, docs, drop) if self.stacked_on else None
        )
        trees = self._gold_trees(gold)
        set_dropout_rate(self.model, drop)
        losses[self.name] += self.encoder.learn(
            docs, sent_starts, base_parse, gold, lambda vectors: finder.learn(vectors, *trees)
        )
        self._n_updates += 1
        if sgd not in (None, False):
            self.finish_update(sgd)
        return losses

    def finish_update(self, sgd: Optimizer) -> None:
        super().finish_update(sgd)
        if self.stacked_on:
            self.stacked_on.finish_update(sgd)

    def _gold_trees(self, gold: Gold) -> tuple[Ints, Ints, list[str]]:
        """Sentence lengths, heads and labels as the search learns them."""
        no_preference = np.zeros(len(gold.heads))
        lengths = run_lengths(
            sentences.cut_pieces(gold.sent_starts, no_preference, self.max_length)
        )
        offsets = run_offsets(lengths)
        heads = np.where(offsets[gold.heads] == offsets, gold.heads, UNKNOWN)
        return lengths, *self.search.adapt_gold(lengths, heads, gold.labels.tolist())

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        word_pairs: str | None = None,
    ) -> None:
        """`word_pairs` names a parsed CoNLL-U file whose arcs a linear model is to count."""
        validate_get_examples(get_examples, "Parser.initialize")
        examples = [example for example in get_examples() if len(example.predicted)]
        golds = [align_gold(example) for example in examples]
        if not any((gold.heads != UNKNOWN).any() for gold in golds):
            raise DepkitError(
                f"'{self.name}' cannot be initialized: the training data has no dependency arcs. "
                "To keep a trained parser as it is, leave it out of nlp.initialize() or list it "
                "under frozen_components."
            )
        tag_set = TagSet.from_docs(example.reference for example in examples)
        self._set_classes(
            {
                "labels": TreeFinder.label_classes(*self._gold_trees(Gold.concatenate(golds))[1:]),
                "tags": tag_set.tags,
                "fine_tags": tag_set.fine_tags,
                "finds_sentences": any(STARTS in gold.sent_starts[1:] for gold in golds),
            }
        )
        self._n_updates = 0
        self.tree_finder.size_outputs()
        self.encoder.initialize([example.predicted for example in examples[:10]])
        if word_pairs:
            add_word_pairs(self.model.get_ref("heads"), Path(word_pairs))
        choose_templates(self.model, is_stacked=bool(self.stacked_on))
        if self.stacked_on:
            self.stacked_on.initialize(get_examples)

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        """With `set_tree` off, score this parser's own trees, under keys led by its name."""
        if self.scorer is None or self.set_tree:
            return super().score(examples, **kwargs)
        own = [Example(with_own_tree(e.predicted, self.name), e.reference) for e in examples]
        return {f"{self.name}_{key}": score for key, score in super().score(own, **kwargs).items()}

    def get_state(self) -> tuple[dict[str, Any], bytes]:
        return self.cfg, self.model.to_bytes()

    def set_state(self, settings: dict[str, Any], weights: bytes) -> None:
        if settings["search"] != self.search.learned_for:
            raise ValueError(f"trained as {settings['search']}, not {self.search.learned_for}")
        self.model.from_bytes(weights)
        self._set_classes(settings)

    def _set_classes(self, settings: dict[str, Any]) -> None:
        self.cfg.update(settings, search=self.search.learned_for)
        self.tag_set = TagSet(settings["tags"], settings["fine_tags"])
        self.tag_set.add_to(self.vocab)
        kind = LinearEncoder if is_linear(self.model) else NeuralEncoder
        self.encoder: Encoder = kind(self.model, self.tag_set)
        for label in self.labels:
            self.vocab.strings.add(label)
        self._is_universal = self.set_tree and "case" in self.labels and "nsubj" in self.labels
        if self._is_universal:
            # Docs that are loaded, or that come back from another process, take the Vocab's.
            use_universal_chunker(self.vocab)

    def _require_trained(self) -> None:
        if not self.cfg["labels"]:
            raise DepkitError(
                f"'{self.name}' is not trained. Train it with `depkit train` or `spacy train` "
                "(in Python, start with nlp.initialize), or add the English parser: "
                'nlp.add_pipe("depkit_graph_parser", source=spacy_depkit.load()).'
            )
