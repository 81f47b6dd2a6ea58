"""Label schemes: what a tree's labels mean. A parser works out its own once, and saves it."""

from collections.abc import Iterable

from .clearnlp import CLEARNLP
from .scheme import Scheme, base_label, labels
from .ud import UD, UD_1

TIGER = Scheme(
    "tiger",
    "the TIGER scheme of de_core_news",
    labels(
        "ac adc ag ams app avc cc cd cj cm cp cvc da dep dm ep ju mnr mo ng nk nmc oa oc og op par "
        "pd pg ph pm pnc punct rc re rs sb sbp svp uc vo"
    ),
)
OTHER = Scheme("other", "a label scheme of its own")
# Of schemes that fit equally well, the first counts.
SCHEMES = {scheme.name: scheme for scheme in (UD, UD_1, CLEARNLP, TIGER, OTHER)}
# The languages in which spaCy's own pipelines and noun chunks do not use UD.
SPACY_SCHEMES = {"en": CLEARNLP, "de": TIGER}
# A treebank may add a few labels to its scheme's.
MIN_SHARE = 0.8
ROOTS = {"", "root", "ROOT"}


def infer_scheme(found: Iterable[str], lang: str = "") -> Scheme:
    """The scheme that has most of these labels. After UD, spaCy's for `lang` is the likeliest."""
    bases = set(map(base_label, found)) - ROOTS
    candidates = UD, SPACY_SCHEMES.get(lang, UD), *SCHEMES.values()
    best = max(candidates, key=lambda scheme: len(bases & scheme.labels))
    return best if len(bases & best.labels) >= MIN_SHARE * len(bases) else OTHER


def foreign_labels(found: Iterable[str], scheme: Scheme, own: Iterable[str]) -> list[str]:
    """Those that are neither the scheme's nor, but for a subtype, among a parser's own."""
    known = scheme.labels | set(map(base_label, own)) | ROOTS
    return [label for label in found if base_label(label) not in known]
