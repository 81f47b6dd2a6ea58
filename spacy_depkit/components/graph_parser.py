"""The graph parser: scores every arc and decodes the best tree."""

from collections.abc import Callable

from spacy.language import Language
from thinc.api import Model

from ..classic.second_order.decoder import SecondOrderDecoder
from ..models.packing import set_product_bits
from ..parsing.architectures import DEFAULT_TOK2VEC
from ..parsing.graph.decoders import Decoder
from ..parsing.graph.search import GraphSearch
from ..util.errors import check_choice
from .cascade import DEFAULT_EFFORT
from .parser import ASSIGNS, SCORE_WEIGHTS, Parser, ParserSettings
from .parser_kinds import family_of, make_parser
from .scoring import DEFAULT_SCORER

DECODERS = {
    "mst": Decoder,
    "eisner": Decoder,
    "sibling": SecondOrderDecoder,
    "grandparent": SecondOrderDecoder,
}


@Language.factory(
    "depkit_graph_parser",
    assigns=ASSIGNS,
    default_config={
        "decoder": "mst",
        "learner": "maxent",
        "max_updates": None,
        "stacked_on": None,
        "revises": None,
        "effort": DEFAULT_EFFORT,
        "set_tree": True,
        "set_tags": True,
        "max_length": 200,
        "tag_weight": 1.0,
        "product_bits": 16,
        "scorer": DEFAULT_SCORER,
        "model": {
            "@architectures": "spacy-depkit.Biaffine.v1",
            "arc_width": 128,
            "label_width": 128,
            "tok2vec": DEFAULT_TOK2VEC,
        },
    },
    default_score_weights=SCORE_WEIGHTS,
)
def make_graph_parser(
    nlp: Language,
    name: str,
    model: Model,
    decoder: str,
    learner: str,
    max_updates: int | None,
    stacked_on: str | None,
    revises: str | None,
    effort: float,
    set_tree: bool,
    set_tags: bool,
    max_length: int,
    tag_weight: float,
    product_bits: int,
    scorer: Callable | None,
) -> Parser:
    set_product_bits(model, product_bits)
    check_choice("decoder", decoder, DECODERS)
    search = GraphSearch(family_of(model), DECODERS[decoder](decoder), learner)
    settings = set_tree, set_tags, max_length, tag_weight, scorer
    of_kinds = revises, effort, max_updates, stacked_on
    return make_parser(nlp, name, model, search, ParserSettings(*settings, *of_kinds))
