"""Picks the family and the class of Parser that a model and its settings call for."""

from spacy.language import Language
from thinc.api import Model

from ..classic.linear.family import LINEAR
from ..classic.linear.table import is_linear
from ..parsing.families import NEURAL, Family
from ..parsing.tree_finder import HeadSearch
from .cascade import Reviser
from .classic_parser import ClassicParser
from .parser import Parser, ParserSettings


class ClassicReviser(Reviser, ClassicParser):
    pass


def family_of(model: Model) -> Family:
    return LINEAR if is_linear(model) else NEURAL


def make_parser(
    nlp: Language, name: str, model: Model, search: HeadSearch, settings: ParserSettings
) -> Parser:
    builds_on = settings.stacked_on or settings.joint_with
    if is_linear(model) or builds_on or settings.max_updates is not None:
        kind: type[Parser] = ClassicReviser if settings.revises else ClassicParser
    else:
        kind = Reviser if settings.revises else Parser
    return kind(nlp, name, model, search, settings)
