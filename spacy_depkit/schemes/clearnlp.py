"""ClearNLP's labels, which spaCy's English pipelines have."""

from .scheme import Scheme, labels

CLEARNLP = Scheme(
    "clearnlp",
    "the ClearNLP scheme of en_core_web",
    labels(
        "acl acomp advcl advmod agent amod appos attr aux auxpass case cc ccomp compound conj "
        "csubj csubjpass dative dep det dobj expl intj mark meta neg nmod npadvmod nsubj "
        "nsubjpass nummod oprd parataxis pcomp pobj poss preconj predet prep prt punct quantmod "
        "relcl xcomp"
    ),
)
