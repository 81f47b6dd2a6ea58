"""`depkit distill`: labelling, the curriculum, restyling, and going on from a pipeline."""

import json
import random

import numpy as np
import pytest
import spacy
from helpers import DEV, TEST, TEXT, TRAIN, arcs, as_options, assert_valid, is_tree, tiny_settings

from spacy_depkit.formats.reader import read_conllu, stream_conllu
from spacy_depkit.lang.en.restyling import STYLES, as_headlines, headline_of
from spacy_depkit.schemes import CLEARNLP, UD
from spacy_depkit.training import curriculum, labelling, restyling
from spacy_depkit.training.calibrate import calibrate
from spacy_depkit.training.stage import embeddings_in

GRAPH = "depkit_graph_parser"
# The sample has none of these words, and no such sentence.
PEOPLE, PLACES = ("Ingrid", "Tomas", "Priya", "Omar"), ("quarry", "harbour", "orchard", "foundry")
LINES = [f"{who} was photographed near the {where}." for who in PEOPLE for where in PLACES]


@pytest.fixture
def text(tmp_path):
    (path := tmp_path / "text.txt").write_text("\n".join(LINES * 6))
    return path


def command(text, output, steps=60, teachers=("bundled",)):
    values = tiny_settings(steps=steps)
    values["training.batcher.size"] = values.pop("training.batcher.batcher.size")
    options = [part for teacher in teachers for part in ("--teacher", teacher)]
    options += ["--text", text, "--paragraph-per-line", "--lang", "en", "--output", output]
    return ["distill", TRAIN, DEV, *options, "--no-adapt-tokenizer", *as_options(values)]


def annotation(doc):
    return [(t.head.i, t.dep_, t.pos_, t.tag_, t.is_sent_start) for t in doc]


def test_the_student_learns_what_only_the_teacher_shows(depkit, english, text, tmp_path):
    depkit(*command(text, tmp_path / "student", steps=150))
    student = spacy.load(tmp_path / "student")
    assert annotation(student(LINES[5])) == annotation(english(LINES[5]))
    assert_valid(student(TEXT))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["student", "text.txt"]


def test_teachers_vote_and_their_parses_can_be_kept(depkit, trained, text, tmp_path):
    teachers, kept = (trained("transition"), "bundled", "bundled"), tmp_path / "labelled"
    arguments = [*command(text, tmp_path / "student", 2, teachers), "--labelled", kept]
    depkit(*arguments)
    (shard,) = kept.glob("*.conllu")
    written, voted = shard.stat().st_mtime_ns, read_conllu(shard)[0]
    alone = depkit("parse", "--format", "jsonl", stdin=LINES[0].encode()).out
    assert [int(w["head"]) for w in voted.words] == [t["head"] for t in json.loads(alone)["tokens"]]
    depkit(*arguments)
    assert shard.stat().st_mtime_ns == written


def test_confidence_is_learned_on_held_out_text_and_outlasts_calibration(
    depkit, text, tmp_path, monkeypatch
):
    monkeypatch.setattr(labelling, "SHARD_CHARACTERS", 30)
    text.write_text("\n".join(LINES * 7))
    log = depkit(*command(text, tmp_path / "student", steps=10)).err
    assert f"text's {7 * (len(LINES) * 7 - 6)} arcs" in log
    student = spacy.load(tmp_path / "student")

    def learned():
        return student.get_pipe("depkit_confidence").confidence.estimator.get_state()

    before, confidence = str(learned()), arcs(student(TEXT))
    calibrate(student, read_conllu(TEST))
    assert str(learned()) == before and arcs(student(TEXT)) != confidence
    calibrate(student, read_conllu(TEST), "logistic")
    assert str(learned()) != before


def adapting(start, text, output):
    options = "--teacher", "bundled", "--text", text, "--init", start, "--output", output
    return "distill", TRAIN, DEV, *options, "--training.max_steps", 3


def test_init_goes_on_from_a_pipeline(depkit, english, text, tmp_path):
    arguments = adapting("bundled", text, tmp_path / "m")
    assert "not 'de'" in depkit(*arguments, "--lang", "de", fails=True).error
    depkit(*arguments, "--lang", "en")
    adapted, sentence = spacy.load(tmp_path / "m"), "Voters re-elected the mayor of Lisbon."
    assert annotation(adapted(sentence)) == annotation(english(sentence))
    assert adapted.get_pipe(GRAPH).to_bytes() != english.get_pipe(GRAPH).to_bytes()
    assert adapted.pipe_names == english.pipe_names


def test_init_makes_room_for_new_words(depkit, text, tmp_path):
    def known_features(folder):
        (layer,) = embeddings_in(spacy.load(folder))
        return layer.attrs["rows"]

    full = {f"components.{GRAPH}.model.tok2vec.embed_rows": 100}
    settings = as_options(tiny_settings(steps=2) | full)
    depkit("train", TRAIN, DEV, "--lang", "en", "--output", tmp_path / "full", *settings)
    depkit(*adapting(tmp_path / "full", text, tmp_path / "adapted"), "--lang", "en")
    before, after = known_features(tmp_path / "full"), known_features(tmp_path / "adapted")
    assert before.items() < after.items() and "wquarry" in after.keys() - before.keys()


def test_an_epoch_reads_every_shard_once_in_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(curriculum, "PART_WORDS", 150)
    monkeypatch.setattr(restyling, "restyle", lambda sentences, *_: sentences)
    monkeypatch.setattr(curriculum, "STOCK_TOKENS", 0)
    sentences, nlp = read_conllu(TRAIN), spacy.blank("en")
    shards = [tmp_path / f"{i}.conllu" for i in range(len(sentences))]
    for shard, sentence in zip(shards, sentences, strict=True):
        shard.write_text(sentence.serialize(), encoding="utf-8")
    taught = curriculum.Curriculum(shards, gold_share=0.25)
    gold = [spacy.training.Example.from_dict(nlp("gold " * 5), {})]
    parts = [taught.part(nlp, gold, number) for number in range(taught.n_parts)]
    words = [token.text for part in parts for example in part for token in example.reference]
    assert "goats" in words and "goats" not in nlp.vocab.strings
    assert len(parts) > 2 and words.count("gold") / len(words) == pytest.approx(0.25, abs=0.03)
    assert sorted(w for w in words if w != "gold") == sorted(f for s in sentences for f in s.forms)


@pytest.mark.parametrize("style", [*restyling.STYLES, as_headlines])
def test_a_style_changes_the_text_and_keeps_the_trees(style):
    def content_arcs(sentence):
        forms = [form.lower() for form in sentence.forms]
        arcs = zip(forms, sentence.heads, sentence.words, strict=True)
        return [(f, forms[h], w["deprel"]) for f, h, w in arcs if w["upos"] not in ("DET", "PUNCT")]

    sentences = [s for s in read_conllu(TRAIN) if len(s.rows) == len(s.words)]
    restyled = style(random.sample(sentences, len(sentences)), UD)
    assert all(is_tree(np.array(sentence.heads)) for sentence in restyled)
    assert sorted(map(content_arcs, restyled)) == sorted(map(content_arcs, sentences))
    assert sorted(s.forms for s in restyled) != sorted(s.forms for s in sentences)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("scheme", [UD, CLEARNLP])
def test_an_english_style_gives_new_text_with_trees(style, scheme):
    sentences = [s for s in read_conllu(TRAIN) if len(s.rows) == len(s.words)]
    restyled = style(sentences, scheme)
    assert all(is_tree(np.array(sentence.heads)) for sentence in restyled)
    assert {tuple(s.forms) for s in restyled} - {tuple(s.forms) for s in sentences}


def test_a_sentence_gives_its_headline(monkeypatch):
    monkeypatch.setattr(restyling.random, "random", lambda: 0.5)
    rows = [
        "1 The the DET DT _ 2 det",
        "2 court court NOUN NN _ 3 nsubj",
        "3 blocked block VERB VBD _ 0 root",
        "4 a a DET DT _ 5 det",
        "5 merger merger NOUN NN _ 3 obj",
    ]
    (sentence,) = stream_conllu([*("\t".join([*r.split(), "_", "_"]) for r in rows), ""], "text")
    headline = headline_of(sentence, UD)
    assert (headline.forms, list(headline.heads)) == (["Court", "Blocks", "Merger"], [1, 1, 1])


@pytest.mark.parametrize(
    ("whole", "cut"),
    [
        ("We/2/nsubj left/0/root at/4/case noon/2/obl etc./4/conj by/7/case car/2/obl", 5),
        ("We/2/nsubj left/0/root for/6/case the/6/det U.S./6/compound base/2/obl ./2/punct", 5),
        # What would be left is no tree, or no whole phrase.
        ("Soon/6/advmod ,/6/punct the/5/det U.S./5/compound base/6/nsubj shut/0/root", None),
        ("We/3/nsubj often/3/advmod met/0/root Dr./5/nmod:desc Oh/3/obj ./3/punct", None),
    ],
)
def test_a_sentence_is_cut_after_an_abbreviation_where_a_tree_is_left(whole, cut, monkeypatch):
    monkeypatch.setattr(restyling.random, "random", lambda: 0)
    columns = [word.split("/") for word in whole.split()]
    lines = [f"{i}\t{f}\t_\tX\t_\t_\t{h}\t{d}\t_\t_" for i, (f, h, d) in enumerate(columns, 1)]
    (sentence,) = stream_conllu([*lines, ""], "text")
    before = sentence.serialize()
    ended = restyling.end_at_abbreviation(sentence)
    assert ended.forms == sentence.forms[:cut] and is_tree(np.array(ended.heads))
    assert [word["deprel"] for word in ended.words].count("obl") == bool(cut)
    assert sentence.serialize() == before
