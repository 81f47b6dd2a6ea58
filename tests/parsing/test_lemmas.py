import numpy as np
import pytest
import spacy
from helpers import TRAIN, conllu, on_transformer, tiny_settings
from hypothesis import given
from hypothesis import strategies as st
from spacy.matcher import Matcher
from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore
from spacy.tokens import Doc

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.parsing.lemmas import Lemmatizer, collect_edits
from spacy_depkit.parsing.lexicon import Lexicon, collect_pairs
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.run import Job
from spacy_depkit.training.train import train

PAIRS = {
    "walked": "walk",
    "Went": "go",
    "Cities": "city",
    "Wolves": "Wolf",
    "gemacht": "machen",
}


@pytest.fixture
def lemmatizer():
    return Lemmatizer(*collect_edits(PAIRS, PAIRS.values()))


def test_what_is_learned_carries_over_to_new_words(lemmatizer):
    scores = np.zeros((len(PAIRS), lemmatizer.n_outputs), dtype=np.float32)
    for _ in range(100):
        scores -= lemmatizer.get_loss(list(PAIRS), list(PAIRS.values()), scores)[1]
    tags = [("", "", "")] * len(PAIRS)
    assert lemmatizer.predict(list(PAIRS), scores, tags) == list(PAIRS.values())
    others = ["jumped", "Zebra", "Parties", "McElves", "gelacht"]
    assert lemmatizer.predict(others, scores, tags) == ["jump", "zebra", "party", "McElf", "lachen"]


def test_a_short_lemma_is_not_taken_just_because_it_is_known():
    lemmatizer = Lemmatizer([["a", "a"], ["liften", "lif"]], ["a", "fiets"])
    scores = np.array([[3, 0, 0, 0, 0, 0]] * 2, dtype=np.float32)
    found = lemmatizer.predict(["aten", "fietsten"], scores, [("", "", "")] * 2)
    assert found == ["aten", "fiets"]


def test_a_compound_is_cut_only_into_known_parts():
    pairs = {"NOUN ": {"autovero": "auto#vero", "koulutalo": "koulu#talo"}}
    lemmatizer = Lemmatizer([["a", "a"], ["autovero", "auto#vero"]], [], Lexicon(pairs, "fi"))
    scores = np.array([[0, 1, 0, 0, 0, 0]] * 2, dtype=np.float32)
    found = lemmatizer.predict(["talovero", "tiistai"], scores, [("", "", "")] * 2)
    assert found == ["talo#vero", "tiistai"]


def test_an_ending_goes_with_the_mark_that_sets_it_off():
    lemmatizer = Lemmatizer([["a", "a"], ["evdan", "evd"]], [])
    forms = ["ankara'dan", "usa:an", "jordan", "o'hanlan"]
    scores = np.array([[0, 1, 0, 0, 0, 0]] * len(forms), dtype=np.float32)
    found = lemmatizer.predict(forms, scores, [("", "", "")] * len(forms))
    assert found == ["ankara", "usa", "jord", "o'hanl"]


@pytest.mark.parametrize(("lang", "lemma"), [("th", "Word"), ("de", "")])
def test_without_lemmas_to_learn_only_a_word_that_cannot_inflect_has_one(lang, lemma):
    lemmatizer = Lemmatizer([], [], Lexicon({}, lang))
    assert lemmatizer.predict(["Word"], np.zeros((1, 0), np.float32), [("", "", "")]) == [lemma]


def test_a_name_with_a_curly_apostrophe_keeps_its_capitals(english):
    assert english("We met Ann O’Neill.")[3].lemma_ == "O’Neill"


def test_a_word_without_case_teaches_no_casing(lemmatizer):
    scores = np.zeros((2, lemmatizer.n_outputs), dtype=np.float32)
    gradient = lemmatizer.get_loss(["北京", "NASA"], ["北京", "NASA"], scores)[1]
    assert gradient[:, len(lemmatizer.edits) :].any(axis=1).tolist() == [False, True]


@given(
    st.dictionaries(*[st.text("abé", min_size=1, max_size=5)] * 2, min_size=1),
    st.text("abé", min_size=1),
)
def test_the_candidates_are_those_of_trying_every_tree(pairs, form):
    lemmatizer = Lemmatizer(*collect_edits(pairs, pairs.values()))
    trees = EditTrees(StringStore())
    expected = {trees.apply(trees.add(*edit), form) for edit in lemmatizer.edits} - {None, ""}
    assert sorted(lemmatizer.lemmas_of(form)) == sorted(expected)


def test_the_gradient_is_that_of_finite_differences(lemmatizer):
    forms, lemmas = [*PAIRS, "unknown"], [*PAIRS.values(), ""]
    scores, step = np.random.normal(size=(2, len(forms), lemmatizer.n_outputs))
    up, down = (lemmatizer.get_loss(forms, lemmas, scores + e * step)[0] for e in (1e-5, -1e-5))
    gradient = lemmatizer.get_loss(forms, lemmas, scores)[1]
    assert (gradient * step).sum() == pytest.approx((up - down) / 2e-5, rel=1e-4)
    assert not gradient[-1].any()


@pytest.mark.parametrize("config", ["graph", "transition", on_transformer("transformer_graph")])
def test_a_trained_parser_gives_lemmas_and_fine_tags(trained, config):
    nlp = spacy.load(trained(config))
    gold = read_conllu(TRAIN)
    tokens = [t for s in gold for t in nlp(Doc(nlp.vocab, s.forms))]
    words = [word for sentence in gold for word in sentence.words]
    for attr, column in (("lemma_", "lemma"), ("tag_", "xpos")):
        is_right = [getattr(t, attr) == w[column] for t, w in zip(tokens, words, strict=True)]
        assert np.mean(is_right) > 0.95
    matcher = Matcher(nlp.vocab)
    matcher.add("KEEP", [[{"LEMMA": {"IN": ["keep"]}}]])
    assert len(matcher(doc := nlp("My sister keeps\nthree goats."))) == 1
    assert (doc[3].lemma_, doc[3].tag_) == ("\n", "_SP")


def test_only_what_the_doc_lacks_is_filled(trained):
    nlp = spacy.load(trained("graph"))
    doc = nlp.make_doc("My sister keeps three goats.")
    doc[1].lemma_, doc[2].tag_ = "sibling", "MINE"
    assert [(t.lemma_, t.tag_) for t in nlp(doc)[1:3]] == [("sibling", "NN"), ("keep", "MINE")]


def test_a_treebank_without_lemmas_gives_none(tmp_path):
    (path := tmp_path / "bare.conllu").write_text(conllu("Dogs/2/nsubj bark/0/root") * 3)
    config = read_config(shipped_config("graph"), tiny_settings(steps=2))
    train(Job(config, (path, path), tmp_path / "model"))
    doc = spacy.load(tmp_path / "model")("Dogs \n bark")
    assert not any(map(doc.has_annotation, ("LEMMA", "TAG", "POS")))


@pytest.mark.parametrize(
    ("tag", "pairs"),
    [
        ("VBD", "ate eat, ran run, won win, led lead, chose choose, hoped hope, hopped hop"),
        ("VBN", "slain slay, redrawn redraw, texted text, put put, agreed agree, dyed dye"),
        ("VBG", "singing sing, lying lie, scraping scrape, scrapping scrap"),
        ("NNS", "calories calorie, analyses analysis, wolves wolf, buses bus, species species"),
        ("JJR", "hotter hot, earlier early, wider wide"),
        ("MD", "sha shall"),
    ],
)
def test_an_english_lemma_is_a_real_word(english, tag, pairs):
    for form, lemma in map(str.split, pairs.split(", ")):
        assert english(Doc(english.vocab, ["they", form], tags=["PRP", tag]))[1].lemma_ == lemma


def test_any_language_keeps_the_lemmas_of_its_training_data():
    words = [("ging", "gehen", ("VERB", "", "")), ("Ging", "Ging", ("PROPN", "", ""))]
    lexicon = Lexicon(collect_pairs(words, "de"), "de")
    assert lexicon.find("ging", ("VERB", "", "")) == "gehen"
    assert lexicon.find("kam", ("VERB", "", "")) is None
