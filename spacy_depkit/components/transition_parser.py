"""The transition parser: builds the tree move by move, greedily or with a beam."""

from collections.abc import Callable, Iterator

import numpy as np
from spacy.language import Language
from thinc.api import Model

from ..arrays import Floats, Ints, run_slices
from ..errors import DepkitError, check_choice
from ..models.linear.learners import ConfidenceWeighted, Learner, MaxEnt
from ..models.linear.table import is_linear
from ..models.moves import precompute
from ..models.tok2vec import DEFAULT_TOK2VEC
from ..transitions.search import beam_search, greedy_search
from ..transitions.state import State
from ..transitions.systems import get_system
from ..trees.lifting import lift_all
from ..trees.parse import head_shares
from .guides import Guide
from .opinions import head_matrix
from .parser import ASSIGNS, SCORE_WEIGHTS, Parser
from .runners_up import runner_up_values_of_trees
from .scoring import DEFAULT_SCORER
from .transition_learners import BEAM_PERCEPTRON, LINEAR_LEARNERS, Teacher, linear_moves
from .tree_finder import Encoding

ORACLES = ("auto", "static", "dynamic")
EVIDENCE = ("head_probability", "stack_probability", "context_probability")
# In joint decoding, the probability of an arc that the other parser did not list.
UNLISTED = 0.01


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
    learner: str,
    beam_width: int,
    max_updates: int | None,
    stacked_on: str | None,
    joint_with: str | None,
    joint_weight: float,
    set_tree: bool,
    max_length: int,
    scorer: Callable | None,
) -> Parser:
    search = TransitionSearch(system, oracle, learner, beam_width, joint_weight)
    return Parser(
        nlp.vocab,
        model,
        name,
        search=search,
        set_tree=set_tree,
        max_length=max_length,
        scorer=scorer,
        max_updates=max_updates,
        stacked_on=Guide(nlp, stacked_on, name) if stacked_on else None,
        joint_with=Guide(nlp, joint_with, name) if joint_with else None,
    )


class TransitionSearch:
    """Only the beam perceptron learns with the beam. The others learn each move on its own."""

    def __init__(
        self, system: str, oracle: str, learner: str, beam_width: int, joint_weight: float
    ) -> None:
        self.learned_for, self.system, self.learner = system, get_system(system), learner
        self.beam_width, self.joint_weight = beam_width, joint_weight
        self.is_global = learner == BEAM_PERCEPTRON
        check_choice("oracle", oracle, ORACLES)
        check_choice("learner", learner, LINEAR_LEARNERS)
        if oracle == "dynamic" and (self.is_global or not self.system.has_dynamic_oracle):
            owner = f"The {learner} learner" if self.is_global else f"The {system} system"
            raise DepkitError(f"{owner} has no dynamic oracle. Use oracle = static.")
        if beam_width < 1:
            raise DepkitError(f"beam_width must be at least 1, not {beam_width}.")
        if joint_weight < 0:
            raise DepkitError(f"joint_weight must not be negative, as {joint_weight} is.")
        self.is_dynamic = self.system.has_dynamic_oracle and oracle != "static"
        keeps_variances = LINEAR_LEARNERS[learner] is ConfidenceWeighted
        self.label_learner: type[Learner] = ConfidenceWeighted if keeps_variances else MaxEnt

    def check(self, scorer: Model) -> None:
        if not is_linear(scorer):
            check_choice("learner for this model:", self.learner, ["maxent"])

    def size_output(self, scorer: Model) -> None:
        scorer.get_ref("output").set_dim("nO", len(self.system.moves), force=True)

    def final_states(
        self, scorer: Model, words: Encoding, lengths: Ints, width: int
    ) -> Iterator[list[State]]:
        """Each sentence's beam, best first."""
        if is_linear(scorer):
            moves = linear_moves(
                scorer, words.vectors, lengths, is_global=self.is_global, is_train=False
            )
        else:
            moves = precompute(scorer, words.vectors)
        for rows in run_slices(lengths):
            sentence = self.system, moves, rows.start, rows.stop - rows.start
            if words.advice is not None:
                yield beam_search(*sentence, width, self._arc_scores(words.advice[rows]))
            else:
                yield beam_search(*sentence, width) if width > 1 else [greedy_search(*sentence)]

    def _arc_scores(self, advice: Floats) -> Floats:
        """A word's likeliest head costs nothing, so no state gains by putting off its arc."""
        scores = np.log(head_matrix(advice) + UNLISTED)
        return self.joint_weight * (scores - scores.max(axis=1, keepdims=True))

    def find_heads(
        self, scorer: Model, words: Encoding, lengths: Ints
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

    def k_best(self, scorer: Model, words: Encoding, k: int) -> list[tuple[Ints, float]]:
        (beam,) = self.final_states(scorer, words, np.array([len(words)]), max(k, self.beam_width))
        log_total = np.logaddexp.reduce([state.score for state in beam]) if self.is_global else 0
        return [(heads, float(score - log_total)) for heads, score in scored_heads(beam[:k])]

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        return lift_all(lengths, heads, labels) if self.system.is_projective else (heads, labels)

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        teacher = Teacher(self.system, self.is_dynamic, lengths, heads)
        if not is_linear(scorer):
            return teacher.teach_network(scorer, vectors)
        if self.is_global:
            return teacher.teach_sequences(scorer, vectors, self.beam_width)
        return teacher.teach_moves(scorer, vectors, LINEAR_LEARNERS[self.learner])


def scored_heads(states: list[State]) -> list[tuple[Ints, float]]:
    return [(state.heads(), state.score) for state in states]


def best_tree_shares(scored: list[tuple[Ints, float]]) -> Floats:
    trees, scores = map(np.array, zip(*scored, strict=True))
    return head_shares(trees, scores, trees[0])
