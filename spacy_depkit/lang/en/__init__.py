"""English."""

from ..language import LanguageData
from .abbreviations import UNFINISHED
from .foreign import foreign_odds
from .lemmas import find_lemma
from .restyling import SAYING, STYLES
from .tokens import TOKEN_RULES
from .trees import simplify_tree

DATA = LanguageData(
    token_rules=TOKEN_RULES,
    unfinished=UNFINISHED,
    saying=SAYING,
    denying=("Neither", "No", "Nobody", "None", "never", "nothing"),
    find_lemma=find_lemma,
    never_capitalized=("NOUN", "VERB"),
    foreign_odds=foreign_odds,
    chunks_end_at_noun=True,
    fact_schemes=("ud", "ud1", "clearnlp"),
    simplify_tree=simplify_tree,
    styles=STYLES,
)
