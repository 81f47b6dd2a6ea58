"""`depkit adapt`"""

import re

import numpy as np
import pytest
import spacy
from helpers import DEV, TEST, TEXT, TRAIN, arcs, assert_valid, on_transformer

from spacy_depkit import DepkitError
from spacy_depkit.confidence.thresholds import Judged, PrecisionTable
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training import adapt as adaptation
from spacy_depkit.training.cascade import add_reviser, calibrate_any


def relabelled(path):
    """With a label that no parser has."""
    sentences = read_conllu(path)
    for word in (word for sentence in sentences for word in sentence.words):
        word["deprel"] = word["deprel"].replace("amod", "quality")
    return sentences


def write(path, sentences):
    path.write_text("".join(sentence.serialize() for sentence in sentences), encoding="utf-8")
    return path


@pytest.mark.parametrize("config", ["graph", "transition", on_transformer("transformer_graph")])
def test_it_learns_a_new_label_and_reports_before_and_after(depkit, trained, config, tmp_path):
    corrected = write(tmp_path / "corrected.conllu", relabelled(TRAIN))
    done = depkit("adapt", corrected, "--model", trained(config), "--output", tmp_path / "mine")
    before, after = map(float, re.findall(r"^(?:before|after) +([\d.]+)", done.out, re.MULTILINE))
    assert after > before and "quality" in done.err
    assert "cannot support a precision of 98%" in done.out
    nlp = spacy.load(tmp_path / "mine")
    # The tiny encoder's random weights give it too little to go on in a new sentence.
    assert config == "transformer_graph" or nlp(TEXT)[4].dep_ == "quality"
    assert_valid(doc := nlp(" ".join(sentence.text for sentence in relabelled(TRAIN))))
    assert doc._.dep_labels.count("quality") > doc._.dep_labels.count("amod")


def test_each_checked_sentence_calibrates_unseen_and_a_partial_one_only_teaches(
    trained, monkeypatch
):
    sentences, learned, judged = read_conllu(DEV) + read_conllu(TEST), [], []
    sentences[0].words[0]["head"] = "_"
    tune, parse = adaptation.tune, adaptation.parse_both_ways
    monkeypatch.setattr(adaptation, "tune", lambda n, own: learned.append(own) or tune(n, own))
    monkeypatch.setattr(
        adaptation, "parse_both_ways", lambda n, own, until: judged.append(own) or parse(n, own)
    )
    adaptation.adapt(spacy.load(trained("graph")), sentences)
    assert [sentence for fold in judged for sentence in fold] == sentences[1:]
    assert all(sentences[0] in own for own in learned) and len(learned[-1]) == len(sentences)
    assert not any(s in own for fold, own in zip(judged, learned, strict=False) for s in fold)


def test_a_cascade_is_adapted_as_a_whole(trained, tmp_path):
    nlp = spacy.load(trained("graph"))
    add_reviser(nlp, spacy.load(trained("transition")))
    calibrate_any(nlp, read_conllu(DEV))
    adaptation.adapt(nlp, relabelled(TRAIN)[:25])
    nlp.to_disk(tmp_path)
    assert arcs(spacy.load(tmp_path)(TEXT)) == arcs(nlp(TEXT))
    assert all("quality" in nlp.pipe_labels[name] for name in nlp.pipe_names[::2])


def test_too_few_sentences_and_other_parsers_are_refused(english, spacy_pipeline):
    with pytest.raises(DepkitError, match=r"at least 10 fully checked.*are 3"):
        adaptation.adapt(english, read_conllu(DEV)[:3])
    with pytest.raises(DepkitError, match="replace_parser"):
        adaptation.adapt(spacy_pipeline, read_conllu(TRAIN))


def table_of(n_arcs, share_right):
    is_right = np.arange(n_arcs) < share_right * n_arcs
    return PrecisionTable.of(
        Judged(np.full(n_arcs, ""), is_right * 0 + 0.9, is_right, np.ones(n_arcs))
    )


def test_the_shortfall_is_what_a_threshold_would_take():
    factor = table_of(500, 0.97).shortfall(0.95)
    assert factor > 1 and table_of(int(500 * factor), 0.97).threshold(0.95) <= 0.9
    assert table_of(500, 0.94).shortfall(0.95) is None
