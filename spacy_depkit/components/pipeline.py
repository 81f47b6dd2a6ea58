"""Questions about the parsers of a pipeline, ours and spaCy's."""

from spacy.language import Language
from spacy.pipeline import DependencyParser


def parsers_before(nlp: Language, before: object = None) -> list[str]:
    """The names of the enabled components that make a parse, ahead of a component or in all."""
    names = []
    for name, component in nlp.components:
        if component is before:
            break
        is_parser = isinstance(component, DependencyParser) or hasattr(component, "set_tree")
        if is_parser and name not in nlp.disabled:
            names.append(name)
    return names


def last_tree_setter(nlp: Language, before: object = None) -> str | None:
    names = reversed(parsers_before(nlp, before))
    return next((name for name in names if getattr(nlp.get_pipe(name), "set_tree", True)), None)
