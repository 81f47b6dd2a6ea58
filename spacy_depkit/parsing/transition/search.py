"""Builds the tree move by move, greedily or with a beam."""

from collections.abc import Iterator

import numpy as np
from thinc.api import Model

from ...transitions.scorer import MoveScorer
from ...transitions.search import beam_search, greedy_search
from ...transitions.state import State
from ...transitions.systems import get_system
from ...trees.lifting import lift_all
from ...trees.parse import head_shares
from ...trees.runners_up import runner_up_values_of_trees
from ...util.arrays import Floats, Ints, run_slices
from ...util.errors import DepkitError, check_choice
from ..encoder import WordVectors
from ..families import Family
from .learners import OracleBatch

ORACLES = ("auto", "static", "dynamic")
EVIDENCE = ("head_probability", "stack_probability", "context_probability")


class TransitionSearch:
    """Only the beam perceptron learns with the beam. The others learn each move on its own."""

    def __init__(
        self, family: Family, system: str, oracle: str, learner: str, beam_width: int
    ) -> None:
        self.learned_for, self.system, self.learner = system, get_system(system), learner
        self.family, self.beam_width = family, beam_width
        self.is_global = learner in family.global_learners
        check_choice("oracle", oracle, ORACLES)
        check_choice("learner for this model:", learner, family.transition_learners)
        if oracle == "dynamic" and (self.is_global or not self.system.has_dynamic_oracle):
            owner = f"The {learner} learner" if self.is_global else f"The {system} system"
            raise DepkitError(f"{owner} has no dynamic oracle. Use oracle = static.")
        if beam_width < 1:
            raise DepkitError(f"beam_width must be at least 1, not {beam_width}.")
        self.is_dynamic = self.system.has_dynamic_oracle and oracle != "static"

    def check(self, scorer: Model) -> None:
        pass

    def size_output(self, scorer: Model) -> None:
        scorer.get_ref("output").set_dim("nO", len(self.system.moves), force=True)

    def final_states(
        self, scorer: Model, words: WordVectors, lengths: Ints, width: int
    ) -> Iterator[list[State]]:
        """Each sentence's beam, best first."""
        moves = self.family.move_scorer(scorer, words.vectors, lengths, self.is_global)
        for rows in run_slices(lengths):
            yield self.search(moves, rows, words, width)

    def search(self, moves: MoveScorer, rows: slice, words: WordVectors, width: int) -> list[State]:
        sentence = self.system, moves, rows.start, rows.stop - rows.start
        return beam_search(*sentence, width) if width > 1 else [greedy_search(*sentence)]

    def find_heads(
        self, scorer: Model, words: WordVectors, lengths: Ints
    ) -> tuple[Ints, dict[str, Floats]]:
        beams = list(self.final_states(scorer, words, lengths, self.beam_width))
        evidence = np.hstack([beam[0].move_probabilities() for beam in beams])
        values = dict(zip(EVIDENCE, evidence, strict=True))
        if self.beam_width > 1:
            trees = [scored_heads(beam) for beam in beams]
            values |= runner_up_values_of_trees(trees)
            values["beam_share"] = np.concatenate([best_tree_shares(t) for t in trees])
            if self.is_global:
                # Such a model's single moves have no probability of their own.
                values["head_probability"] = values["beam_share"]
        return np.concatenate([beam[0].heads() for beam in beams]), values

    def k_best(self, scorer: Model, words: WordVectors, k: int) -> list[tuple[Ints, float]]:
        (beam,) = self.final_states(scorer, words, np.array([len(words)]), max(k, self.beam_width))
        log_total = np.logaddexp.reduce([state.score for state in beam]) if self.is_global else 0
        return [(heads, float(score - log_total)) for heads, score in scored_heads(beam[:k])]

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        return lift_all(lengths, heads, labels) if self.system.is_projective else (heads, labels)

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        batch = OracleBatch(self.system, self.is_dynamic, self.beam_width, lengths, heads)
        return self.family.transition_learners[self.learner](batch, scorer, vectors)


def scored_heads(states: list[State]) -> list[tuple[Ints, float]]:
    return [(state.heads(), state.score) for state in states]


def best_tree_shares(scored: list[tuple[Ints, float]]) -> Floats:
    trees, scores = map(np.array, zip(*scored, strict=True))
    return head_shares(trees, scores, trees[0])
