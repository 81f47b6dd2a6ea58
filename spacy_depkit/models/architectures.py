"""The graph parser's neural architectures."""

from spacy.tokens import Doc
from spacy.util import registry
from thinc.api import Model

from ..arrays import Floats
from .parser import ParserModel
from .scorers.arcs import ArcScorer
from .scorers.labels import LabelScorer
from .scorers.pairs import PairScorer, with_pairs
from .transformer import layer  # noqa: F401 (registers the pretrained encoder)


@registry.architectures("spacy-depkit.Biaffine.v1")
def build_biaffine_parser(
    tok2vec: Model, arc_width: int, label_width: int
) -> Model[list[Doc], Floats]:
    """Score arcs, labels, tags and sentence starts on top of any spaCy tok2vec or listener.

    arc_width: Size of a word's hidden vector as a head, and as a dependent.
    label_width: Size of the hidden layer that labels an arc.
    """
    return ParserModel(tok2vec, heads=ArcScorer(arc_width), labels=LabelScorer(label_width))


@registry.architectures("spacy-depkit.SecondOrder.v1")
def build_second_order_parser(
    tok2vec: Model, arc_width: int, pair_width: int, label_width: int
) -> Model[list[Doc], Floats]:
    """The biaffine parser, with scores for siblings and grandparents too.

    pair_width: Size of a word's vector in each of its roles in a pair of arcs.
    """
    heads = with_pairs(ArcScorer(arc_width), PairScorer(pair_width))
    return ParserModel(tok2vec, heads=heads, labels=LabelScorer(label_width))
