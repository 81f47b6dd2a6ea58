"""The transition parser: builds the tree move by move, greedily or with a beam."""

from collections.abc import Callable

import numpy as np
from spacy.language import Language
from thinc.api import Model

from ..arrays import Floats, Ints, run_slices, run_starts
from ..errors import DepkitError, check_choice
from ..models.moves import precompute
from ..models.softmax import set_cross_entropy
from ..models.tok2vec import DEFAULT_TOK2VEC
from ..transitions.lessons import collect_lessons
from ..transitions.scorer import MoveScorer
from ..transitions.search import beam_search, greedy_search
from ..transitions.state import State
from ..transitions.systems import get_system
from ..trees.completion import complete_tree
from ..trees.lifting import lift_all
from .parser import ASSIGNS, SCORE_WEIGHTS, Parser
from .runners_up import runner_up_values_of_trees
from .scoring import DEFAULT_SCORER

ORACLES = ("auto", "static", "dynamic")
EVIDENCE = ("head_probability", "stack_probability", "context_probability")


@Language.factory(
    "depkit_transition_parser",
    assigns=ASSIGNS,
    default_config={
        "system": "arc-hybrid",
        "oracle": "auto",
        "beam_width": 1,
        "set_tree": True,
        "max_length": 2000,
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
    beam_width: int,
    set_tree: bool,
    max_length: int,
    scorer: Callable | None,
) -> Parser:
    search = TransitionSearch(system, oracle, beam_width)
    return Parser(
        nlp.vocab,
        model,
        name,
        search=search,
        set_tree=set_tree,
        max_length=max_length,
        scorer=scorer,
    )


class TransitionSearch:
    """Learns each move as a choice among the allowed ones. The beam is for parsing only."""

    def __init__(self, system: str, oracle: str, beam_width: int) -> None:
        self.learned_for, self.system, self.beam_width = system, get_system(system), beam_width
        check_choice("oracle", oracle, ORACLES)
        if oracle == "dynamic" and not self.system.has_dynamic_oracle:
            raise DepkitError(f"The {system} system has no dynamic oracle. Use oracle = static.")
        if beam_width < 1:
            raise DepkitError(f"beam_width must be at least 1, not {beam_width}.")
        self.is_dynamic = self.system.has_dynamic_oracle and oracle != "static"

    def check(self, scorer: Model) -> None:
        pass

    def size_output(self, scorer: Model) -> None:
        scorer.get_ref("output").set_dim("nO", len(self.system.moves), force=True)

    def final_states(self, scorer: Model, vectors: Floats, lengths: Ints) -> list[list[State]]:
        """Each sentence's beam, best first."""
        moves, width = precompute(scorer, vectors), self.beam_width
        return [
            beam_search(self.system, moves, first, n_words, width)
            if width > 1
            else [greedy_search(self.system, moves, first, n_words)]
            for first, n_words in zip(run_starts(lengths).tolist(), lengths.tolist(), strict=True)
        ]

    def find_heads(
        self, scorer: Model, vectors: Floats, lengths: Ints
    ) -> tuple[Ints, dict[str, Floats]]:
        beams = self.final_states(scorer, vectors, lengths)
        evidence = np.hstack([beam[0].move_probabilities() for beam in beams])
        values = dict(zip(EVIDENCE, evidence, strict=True))
        if self.beam_width > 1:
            values |= runner_up_values_of_trees([scored_heads(beam) for beam in beams])
        return np.concatenate([beam[0].heads() for beam in beams]), values

    def k_best(self, scorer: Model, vectors: Floats, k: int) -> list[tuple[Ints, float]]:
        moves, width = precompute(scorer, vectors), max(k, self.beam_width)
        return scored_heads(beam_search(self.system, moves, 0, len(vectors), width)[:k])

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        return lift_all(lengths, heads, labels) if self.system.is_projective else (heads, labels)

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        targets = []

        def pick_states(moves: MoveScorer) -> Ints:
            lessons = []
            for rows in run_slices(lengths):
                # An oracle needs a whole tree. Nothing is learned from the arcs made up for it.
                tree = complete_tree(heads[rows], projective=self.system.is_projective)
                is_known = tree == heads[rows]
                lessons.append(
                    collect_lessons(self.system, moves, rows.start, tree, is_known, self.is_dynamic)
                )
            features, *masks = map(np.concatenate, zip(*lessons, strict=True))
            targets.extend(masks)
            return features

        scores, backprop = scorer.begin_update((vectors, pick_states))
        loss, d_scores = set_cross_entropy(scores, *targets)
        return loss, backprop(d_scores)


def scored_heads(states: list[State]) -> list[tuple[Ints, float]]:
    return [(state.heads(), state.score) for state in states]
