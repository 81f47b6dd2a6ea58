"""The English pipelines, and their accuracy on the real EWT test set."""

import re
from importlib.util import find_spec

import numpy as np
import pytest
import spacy
import srsly
from helpers import CHECKOUT, TEXT, arcs, assert_valid, needs_hub, treebank, treebank_folder

import spacy_depkit
from spacy_depkit.cli.evaluate import predict
from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import all_scores
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.util.loading import BUNDLED


def test_accuracy_confidence_and_thresholds(english):
    gold = read_conllu(treebank("en_ewt", "test"))
    parsed, sentence_confidence, _ = zip(*parse_stream(english, gold), strict=True)
    judged = judge(gold, parsed)
    scores = all_scores(judged)
    assert scores["las"] >= 90
    assert scores["ece"] <= 0.01
    assert scores["auroc"] >= 0.91
    assert scores["kept_at_98"] >= 0.78

    for precision in (0.95, 0.98):
        kept = judged.confidence >= english.get_pipe("depkit_confidence").threshold(precision)
        assert kept.mean() > 0.68 and judged.is_right[kept].mean() >= precision

    is_all_right = np.bincount(judged.sentences, ~judged.is_right) == 0
    assert calibration_error(is_all_right, np.array(sentence_confidence)) <= 0.05


def test_the_threshold_for_unfamiliar_text_holds_on_other_genres(english):
    gold = read_conllu(treebank_folder("en_away") / "gentle.conllu")
    judged = judge(gold, predict(english, gold, from_raw_text=False))
    threshold = english.get_pipe("depkit_confidence").threshold(0.98, unfamiliar=True)
    kept = judged.confidence >= threshold
    assert kept.mean() > 0.35 and judged.is_right[kept].mean() >= 0.98


@pytest.mark.parametrize(
    "sentences",
    [
        ["Clara Whitmore described the bridge."],
        ["The team is ranked No. 2 in the league."],
        ["The shop opens at 9 a.m. ", "It closes at noon."],
        ["The firm moved to the U.S. ", "Its founder stayed behind."],
        ['He said, "The bridge is safe." ', "Engineers disagreed."],
        ["“Who called?” Ben asked."],
        ['"That is mine!" Lucy said angrily. ', "Nobody argued."],
        ['"The bridge is safe." ', "He said nothing."],
        ["“Is anyone there?” ", "Nobody answered."],
        ["“Are you hurt?” the nurse whispered."],
        ["• Check the valves\n", "• Drain the tank\n", "• Call the office"],
    ],
)
def test_edited_prose_needs_no_sentencizer(english, sentences):
    assert [sentence.text_with_ws for sentence in english("".join(sentences)).sents] == sentences


@pytest.mark.parametrize(
    ("text", "word", "label", "head"),
    [
        ("Halden Capital, its largest shareholder, declined to comment.", "declined", "ROOT", None),
        ("Norvik Buys Rival Shipping Firm", "Buys", "ROOT", None),
        ("Court Blocks Merger Plan", "Blocks", "ROOT", None),
        ("Senate Approves Budget Deal", "Senate", "nsubj", "Approves"),
        ("Which book did Ana buy?", "Ana", "nsubj", "buy"),
    ],
)
def test_appositions_headlines_and_questions(english, text, word, label, head):
    (sentence,) = english(text).sents
    assert (word, label, head or word) in [(t.text, t.dep_, t.head.text) for t in sentence]


def test_words_have_lemmas_and_fine_tags(english):
    doc = english("The firms bought ships.")
    assert [token.lemma_ for token in doc] == ["the", "firm", "buy", "ship", "."]
    assert [token.tag_ for token in doc] == ["DT", "NNS", "VBD", "NNS", "."]


@pytest.mark.parametrize(
    ("name", "megabytes", "credit"),
    [("en", 25, "EWT"), ("trf", 15, "EWT"), ("cascade", 3, "EWT"), ("zh", 15, "GSDSimp")],
)
def test_a_bundled_pipeline_is_small_and_has_its_card(name, megabytes, credit):
    assert sum(file.stat().st_size for file in BUNDLED[name].rglob("*")) < megabytes * 1e6
    card = (BUNDLED[name] / "README.md").read_text(encoding="utf-8")
    assert "CC BY-SA 4.0" in card and credit in card


def test_the_languages_share_their_weights_and_are_all_in_the_card_and_the_manual():
    names = [name for name in BUNDLED if len(name) == 2 and name not in ("en", "zh")]
    assert sum(f.stat().st_size for name in names for f in BUNDLED[name].rglob("*")) < 25e6
    card = (BUNDLED["xx"] / "README.md").read_text(encoding="utf-8")
    manual = (CHECKOUT / "docs" / "pipelines.md").read_text(encoding="utf-8")
    assert len(names) == 24
    for name in names:
        las = srsly.read_json(BUNDLED[name] / "meta.json")["performance"]["las_from_raw_text"]
        for page in (card, manual):
            (row,) = (line for line in page.splitlines() if line.startswith(f"| `{name}` |"))
            assert any(abs(float(cell) - 100 * las) < 0.06 for cell in re.findall(r"\d+\.\d", row))


@pytest.mark.skipif(bool(find_spec("tokenizers")), reason="the extra is installed")
@pytest.mark.parametrize("name", ["trf", "cascade", "de", "ja"])
def test_without_the_extra_the_large_pipelines_say_what_to_install(depkit, name):
    assert "[encoders]" in depkit("parse", "--model", name, fails=True).error


@pytest.mark.transformer
@needs_hub
def test_trf_and_the_cascade(english, tmp_path):
    trf, cascade = spacy_depkit.load("trf"), spacy_depkit.load("cascade")
    assert_valid(doc := trf("The firms bought ships. We DON'T accept cheques."))
    assert [[t.lemma_ for t in s if t.pos_ != "PUNCT"] for s in doc.sents] == [
        ["the", "firm", "buy", "ship"],
        ["we", "do", "not", "accept", "cheque"],
    ]
    own = spacy.blank("en")
    for name in trf.pipe_names:
        own.add_pipe(name, source=trf)
    assert arcs(own(TEXT)) == arcs(trf(TEXT))
    for effort, alone in ((0, english), (1, trf)):
        cascade.get_pipe("depkit_reviser").effort = effort
        assert cascade(TEXT)._.dep_heads == alone(TEXT)._.dep_heads
    cascade.to_disk(tmp_path)
    assert arcs(spacy.load(tmp_path)(TEXT)) == arcs(cascade(TEXT))


@pytest.mark.transformer
@needs_hub
@pytest.mark.parametrize(("name", "las"), [("trf", 92), ("cascade", 91)])
def test_the_large_pipelines_are_accurate(name, las):
    gold, nlp = read_conllu(treebank("en_ewt", "test"))[::5], spacy_depkit.load(name)
    judged = judge(gold, predict(nlp, gold, from_raw_text=False))
    kept = judged.confidence >= nlp.get_pipe("depkit_confidence").threshold(0.98)
    assert 100 * judged.is_right.mean() > las
    assert kept.mean() > 0.68 and judged.is_right[kept].mean() >= 0.98


@pytest.mark.transformer
@needs_hub
def test_the_kernels_parse_as_pytorch_does(monkeypatch):
    gold = read_conllu(treebank("en_ewt", "test"))[::8]

    def parse(bits):
        nlp = spacy_depkit.load("trf", config={"components.depkit_graph_parser.product_bits": bits})
        return judge(gold, predict(nlp, gold, from_raw_text=False))

    on_floats, on_bytes = parse(32), parse(8)
    monkeypatch.setattr("spacy_depkit.models.transformer.shim.TransformerShim.predictor", None)
    by_torch = parse(32)
    # Rounding to bytes tips a few arcs that are close calls.
    for own, agreement in ((on_floats, 0.999), (on_bytes, 0.99)):
        assert np.mean((own.heads == by_torch.heads) & (own.labels == by_torch.labels)) >= agreement
        errors = [calibration_error(one.is_right, one.confidence) for one in (own, by_torch)]
        assert np.ptp(errors) < 0.005


def test_a_title_belongs_to_its_name(english):
    doc = english("Mrs. Jones called Professor Kim about President Obama.")
    assert [chunk.text for chunk in doc.noun_chunks] == [
        "Mrs. Jones",
        "Professor Kim",
        "President Obama",
    ]
