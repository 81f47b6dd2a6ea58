"""The pretrained encoder, on tiny local models."""

import json
import shutil
import subprocess
import sys

import numpy as np
import pytest
import spacy
from helpers import (
    DEV,
    TEXT,
    TRAIN,
    arcs,
    as_options,
    assert_valid,
    needs_hub,
    save_tiny_encoder,
    tiny_settings,
)
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import Doc
from thinc.api import SGD, set_dropout_rate

from spacy_depkit import DepkitError
from spacy_depkit.models.kernels.deep_product import has_byte_products
from spacy_depkit.models.packing import set_product_bits
from spacy_depkit.models.transformer.pieces import Framing, lay_out
from spacy_depkit.parsing.architectures import build_transformer_tok2vec

transformer = pytest.mark.transformer
TOK2VEC = "components.depkit_graph_parser.model.tok2vec"


@given(st.lists(st.integers(1, 90), min_size=1, max_size=9), st.booleans())
def test_every_piece_is_read_once_in_a_window_of_its_own_passage(lengths, can_pack):
    ids, read = np.arange(sum(lengths)) + 10, []
    segment_of = np.repeat(np.arange(len(lengths)), lengths)
    for batch in lay_out(ids, np.array(lengths), Framing([1], [2], 0, 32, can_pack), 100):
        is_read = batch.sources >= 0
        assert (batch.ids[is_read] == ids[batch.sources[is_read]]).all()
        read += batch.sources[is_read].tolist()
        for window in range(1, batch.windows.max() + 1):
            first, *pieces, last = batch.ids[batch.windows == window].tolist()
            assert (first, last) == (1, 2) and len(pieces) <= 30
            assert len(set(segment_of[np.array(pieces) - 10])) == 1
        assert can_pack or len(batch.ids) == batch.windows.max()
    assert sorted(read) == list(range(len(ids)))


def test_without_the_extra_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "safetensors.numpy", None)
    monkeypatch.delitem(sys.modules, "spacy_depkit.models.transformer.shim", raising=False)
    with pytest.raises(DepkitError, match=r"pip install .*\[encoders\]"):
        build_transformer_tok2vec("any")


def docs_of(*texts):
    return list(map(spacy.blank("xx").make_doc, texts))


@transformer
@pytest.mark.parametrize("kind", ["roberta", "bert", "distilbert"])
def test_a_words_vector_is_the_base_models_however_it_is_batched(kind, tmp_path):
    import torch
    from transformers import AutoModel

    tok2vec = build_transformer_tok2vec(str(save_tiny_encoder(tmp_path, kind)), 2).initialize()
    docs = docs_of(TEXT, "We like", "", "zebras .", TEXT * 9)
    pieces = list(map(tok2vec.layers[0].shims[0].splitter.split, ["zebras", "."]))
    ids = torch.tensor([[0, *pieces[0], *pieces[1], 2]])
    expected = AutoModel.from_pretrained(tmp_path)(ids).last_hidden_state[0].detach().numpy()
    vectors = tok2vec.predict(docs)
    assert [len(rows) for rows in vectors] == list(map(len, docs)) and len(pieces[0]) > 1
    assert vectors[3][0] == pytest.approx((expected[1] + expected[len(pieces[0])]) / 2, abs=1e-4)


@transformer
@pytest.mark.parametrize("rank", [0, 2])
def test_the_gradient_is_that_of_finite_differences(tiny_encoder, rank):
    tok2vec = build_transformer_tok2vec(str(tiny_encoder), 1, rank, 0.5).initialize()
    docs, shim = docs_of(f"{TEXT}\n" * 4, "Zebras bark"), tok2vec.layers[0].shims[0]
    vectors, backprop = tok2vec.begin_update(docs)
    slopes = [np.random.normal(size=rows.shape).astype("f") for rows in vectors]

    def loss():
        return sum(
            (y * d).sum(dtype=float) for y, d in zip(tok2vec.predict(docs), slopes, strict=True)
        )

    before = loss()
    backprop(slopes)
    squared = sum(float((p.grad**2).sum()) for p in shim.tuner.tuned.values() if p.grad is not None)
    tok2vec.finish_update(SGD(0.2 / squared, grad_clip=0.0, L2=0.0))
    assert loss() - before == pytest.approx(-0.1, rel=0.05)


@transformer
def test_training_on_integer_products_gets_nearly_the_same_gradient(tiny_encoder):
    tok2vec = build_transformer_tok2vec(str(tiny_encoder)).initialize()
    docs, shim, gradients = docs_of(TEXT * 9), tok2vec.layers[0].shims[0], []
    slopes = np.random.normal(size=(len(docs[0]), tok2vec.get_dim("nO"))).astype("f")
    for bits in (32, 8):
        set_product_bits(tok2vec, bits)
        tok2vec.begin_update(docs)[1]([slopes])
        gradients.append(np.concatenate([p.grad.ravel() for p in shim.tuner.tuned.values()]))
        shim.tuner.base.model.zero_grad()
    error = np.linalg.norm(gradients[1] - gradients[0]) / np.linalg.norm(gradients[0])
    assert error < 0.05 and (error > 0) == has_byte_products()


@transformer
def test_dropout_is_seeded_and_only_for_training(tiny_encoder):
    tok2vec = build_transformer_tok2vec(str(tiny_encoder)).initialize()
    docs = docs_of(TEXT * 3)
    plain = tok2vec.predict(docs)[0]
    set_dropout_rate(tok2vec, 0.2)
    noisy = []
    for seed in (0, 0, 1):
        np.random.seed(seed)
        noisy.append(tok2vec.begin_update(docs)[0][0])
    assert (noisy[0] == noisy[1]).all() and abs(noisy[0] - noisy[2]).max() > 0.1
    assert (tok2vec.predict(docs)[0] == plain).all()


@transformer
def test_8_bit_products_come_close_and_do_not_depend_on_the_batch_or_threads(tiny_encoder):
    import torch

    tok2vec = build_transformer_tok2vec(str(tiny_encoder)).initialize()
    docs = docs_of(TEXT * 9, "We like zebras", TEXT)
    exact, threads = np.vstack(tok2vec.predict(docs)), torch.get_num_threads()
    set_product_bits(tok2vec, 8)
    alone = np.vstack([tok2vec.predict([doc])[0] for doc in reversed(docs)][::-1])
    torch.set_num_threads(2)
    together = np.vstack(tok2vec.predict(docs))
    torch.set_num_threads(threads)
    assert together == pytest.approx(exact, abs=0.02)
    if has_byte_products():
        assert (together == alone).all() and abs(together - exact).max() > 1e-4


@transformer
def test_words_with_no_pieces_or_hundreds_and_special_tokens(trained):
    nlp = spacy.load(trained("transformer_graph"))
    assert_valid(nlp(Doc(nlp.vocab, ["We", "\u00ad", "xq" * 900, "</s>", "<pad>", "."])))
    shim = nlp.pipeline[0][1].model.get_ref("tok2vec").layers[0].shims[0]
    assert 2 not in shim.splitter.split("</s>")


@transformer
@pytest.mark.parametrize(("parser", "rank"), [("transition", 4), ("graph", 0)])
def test_train_tunes_an_encoder(depkit, tiny_encoder, parser, rank, tmp_path):
    tok2vec = f"components.depkit_{parser}_parser.model.tok2vec"
    values = tiny_settings(f"transformer_{parser}") | {f"{tok2vec}.adapter_rank": rank}
    options = "--lang", "xx", "--parser", parser, "--encoder", tiny_encoder, "--output", tmp_path
    depkit("train", TRAIN, DEV, *options, *as_options(values))
    assert json.loads(depkit("evaluate", TRAIN, "--model", tmp_path, "--json", "-").out)["las"] > 80


@transformer
def test_only_tuned_weights_are_saved_and_their_base_is_checked(trained, tiny_encoder, tmp_path):
    from safetensors.numpy import load_file

    folder = trained("transformer_graph")
    weights = load_file(folder / "depkit_graph_parser" / "encoder.safetensors")
    assert {name.rpartition(".")[2] for name in weights} == {"down", "up"}
    other = save_tiny_encoder(tmp_path, seed=1)
    with pytest.raises(DepkitError, match=f"tuned on the base model '{tiny_encoder}'.*'{other}'"):
        spacy.load(folder, config={f"{TOK2VEC}.name": str(other)})
    with pytest.raises(DepkitError, match="another adapter_rank"):
        spacy.load(folder, config={f"{TOK2VEC}.adapter_rank": 3})


@transformer
def test_an_exported_pipeline_needs_no_base_model(depkit, trained, tiny_encoder, tmp_path):
    folder, copy = trained("transformer_graph"), shutil.copytree(tiny_encoder, tmp_path / "base")
    depkit("export", folder, "--encoder", copy, "--output", tmp_path / "whole")
    shutil.rmtree(copy)
    nlp = spacy.load(tmp_path / "whole")
    from_bytes = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert arcs(nlp(TEXT)) == arcs(from_bytes(TEXT)) == arcs(spacy.load(folder)(TEXT))
    error = depkit("export", "bundled", "--output", tmp_path / "small", fails=True).error
    assert "no pretrained encoder" in error


@transformer
def test_without_a_network_the_error_says_how_to_supply_a_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HF_HOME", str(tmp_path))
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    command = [sys.executable, "-m", "spacy_depkit", "train", TRAIN, DEV, "--lang", "xx"]
    command += ["--encoder", "FacebookAI/roberta-base", "--output", "model"]
    error = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stderr
    assert "roberta-base" in error and "--encoder FOLDER" in error and "Traceback" not in error


@transformer
def test_a_models_own_code_is_never_run(tiny_encoder, tmp_path):
    folder = shutil.copytree(tiny_encoder, tmp_path / "base")
    (folder / "own.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    config = {"model_type": "own", "auto_map": {"AutoConfig": "own.Config"}}
    (folder / "config.json").write_text(json.dumps(config))
    with pytest.raises(DepkitError, match="custom code"):
        build_transformer_tok2vec(str(folder)).initialize()
    assert not (tmp_path / "ran").exists()


@transformer
@needs_hub
def test_a_real_encoder_from_the_hub_learns(depkit, tmp_path):
    values = tiny_settings("transformer_graph", 30) | {f"{TOK2VEC}.layers": 2}
    values |= {"training.optimizer.learn_rate.initial_rate": 0.003}
    values |= {"training.optimizer.learn_rate.warmup_steps": 3}
    options = "--lang", "xx", "--encoder", "FacebookAI/roberta-base", "--output", tmp_path
    depkit("train", TRAIN, DEV, *options, *as_options(values))
    assert json.loads(depkit("evaluate", DEV, "--model", tmp_path, "--json", "-").out)["uas"] > 60
