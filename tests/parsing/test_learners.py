"""Every learner and decoder fits the sample, alone and in combination with another parser."""

import pickle
import random

import numpy as np
import pytest
import spacy
from helpers import (
    CHECKOUT,
    DEV,
    TEXT,
    TRAIN,
    arcs,
    as_options,
    assert_valid,
    conllu,
    tiny_settings,
)
from spacy.tokens import Doc
from thinc.api import Adam

from spacy_depkit import DepkitError
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.parsing.architectures import DEFAULT_TOK2VEC
from spacy_depkit.training.calibrate import calibrate
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.run import Run

GRAPH, TRANSITION = "depkit_graph_parser", "depkit_transition_parser"
ENCODER = DEFAULT_TOK2VEC | {"width": 64, "depth": 1, "embed_width": 32, "embed_rows": 1500}
SECOND_ORDER = {
    "@architectures": "spacy-depkit.SecondOrder.v1",
    **{"arc_width": 32, "pair_width": 16, "label_width": 32, "tok2vec": ENCODER},
}


def linear(factory, **settings):
    name = "Graph" if factory == GRAPH else "Transition"
    model = {"@architectures": f"spacy-depkit.Linear{name}.v1", "hash_bits": 16}
    learner = {"learner": "passive-aggressive"} if factory == GRAPH else {}
    return factory, {"model": model, **learner, **settings}


def fitted(*components, epochs=4, path=TRAIN):
    nlp = spacy.blank("en")
    for factory, config in components:
        nlp.add_pipe(factory, config=config)
    examples = list(create_conllu_corpus(path)(nlp))
    nlp.initialize(lambda: examples)
    optimizer = Adam(0.01)
    for _ in range(epochs):
        random.shuffle(examples)
        for batch in spacy.util.minibatch(examples, 5):
            nlp.update(batch, sgd=optimizer)
    return nlp


def las(nlp):
    return nlp.evaluate(list(create_conllu_corpus(TRAIN, gold_sentences=True)(nlp)))["dep_las"]


LINEAR_PARSERS = {
    **{n: linear(TRANSITION, learner=n) for n in ("maxent", "perceptron", "confidence-weighted")},
    **{
        f"beam {system}": linear(TRANSITION, learner="beam-perceptron", beam_width=4, system=system)
        for system in ("arc-hybrid", "swap")
    },
    **{
        f"graph {n}": linear(GRAPH, learner=n) for n in ("perceptron", "passive-aggressive", "mira")
    },
    "sibling": linear(GRAPH, decoder="sibling"),
    "grandparent": linear(GRAPH, decoder="grandparent"),
}
NEURAL_PARSERS = {
    "crf": (GRAPH, {"learner": "crf", "model": {"tok2vec": ENCODER}}),
    **{
        f"{decoder} crf": (GRAPH, {"learner": "crf", "decoder": decoder, "model": SECOND_ORDER})
        for decoder in ("sibling", "grandparent")
    },
}


@pytest.mark.parametrize("name", LINEAR_PARSERS | NEURAL_PARSERS)
def test_every_learner_fits_the_sample(name):
    nlp = fitted((LINEAR_PARSERS | NEURAL_PARSERS)[name], epochs=25 if "crf" in name else 8)
    assert las(nlp) > 0.9
    assert_valid(doc := nlp(f" {TEXT}\n"))
    loaded = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert arcs(doc) == arcs(list(loaded.pipe(["Hello", "", doc.text]))[-1])
    sentence = nlp.make_doc("My sister keeps three goats.")
    best, second = nlp.pipeline[0][1].k_best(sentence, 2)
    assert best.heads == nlp(sentence)._.dep_heads != second.heads
    assert 0 >= best.score >= second.score


@pytest.mark.parametrize("name", ["beam arc-hybrid", "graph mira", "sibling crf"])
def test_partial_annotation(name, tmp_path):
    sentences = read_conllu(TRAIN) + read_conllu(TRAIN)
    for word in (word for sentence in sentences for word in sentence.words):
        if random.random() < 0.2:
            word.update(head="_", deprel="_", upos="_", feats="_")
    (path := tmp_path / "partial.conllu").write_text("".join(s.serialize() for s in sentences))
    parser = (LINEAR_PARSERS | NEURAL_PARSERS)[name]
    assert las(fitted(parser, epochs=14 if "crf" in name else 5, path=path)) > 0.8


def test_a_linear_parser_reads_the_docs_tags_and_predicts_those_it_lacks():
    nlp = pickle.loads(pickle.dumps(fitted(LINEAR_PARSERS["maxent"])))
    assert [token.pos_ for token in nlp("We like tea.")] == ["PRON", "VERB", "NOUN", "PUNCT"]
    words, pos = ["We", "like", "tea", "."], ["DET", "NOUN", "VERB", "PUNCT"]
    tagged = nlp(Doc(nlp.vocab, words=words, pos=pos))
    assert [token.pos_ for token in tagged] == pos
    assert tagged._.dep_labels != nlp(Doc(nlp.vocab, words=words))._.dep_labels


def test_a_linear_parser_learns_from_a_treebank_without_tags(tmp_path):
    (path := tmp_path / "bare.conllu").write_text(conllu("Dogs/2/nsubj bark/0/root") * 3)
    doc = fitted(LINEAR_PARSERS["maxent"], path=path)("Dogs bark")
    assert doc._.dep_labels == ["nsubj", "ROOT"] and not doc.has_annotation("POS")


def test_kd_pc_needs_learned_variances(tmp_path):
    nlp = fitted(LINEAR_PARSERS["confidence-weighted"])
    calibrate(nlp, read_conllu(DEV), "kd-pc", {"k": 5, "sigma": 1.0})
    nlp.to_disk(tmp_path)
    assert arcs(spacy.load(tmp_path)(TEXT)) == arcs(nlp(TEXT))

    def survival(sigma):
        config = {"method": "kd-pc", "calibrate": False, "options": {"k": 10, "sigma": sigma}}
        nlp.replace_pipe("depkit_confidence", "depkit_confidence", config=config)
        return sum(nlp(TEXT)._.dep_confidence) / len(nlp.make_doc(TEXT))

    assert 1 == survival(0.0) > survival(2.0) > survival(20.0)
    with pytest.raises(DepkitError, match="'kd-pc' does not fit"):
        calibrate(fitted(LINEAR_PARSERS["maxent"], epochs=1), read_conllu(DEV), "kd-pc")


@pytest.mark.parametrize(("first", "second"), [(GRAPH, TRANSITION), (TRANSITION, GRAPH)])
def test_a_stacked_parser_learns_from_its_guide(first, second, tmp_path):
    """It has no features but the guide's arcs."""
    factory, config = linear(second, stacked_on=first)
    moves = ["guided(s0,s1) guided(s0,b0) s0_awaits"]
    own = {"arcs": ["guided(head,dep)"]} if second == GRAPH else {"moves": moves}
    config["model"]["templates"] = own | {"labels": ["dep.guide_label"]}
    fitted(linear(first, set_tree=False), (factory, config), epochs=4).to_disk(tmp_path)
    nlp = spacy.load(tmp_path)
    assert las(nlp) > 0.7
    (best,) = nlp.get_pipe(second).k_best(nlp.make_doc("We like tea."), 1)
    assert best.heads == nlp("We like tea.")._.dep_parses[first].heads
    with pytest.raises(DepkitError, match=f"builds on the parser '{first}'"):
        nlp(TEXT, disable=[first])


def test_joint_decoding_lets_the_graph_model_steer_the_beam(english):
    nlp = fitted(linear(TRANSITION, beam_width=8), epochs=1)
    nlp.add_pipe(GRAPH, source=english, first=True)
    text = "The committee that met on Tuesday rejected most of the proposals for a new bridge."

    def agreement(weight):
        config = nlp.config.copy()
        config["components"][TRANSITION].update(joint_with=GRAPH, joint_weight=weight)
        joint = spacy.util.load_model_from_config(config).from_bytes(nlp.to_bytes())
        graph, transition = joint(text)._.dep_parses.values()
        return sum(a == b for a, b in zip(graph.heads, transition.heads, strict=True))

    assert agreement(0.0) < 13 <= agreement(20.0)


@pytest.mark.parametrize(
    ("parser", "cause"),
    [
        (linear(GRAPH, learner="maxent"), "Choose from: perceptron"),
        ((GRAPH, {"learner": "mira"}), "Choose from: maxent, crf"),
        ((TRANSITION, {"learner": "perceptron"}), "Choose from: maxent"),
        ((GRAPH, {"decoder": "sibling", "learner": "crf"}), "scores pairs of arcs"),
        ((GRAPH, {"decoder": "sibling", "model": SECOND_ORDER}), "whole trees"),
        ((GRAPH, {"stacked_on": "other"}), "linear model"),
        ((TRANSITION, {"max_updates": 2}), "only for a linear model"),
        (linear(TRANSITION, learner="beam-perceptron", oracle="dynamic"), "no dynamic oracle"),
    ],
)
def test_settings_that_do_not_go_together(parser, cause):
    with pytest.raises(DepkitError, match=cause):
        spacy.blank("xx").add_pipe(parser[0], config=parser[1])


@pytest.mark.parametrize("factory", [GRAPH, TRANSITION])
def test_a_linear_parser_stops_learning_at_max_updates(factory):
    nlp = fitted(linear(factory, max_updates=2), epochs=0)
    examples, weights = list(create_conllu_corpus(TRAIN)(nlp)), []
    for example in examples[:3]:
        nlp.update([example])
        weights.append(nlp.get_pipe(factory).model.to_bytes())
    assert weights[0] != weights[1] == weights[2]


def small(config):
    """Settings under which a shipped config learns the sample in seconds."""
    linear_parsers = {
        "linear_graph": [GRAPH],
        "linear_transition": [TRANSITION],
        "stacked": [GRAPH, TRANSITION],
    }
    if config in linear_parsers:
        sizes = {f"components.{name}.model.hash_bits": 16 for name in linear_parsers[config]}
        return sizes | {"training.max_epochs": 4}
    if config == "accurate":
        linear_size = {"components.depkit_linear_parser.model.hash_bits": 16}
        linear_time = {"components.depkit_linear_parser.max_updates": 8}
        return small("graph") | tiny_settings("transition", 60) | linear_size | linear_time
    return tiny_settings("graph", 60)


@pytest.mark.parametrize("config", ["linear_graph", "linear_transition", "stacked", "accurate"])
def test_the_shipped_configs_train(depkit, config, tmp_path):
    options = as_options(small(config))
    depkit("train", TRAIN, DEV, "--lang", "xx", "--config", config, "--output", tmp_path, *options)
    nlp = spacy.load(tmp_path)
    assert_valid(doc := nlp(TEXT))
    assert las(nlp) > 0.6 and doc._.dep_confidence_method == "logistic"
    if config == "accurate":
        assert nlp.get_pipe("depkit_confidence").other_parsers == nlp.pipe_names[:3]


@pytest.mark.parametrize("config", ["graph", "linear_transition"])
def test_a_second_round_learns_from_unlabelled_text(depkit, config, tmp_path, monkeypatch):
    # The round's models are looked at whether or not they beat the first round's.
    models, keep = [], Run.keep_if_best
    monkeypatch.setattr(Run, "keep_if_best", lambda *args: models.append(args[1]) or keep(*args))
    (text := tmp_path / "more.txt").write_text("The zebra opened the shop.\n\n" * 30)
    options = [*as_options(small(config)), "--unlabelled", text, "--min-confidence", 0.2]
    output = tmp_path / "model"
    log = depkit(
        "train", TRAIN, DEV, "--lang", "xx", "--config", config, "--output", output, *options
    )
    assert "of the unlabelled text's 180 arcs" in log.err
    attrs = [node.attrs for node in models[-1].pipeline[0][1].model.walk()]
    if config == "graph":
        assert any("wzebra" in found.get("rows", {}) for found in attrs)
    else:
        (moves,) = (found for found in attrs if "moves" in found.get("templates", {}))
        assert moves["pair_bands"].any() and "count(" in str(moves["templates"])
        assert "word_pairs" not in (output / "config.cfg").read_text()


def test_the_config_on_static_vectors(depkit, tmp_path):
    blank = spacy.blank("xx")
    for word in {form for sentence in read_conllu(TRAIN) for form in sentence.forms}:
        blank.vocab.set_vector(word, np.random.normal(size=8).astype("f"))
    blank.to_disk(tmp_path / "vectors")
    command = ["train", TRAIN, DEV, "--lang", "xx", "--output", tmp_path / "model"]
    command += ["--config", CHECKOUT / "configs" / "vectors.cfg", *as_options(small("vectors"))]
    assert "paths.vectors" in depkit(*command, fails=True).error
    depkit(*command, "--paths.vectors", tmp_path / "vectors")
    nlp = spacy.load(tmp_path / "model")
    before = arcs(nlp(TEXT))
    assert las(nlp) > 0.6
    second = "--second-opinion", tmp_path / "model", "--output", tmp_path / "both"
    depkit("calibrate", "bundled", DEV, *second)
    parses = spacy.load(tmp_path / "both")(text := "The train stopped suddenly.")._.dep_parses
    assert parses["depkit_second_parser"].heads == nlp(text)._.dep_heads
    nlp.vocab.vectors.data[:] = 0
    assert arcs(nlp(TEXT)) != before
