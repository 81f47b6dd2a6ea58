"""Adapts a pipeline's tokenizer to a treebank, one kind of change at a time."""

from collections.abc import Sequence

from spacy.language import Language

from ...formats.sentence import Sentence
from ...lang import language_data
from ...lang.punctuation import CONVENTIONS
from ...lang.rules import Change
from ...util.terminal import tell
from ..cut_doubts import CutDoubts
from ..multiword import Expansions
from ..tokenizer import NAME, build_tokenizer, rules_of
from .affixes import (
    learn_enclitics,
    learn_hyphenated_affixes,
    learn_proclitics,
    splitting_enclitics,
)
from .gold_texts import judged_contexts, read_gold_texts, syntactic_f1, words_f1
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
# With more words than this from one space to the next, rules have nothing to work from.
MAX_UNSPACED_WORDS = 2.5


def adapt_tokenizer(
    nlp: Language,
    train_sentences: Sequence[Sentence],
    dev_sentences: Sequence[Sentence],
    assumed: Sequence[Change] = (),
) -> float | None:
    """Make the tokenizer follow the treebank's `# text` lines, if that finds more dev words.

    Return its words F1 on dev, unless it cannot be adapted.
    """
    rules = rules_of(nlp.tokenizer)
    if rules is None:
        tell("Kept the tokenizer: only spaCy's rule tokenizer can be adapted.")
        return None
    train, dev = read_gold_texts(train_sentences), read_gold_texts(dev_sentences)
    if not train or not dev:
        tell("Kept the tokenizer: adapting it takes `# text` lines in the training and dev data.")
        return None
    search = RuleSearch(rules, train, dev)
    before = words_f1(search.dev)
    n_words = sum(gold.text[start].isalpha() for gold in dev for start, _ in gold.words)
    if n_words > MAX_UNSPACED_WORDS * sum(len(gold.text[: gold.end].split()) for gold in dev):
        return before
    # These need no evidence: each kind stays unless dev is worse.
    own = language_data(nlp.lang)
    search.assume([*own.token_rules, *assumed])
    rules, kept, after = search.rules, list(search.kept), words_f1(search.dev)
    listed = [splitting_enclitics("pronouns", f"(?i:{own.enclitics})")] if own.enclitics else []
    search.learn([*LEARNERS, lambda attempts: listed])
    if words_f1(search.dev) > after:
        rules, kept, after = search.rules, search.kept, words_f1(search.dev)
    if kept:
        kinds = ", ".join(kept)
        tell(f"Adapted the tokenizer: dev words F1 {before:.2f} to {after:.2f}, by {kinds}.")
    else:
        tell(f"Kept the tokenizer's rules: dev words F1 is {before:.2f}, and no change adds to it.")
    nlp.tokenizer = tokenizer = build_tokenizer(rules, nlp.vocab)
    nlp.config["nlp"]["tokenizer"] = {"@tokenizers": NAME}
    # The search's own Vocab takes the treebank's words, and the pipeline's stays small.
    trial = search.build(rules)
    tokenizer.doubts = CutDoubts.learn(judged_contexts(trial, train))
    tokenizer.expansions = trial.expansions = Expansions.learn(train_sentences)
    return syntactic_f1(trial, dev)
