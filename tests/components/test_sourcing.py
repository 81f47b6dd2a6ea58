"""A sourced component works with the pipeline that it is in, not the one it came from."""

import gc
import pickle
import weakref

import pytest
import spacy
from helpers import DEV, TEXT, arcs

from spacy_depkit import DepkitError
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.calibrate import calibrate

GRAPH, TRANSITION = "depkit_graph_parser", "depkit_transition_parser"
BAKER = "The old baker put the fresh bread on the wooden table near the door."


def sourced(*components):
    nlp = spacy.blank("en")
    for source, name, *new_name in components:
        nlp.add_pipe(name, *new_name, source=source)
    return nlp


def reloaded(nlp):
    return spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())


@pytest.fixture
def voting(trained):
    nlp = spacy.load(trained("graph"), exclude=["depkit_confidence"])
    nlp.add_pipe("depkit_voter")
    return nlp


def test_a_sourced_voter_counts_the_votes_of_its_new_pipeline(voting, english, spacy_pipeline):
    before = arcs(voting(TEXT))
    parsers = (voting, GRAPH, "renamed"), (spacy_pipeline, "parser")
    nlp = sourced(*parsers, (voting, "depkit_voter", "vote"))
    assert list(nlp(TEXT)._.dep_parses) == ["renamed", "parser", "vote"]
    assert arcs(nlp(TEXT)) == arcs(reloaded(nlp)(TEXT)) != before
    assert arcs(pickle.loads(pickle.dumps(nlp))(TEXT)) == arcs(nlp(TEXT))
    with nlp.select_pipes(disable=["parser"]):
        assert arcs(nlp(TEXT)) == before
    assert arcs(nlp(TEXT, disable=["renamed"])) == arcs(reloaded(nlp)(TEXT, disable=["renamed"]))
    assert arcs(voting(TEXT)) == before
    assert list(voting(TEXT)._.dep_parses) == [GRAPH, "depkit_voter"]


@pytest.mark.parametrize("whose", ["ours", "spacys"])
def test_a_parser_that_is_sourced_under_a_new_name_keeps_its_confidence(
    whose, trained, spacy_pipeline
):
    source = (
        spacy.load(trained("graph")) if whose == "ours" else sourced((spacy_pipeline, "parser"))
    )
    calibrate(source, read_conllu(DEV), "k-best", {"k": 3})
    before = arcs(source(TEXT))
    nlp = sourced((source, source.pipe_names[0], "mine"), (source, "depkit_confidence"))
    assert arcs(nlp(TEXT)) == arcs(source(TEXT)) == before


def test_a_joint_parser_runs_the_earlier_parser_of_its_new_pipeline(trained, english):
    settings = {"joint_with": GRAPH, "joint_weight": 30.0, "beam_width": 4}
    overrides = {f"components.{TRANSITION}.{name}": value for name, value in settings.items()}
    source = spacy.load(trained("transition"), config=overrides)
    nlp = sourced((english, GRAPH), (source, TRANSITION))
    text = "The committee rejected most of the proposals."
    assert nlp.get_pipe(TRANSITION).k_best(nlp.make_doc(text), 1)[0].heads == nlp(text)._.dep_heads
    with pytest.raises(DepkitError, match="not another component"):
        source.get_pipe(TRANSITION).k_best(source.make_doc(text), 1)


def test_a_source_does_not_keep_other_pipelines_alive(english):
    reference = weakref.ref(sourced((english, GRAPH)))
    gc.collect()
    assert reference() is None


def test_noun_chunks_survive_copies_and_processes(english):
    nlp = sourced((english, GRAPH))
    expected = ["The old baker", "the fresh bread", "the wooden table", "the door"]
    # The processes come first, so that this one has parsed nothing.
    for doc in (*nlp.pipe([BAKER] * 2, n_process=2), nlp(BAKER), nlp(BAKER).copy()):
        assert [chunk.text for chunk in doc.noun_chunks] == expected


@pytest.mark.parametrize(("own", "joint"), [("", "CC BY-SA 4.0"), ("MIT", "MIT AND CC BY-SA 4.0")])
def test_the_weights_licence_and_credits_come_with_them(english, own, joint):
    nlp = spacy.blank("en", meta={"license": own})
    for name in english.pipe_names:
        nlp.add_pipe(name, source=english)
    assert (nlp.meta["license"], nlp.meta["sources"]) == (joint, english.meta["sources"])


@pytest.mark.transformer
def test_a_package_with_an_encoder_requires_the_extra(trained, tmp_path):
    from spacy.cli.package import get_meta

    nlp = spacy.blank("en")
    nlp.add_pipe("depkit_graph_parser", source=spacy.load(trained("transformer_graph")))
    nlp.to_disk(tmp_path)
    assert "spacy-depkit[encoders]" in get_meta(tmp_path, {})["requirements"]
