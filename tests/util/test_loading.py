import shutil

import pytest

import spacy_depkit
from spacy_depkit import DepkitError


def test_a_local_pipeline_wins_over_a_bundled_one(trained, english, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bundled").mkdir()
    assert spacy_depkit.load("bundled").path == english.path
    shutil.copytree(trained("transition"), "bundled", dirs_exist_ok=True)
    assert spacy_depkit.load("bundled").pipe_names[0] == "depkit_transition_parser"
    assert spacy_depkit.load(exclude=["depkit_confidence"]).pipe_names == ["depkit_graph_parser"]
    with pytest.raises(DepkitError, match="no pipeline folder or installed package called 'x y'"):
        spacy_depkit.load("x y")


@pytest.mark.parametrize("name", ["tokenizer", "meta.json", "vocab/strings.json"])
def test_a_truncated_file_is_named(trained, tmp_path, name):
    file = shutil.copytree(trained("graph"), tmp_path / "copy") / name
    file.write_bytes(file.read_bytes()[:50])
    with pytest.raises(DepkitError, match=f"{name} is cut short"):
        spacy_depkit.load(tmp_path / "copy")
