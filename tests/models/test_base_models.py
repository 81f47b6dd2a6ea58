"""Fetching a base model, and refusing one that will not do."""

import json
import shutil

import pytest
from helpers import needs_hub, save_tiny_encoder

from spacy_depkit import DepkitError
from spacy_depkit.parsing.architectures import build_transformer_tok2vec

pytestmark = pytest.mark.transformer


@pytest.fixture
def folder(tiny_encoder, tmp_path):
    return shutil.copytree(tiny_encoder, tmp_path / "base")


def test_a_checkpoint_with_other_keys_is_refused(folder):
    from safetensors.torch import load_file, save_file

    weights = load_file(file := folder / "model.safetensors")
    save_file({f"_orig_mod.{key}": value.clone() for key, value in weights.items()}, file)
    with pytest.raises(DepkitError, match=r"lacks \d+ of the model's weights.*_orig_mod"):
        build_transformer_tok2vec(str(folder)).initialize()


def test_lists_with_a_value_for_each_layer_are_cut_with_the_layers(tmp_path):
    folder = str(save_tiny_encoder(tmp_path, "modernbert"))
    saved = build_transformer_tok2vec(folder, 1, include_base=True).initialize().to_bytes()
    loaded = build_transformer_tok2vec(folder, 1).from_bytes(saved)
    assert len(loaded.layers[0].shims[0].tuner.base.model.config.layer_types) == 1


@pytest.mark.parametrize(
    ("file", "content", "cause"),
    [
        ("tokenizer_config.json", {"tokenizer_class": "ByT5Tokenizer"}, "slow tokenizer"),
        ("config.json", {"model_type": "xlnet"}, "xlnet, is not supported"),
        ("config.json", {"model_type": "vit"}, "vit, is not supported"),
    ],
)
def test_what_cannot_be_tuned_is_named(folder, file, content, cause):
    (folder / file).write_text(json.dumps(content))
    with pytest.raises(DepkitError, match=cause):
        build_transformer_tok2vec(str(folder)).initialize()


def test_the_saved_revision_is_asked_for_and_a_broken_cache_is_fetched_again(folder, monkeypatch):
    from spacy_depkit.models.transformer.tuning import base

    real, asked = base.fetch_base(str(folder), 1), []

    def read_base(name, layers, source):
        asked.append((source["revision"], source["local_files_only"]))
        if source["local_files_only"]:
            raise ValueError("vocab.json is there, and merges.txt is not")
        return real._replace(revision="abc")

    monkeypatch.setattr(base, "read_base", read_base)
    monkeypatch.setattr("spacy_depkit.models.transformer.hub.size_of", lambda name: "")
    saved = build_transformer_tok2vec("some/model", 1, 0).initialize().layers[0].shims[0].provenance
    base.fetch_base("some/model", 1, saved)
    assert asked == [(None, True), (None, False), ("abc", True), (None, True), ("abc", False)]


@needs_hub
def test_xlm_r_keeps_maltese_letters_and_reads_special_tokens_as_text():
    tok2vec = build_transformer_tok2vec("FacebookAI/xlm-roberta-base", 1).initialize()
    shim = tok2vec.layers[0].shims[0]
    assert len(shim.provenance["revision"]) == 40
    for word in ("Ġanni", "</s>", "a<pad>"):
        assert shim.splitter.tokenizer.decode(shim.splitter.split(word)).replace(" ", "") == word
