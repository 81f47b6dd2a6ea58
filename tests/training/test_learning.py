"""Training through spaCy's own API: other encoders, partial annotation, misaligned tokens."""

import random

import numpy as np
import pytest
import spacy
from helpers import DEV, TEXT, TRAIN, arcs, assert_valid, conllu, is_tree, tiny_settings
from spacy.cli.train import train as spacy_train
from spacy.tokens import Doc
from spacy.training import Example
from thinc.api import Adam

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.parsing.gold import align_gold
from spacy_depkit.training.calibrate import calibrate
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.grafting import create_grafting_batcher

OWN = {
    "@architectures": "spacy-depkit.BiLSTMTok2Vec.v1",
    "width": 64,
    "depth": 1,
    "embed_width": 32,
    "embed_rows": 1500,
}
CNN = {
    "@architectures": "spacy.HashEmbedCNN.v2",
    "width": 64,
    "depth": 2,
    "embed_size": 300,
    "window_size": 1,
    "maxout_pieces": 2,
    "subword_features": True,
    "pretrained_vectors": None,
}
LISTENER = {"@architectures": "spacy.Tok2VecListener.v1", "width": 64, "upstream": "*"}


def add_parser(nlp, kind, tok2vec=OWN, **settings):
    nlp.add_pipe(f"depkit_{kind}_parser", config={"model": {"tok2vec": tok2vec}, **settings})
    return nlp


def read(nlp, path=TRAIN, **options):
    return list(create_conllu_corpus(path, **options)(nlp))


def learn(nlp, examples, steps=80):
    nlp.initialize(lambda: examples)
    optimizer = Adam(0.01)
    for _ in range(steps):
        nlp.update(random.sample(examples, min(3, len(examples))), sgd=optimizer)
    return nlp


def training_las(nlp, key="dep_las"):
    return nlp.evaluate(read(nlp, gold_sentences=True))[key]


@pytest.mark.parametrize(
    ("system", "oracle"),
    [
        ("arc-standard", "static"),
        ("arc-eager", "static"),
        ("arc-eager", "dynamic"),
        ("arc-hybrid", "static"),
        ("arc-hybrid", "dynamic"),
        ("swap", "static"),
    ],
)
def test_every_system_learns_the_sample_with_its_crossing_arc(system, oracle):
    nlp = add_parser(spacy.blank("xx"), "transition", system=system, oracle=oracle)
    learn(nlp, read(nlp), 120)
    assert training_las(nlp) > 0.95
    mends = nlp("A man arrived who mends clocks.")[4]
    assert (mends.head.text, mends.dep_) == ("man", "acl:relcl")


def test_spacys_encoder_with_static_vectors(kind):
    nlp = spacy.blank("xx")
    for word in {form for sentence in read_conllu(TRAIN) for form in sentence.forms}:
        nlp.vocab.set_vector(word, np.random.normal(size=8).astype("f"))
    learn(add_parser(nlp, kind, CNN | {"pretrained_vectors": True}), read(nlp))
    assert training_las(nlp) > 0.9
    assert arcs(nlp(TEXT.replace(" ", "\n", 3))) == arcs(nlp(TEXT))


def test_k_best_runs_the_tok2vec_that_the_parser_listens_to(kind):
    nlp = spacy.blank("xx")
    nlp.add_pipe("tok2vec", config={"model": OWN})
    learn(add_parser(nlp, kind, LISTENER), read(nlp))
    texts = ["The train stopped suddenly.", "Book me the morning flight"]
    best = [nlp.pipeline[1][1].k_best(nlp.make_doc(text), 1)[0].heads for text in texts]
    assert best == [nlp(text)._.dep_heads for text in texts] and best[0] != best[1]


@pytest.mark.parametrize("encoder", [OWN, CNN], ids=["own", "spacy"])
def test_both_parsers_share_one_encoder(encoder, tmp_path):
    nlp = spacy.blank("xx")
    nlp.add_pipe("tok2vec", config={"model": encoder})
    add_parser(nlp, "graph", LISTENER)
    add_parser(nlp, "transition", LISTENER, set_tree=False)
    learn(nlp, read(nlp))
    assert min(training_las(nlp), training_las(nlp, "depkit_transition_parser_dep_las")) > 0.9
    calibrate(nlp, read_conllu(DEV))
    assert nlp.get_pipe("depkit_confidence").other_parsers == ["depkit_transition_parser"]
    doc = nlp(f"\n{TEXT}")
    assert_valid(doc)
    for name in ("depkit_graph_parser", "depkit_transition_parser"):
        nlp.replace_listeners("tok2vec", name, ["model.tok2vec"])
    nlp.remove_pipe("tok2vec")
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)(doc.text)._.dep_heads == doc._.dep_heads


def test_partial_annotation(kind, tmp_path):
    sentences = read_conllu(TRAIN) + read_conllu(TRAIN)
    for word in (word for sentence in sentences for word in sentence.words):
        if random.random() < 0.25:
            word.update(head="_", deprel="_", upos="_", feats="_")
    (tmp_path / "partial.conllu").write_text("".join(s.serialize() for s in sentences))
    nlp = add_parser(spacy.blank("xx"), kind)
    assert training_las(learn(nlp, read(nlp, tmp_path / "partial.conllu"), 120)) > 0.8


def test_gold_is_aligned_to_other_tokens():
    vocab = spacy.blank("xx").vocab
    reference = Doc(
        vocab,
        words=["New", "York", "cannot", "wait", "Go", "on"],
        heads=[1, 3, 3, 3, 4, 4],
        deps=["compound", "nsubj", "aux", "ROOT", "ROOT", "prt"],
    )
    predicted = Doc(vocab, words=["New York", "can", "not", "\n", "wait", "Go", "on"])
    gold = align_gold(Example(predicted, reference))
    assert gold.heads.tolist() == [3, 3, -1, 3, 4, 4]
    assert gold.labels.tolist() == ["nsubj", "aux", "", "ROOT", "ROOT", "prt"]
    assert gold.sent_starts.tolist() == [1, -1, -1, -1, 1, -1]


def test_misaligned_tokens(kind):
    nlp = add_parser(spacy.blank("xx"), kind)
    examples = [
        Example(Doc(nlp.vocab, words=example.reference.text.split()), example.reference)
        for example in read(nlp)
    ]
    learn(nlp, examples)
    assert nlp(Doc(nlp.vocab, words=["The", "train", "stopped", "suddenly."]))._.dep_heads == [
        1,
        2,
        2,
        2,
    ]


def test_punctuation_finds_sentences_if_training_showed_none(kind):
    nlp = add_parser(spacy.blank("xx"), kind)
    learn(nlp, read(nlp, sentences_per_doc=1), 5)
    found = [sentence.text for sentence in nlp('He said "go." "Why?" We left').sents]
    assert found == ['He said "go."', '"Why?"', "We left"]


def test_multiword_tokens_are_learned_split_and_whole(kind, tmp_path):
    nouns = ["pain", "vin", "train", "chat", "film", "jardin"]
    text = conllu(
        *(f"Il/2/nsubj parle/0/root de/5/case le/5/det {n}/2/obl ./2/punct" for n in nouns)
    )
    (tmp_path / "fr.conllu").write_text(text.replace("3\tde", "3-4\tdu" + "\t_" * 8 + "\n3\tde"))
    nlp = add_parser(spacy.blank("fr"), kind)
    learn(nlp, read(nlp, tmp_path / "fr.conllu"), 40)
    assert nlp("Il parle du vin.")._.dep_labels == ["nsubj", "ROOT", "case", "obl", "punct"]
    assert nlp("Il parle de le vin.")._.dep_heads == [1, 1, 4, 4, 1, 1]


def test_spacy_train_reads_conllu_and_leaves_the_scorer_to_be_fitted(kind, tmp_path, capsys):
    config = spacy.util.load_config(shipped_config(kind))
    config["nlp"]["pipeline"].append("depkit_confidence")
    config["components"]["depkit_confidence"] = {"factory": "depkit_confidence"}
    config.to_disk(tmp_path / "config.cfg")
    settings = {"paths.train": str(TRAIN), "paths.dev": str(DEV), "training.eval_frequency": 40}
    with pytest.warns(UserWarning, match="depkit calibrate"):
        spacy_train(tmp_path / "config.cfg", tmp_path, overrides=tiny_settings(kind, 40) | settings)
    assert "DEP_AUROC" in capsys.readouterr().out
    nlp = spacy.load(tmp_path / "model-best")
    assert nlp.meta["performance"]["dep_las"] > 0.5
    calibrate(nlp, read_conllu(DEV))
    assert nlp(TEXT)._.dep_confidence_method == "logistic"


def test_grafting_makes_new_sentences_with_sound_trees():
    examples = read(spacy.blank("xx"))

    def sentences(examples):
        return [sentence for example in examples for sentence in example.reference.sents]

    def attachments(spans):
        return {(t.text, t.dep_, t.head.pos_, t.head.i > t.i) for span in spans for t in span}

    originals, batcher = sentences(examples), create_grafting_batcher(lambda e: [list(e)], 1.0)
    epochs = [sentences(*batcher(examples)) for _ in range(2)]
    for grafted in epochs:
        assert len(grafted) == len(originals)
        assert all(is_tree([t.head.i - span.start for t in span]) for span in grafted)
        assert attachments(grafted) <= attachments(originals)
        assert len({span.text for span in grafted} - {span.text for span in originals}) > 15
    assert [span.text for span in epochs[0]] != [span.text for span in epochs[1]]


def test_the_config_takes_the_languages_own_tokenizer_if_one_of_its_values_is_set():
    settings = {"nlp.lang": "zh", "nlp.tokenizer.segmenter": "char"}
    config = read_config(shipped_config("graph"), settings)
    assert len(spacy.util.load_model_from_config(config, auto_fill=True).make_doc("你好")) == 2
