import numpy as np
import pytest
import spacy
from helpers import DEV, TEXT, all_trees, arcs, assert_valid
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit import DepkitError
from spacy_depkit.classic.voting import count_votes
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.calibrate import calibrate
from spacy_depkit.trees.parse import Parse


def parse_of(heads, sure, label="x"):
    labels = ["ROOT" if word == head else label for word, head in enumerate(heads)]
    values = dict.fromkeys(("head_confidence", "label_probability", "pos"), np.array(sure))
    return Parse(np.array(heads), labels, values)


@given(st.integers(0, 999), st.integers(1, 5), st.integers(1, 4), st.booleans())
def test_the_voted_tree_has_the_most_votes_of_all_trees(seed, n, n_parsers, projective):
    random = np.random.default_rng(seed)
    parses = [
        parse_of(random.choice(all_trees(n, False)), random.random(n)) for _ in range(n_parsers)
    ]
    weights = random.random(n_parsers) + 0.1

    def votes(trees):
        pairs = zip(parses, weights, strict=True)
        return sum(w * (trees == o.heads) @ o.values["head_confidence"] for o, w in pairs)

    voted = count_votes(parses, weights, np.arange(n) == 0, projective)
    assert votes(voted.heads) == pytest.approx(votes(all_trees(n, projective)).max())
    assert [label == "ROOT" for label in voted.labels] == (voted.heads == np.arange(n)).tolist()


def test_one_sure_parser_outvotes_two_doubtful_ones_on_the_label():
    doubtful, sure = parse_of([1, 1], [0.4, 1], "obj"), parse_of([1, 1], [0.9, 1], "nsubj")
    begins = np.array([True, False])
    assert count_votes([doubtful, doubtful, sure], [1, 1, 1], begins, False).labels[0] == "nsubj"
    assert count_votes([doubtful, doubtful, sure], [2, 1, 1], begins, False).labels[0] == "obj"


def test_our_parsers_and_spacys_vote(english, trained, spacy_pipeline, tmp_path):
    nlp = spacy.blank("xx")
    nlp.add_pipe("parser", source=spacy_pipeline)
    for name, source in (("graph", english), ("transition", spacy.load(trained("transition")))):
        config = source.config["components"][f"depkit_{name}_parser"] | {"set_tree": False}
        parser = nlp.add_pipe(config.pop("factory"), name, config=config)
        parser.from_bytes(source.pipeline[0][1].to_bytes())
    nlp.add_pipe("depkit_voter")
    calibrate(nlp, read_conllu(DEV))
    nlp.to_disk(tmp_path)
    for text in (TEXT, f"\n {TEXT}\n\nYes  "):
        assert_valid(doc := spacy.load(tmp_path)(text))
        assert set(doc._.dep_parses) == {"parser", "graph", "transition", "depkit_voter"}
        assert arcs(doc) == arcs(nlp(text))
    assert [len(nlp(text)) for text in ("", " ")] == [0, 1]
    weights = {"graph": 1e6, "transition": 1.0}
    nlp.replace_pipe("depkit_voter", "depkit_voter", config={"parsers": weights})
    parses = nlp(TEXT, disable=["depkit_confidence"])._.dep_parses
    assert parses["depkit_voter"].heads == parses["graph"].heads


@pytest.mark.parametrize(
    ("parsers", "cause"),
    [(None, "no votes"), ({"absent": 1.0}, "parser 'absent'"), ({"a": 0.0}, "positive weight")],
)
def test_a_vote_needs_its_parsers(parsers, cause):
    nlp = spacy.blank("xx")
    with pytest.raises(DepkitError, match=cause):
        nlp.add_pipe("depkit_voter", config={"parsers": parsers})
        nlp(TEXT)
