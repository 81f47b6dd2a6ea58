"""The component that decodes one tree from the arcs of several parsers."""

from collections.abc import Callable

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc

from ..annotations.doc_tree import write_tree
from ..annotations.records import store_parse
from ..classic.voting import count_votes
from ..parsing import tokens
from ..parsing.earlier_parses import EarlierParser
from ..segmentation.sentences import cut_pieces
from ..segmentation.words import find_words
from ..trees.structure import tree_starts
from ..util.errors import DepkitError, check_choice
from .parser import ASSIGNS, SCORE_WEIGHTS
from .pipeline import PipelineMember, Pipelines, parsers_before
from .scoring import DEFAULT_SCORER

# Votes are counted in a matrix, so a longer sentence is decoded in pieces.
MAX_LENGTH = 2000


@Language.factory(
    "depkit_voter",
    assigns=ASSIGNS,
    requires=["token.dep", "token.head"],
    default_config={"parsers": None, "decoder": "mst", "scorer": DEFAULT_SCORER},
    default_score_weights=SCORE_WEIGHTS,
)
def make_voter(
    nlp: Language,
    name: str,
    parsers: dict[str, float] | None,
    decoder: str,
    scorer: Callable | None,
) -> "Voter":
    check_choice("decoder", decoder, ("mst", "eisner"))
    if parsers is not None and not (parsers and min(parsers.values()) > 0):
        raise DepkitError(f"'{name}' needs at least one parser, each with a positive weight.")
    return Voter(nlp, name, parsers, decoder == "eisner", scorer)


class Voter(PipelineMember, Pipe):
    """`parsers` gives each one's weight. By default all earlier parsers vote, with equal weight."""

    set_tree = True

    def __init__(
        self,
        nlp: Language,
        name: str,
        parsers: dict[str, float] | None,
        is_projective: bool,
        scorer: Callable | None,
    ) -> None:
        self.pipelines = Pipelines(nlp)
        self.name, self.parsers, self.scorer = name, parsers, scorer
        self.is_projective = is_projective

    def __call__(self, doc: Doc) -> Doc:
        earlier = (EarlierParser(name, self) for name in self.parsers or self._all_before(doc))
        voters = [parser for parser in earlier if self.parsers or parser.has_parsed(doc)]
        if not voters:
            raise DepkitError(f"'{self.name}' has no votes to count. Add parsers before it.")
        parses = [voter.read([doc]) for voter in voters]
        weights = list(self.parsers.values()) if self.parsers else [1.0] * len(voters)
        words = find_words(doc)
        # The first parser decides the boundaries that the Doc leaves open.
        preferred = tree_starts(parses[0].heads).astype(float)
        begins = cut_pieces(words.sent_starts, preferred, MAX_LENGTH)
        voted = count_votes(parses, weights, begins, self.is_projective)
        parse, starts = tokens.fit_to_tokens(doc, words, voted, begins)
        if len(doc):
            write_tree(doc, parse, starts)
        origin = voters[0].record(doc).origin._replace(parser=self.name_for(doc), revises=None)
        store_parse(doc, origin, parse, is_tree=True)
        return doc

    def _all_before(self, doc: Doc) -> list[str]:
        return parsers_before(self.pipeline_of(doc), self)
