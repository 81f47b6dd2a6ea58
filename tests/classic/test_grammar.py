import math
import random
from itertools import product

import pytest
import spacy
from helpers import treebank_folder

from spacy_depkit import DepkitError, Grammar, read_brackets
from spacy_depkit.classic.phrases.grammar import Word

TELESCOPE = """
# A prepositional phrase goes with the verb or with the noun.
S -> NP VP
VP -> V NP [0.6] | VP PP [0.4]
NP -> 'I' [0.3] | Det N [0.6] | NP PP [0.1]
PP -> 'with' NP
V -> 'saw'
Det -> 'the'
N -> 'man' | "telescope"
"""


def random_grammar(seed):
    draw, symbols = random.Random(seed), ["A", "B", "C", Word("x"), Word("y")]
    parts = (tuple(draw.choices(symbols, k=draw.choice([1, 1, 2, 2, 3, 4]))) for _ in range(12))
    return Grammar({("ABC"[i % 3], p): draw.random() + 0.05 for i, p in enumerate(parts)}, "A")


def derivations(grammar, parts, words, above=()):
    """The probability of every derivation that has no cycle of unary rules."""
    first, *rest = parts
    if rest:
        for split in range(1, len(words) - len(rest) + 1):
            left = list(derivations(grammar, [first], words[:split]))
            right = derivations(grammar, rest, words[split:]) if left else []
            yield from (a * b for a, b in product(left, right))
    elif isinstance(first, Word):
        yield from [1.0] if words == (first.text,) else []
    elif first not in above:
        for (category, own), probability in grammar.rules.items():
            below = derivations(grammar, own, words, (*above, first)) if category == first else []
            yield from (probability * p for p in below)


def probability_of(grammar, tree):
    def parts(phrase):
        return tuple(Word(c) if isinstance(c, str) else c.category for c in phrase.children)

    return math.prod(grammar.rules[phrase.category, parts(phrase)] for phrase in tree.phrases())


def test_cky_equals_brute_force():
    outcomes = []
    for grammar in map(random_grammar, range(25)):
        for words in (words for n in range(1, 5) for words in product("xy", repeat=n)):
            best = max(derivations(grammar, ["A"], words), default=0)
            outcomes.append(grammar.recognizes(words))
            assert outcomes[-1] == (best > 0)
            if best:
                tree, score = grammar.parse(words)
                assert tuple(tree.words) == words
                assert math.exp(score) == pytest.approx(best) == probability_of(grammar, tree)
    assert 100 < sum(outcomes) < len(outcomes) - 100


def test_a_written_grammar():
    grammar = Grammar.from_text(TELESCOPE)
    tree, _ = grammar.parse(["I", "saw", "the", "man", "with", "the", "telescope"])
    assert str(tree) == (
        "(S (NP I) (VP (VP (V saw) (NP (Det the) (N man))) (PP with (NP (Det the) (N telescope)))))"
    )
    assert not any(map(grammar.recognizes, [[], ["saw", "I"], ["I", "saw", "the", "moon"]]))
    assert grammar.parse(spacy.blank("en")("I saw the man with the telescope"))[0] == tree


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("S -> 'a'\nS 'b'", "line 2: a rule is"),
        ("S -> 'a' [0]", "line 1: the weight"),
        ("S -> 'a' |", "at least one part"),
        ("S -> dog", "no rule for dog"),
        ("", "no rules"),
    ],
)
def test_a_bad_grammar_is_explained(text, cause):
    with pytest.raises(DepkitError, match=cause):
        Grammar.from_text(text)


def test_a_grammar_is_read_off_trees_by_relative_frequency(tmp_path):
    (path := tmp_path / "a.ptb").write_text(
        "(S (NP-SBJ (N dogs)) (V bark)) (S (NP (N dogs)) (V chase) (NP (A small) (N cats)))"
    )
    grammar = Grammar.from_trees(read_brackets(path))
    assert grammar.rules["NP", ("N",)] == pytest.approx(2 / 3)
    assert grammar.recognizes(["small", "dogs", "bark"]) and not grammar.recognizes(["dogs", "nap"])
    open_grammar = Grammar.from_trees(read_brackets(path), open_vocabulary=True)
    assert str(open_grammar.parse(["dogs", "nap"])[0]) == "(TOP (S (NP (N dogs)) (V nap)))"


def test_a_real_treebanks_grammar_finds_trees_at_least_as_likely_as_its_own():
    files = sorted(treebank_folder("en_brackets").glob("*.ptb"))
    trees = [tree for file in files for tree in read_brackets(file)]
    grammar = Grammar.from_trees(trees)
    for tree in [tree for tree in trees if len(tree.words) <= 12][:15]:
        own = grammar.rules["TOP", (tree.category,)] * probability_of(grammar, tree)
        assert grammar.parse(tree.words)[1] >= math.log(own) - 1e-9
