"""Finds a pipeline's parsers and scorers, and adds further ones in their places."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.vectors import Vectors

from ..components.confidence_scorer import ConfidenceScorer
from ..components.credits import carry_credits
from ..components.parser import Parser
from ..components.pipeline import last_tree_setter, parsers_before
from ..util.errors import DepkitError

SCORER = "depkit_confidence"
SECOND_PARSER = "depkit_second_parser"


def find_scorer(nlp: Language) -> ConfidenceScorer | None:
    scorers = [pipe for _, pipe in nlp.components if isinstance(pipe, ConfidenceScorer)]
    return scorers[-1] if scorers else None


def require_parsers(nlp: Language) -> list[str]:
    names = parsers_before(nlp)
    if not names:
        raise DepkitError("The pipeline has no dependency parser whose arcs could be scored.")
    return names


def main_parser(nlp: Language) -> str:
    """The last of our parsers that sets the tree, or else the last of them."""
    parsers = {name: pipe for name, pipe in nlp.pipeline if isinstance(pipe, Parser)}
    if not parsers:
        raise DepkitError("A further parser must come from a pipeline with a depkit parser.")
    return max(reversed(parsers), key=lambda name: parsers[name].set_tree)


def place_scorer(
    nlp: Language,
    method: str | None,
    options: dict[str, Any] | None,
    apart_from: ConfidenceScorer | None = None,
) -> ConfidenceScorer:
    """A scorer with these settings, right after the last parser. It replaces the pipeline's last
    scorer, unless that is `apart_from`."""
    parsers, name, config = require_parsers(nlp), SCORER, {}
    earlier = find_scorer(nlp)
    if earlier is apart_from:
        earlier = None
    if earlier:
        name, config = earlier.name, dict(nlp.get_pipe_config(earlier.name))
        del config["factory"]
        # spaCy would remember the name as disabled, and disable the new scorer too.
        nlp.enable_pipe(name)
        nlp.remove_pipe(name)
    if method:
        config.update(method=method, options={})
    config["options"] = {**config.get("options", {}), **(options or {})}
    scorer = nlp.add_pipe(SCORER, name, config=config, after=parsers[-1])
    assert isinstance(scorer, ConfidenceScorer)
    if earlier and earlier.confidence.is_pretrained and not (method or options):
        scorer.set_state(*earlier.get_state())
    return scorer


def add_second_parser(nlp: Language, source: Language) -> None:
    """Add the parser of `source` as a second opinion that leaves the tree alone."""
    add_parser(nlp, source, SECOND_PARSER)


def join_teachers(teachers: Sequence[Language]) -> Language:
    """The first pipeline. If there are more, it gets their parsers and a vote of all."""
    nlp, *others = teachers
    if others:
        if scorer := find_scorer(nlp):
            nlp.remove_pipe(scorer.name)
        voters = [last_tree_setter(nlp) or require_parsers(nlp)[-1]]
        for number, other in enumerate(others, 2):
            voters.append(add_parser(nlp, other, f"teacher_{number}"))
        nlp.add_pipe("depkit_voter", "teachers", config={"parsers": dict.fromkeys(voters, 1.0)})
    return nlp


def add_parser(
    nlp: Language,
    source: Language,
    name: str,
    settings: dict[str, Any] | None = None,
    after: str | None = None,
) -> str:
    """Add a copy of the main parser of `source`. By default it keeps its trees to itself."""
    original = main_parser(source)
    for upstream, pipe in source.pipeline:
        if original in getattr(pipe, "listening_components", []):
            source.replace_listeners(upstream, original, ["model.tok2vec"])
    if name in nlp.component_names:
        nlp.remove_pipe(name)
    config = source.config.interpolate()["components"][original]
    config |= {"set_tree": False, "revises": None, **(settings or {})}
    after = after or require_parsers(nlp)[-1]
    second = nlp.add_pipe(config.pop("factory"), name, config=config, after=after)
    assert isinstance(second, Parser)
    second.set_state(*source.get_pipe(original).get_state())  # type: ignore[attr-defined]
    carry_credits(source.meta, nlp.meta)
    if any(node.name == "static_vectors" for node in second.model.walk()):
        share_vectors(nlp, source)
    return name


def share_vectors(nlp: Language, source: Language) -> None:
    own, wanted = nlp.vocab.vectors, source.vocab.vectors
    if not own.size:
        own = nlp.vocab.vectors = Vectors(strings=nlp.vocab.strings, mode=wanted.mode)
        own.from_bytes(wanted.to_bytes(exclude=["strings"]))
    elif own != wanted:
        raise DepkitError(
            "The second opinion reads static vectors, and the pipeline has different ones. "
            "A pipeline can hold only one table."
        )
