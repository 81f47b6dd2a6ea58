"""How a component finds the pipeline that it runs in, for the little that a Doc cannot tell.

Components pass parses on through the Doc. They ask the pipeline only for their own name there, for
the weights of another component, and to run the steps before them on a Doc of their own.
"""

import inspect
import weakref
from typing import Any

from spacy.language import Language
from spacy.pipeline import DependencyParser, Pipe
from spacy.tokens import Doc


class Pipelines:
    """The pipeline that made a component, and those still alive that have sourced it."""

    def __init__(self, home: Language) -> None:
        self.home, self._joined = home, [weakref.ref(home)]

    def add(self, nlp: Language) -> None:
        self._joined = [weakref.ref(nlp), *(r for r in self._joined if r() not in (None, nlp))]

    def latest_first(self) -> list[Language]:
        return [nlp for reference in self._joined if (nlp := reference()) is not None]

    def __getstate__(self) -> tuple[Language, list[Language]]:
        return self.home, self.latest_first()

    def __setstate__(self, state: tuple[Language, list[Language]]) -> None:
        self.home, self._joined = state[0], list(map(weakref.ref, state[1]))


class PipelineMember:
    """Sourcing puts one and the same object into several pipelines, perhaps under several names.
    A Doc's Vocab tells which of them is running."""

    pipelines: Pipelines

    @property
    def name(self) -> str:
        return Pipe.name.__get__(self)  # type: ignore[attr-defined]

    @name.setter
    def name(self, name: str) -> None:
        Pipe.name.__set__(self, name)  # type: ignore[attr-defined]
        # spaCy has no hook for sourcing. All that a pipeline does to a component is to name it.
        frame: Any = inspect.currentframe()
        if isinstance(caller := frame.f_back.f_locals.get("self"), Language):
            self.join(caller)

    def join(self, nlp: Language) -> None:
        self.pipelines.add(nlp)

    def pipeline_of(self, doc: Doc | None = None) -> Language:
        """The pipeline that is processing the Doc, or else the latest."""
        return self._place(doc)[0]

    def name_for(self, doc: Doc) -> str:
        return self._place(doc)[1]

    def _place(self, doc: Doc | None) -> tuple[Language, str]:
        vocab = None if doc is None else doc.vocab
        for nlp in sorted(self.pipelines.latest_first(), key=lambda p: p.vocab is not vocab):
            if find_pipe(nlp, self.name) is self:
                return nlp, self.name
            for name, component in nlp.components:
                if component is self:
                    return nlp, name
        return self.pipelines.home, self.name


def find_pipe(nlp: Language, name: str | None) -> Any:
    """The component, enabled or not, or None. This is far quicker than `nlp.components`."""
    try:
        return nlp.get_pipe(name or "")
    except KeyError:
        return None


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


def scorer_of(nlp: Language, parser: str) -> object:
    """The first scorer, enabled or not, that reads this parser's parse."""
    for _, component in nlp.components:
        if getattr(component, "scored_parser", lambda _: None)(nlp) == parser:
            return component
    return None


def run_upstream(nlp: Language, listeners: list[Any], doc: Doc) -> None:
    """Run the components whose output these layers hand on."""
    for _, component in nlp.components:
        if any(listener in getattr(component, "listeners", ()) for listener in listeners):
            component(doc)
