"""Chinese."""

from pathlib import Path

from ..language import LanguageData
from .restyling import STYLES
from .trees import simplify_tree

CHARACTERS = Path(__file__).with_name("characters.txt")
TRADITIONAL, SIMPLIFIED = CHARACTERS.read_text(encoding="utf-8").splitlines()[-2:]

DATA = LanguageData(
    stops="。！？.!?",
    saying=["说", "问", "回答", "说道", "问道", "答道", "喊道", "叫道"],
    standard_characters=dict(zip(map(ord, TRADITIONAL), SIMPLIFIED, strict=True)),
    fact_schemes=("ud",),
    simplify_tree=simplify_tree,
    styles=STYLES,
)
