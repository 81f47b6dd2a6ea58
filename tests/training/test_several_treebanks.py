"""One encoder for several treebanks, learned segmenters and multiword tokens."""

import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import spacy
import srsly
from helpers import DEV, TRAIN, arcs, as_options, assert_valid, on_transformer, tiny_settings
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import DocBin
from toy_treebanks import write_toy_treebank

from spacy_depkit import DepkitError
from spacy_depkit.annotations.cuts import cut_doubts, store_cut_doubts
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.segmentation.learned import Segmenter
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.joint import train_jointly
from spacy_depkit.training.segmenter import fit_tokenizers
from spacy_depkit.training.treebanks import Treebank, read_treebank_list
from spacy_depkit.training.tuning import add_labels, tune
from spacy_depkit.util.columns import orths_of


def write_list(folder):
    entries = {"en": {"train": str(TRAIN), "dev": str(DEV)}}
    for lang in ("zh", "de"):
        train, dev = write_toy_treebank(folder, lang)
        entries[lang] = {"train": train.name, "dev": dev.name}
    entries["xx"] = {"train": "pooled", "dev": "de-dev.conllu", "weight": 0.2}
    srsly.write_yaml(folder / "treebanks.yml", entries)
    return folder / "treebanks.yml"


@pytest.fixture(scope="module", params=["graph", on_transformer("transformer_graph")])
def output(request, tmp_path_factory):
    folder, settings = tmp_path_factory.mktemp("joint"), tiny_settings(request.param, steps=120)
    if request.param != "graph":
        settings["paths.encoder"] = str(request.getfixturevalue("tiny_encoder"))
        settings["training.max_steps"] = 300

    def config_for(lang):
        return read_config(shipped_config(request.param), settings | {"nlp.lang": lang})

    treebanks = read_treebank_list(write_list(folder), None, skip_invalid=False)
    train_jointly(treebanks, config_for, folder / "output", resume=False)
    return folder / "output"


@pytest.fixture(scope="module")
def chinese(output):
    return spacy.load(output / "zh")


@pytest.fixture(scope="module")
def german(output):
    return spacy.load(output / "de")


def words(doc):
    return [token.text for token in doc if not token.is_space]


def test_each_treebank_has_its_own_language_labels_and_thresholds(output, chinese, german):
    assert sorted(path.name for path in output.parent.glob("output*/*")) == ["de", "en", "xx", "zh"]
    labels = [nlp.get_pipe("depkit_graph_parser").labels for nlp in (chinese, german)]
    assert labels[0] == ("ROOT", "advmod", "nsubj", "obj", "punct")
    assert labels[1] == ("ROOT", "case", "det", "nsubj", "obl", "punct")
    assert (chinese.lang, german.lang) == ("zh", "de")
    assert 0 <= german.get_pipe("depkit_confidence").threshold(0.9) < 1


def test_the_weights_are_the_same_files(output):
    for name in ("depkit_graph_parser/model", "depkit_confidence/estimator"):
        assert len({file.read_bytes() for file in output.glob(f"*/{name}")}) == 1


def test_only_the_language_without_spaces_gets_a_learned_segmenter(chinese, german):
    assert isinstance(chinese.tokenizer, Segmenter)
    assert not isinstance(german.tokenizer, Segmenter)
    assert_valid(doc := chinese("工程师不购买汽车。我们研究历史！"))
    assert [words(sentence) for sentence in doc.sents] == [
        ["工程师", "不", "购买", "汽车", "。"],
        ["我们", "研究", "历史", "！"],
    ]


@pytest.mark.parametrize("whole", ["Python3", "3.14", "https://a.org/b?c=1", "👩‍💻", "a@b.org"])
def test_foreign_words_numbers_addresses_and_emoji_are_words(chinese, whole):
    assert whole in words(chinese.make_doc(f"老师喜欢{whole}学生研究音乐。"))


@given(st.text("老师书 \n\u3000\u200b。a1\u0301") | st.text())
def test_the_segmenter_never_changes_the_text(chinese, text):
    assert chinese.make_doc(text).text == text


def test_a_segmenter_survives_bytes_and_pickling(chinese):
    loaded = spacy.util.load_model_from_config(chinese.config).from_bytes(chinese.to_bytes())
    for copy in (loaded, pickle.loads(pickle.dumps(chinese))):
        assert arcs(copy("学生看书。")) == arcs(chinese("学生看书。"))


def test_a_doubtful_cut_makes_a_doubtful_arc(chinese):
    known, unknown = map(chinese.make_doc, ["老师喜欢书。", "老师喜欢鑫淼犇焱书。"])
    assert cut_doubts(unknown, orths_of(unknown)).max() > cut_doubts(known, orths_of(known)).max()
    before = chinese(known.copy())[2]._.dep_confidence
    store_cut_doubts(known, np.array([0, 0, 0.6, 0]))
    assert chinese(known)[2]._.dep_confidence < before - 0.1


def test_a_multiword_token_stays_whole_and_knows_its_words(german):
    assert_valid(doc := german("Otto geht zum Hafen."))
    (copy,) = DocBin(store_user_data=True, docs=[doc]).get_docs(german.vocab)
    for token in (doc[2], copy[2], doc[1:].as_doc(copy_user_data=True)[1]):
        assert (token.text, token._.syntactic_words) == ("zum", ["zu", "dem"])
    assert (doc[2].dep_, doc[2].head, doc[3]._.syntactic_words) == ("case", doc[3], ["Hafen"])


def test_a_pool_expands_no_token_of_one_of_its_languages(output):
    assert spacy.load(output / "xx")("Otto geht zum Hafen.")[2]._.syntactic_words == ["zum"]


def test_the_segmenter_also_learns_from_a_treebank_that_gets_no_pipeline(tmp_path):
    train, dev = map(read_conllu, write_toy_treebank(tmp_path, "zh"))
    unseen = {"工程师", "图书馆", "我们", "介绍"}
    own = Treebank("own", "zh", [s for s in train if unseen.isdisjoint(s.forms)], dev)
    nlp = spacy.blank("zh", config={"nlp": {"tokenizer": {"@tokenizers": "spacy.Tokenizer.v1"}}})
    fit_tokenizers([nlp], [own], helpers=[Treebank("helper", "zh", train)])
    assert words(nlp("工程师介绍图书馆。")) == ["工程师", "介绍", "图书馆", "。"]


def test_conllu_has_the_range_and_the_words_and_is_valid(output, depkit, tmp_path):
    text, parsed = b"Otto geht zum Hafen. Mia eilt vom Markt.", tmp_path / "parsed.conllu"
    depkit("parse", "--model", output / "de", "--output", parsed, stdin=text)
    rows = [line.split("\t") for line in parsed.read_text().splitlines() if "\t" in line]
    assert [(row[0], row[1], row[6], row[7]) for row in rows[2:5]] == [
        ("3-4", "zum", "_", "_"),
        ("3", "zu", "5", "case"),
        ("4", "dem", "5", "det"),
    ]
    validate = Path(sys.executable).with_name("udvalidate")
    subprocess.run([validate, "--lang", "de", "--level", "2", parsed], check=True)


def test_a_pipeline_that_shares_its_layers_can_be_given_a_label(output, tmp_path):
    nlp, sentences = spacy.load(output / "de"), read_conllu(output.parent / "de-dev.conllu")
    for word in (word for sentence in sentences for word in sentence.words):
        word["deprel"] = word["deprel"].replace("obl", "obl:goal")
    add_labels(nlp, nlp.pipeline[0][1], sentences)
    tune(nlp, sentences)
    nlp.to_disk(tmp_path)
    tuned = spacy.load(tmp_path, exclude=["depkit_confidence"])
    assert tuned("Otto geht zum Hafen.")[3].dep_ == "obl:goal"


def test_the_command_takes_a_list_or_one_language_without_spaces(depkit, tmp_path):
    options = as_options(tiny_settings(steps=5))
    depkit("train", "--treebanks", write_list(tmp_path), "--output", tmp_path / "all", *options)
    files = tmp_path / "zh-train.conllu", tmp_path / "zh-dev.conllu"
    depkit("train", *files, "--lang", "zh", "--output", tmp_path / "zh", *options)
    for folder in (tmp_path / "all" / "zh", tmp_path / "zh"):
        assert words(spacy.load(folder)("医生购买电脑。")) == ["医生", "购买", "电脑", "。"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("- de", "an entry for each treebank"),
        ("de: {dev: a}", "names no file to train on"),
        ("de: {train: a}", "no treebank has a dev file"),
        ("de: {train: a, dev: b, wieght: 2}", "cannot have wieght"),
        ("../de: {train: a, dev: b}", "cannot name a folder"),
    ],
)
def test_a_bad_list_is_refused_with_its_cause(tmp_path, content, cause):
    (path := tmp_path / "list.yml").write_text(content)
    with pytest.raises(DepkitError, match=cause):
        read_treebank_list(path, None, skip_invalid=False)
