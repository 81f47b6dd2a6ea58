"""Adapts a pipeline's tokenizer to a treebank, one kind of change at a time."""

from collections.abc import Sequence

from spacy.language import Language

from ...formats.sentence import Sentence
from ...lang import language_data
from ...lang.punctuation import CONVENTIONS
from ...segmentation.tokenizer import build_tokenizer, rules_of
from ...util.terminal import tell
from ..tokenizer import NAME
from .affixes import learn_enclitics, learn_hyphenated_affixes, learn_proclitics
from .gold_texts import read_gold_texts, words_f1
from .marks import learn_marks
from .search import Learner, RuleSearch
from .special_cases import learn_doubtful_abbreviations, learn_special_cases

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

    A language may start from rules of its own, each kind of which stays unless dev is worse for it.
    """
    rules = rules_of(nlp.tokenizer)
    if rules is None:
        tell("Kept the tokenizer: only spaCy's rule tokenizer can be adapted.")
        return
    train, dev = read_gold_texts(train_sentences), read_gold_texts(dev_sentences)
    if not train or not dev:
        tell("Kept the tokenizer: adapting it takes `# text` lines in the training and dev data.")
        return
    search = RuleSearch(rules, train, dev)
    before = words_f1(search.dev)
    search.assume(language_data(nlp.lang).token_rules)
    rules, kept, after = search.rules, list(search.kept), words_f1(search.dev)
    search.learn(LEARNERS)
    if words_f1(search.dev) > after:
        rules, kept, after = search.rules, search.kept, words_f1(search.dev)
    if not kept:
        tell(f"Kept the tokenizer: dev words F1 is {before:.2f}, and {after:.2f} when adapted.")
        return
    nlp.tokenizer = build_tokenizer(rules, nlp.vocab)
    nlp.config["nlp"]["tokenizer"] = {"@tokenizers": NAME}
    tell(f"Adapted the tokenizer: dev words F1 {before:.2f} to {after:.2f}, by {', '.join(kept)}.")
