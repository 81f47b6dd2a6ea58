import json
import runpy
import shutil
import subprocess
import sys

import srsly
from helpers import CHECKOUT, tiny_settings
from spacy.tokens import DocBin
from spacy.util import load_config


def test_the_project_runs_from_a_local_folder(tmp_path):
    shutil.copy(CHECKOUT / "project.yml", tmp_path)
    shutil.copytree(CHECKOUT / "scripts", tmp_path / "scripts")
    (tmp_path / "configs").mkdir()
    config = load_config(CHECKOUT / "configs" / "graph.cfg", overrides=tiny_settings(steps=60))
    config.to_disk(tmp_path / "configs" / "graph.cfg")
    source = shutil.copytree(CHECKOUT / "assets" / "sample", tmp_path / "my treebank")
    variables = ["--vars.source", source, "--vars.prefix", "en_sample"]
    for command in ("convert", "train", "calibrate", "evaluate"):
        run = [sys.executable, "-m", "spacy", "project", "run", command, ".", *variables]
        subprocess.run(run, cwd=tmp_path, check=True)
    assert len(DocBin().from_disk(tmp_path / "corpus" / "en_sample" / "train.spacy")) == 10
    assert json.loads((tmp_path / "metrics" / "en_sample-graph.json").read_text())["las"] > 50


def test_the_project_needs_no_quotes_or_links_that_windows_would_keep():
    commands = srsly.read_yaml(CHECKOUT / "project.yml")["commands"]
    assert not {"'", '"'} & set("".join(line for command in commands for line in command["script"]))
    assert not any(path.is_symlink() for path in (CHECKOUT / "configs").iterdir())


def test_the_shipped_configs_are_what_their_template_gives():
    rendered = runpy.run_path(str(CHECKOUT / "scripts" / "write_configs.py"))["rendered"]()
    assert rendered == {path: path.read_text() for path in (CHECKOUT / "configs").glob("*.cfg")}
