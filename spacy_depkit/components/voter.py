"""The component that decodes one tree from the arcs of several parsers."""

from collections.abc import Callable

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc

from ..annotations.doc_tree import write_tree
from ..annotations.records import store_parse
from ..errors import DepkitError, check_choice
from ..models.words import find_words
from ..parsing import sentences
from ..parsing.combination.earlier_parses import EarlierParser
from ..parsing.combination.voting import count_votes
from ..trees.structure import tree_starts
from .parser import ASSIGNS, SCORE_WEIGHTS
from .pipeline import PipelineMember, Pipelines, parsers_before
from .scoring import DEFAULT_SCORER

# Votes are counted in a matrix, so a longer sentence is decoded in pieces.
MAX_LENGTH = 2000


@Language.factory(
    "depkit_voter",
    assigns=ASSIGNS,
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
        nlp, own_name = self.place(doc)
        earlier = (EarlierParser(nlp, name, own_name) for name in parsers_before(nlp, self))
        weights = self.parsers or {parser.name: 1.0 for parser in earlier if parser.has_parsed(doc)}
        if not weights:
            raise DepkitError(f"'{own_name}' has no votes to count. Add parsers before it.")
        parses = [EarlierParser(nlp, name, own_name).read([doc]) for name in weights]
        words = find_words(doc)
        # The first parser decides the boundaries that the Doc leaves open.
        preferred = tree_starts(parses[0].heads).astype(float)
        begins = sentences.cut_pieces(words.sent_starts, preferred, MAX_LENGTH)
        voted = count_votes(parses, list(weights.values()), begins, self.is_projective)
        parse, starts = sentences.fit_to_tokens(doc, words, voted, begins)
        if len(doc):
            write_tree(doc, parse, starts)
        store_parse(doc, own_name, parse, is_tree=True)
        return doc
