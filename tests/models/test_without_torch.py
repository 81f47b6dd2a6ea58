"""Pretrained encoders on our own kernels, and the cache that makes them quick to load."""

import gc
import shutil
import subprocess
import sys

import numpy as np
import pytest
import spacy
from helpers import TEXT, arcs, save_tiny_encoder
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import erf, softmax

from spacy_depkit.models.kernels.sublayers import add_and_normalize, attend, gelu
from spacy_depkit.parsing.architectures import build_transformer_tok2vec

transformer = pytest.mark.transformer
NAME = "components.depkit_graph_parser.model.tok2vec.name"


def normal(*shape):
    return np.random.normal(size=shape).astype(np.float32)


@given(st.lists(st.integers(1, 70), min_size=1, max_size=4), st.integers(1, 3), st.integers(1, 40))
def test_attention_stays_within_each_window(lengths, n_heads, size):
    QKV, expected = 2 * normal(sum(lengths), 3 * n_heads * size), []
    for rows in np.split(QKV, np.cumsum(lengths)[:-1]):
        Q, K, V = rows.reshape(len(rows), 3, n_heads, size).transpose(1, 2, 0, 3)
        expected.append(np.hstack(softmax(Q @ K.transpose(0, 2, 1) / size**0.5, axis=2) @ V))
    assert abs(attend(QKV, np.array(lengths), n_heads) - np.vstack(expected)).max() < 1e-4


def test_gelu_and_normalization_are_the_textbook_ones():
    X, residual, (gain, bias) = 4 * normal(5, 37), normal(5, 37), normal(2, 37)
    assert gelu(X.copy()) == pytest.approx(X * (1 + erf(X / 2**0.5)) / 2, abs=1e-5)
    both = X + residual
    expected = (both - both.mean(1, keepdims=True)) / both.std(1, keepdims=True) * gain + bias
    assert add_and_normalize(X, residual, gain, bias, 0) == pytest.approx(expected, abs=1e-5)


@transformer
@pytest.mark.parametrize("kind", ["bert", "roberta", "xlm-roberta"])
def test_the_kernels_give_the_vectors_of_pytorch(kind, tmp_path):
    folder = str(save_tiny_encoder(tmp_path, kind))
    tuned = build_transformer_tok2vec(folder, 2).initialize()
    tuner = tuned.layers[0].shims[0].tuner
    tuner.assign({name: normal(*own.shape) / 20 for name, own in tuner.arrays().items()})
    loaded = build_transformer_tok2vec(folder, 2).from_bytes(tuned.to_bytes())
    docs = list(spacy.blank("xx").pipe([TEXT * 9, "Zebras", TEXT]))
    by_torch = np.vstack(tuned.begin_update(docs)[0])
    assert np.vstack(loaded.predict(docs)) == pytest.approx(by_torch, abs=5e-3)


@transformer
def test_a_pipeline_parses_and_is_exported_where_pytorch_cannot_be_imported(trained, tmp_path):
    folder = trained("transformer_graph")
    script = f"""
import sys
sys.modules["torch"] = sys.modules["transformers"] = None
import spacy, spacy_depkit
include = {{{NAME.replace(".name", ".include_base")!r}: True}}
spacy.load({str(folder)!r}, config=include).to_disk({str(tmp_path)!r})
nlp = spacy.load({str(tmp_path)!r})
print((doc := nlp({TEXT!r}))._.dep_confidence)
try:
    nlp.update([spacy.training.Example(nlp.make_doc(doc.text), doc)])
except spacy_depkit.DepkitError as error:
    print(error)
"""
    parsed, error = subprocess.check_output([sys.executable, "-c", script], text=True).splitlines()
    assert parsed == str(spacy.load(folder)(TEXT)._.dep_confidence)
    assert ".[transformers]" in error


@pytest.fixture
def load(trained, tiny_encoder, tmp_path, monkeypatch):
    """Loads a pipeline whose base model counts as large."""
    folder = trained("transformer_graph")
    monkeypatch.setattr("spacy_depkit.models.transformer.predictor.MIN_CACHED_BYTES", 0)
    monkeypatch.setattr("huggingface_hub.constants.HF_ASSETS_CACHE", str(tmp_path / "cache"))
    shutil.copytree(tiny_encoder, tmp_path / "base")

    def load():
        gc.collect()
        return spacy.load(folder, config={NAME: str(tmp_path / "base")})

    return load


def predictor_of(nlp):
    return nlp.pipeline[0][1].model.get_ref("tok2vec").layers[0].shims[0].predictor


@transformer
def test_a_second_load_reads_the_cache_and_a_second_pipeline_shares_the_first(load, monkeypatch):
    expected = arcs(load()(TEXT))
    monkeypatch.delattr("spacy_depkit.models.transformer.predictor.read_weights")
    first, second = load(), load()
    assert arcs(first(TEXT)) == expected and predictor_of(first) is predictor_of(second)


@transformer
@pytest.mark.parametrize("suffix", [".npz", ".rows"])
@pytest.mark.parametrize("damage", [lambda b: b[: len(b) // 9], lambda b: b.replace(b"\1", b"\2")])
def test_a_damaged_cache_is_mended(load, tmp_path, suffix, damage):
    expected = arcs(load()(TEXT))
    (file,) = (tmp_path / "cache").rglob(f"*{suffix}")
    file.write_bytes(damaged := damage(file.read_bytes()))
    assert arcs(load()(TEXT)) == expected and file.read_bytes() != damaged


@transformer
@pytest.mark.parametrize("can_cache", [True, False])
def test_overwriting_the_base_model_does_not_reach_a_running_pipeline(load, tmp_path, can_cache):
    if not can_cache:
        (tmp_path / "cache").write_text("No folder can be made here.")
    expected, nlp = arcs(load()(TEXT)), load()
    (tmp_path / "base" / "model.safetensors").write_bytes(b"")
    assert arcs(nlp(TEXT)) == expected
