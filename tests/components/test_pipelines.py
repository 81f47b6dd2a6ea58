"""Our components among others, in threads and processes, and in a long-running service."""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from helpers import TEXT, arcs, assert_valid, is_projective, on_transformer
from spacy.tokens import Doc

import spacy_depkit
from spacy_depkit import DepkitError

CONFIGS = ["graph", "transition", on_transformer("transformer_graph")]
MANY_PROCESSES = """
import multiprocessing, sys, spacy

if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    nlp = spacy.load(sys.argv[2])
    texts = [f"The baker sold {n} cakes. We left." for n in range(9)]
    runs = [nlp.pipe(texts, n_process=n, batch_size=2) for n in (1, 2)]
    one, two = ([doc._.dep_parses for doc in docs] for docs in runs)
    print(one == two and None not in one)
"""


def source_into(other, nlp, **place):
    parser, scorer = nlp.pipe_names
    other.add_pipe(parser, source=nlp, **place)
    other.add_pipe(scorer, source=nlp, after=parser)
    return other


def test_sourced_components_work_alone(nlp):
    assert arcs(source_into(spacy.blank("en"), nlp)(TEXT)) == arcs(nlp(TEXT))


@pytest.mark.parametrize("sibling", ["ner", "senter", "parser"])
@pytest.mark.parametrize("side", ["before", "after"])
def test_sourced_components_work_beside_spacys(nlp, spacy_pipeline, sibling, side, tmp_path):
    other = spacy.blank("en")
    other.add_pipe(sibling, source=spacy_pipeline)
    starts = [token.is_sent_start for token in other(TEXT)]
    doc = source_into(other, nlp, **{side: sibling})(TEXT)
    if (sibling, side) == ("parser", "before"):
        ours = doc._.dep_parses[nlp.pipe_names[0]]
        for token, head, label, confidence, _ in zip(doc, *ours, strict=True):
            is_kept = (token.head.i, token.dep_) == (head, label)
            assert token._.dep_confidence == (confidence if is_kept else None)
    else:
        assert_valid(doc)
    if side == "after" and sibling != "ner":
        assert [token.is_sent_start for token in doc] == starts
    other.to_disk(tmp_path)
    assert arcs(spacy.load(tmp_path)(TEXT)) == arcs(doc)


def test_tags_that_the_doc_has_are_kept(nlp):
    doc = nlp.make_doc("The baker left.")
    doc[1].pos_ = "X"
    doc[1].set_morph("Foreign=Yes")
    nlp(doc)
    assert (doc[0].pos_, doc[1].pos_, str(doc[1].morph)) == ("DET", "X", "Foreign=Yes")


def test_a_parser_alone_gives_raw_probabilities(nlp):
    doc = nlp(TEXT, disable=["depkit_confidence"])
    assert_valid(doc)
    assert doc._.dep_confidence_method == "raw"
    assert doc._.dep_confidence != nlp(TEXT)._.dep_confidence


def test_without_set_tree_only_dep_parses_is_written(trained, kind):
    name = f"depkit_{kind}_parser"
    doc = spacy.load(trained(kind), config={f"components.{name}.set_tree": False})(TEXT)
    assert not any(doc.has_annotation(attr) for attr in ("DEP", "POS", "MORPH", "SENT_START"))
    assert (doc._.dep_heads, doc._.dep_confidence, doc[0]._.dep_confidence) == (None, None, None)
    assert doc._.dep_parses == spacy.load(trained(kind))(TEXT)._.dep_parses


def test_the_scorer_may_follow_a_merge(nlp):
    other = source_into(spacy.blank("en"), nlp)
    other.add_pipe("merge_noun_chunks", before="depkit_confidence")
    assert arcs(other(TEXT)) == arcs(other.get_pipe("merge_noun_chunks")(nlp(TEXT)))


def test_eisner_decodes_without_crossing_arcs(english):
    text = "Which city do you think she comes from?"
    projective = spacy_depkit.load(config={"components.depkit_graph_parser.decoder": "eisner"})
    found = [
        all(is_projective([t.head.i - s.start for t in s]) for s in pipeline(text).sents)
        for pipeline in (english, projective)
    ]
    assert found == [False, True]


def test_k_best_starts_with_the_parse(nlp):
    doc = nlp(Doc(nlp.vocab, ["I", "saw", "the", "\n", "man", "in", "May"]))
    trees = nlp.pipeline[0][1].k_best(doc[:], 5)
    assert len({tuple(tree.heads) for tree in trees}) == 5
    assert [tree.score for tree in trees] == sorted((tree.score for tree in trees), reverse=True)
    assert (trees[0].heads, trees[0].labels) == (doc._.dep_heads, doc._.dep_labels)
    assert len(nlp.pipeline[0][1].k_best(nlp.make_doc("Go"), 5)) == 1


def test_threads_share_a_pipeline(nlp):
    texts = [f"{TEXT} They sold {number} eggs. " * 5 for number in range(24)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda t: arcs(nlp(t)), texts)) == [arcs(nlp(t)) for t in texts]


@pytest.mark.parametrize(
    ("kind", "start_method"),
    [("graph", "spawn"), ("transition", "fork"), on_transformer("transformer_graph", "fork")],
)
def test_processes_give_the_same_result(trained, kind, start_method, tmp_path):
    (tmp_path / "script.py").write_text(MANY_PROCESSES)
    command = [sys.executable, "script.py", start_method, trained(kind)]
    assert subprocess.check_output(command, cwd=tmp_path, text=True, timeout=120).strip() == "True"


def test_a_pipeline_can_be_pickled(nlp):
    assert arcs(pickle.loads(pickle.dumps(nlp))(TEXT)) == arcs(nlp(TEXT))


@pytest.mark.parametrize("kind", CONFIGS)
def test_a_service_does_not_grow_in_a_memory_zone(trained, kind):
    nlp, sizes = spacy.load(trained(kind)), []
    for round_ in range(4):
        with nlp.memory_zone():
            doc = nlp(text := f"{TEXT}\nThe word{round_}x left.")
            tags = [str(token.morph) + token.dep_ for token in doc[:9]]
            assert_valid(doc)
        sizes.append(
            (len(list(nlp.vocab)), len(nlp.vocab.strings), len(nlp.pipeline[0][1].to_bytes()))
        )
    assert len(set(sizes[1:])) == 1
    assert [str(token.morph) + token.dep_ for token in nlp(text)[:9]] == tags


def test_untrained_components_say_what_to_do(kind, english):
    nlp = spacy.blank("en")
    nlp.add_pipe(f"depkit_{kind}_parser")
    with pytest.raises(DepkitError, match=r"not trained.*depkit train"):
        nlp(TEXT)
    with pytest.raises(DepkitError, match="no dependency arcs"):
        nlp.initialize()
    nlp = spacy.blank("en")
    nlp.add_pipe("depkit_graph_parser", source=english)
    nlp.add_pipe("depkit_confidence")
    with pytest.raises(DepkitError, match=r"not fitted.*depkit calibrate"):
        nlp(TEXT)


def test_a_scorer_before_its_parser_says_so(nlp):
    other = spacy.blank("en")
    for name in reversed(nlp.pipe_names):
        other.add_pipe(name, source=nlp)
    with pytest.raises(DepkitError, match="Add a parser before it"):
        other(TEXT)


def test_a_scorer_for_another_kind_of_parser_says_so(english, trained):
    other = spacy.load(trained("transition"), exclude=["depkit_confidence"])
    other.add_pipe("depkit_confidence", source=english)
    with pytest.raises(DepkitError, match="another kind of parser"):
        other(TEXT)


@pytest.mark.parametrize(
    ("factory", "config", "advice"),
    [
        ("depkit_graph_parser", {"decoder": "cky"}, "mst, eisner"),
        ("depkit_graph_parser", {"max_length": 0}, "at least 2"),
        ("depkit_graph_parser", {"model": {"tok2vec": {"width": 50}}}, "multiple of 32"),
        ("depkit_transition_parser", {"system": "lr"}, "arc-eager, arc-hybrid"),
        ("depkit_transition_parser", {"system": "swap", "oracle": "dynamic"}, "no dynamic oracle"),
        ("depkit_transition_parser", {"beam_width": 0}, "at least 1"),
        ("depkit_confidence", {"method": "guess"}, "k-best, kd-fix"),
        ("depkit_confidence", {"options": {"colour": False}}, "The groups are"),
        ("depkit_confidence", {"method": "k-best", "options": {"n": 2}}, "Bad options"),
    ],
)
def test_bad_settings_are_explained(factory, config, advice):
    with pytest.raises(DepkitError, match=advice):
        spacy.blank("xx").add_pipe(factory, config=config)


def test_the_environment_chooses_the_kernels(tmp_path, monkeypatch):
    code = "from spacy_depkit.models.kernels.paths import current_path; print(current_path())"
    for name, expected in (("portable", "portable\n"), ("abacus", "this CPU has: portable")):
        monkeypatch.setenv("DEPKIT_KERNELS", name)
        run = subprocess.run(
            [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
        )
        assert expected in run.stdout + run.stderr


def test_parsing_imports_no_heavy_library(tmp_path):
    code = "import sys, spacy_depkit; spacy_depkit.load()('Hi there'); print(*sys.modules)"
    # Thinc itself imports PyTorch wherever it is installed.
    heavy = {"sklearn", "scipy", "matplotlib", "distributed", "transformers"}
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert not heavy & set(modules)
