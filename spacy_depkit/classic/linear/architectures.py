"""The linear parsers' architectures."""

from collections.abc import Callable

from spacy.tokens import Doc
from spacy.util import registry
from thinc.api import Model

from ...models.weights import on_cpu
from ...util.arrays import Ints
from ...util.errors import DepkitError, check_choice
from ..second_order.scorer import init_layers
from .arcs import LinearArcScorer
from .labels import LinearLabelScorer
from .table import HashedWeights, no_gradient
from .templates import built_in_templates
from .word_table import read_word_table

Templates = dict[str, list[str]]
# The tagger's decisions, and how many bits smaller than the parser's table each one's is.
TAGGER_STAGES = {"guess": 2, "pos": 2, "morph": 2, "start": 4}
ARC_DECISIONS = ("arcs", "siblings", "grandparents")


@registry.architectures("spacy-depkit.LinearGraph.v1")
def build_linear_graph_parser(
    hash_bits: int = 22, templates: Templates | None = None
) -> Model[list[Doc], Ints]:
    """Score arcs, pairs of arcs, labels, tags and sentence starts from sparse features.

    hash_bits: The table for labels has 2 ** hash_bits weights, and the others are in proportion.
    templates: By decision, lists of templates that replace the built-in ones.
    """
    chosen = checked_templates(hash_bits, templates, ARC_DECISIONS)
    table = HashedWeights({name: chosen[name] for name in ARC_DECISIONS}, hash_bits + 1, 1)
    return LinearModel(chosen, hash_bits, LinearArcScorer(table))


@registry.architectures("spacy-depkit.LinearTransition.v1")
def build_linear_transition_parser(
    hash_bits: int = 22, templates: Templates | None = None
) -> Model[list[Doc], Ints]:
    """Score moves, labels, tags and sentence starts from sparse features. See LinearGraph."""
    chosen = checked_templates(hash_bits, templates, ("moves",))
    table = HashedWeights({"moves": chosen["moves"]}, hash_bits)
    table.set_ref("output", table)
    return LinearModel(chosen, hash_bits, table)


def checked_templates(bits: int, given: Templates | None, own: tuple[str, ...]) -> Templates:
    if not 10 <= bits <= 28:
        raise DepkitError(f"hash_bits is from 10 to 28, not {bits}.")
    for decision, templates in (given or {}).items():
        check_choice("decision among the templates:", decision, (*TAGGER_STAGES, *own, "labels"))
        if not templates:
            raise DepkitError(f"The list of templates for '{decision}' is empty.")
    return built_in_templates() | (given or {})


def LinearModel(templates: Templates, bits: int, heads: Model) -> Model[list[Doc], Ints]:
    """Map Docs to a word table, and hold the scorers under the refs that ParserModel has."""
    stages = [HashedWeights({n: templates[n]}, bits - less) for n, less in TAGGER_STAGES.items()]
    layers = {
        "tagger": Model("linear_tagger", no_gradient, init=init_layers, layers=stages),
        "heads": heads,
        "labels": LinearLabelScorer(HashedWeights({"labels": templates["labels"]}, bits)),
    }
    return on_cpu(
        Model("linear_model", forward, init=init_layers, layers=[*layers.values()], refs={**layers})
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Ints, Callable]:
    return read_word_table(docs), no_gradient
