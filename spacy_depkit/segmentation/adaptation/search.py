"""Greedy search for the rules that best fit a treebank."""

import re
from collections.abc import Callable, Iterable, Sequence

from spacy.vocab import Vocab

from ...lang.rules import LETTER, Change, Rules
from ..tokenizer import TreebankTokenizer, build_tokenizer
from .gold_texts import Attempt, GoldText, attempt, errors

Learner = Callable[[Sequence[Attempt]], Iterable[Change]]
LETTERS = re.compile(f"{LETTER}+")


class RuleSearch:
    """The rules so far, the names of the changes that made them, and their attempts at dev."""

    def __init__(self, rules: Rules, train: Sequence[GoldText], dev: Sequence[GoldText]) -> None:
        # The pipeline's own Vocab would be saved with every word of the treebank.
        self.vocab = Vocab()
        self.seen = {word for gold in (*train, *dev) for word in LETTERS.findall(gold.text)}
        self.rules = rules
        self.kept: list[str] = []
        self.train = train
        self.dev = attempt_all(self.build(rules), dev)

    def assume(self, changes: Iterable[Change]) -> None:
        """Keep each change unless it makes dev worse."""
        for change in changes:
            rules = change.apply(self.rules)
            dev = retry(self.build(rules), self.dev, change.scope)
            if errors(dev) <= errors(self.dev):
                self.rules, self.dev = rules, dev
                self.kept.append(change.name)

    def learn(self, learners: Iterable[Learner]) -> None:
        """Keep each proposal that makes the training text better, and dev no worse."""
        train = attempt_all(self.build(self.rules), self.train)
        for learner in learners:
            for change in learner(train):
                if change.name in self.kept:
                    continue
                rules = change.apply(self.rules)
                tokenizer = self.build(rules)
                dev = retry(tokenizer, self.dev, change.scope)
                if errors(dev) > errors(self.dev):
                    continue
                retried = retry(tokenizer, train, change.scope)
                if errors(retried) < errors(train):
                    self.rules, self.dev, train = rules, dev, retried
                    self.kept.append(change.name)

    def build(self, rules: Rules) -> TreebankTokenizer:
        """Most of the cost is in special cases, so it leaves out those that the text lacks."""
        cases = rules.special_cases
        unseen = (text for text in cases if not self.seen.issuperset(LETTERS.findall(text)))
        return build_tokenizer(rules.without_cases(unseen), self.vocab)


def attempt_all(tokenizer: TreebankTokenizer, gold_texts: Iterable[GoldText]) -> list[Attempt]:
    return [attempt(tokenizer, gold) for gold in gold_texts]


def retry(tokenizer: TreebankTokenizer, attempts: Iterable[Attempt], scope: str) -> list[Attempt]:
    """Attempt again the texts that match `scope`."""
    matches = re.compile(scope).search
    return [attempt(tokenizer, a.gold) if matches(a.gold.text) else a for a in attempts]
