"""Adapts a pipeline's tokenizer to a treebank, one kind of change at a time."""

from collections.abc import Sequence

from spacy.language import Language

from ..formats.sentence import Sentence
from ..terminal import tell
from .affixes import learn_enclitics, learn_hyphenated_affixes, learn_proclitics
from .english import ENGLISH
from .marks import learn_marks
from .passages import read_passages, words_f1
from .punctuation import CONVENTIONS
from .rules import Rules
from .search import Learner, Search
from .special_cases import learn_doubtful_abbreviations, learn_special_cases
from .tokenizer import NAME

# From the general to the particular: each learns from the errors that those before it leave.
LEARNERS: list[Learner] = [
    learn_marks,
    lambda attempts: CONVENTIONS,
    learn_proclitics,
    learn_enclitics,
    learn_hyphenated_affixes,
    learn_special_cases,
    learn_doubtful_abbreviations,
]


def adapt_tokenizer(
    nlp: Language, train_sentences: Sequence[Sentence], dev_sentences: Sequence[Sentence]
) -> None:
    """Make the tokenizer follow the treebank's `# text` lines, if that finds more dev words.

    English starts from its own rules, each kind of which stays unless dev is worse for it.
    """
    rules = Rules.of(nlp.tokenizer)
    if rules is None:
        tell("Kept the tokenizer: only spaCy's rule tokenizer can be adapted.")
        return
    train, dev = read_passages(train_sentences), read_passages(dev_sentences)
    if not train or not dev:
        tell("Kept the tokenizer: adapting it takes `# text` lines in the training and dev data.")
        return
    search = Search(rules, train, dev)
    before = words_f1(search.dev)
    search.assume(ENGLISH if nlp.lang == "en" else [])
    rules, kept, after = search.rules, list(search.kept), words_f1(search.dev)
    search.learn(LEARNERS)
    if words_f1(search.dev) > after:
        rules, kept, after = search.rules, search.kept, words_f1(search.dev)
    if not kept:
        tell(f"Kept the tokenizer: dev words F1 is {before:.2f}, and {after:.2f} when adapted.")
        return
    nlp.tokenizer = rules.build(nlp.vocab)
    nlp.config["nlp"]["tokenizer"] = {"@tokenizers": NAME}
    tell(f"Adapted the tokenizer: dev words F1 {before:.2f} to {after:.2f}, by {', '.join(kept)}.")
