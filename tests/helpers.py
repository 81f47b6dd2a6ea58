"""What several test modules share."""

import os
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import strategies as st

CHECKOUT = Path(__file__).parent.parent
TRAIN, DEV, TEST = (
    CHECKOUT / "assets" / "sample" / f"en_sample-ud-{split}.conllu"
    for split in ("train", "dev", "test")
)
TEXT = "The baker opened the small shop at dawn. My sister keeps three goats. We like tea."


def treebank_folder(name):
    """A real treebank, from the folder that DEPKIT_TREEBANKS names."""
    if not os.environ.get("DEPKIT_TREEBANKS"):
        pytest.skip("DEPKIT_TREEBANKS is not set")
    return Path(os.environ["DEPKIT_TREEBANKS"]) / name


def treebank(name, split):
    return treebank_folder(name) / f"{name}-ud-{split}.conllu"


def tiny_settings(parser="graph", steps=150):
    """Config values for a network that learns the sample in a few seconds."""
    model = f"components.depkit_{parser}_parser.model"
    return {
        f"{model}.tok2vec.width": 64,
        f"{model}.tok2vec.depth": 1,
        f"{model}.tok2vec.embed_width": 32,
        f"{model}.tok2vec.embed_rows": 1500,
        f"{model}.{'arc' if parser == 'graph' else 'state'}_width": 32,
        f"{model}.label_width": 32,
        "training.batcher.batcher.size": 150,
        "training.optimizer.learn_rate.initial_rate": 0.02,
        "training.dropout": 0.1,
        "training.max_steps": steps,
    }


def as_options(settings):
    return [str(part) for name, value in settings.items() for part in (f"--{name}", value)]


def ancestors(heads, word):
    found = [word]
    for _ in heads:
        found.append(heads[found[-1]])
    return found


def is_tree(heads):
    tops = {ancestors(heads, word)[-1] for word in range(len(heads))}
    return len(tops) == 1 and all(heads[top] == top for top in tops)


def is_projective(heads):
    return all(
        head in ancestors(heads, between)
        for word, head in enumerate(heads)
        for between in range(min(word, head), max(word, head))
    )


@cache
def all_trees(n, projective):
    trees = filter(is_tree, product(range(n), repeat=n))
    return np.array([tree for tree in trees if not projective or is_projective(tree)])


@st.composite
def trees(draw, max_words=14):
    """Trees of any shape, most of them with crossing arcs."""
    order = draw(st.permutations(range(draw(st.integers(1, max_words)))))
    heads = np.zeros(len(order), dtype=np.intp)
    for rank, word in enumerate(order):
        heads[word] = order[draw(st.integers(0, max(rank - 1, 0)))]
    return heads


def arcs(tokens):
    """What a parser wrote, in a form that does not depend on where the tokens are."""
    return [(t.text, t.head.text, t.dep_, t._.dep_confidence) for t in tokens if not t.is_space]


def assert_valid(doc):
    """Every sentence is one tree, and every token has its probabilities."""
    assert doc._.dep_heads == [token.head.i for token in doc]
    assert doc._.dep_labels == [token.dep_ for token in doc]
    for sentence in doc.sents:
        heads = np.array([token.head.i - sentence.start for token in sentence])
        assert heads.min() >= 0 and heads.max() < len(sentence)
        assert [t.dep_ == "ROOT" for t in sentence] == [t.head == t for t in sentence]
        (root,) = np.flatnonzero(heads == np.arange(len(heads)))
        for _ in range(len(heads).bit_length()):
            heads = heads[heads]
        assert (heads == root).all()
    for token, confidence in zip(doc, doc._.dep_confidence, strict=True):
        assert type(confidence) is float
        assert 0 <= confidence <= token._.head_confidence <= 1


def conllu(*sentences):
    """CoNLL-U from sentences written like `Dogs/2/nsubj bark/0/root`."""
    blocks = []
    for sentence in sentences:
        words = enumerate((word.rsplit("/", 2) for word in sentence.split(" ")), 1)
        blocks += [f"{i}\t{f}\t_\t_\t_\t_\t{h}\t{label}\t_\t_\n" for i, (f, h, label) in words]
        blocks.append("\n")
    return "".join(blocks)
