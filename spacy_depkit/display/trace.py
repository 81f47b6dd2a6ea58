"""A transition sequence as a table: the stack, the buffer and the move at each step."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from spacy.language import Language

from ..components.parser import Parser
from ..formats.sentence import Sentence
from ..parsing.transition.search import TransitionSearch
from ..transitions.state import State
from ..transitions.system import System
from ..trees.lifting import lift
from ..trees.structure import is_tree
from ..util.errors import DepkitError
from ..util.terminal import printable
from .text import table

MAX_WORDS_SHOWN = 8


def oracle_traces(system: System, sentences: Iterable[Sentence]) -> Iterator[str]:
    """The static oracle's moves. For a projective system, crossing arcs are lifted first."""
    for sentence in sentences:
        heads, labels = np.array(sentence.heads), [word["deprel"] for word in sentence.words]
        if not is_tree(heads):
            raise DepkitError(f"{sentence.place()}: the oracle needs a head for every word")
        if system.is_projective:
            heads, labels = lift(heads, labels)
        steps = trace_table(system, system.derive(heads), sentence.forms, labels, is_scored=False)
        yield f"{printable(sentence.text)}\n{steps}\n"


def model_traces(nlp: Language, paragraphs: Iterable[str]) -> Iterator[str]:
    """The moves of the pipeline's transition parser on each sentence of the text."""
    parsers = (pipe for _, pipe in nlp.pipeline if isinstance(pipe, Parser))
    parser = next((p for p in parsers if isinstance(p.search, TransitionSearch)), None)
    if parser is None or not isinstance(search := parser.search, TransitionSearch):
        raise DepkitError("The pipeline has no transition parser. Train one: --parser transition.")
    finder = parser.tree_finder
    docs = nlp.pipe(" ".join(paragraph.split()) for paragraph in paragraphs)
    for sentence in (sentence for doc in docs for sentence in doc.sents):
        words, _ = parser.encode_sentence(sentence)
        lengths = np.array([len(words)])
        final = next(search.final_states(finder.head_scorer, words, lengths, search.beam_width))[0]
        labels, _ = finder.label(words.vectors, lengths, final.heads())
        forms = [token.text for token in sentence]
        steps = trace_table(search.system, final, forms, labels, is_scored=True)
        yield f"{printable(sentence.text)}\n{steps}\n"


def trace_table(
    system: System, final: State, forms: Sequence[str], labels: Sequence[str], *, is_scored: bool
) -> str:
    names = [*forms, "ROOT"]
    rows = [["step", "stack", "buffer", "move", "arc", "probability" * is_scored]]
    for step, state in enumerate(final.history(), 1):
        stack, buffer = (
            shown(names, n.words()) for n in (state.previous.stack, state.previous.buffer)
        )
        arc = ""
        if state.dependent >= 0:
            arc = f"{labels[state.dependent]}({names[state.head]}, {names[state.dependent]})"
        lists = f"[{' '.join(reversed(stack))}]", f"[{' '.join(buffer)}]"
        rows.append(
            [
                str(step),
                *lists,
                system.moves[state.move],
                arc,
                f"{state.probability:.3f}" * is_scored,
            ]
        )
    return table(rows, "><<<<>")


def shown(names: Sequence[str], words: list[int]) -> list[str]:
    return [names[word] for word in words[:MAX_WORDS_SHOWN]] + ["..."] * (
        len(words) > MAX_WORDS_SHOWN
    )
