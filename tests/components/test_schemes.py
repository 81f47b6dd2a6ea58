"""Nothing answers wrongly for another language or label scheme."""

import json
import shutil
import warnings

import pytest
import spacy
from helpers import CHECKOUT, DEV, TEXT, TRAIN
from spacy.tokens import Doc

from spacy_depkit import DepkitError, extract_facts
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.schemes import SCHEMES, infer_scheme
from spacy_depkit.training.calibrate import calibrate

GRAPH = "depkit_graph_parser"
IN_CLEARNLP = {"obj": "dobj", "case": "prep", "obl": "pobj", "nmod:poss": "poss", "cop": "attr"}


@pytest.mark.parametrize(
    ("labels", "scheme"),
    [
        ("nsubj obj obl:agent case ROOT", "ud"),
        ("nsubj dobj name mwe case", "ud1"),
        ("nsubj dobj prep pobj", "clearnlp"),
        ("sb oa nk mo punct", "tiger"),
        ("SBV VOB ATT", "other"),
    ],
)
def test_the_labels_show_the_scheme(labels, scheme):
    assert infer_scheme(labels.split()) == SCHEMES[scheme]


def test_a_parser_saves_its_language_and_scheme(trained):
    saved = json.loads((trained("graph") / GRAPH / "cfg").read_bytes())
    assert (saved["lang"], saved["scheme"]) == ("en", "ud")


@pytest.mark.parametrize(
    ("lang", "text", "labels", "cause"),
    [
        ("de", "Anna kauft keinen Tee", "nsubj ROOT det obj", "the language 'de'"),
        ("en", "Ann buys no tea", "SBJ ROOT NMOD OBJ", "a label scheme of its own"),
        ("zh", "微软 收购 不了 领英", "nsubj ROOT neg dobj", "version 1 of Universal|'zh'"),
    ],
)
def test_without_rules_there_is_a_warning_and_no_fact(lang, text, labels, cause):
    doc = Doc(spacy.blank(lang).vocab, text.split(), heads=[1, 1, 3, 1], deps=labels.split())
    with pytest.warns(UserWarning, match=cause):
        assert extract_facts(doc) == []


def test_a_parser_that_an_earlier_release_saved_as_xx_keeps_its_facts(tmp_path):
    folder = shutil.copytree(CHECKOUT / "tests/saved/format-2/pipeline", tmp_path / "xx")
    for name in ("config.cfg", "meta.json"):
        (folder / name).write_text((folder / name).read_text().replace('"en"', '"xx"'))
    nlp = spacy.load(folder)
    assert nlp.lang == "xx" and extract_facts(nlp("The baker opened the shop at dawn."))


def in_clearnlp(path):
    sentences = read_conllu(path)
    for word in (word for sentence in sentences for word in sentence.words):
        word["deprel"] = IN_CLEARNLP.get(word["deprel"], word["deprel"])
    return sentences


def test_gold_in_another_scheme_is_refused_with_its_labels(trained):
    with pytest.raises(DepkitError, match=r"Universal Dependencies.*ClearNLP.*prep"):
        calibrate(spacy.load(trained("graph")), in_clearnlp(TRAIN) + in_clearnlp(DEV))


def test_replacing_a_tree_in_another_scheme_warns_once(trained):
    nlp = spacy.load(trained("graph"))

    def parsed():
        words, labels = ["Cats", "sit", "on", "mats"], ["nsubj", "ROOT", "prep", "pobj"]
        return Doc(nlp.vocab, words, heads=[1, 1, 1, 2], deps=labels)

    with warnings.catch_warnings():
        warnings.simplefilter("error")
        nlp(nlp(TEXT))
        with pytest.raises(UserWarning, match=r"pobj, prep will no longer match.*replace_parser"):
            nlp(parsed())
        nlp(parsed())
