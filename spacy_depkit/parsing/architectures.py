"""The neural architectures that a config can name."""

from functools import reduce
from pathlib import Path
from typing import Any

from spacy.tokens import Doc
from spacy.util import registry, walk_dict
from thinc.api import Model

from ..models.encoders.bilstm import BiLSTMTok2Vec
from ..models.encoders.static_vectors import with_static_vectors
from ..models.scorers.arcs import ArcScorer
from ..models.scorers.labels import LabelScorer
from ..models.scorers.moves import StateScorer
from ..models.transformer.layer import TransformerTok2Vec
from ..models.transformer.settings import Settings
from ..util.arrays import Floats
from ..util.errors import DepkitError
from .network import ParserModel, without_spaces

TRANSFORMERS = "spacy-depkit.TransformerTok2Vec.v1", "spacy-depkit.TransformerTok2Vec.v2"
SPARSE = "spacy-depkit.BiLSTMTok2Vec.v2"
DEFAULT_TOK2VEC = {
    "@architectures": "spacy-depkit.BiLSTMTok2Vec.v1",
    "width": 256,
    "depth": 3,
    "embed_width": 96,
    "embed_rows": 32000,
}


@registry.architectures("spacy-depkit.Biaffine.v1")
def build_biaffine_parser(
    tok2vec: Model, arc_width: int, label_width: int
) -> Model[list[Doc], Floats]:
    """Score arcs, labels, tags and sentence starts on top of any spaCy tok2vec or listener.

    arc_width: Size of a word's hidden vector as a head, and as a dependent.
    label_width: Size of the hidden layer that labels an arc.
    """
    return ParserModel(tok2vec, heads=ArcScorer(arc_width), labels=LabelScorer(label_width))


@registry.architectures("spacy-depkit.Transition.v1")
def build_transition_parser(
    tok2vec: Model, state_width: int, label_width: int
) -> Model[list[Doc], Floats]:
    """Score moves, labels, tags and sentence starts on top of any spaCy tok2vec or listener.

    state_width: Size of the hidden layer that scores a state's moves.
    label_width: Size of the hidden layer that labels an arc.
    """
    return ParserModel(tok2vec, heads=StateScorer(state_width), labels=LabelScorer(label_width))


@registry.architectures("spacy-depkit.BiLSTMTok2Vec.v1")
def build_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """A tok2vec that reads only the words' text, and starts afresh at each known sentence start.

    width: Size of the output, half from each direction.
    depth: Number of LSTM layers.
    embed_width: Size of a word's embedding.
    embed_rows: Most spelling features that get a vector of their own.
    """
    return without_spaces(BiLSTMTok2Vec(width, depth, embed_width, embed_rows))


@registry.architectures(SPARSE)
def build_sparse_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """The same encoder for a large vocabulary: rows cost neither time nor space until used."""
    return without_spaces(BiLSTMTok2Vec(width, depth, embed_width, embed_rows, is_sparse=True))


@registry.architectures("spacy-depkit.StaticBiLSTMTok2Vec.v1")
def build_static_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """The same encoder, with the Vocab's static vectors projected into each word's embedding."""
    return without_spaces(
        BiLSTMTok2Vec(width, depth, embed_width, embed_rows, enrich=with_static_vectors)
    )


@registry.architectures(TRANSFORMERS[0])
def build_spaced_transformer_tok2vec(
    name: str,
    layers: int | None = None,
    adapter_rank: int = 16,
    learn_rate_factor: float | None = None,
    include_base: bool = False,
) -> Model[list[Doc], list[Floats]]:
    """The first version, which reads every script as if it had spaces between its words."""
    settings = Settings(name, layers, adapter_rank, learn_rate_factor, include_base)
    return without_spaces(TransformerTok2Vec(settings, knows_scripts=False))


@registry.architectures(TRANSFORMERS[1])
def build_transformer_tok2vec(
    name: str,
    layers: int | None = None,
    adapter_rank: int = 16,
    learn_rate_factor: float | None = None,
    include_base: bool = False,
) -> Model[list[Doc], list[Floats]]:
    """A tok2vec that reads only the words' text, and starts afresh at each known sentence start.

    name: The base model's name on the Hugging Face hub, or its folder.
    layers: How many of its layers to keep, by default the lower three quarters.
    adapter_rank: The rank of the change to each matrix. With 0, all weights are tuned.
    learn_rate_factor: The encoder's learning rate, as a multiple of the optimizer's.
    include_base: Save the base model too, so that the pipeline needs neither hub nor folder.
    """
    settings = Settings(name, layers, adapter_rank, learn_rate_factor, include_base)
    return without_spaces(TransformerTok2Vec(settings, knows_scripts=True))


def encoder_blocks(config: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """The config's blocks for pretrained encoders, by their dotted names."""
    places = [keys[:-1] for keys, value in walk_dict(config) if value in TRANSFORMERS]
    return {".".join(keys): reduce(dict.__getitem__, keys, config) for keys in places}


def base_model_overrides(config: dict[str, Any], folder: Path | None) -> dict[str, Any]:
    """Config values with which a pipeline saves its base models, and reads them from `folder`."""
    values = {"include_base": True} | ({"name": str(folder)} if folder else {})
    if not (blocks := encoder_blocks(config)):
        raise DepkitError("The pipeline has no pretrained encoder, so it is whole as it is.")
    return {f"{block}.{key}": value for block in blocks for key, value in values.items()}
