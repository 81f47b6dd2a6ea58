"""Adapts a pipeline's tokenizer to a treebank, one kind of change at a time."""

import re
from collections.abc import Sequence

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.vocab import Vocab

from ..formats.sentence import Sentence
from ..progress import tell
from .affixes import learn_enclitics, learn_hyphenated_affixes, learn_proclitics
from .english import ENGLISH
from .marks import learn_marks
from .passages import Attempt, Passage, attempt, read_passages, words_f1
from .punctuation import CONVENTIONS
from .rules import Change, Rules
from .special_cases import learn_doubtful_abbreviations, learn_special_cases
from .tokenizer import NAME

# From the general to the particular: each learns from the errors that those before it leave.
LEARNERS = [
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
    search = Search(rules, dev)
    before = words_f1(search.dev)
    if nlp.lang == "en":
        for change in ENGLISH:
            search.try_on_dev(change)
    start = search.rules, list(search.kept), words_f1(search.dev)
    search.learn(train)
    learned = search.rules, search.kept, words_f1(search.dev)
    # A tie goes to the first, so what was learned has to improve on the start.
    rules, kept, after = max(start, learned, key=lambda outcome: outcome[2])
    if not kept:
        tell(f"Kept the tokenizer: dev words F1 is {before:.2f}, and {after:.2f} when adapted.")
        return
    nlp.tokenizer = rules.build(nlp.vocab)
    nlp.config["nlp"]["tokenizer"] = {"@tokenizers": NAME}
    tell(f"Adapted the tokenizer: dev words F1 {before:.2f} to {after:.2f}, by {', '.join(kept)}.")


class Search:
    """Greedy search. It holds the rules so far, and their attempts at the dev passages."""

    def __init__(self, rules: Rules, dev: Sequence[Passage]) -> None:
        # The pipeline's own would save every word that it has seen.
        self.vocab = Vocab()
        self.rules = rules
        self.kept: list[str] = []
        self.dev = attempt_all(rules.build(self.vocab), dev)

    def try_on_dev(self, change: Change, tokenizer: Tokenizer | None = None) -> bool:
        """Keep the change unless it makes dev worse."""
        rules = change.apply(self.rules)
        dev = retry(tokenizer or rules.build(self.vocab), self.dev, change.scope)
        if words_f1(dev) < words_f1(self.dev):
            return False
        self.rules, self.dev = rules, dev
        self.kept.append(change.name)
        return True

    def learn(self, passages: Sequence[Passage]) -> None:
        """Keep each proposal that makes the training passages better, and dev no worse."""
        train = attempt_all(self.rules.build(self.vocab), passages)
        for learner in LEARNERS:
            for change in learner(train):
                if change.name in self.kept:
                    continue
                tokenizer = change.apply(self.rules).build(self.vocab)
                retried = retry(tokenizer, train, change.scope)
                if words_f1(retried) > words_f1(train) and self.try_on_dev(change, tokenizer):
                    train = retried


def attempt_all(tokenizer: Tokenizer, passages: Sequence[Passage]) -> list[Attempt]:
    return [attempt(tokenizer, passage) for passage in passages]


def retry(tokenizer: Tokenizer, attempts: Sequence[Attempt], scope: str) -> list[Attempt]:
    search = re.compile(scope).search
    return [
        attempt(tokenizer, old.passage) if search(old.passage.text) else old for old in attempts
    ]
