"""The transition parser: builds the tree move by move, greedily or with a beam."""

from collections.abc import Callable

from spacy.language import Language
from thinc.api import Model

from ..classic.joint_decoding import JointSearch
from ..models.packing import set_product_bits
from ..parsing.architectures import DEFAULT_TOK2VEC
from ..parsing.transition.search import TransitionSearch
from ..util.errors import DepkitError
from .cascade import DEFAULT_EFFORT
from .parser import ASSIGNS, SCORE_WEIGHTS, Parser, ParserSettings
from .parser_kinds import family_of, make_parser
from .scoring import DEFAULT_SCORER


@Language.factory(
    "depkit_transition_parser",
    assigns=ASSIGNS,
    default_config={
        "system": "arc-hybrid",
        "oracle": "auto",
        "learner": "maxent",
        "beam_width": 1,
        "max_updates": None,
        "stacked_on": None,
        "joint_with": None,
        "joint_weight": 1.0,
        "revises": None,
        "effort": DEFAULT_EFFORT,
        "set_tree": True,
        "set_tags": True,
        "max_length": 2000,
        "tag_weight": 1.0,
        "product_bits": 16,
        "scorer": DEFAULT_SCORER,
        "model": {
            "@architectures": "spacy-depkit.Transition.v1",
            "state_width": 128,
            "label_width": 128,
            "tok2vec": DEFAULT_TOK2VEC,
        },
    },
    default_score_weights=SCORE_WEIGHTS,
)
def make_transition_parser(
    nlp: Language,
    name: str,
    model: Model,
    system: str,
    oracle: str,
    learner: str,
    beam_width: int,
    max_updates: int | None,
    stacked_on: str | None,
    joint_with: str | None,
    joint_weight: float,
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
    if joint_weight < 0:
        raise DepkitError(f"joint_weight must not be negative, as {joint_weight} is.")
    moves = family_of(model), system, oracle, learner, beam_width
    search = JointSearch(*moves, weight=joint_weight) if joint_with else TransitionSearch(*moves)
    settings = set_tree, set_tags, max_length, tag_weight, scorer
    of_kinds = revises, effort, max_updates, stacked_on
    return make_parser(nlp, name, model, search, ParserSettings(*settings, *of_kinds, joint_with))
