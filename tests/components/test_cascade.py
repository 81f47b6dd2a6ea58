"""A second parser for only the sentences that the first is in doubt about."""

import json

import numpy as np
import pytest
import spacy
from helpers import DEV, TEST, TEXT, TRAIN, arcs, assert_valid
from spacy.tokens import Doc, DocBin

from spacy_depkit import DepkitError
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.calibrate import parse_both_ways
from spacy_depkit.training.cascade import add_reviser, calibrate_any

FIRST, SECOND = "depkit_transition_parser", "depkit_reviser"
HELD_OUT = [*read_conllu(DEV), *read_conllu(TEST)]
TEXTS = [" ".join(s.text for s in HELD_OUT[i : i + 3]) for i in range(0, len(HELD_OUT), 3)]


@pytest.fixture(scope="module")
def folder(trained, english, tmp_path_factory):
    nlp = spacy.load(trained("transition"))
    add_reviser(nlp, english)
    calibrate_any(nlp, HELD_OUT)
    nlp.to_disk(path := tmp_path_factory.mktemp("cascade"))
    return path


@pytest.fixture
def cascade(folder):
    return spacy.load(folder)


def at_effort(nlp, effort, texts=TEXTS):
    nlp.get_pipe(SECOND).effort = effort
    return list(nlp.pipe(texts))


def annotation(tokens):
    return [(t.text, t.head.text, t.dep_, t.pos_, t.tag_, str(t.morph)) for t in tokens]


# The bounds come from cross-validation, and on 24 sentences a regression's folds differ more.
@pytest.mark.parametrize(("method", "slack"), [("likelihood", 0.1), ("logistic", 0.15)])
@pytest.mark.parametrize("effort", [0, 0.25, 0.6, 1])
def test_effort_is_the_share_of_words_with_most_expected_errors(cascade, effort, method, slack):
    cascade.replace_pipe("depkit_first_confidence", "depkit_confidence", config={"method": method})
    calibrate_any(cascade, HELD_OUT)
    errors = {FIRST: [0], SECOND: [1]}
    for first, doc in zip(at_effort(cascade, 0), at_effort(cascade, effort), strict=True):
        assert_valid(doc)
        for sentence in doc.sents:
            before = first[sentence.start : sentence.end]
            expected = np.mean([1 - token._.dep_confidence for token in before])
            errors[sentence._.dep_parser] += [expected] * len(sentence)
            assert sentence._.dep_parser == SECOND or arcs(sentence) == arcs(before)
    kept, handed_over = (len(found) - 1 for found in errors.values())
    share = handed_over / (kept + handed_over)
    assert share == pytest.approx(effort, abs=slack * (0 < effort < 1))
    assert max(errors[FIRST]) <= min(errors[SECOND])


def test_a_revised_sentence_is_as_the_second_parser_has_it_alone(cascade, english):
    for sentence in (s for doc in at_effort(cascade, 0.5) for s in doc.sents):
        if sentence._.dep_parser == SECOND:
            starts = [token == sentence[0] for token in sentence]
            words, spaces = zip(*((t.text, bool(t.whitespace_)) for t in sentence), strict=True)
            alone = english(Doc(english.vocab, words, spaces, sent_starts=starts))
            assert annotation(sentence) == annotation(alone)


def test_tags_that_the_doc_came_with_stay(cascade):
    doc = cascade.make_doc(TEXT)
    doc[1].pos_, doc[2].tag_ = "INTJ", "OWN"
    (doc,) = at_effort(cascade, 1, [doc])
    assert (doc[1].pos_, doc[1].tag_, doc[2].pos_, doc[2].tag_) == ("INTJ", "NN", "VERB", "OWN")


def test_sentences_are_batched_across_docs_and_that_changes_nothing(cascade, monkeypatch):
    texts = [*TEXTS, "", " \n ", f"  {TEXT}\n\n{TEXTS[0]} "]
    alone = [arcs(at_effort(cascade, 0.5, [text])[0]) for text in texts]
    encoder, calls = cascade.get_pipe(SECOND).encoder, []
    encode = type(encoder).encode
    monkeypatch.setattr(type(encoder), "encode", lambda *a: calls.append(a[0]) or encode(*a))
    assert list(map(arcs, at_effort(cascade, 0.5, texts))) == alone
    assert sum(own is encoder for own in calls) == 1


def test_thresholds_follow_the_effort(cascade):
    scorer, first = map(cascade.get_pipe, ("depkit_confidence", "depkit_first_confidence"))
    assert scorer.other_parsers == [FIRST]
    for effort, alone in ((0, first), (1, scorer)):
        cascade.get_pipe(SECOND).effort = effort
        for counts, expected in zip(
            scorer.precision_table[1:], alone.confidence.precision_table[1:], strict=True
        ):
            assert counts.sum(axis=0) == pytest.approx(expected.sum(axis=0), abs=1)
    with cascade.select_pipes(disable=[SECOND]):
        assert scorer.threshold(0.5) == first.threshold(0.5)
        without = arcs(cascade(TEXT))
    assert without == arcs(at_effort(cascade, 0, [TEXT])[0])


def test_the_effort_and_the_deciding_parser_are_saved(cascade, tmp_path):
    docs = at_effort(cascade, 0.7)
    cascade.to_disk(tmp_path)
    assert arcs(spacy.load(tmp_path)(TEXTS[1])) == arcs(docs[1])
    stored = DocBin().from_bytes(DocBin(docs=docs, store_user_data=True).to_bytes())
    before, after = (
        [token._.dep_parser for doc in own for token in doc]
        for own in (docs, stored.get_docs(cascade.vocab))
    )
    assert before == after and set(after) == {FIRST, SECOND}


def test_spacys_parser_can_be_the_first(depkit, spacy_pipeline, tmp_path):
    spacy_pipeline.to_disk(tmp_path / "spacy")
    options = "--revised-by", "bundled", "--effort", 0.5, "--output", tmp_path / "both"
    depkit("calibrate", tmp_path / "spacy", DEV, *options)
    docs = list(spacy.load(tmp_path / "both").pipe([*TEXTS, f" {TEXT}\n\n {TEXT}"]))
    assert {s._.dep_parser for doc in docs for s in doc.sents} == {"parser", SECOND}
    assert None not in docs[-1]._.dep_confidence
    command = "evaluate", TEST, "--model", tmp_path / "both", "--json", "-", "--effort"
    low, high = (json.loads(depkit(*command, effort).out)["las"] for effort in (0, 1))
    assert low < high


def test_misuse_is_named(depkit, cascade, folder):
    with pytest.raises(DepkitError, match="from 0 to 1"):
        cascade.get_pipe(SECOND).effort = 30
    with pytest.raises(DepkitError, match="followed by its scorer"):
        cascade(TEXT, disable=["depkit_first_confidence"])
    with pytest.raises(DepkitError, match="an effort of 1"):
        cascade.get_pipe("depkit_confidence").fit(parse_both_ways(cascade, HELD_OUT))
    cascade.remove_pipe("depkit_first_confidence")
    with pytest.raises(DepkitError, match="depkit calibrate"):
        cascade(TEXT)
    assert "is for a cascade" in depkit("parse", TRAIN, "--effort", 1, fails=True).error
    assert "one parser" in depkit("compare", DEV, TEST, "--model", folder, fails=True).error


def test_a_cascade_can_be_calibrated_again(cascade):
    cascade.remove_pipe("depkit_first_confidence")
    calibrate_any(cascade, HELD_OUT[:20])
    assert cascade.pipe_names == [FIRST, "depkit_first_confidence", SECOND, "depkit_confidence"]
    assert cascade.get_pipe(SECOND).effort < 1
    assert_valid(cascade(TEXT))
