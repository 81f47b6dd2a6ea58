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
needs_hub = pytest.mark.skipif(not os.environ.get("DEPKIT_HUB"), reason="DEPKIT_HUB is not set")


def treebank_folder(name):
    """A real treebank, from the folder that DEPKIT_TREEBANKS names."""
    if not os.environ.get("DEPKIT_TREEBANKS"):
        pytest.skip("DEPKIT_TREEBANKS is not set")
    return Path(os.environ["DEPKIT_TREEBANKS"]) / name


def treebank(name, split):
    return treebank_folder(name) / f"{name}-ud-{split}.conllu"


def tiny_settings(config="graph", steps=150):
    """Values for a shipped config, with which it learns the sample in a few seconds."""
    encoder, _, parser = config.rpartition("_")
    model = f"components.depkit_{parser}_parser.model"
    shared = {
        f"{model}.{'arc' if parser == 'graph' else 'state'}_width": 32,
        f"{model}.label_width": 32,
        "training.optimizer.learn_rate.initial_rate": 0.01 if encoder else 0.02,
        # A pretrained encoder also masks words at this rate.
        "training.dropout": 0.02 if encoder == "transformer" else 0.1,
        "training.max_epochs": 80,
        "training.max_steps": steps,
    }
    if encoder:
        return shared | {
            "training.batcher.size": 150,
            f"components.depkit_{parser}_parser.tag_weight": 1.0,
        }
    sizes = {"width": 64, "depth": 1, "embed_width": 32, "embed_rows": 1500}
    sizes = {f"{model}.tok2vec.{name}": size for name, size in sizes.items()}
    return shared | sizes | {"training.batcher.batcher.size": 150}


def on_transformer(*values):
    return pytest.param(*values, marks=pytest.mark.transformer)


def save_tiny_encoder(folder, kind="roberta", seed=0):
    """A transformer with random weights, a short window, and word pieces for the sample."""
    import torch
    import transformers
    from tokenizers import Tokenizer, models, pre_tokenizers, processors, trainers

    special = ["<s>", "<pad>", "</s>", "<unk>"]
    tokenizer = Tokenizer(models.BPE(unk_token="<unk>"))
    tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel()
    tokenizer.post_processor = processors.RobertaProcessing(("</s>", 2), ("<s>", 0))
    words = [line.split("\t")[1] for line in TRAIN.read_text().splitlines() if "\t" in line]
    tokenizer.train_from_iterator(words, trainers.BpeTrainer(special_tokens=special))
    wrapped = transformers.PreTrainedTokenizerFast(tokenizer_object=tokenizer, pad_token="<pad>")
    wrapped.save_pretrained(folder)
    sizes = {"hidden_size": 64, "num_attention_heads": 4, "num_hidden_layers": 2}
    sizes |= {"intermediate_size" if kind != "distilbert" else "hidden_dim": 64}
    config = transformers.AutoConfig.for_model(
        kind, vocab_size=len(wrapped), max_position_embeddings=66, pad_token_id=1, **sizes
    )
    torch.manual_seed(seed)
    transformers.AutoModel.from_config(config).save_pretrained(folder)
    return folder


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


def in_any_batch(nlp, found):
    """What `arcs` must equal in another batch. PyTorch's products can move the last digits."""
    if "Transformer" not in str(nlp.config["components"]):
        return found
    return [(*arc[:3], pytest.approx(arc[3], abs=1e-3)) for arc in found]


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
