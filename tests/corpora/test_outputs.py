"""No command's output costs the user an input or an earlier result."""

import subprocess
import sys
from pathlib import Path

import pytest
from helpers import DEV, TEXT

RECORD = '{"id": 1, "text": "Acme bought Beta."}\n'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("c").mkdir()
    Path("c/a.txt").write_text(TEXT)
    return Path("c")


@pytest.mark.parametrize("command", ["parse", "extract", "select"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("data.jsonl", RECORD),
        ("data.csv", "text\nWe left.\n"),
        ("data.csv", "file,label\n"),
        ("data.conllu", DEV.read_text()),
        ("data.txt", "We left."),
    ],
    ids=range(5),
)
def test_an_input_in_a_folder_is_not_overwritten(depkit, folder, command, name, content):
    (path := folder / name).write_text(content)
    assert "is an input" in depkit(command, folder, "--output", path, fails=True).error
    assert path.read_text() == content


@pytest.mark.parametrize(
    "command",
    [
        *(f"parse --output c/out.{end}" for end in ("conllu", "jsonl.gz", "csv")),
        *(f"parse --output c/out.txt --format {kind}" for kind in ("table", "html")),
        *(f"extract --output c/out.{end}" for end in ("jsonl", "csv")),
        *(f"select --output c/out.{end}" for end in ("conllu", "csv")),
    ],
)
def test_our_own_output_in_a_folder_is_written_again_and_not_read(depkit, folder, command):
    sizes = []
    for _ in range(2):
        depkit(*command.split(), folder)
        sizes.append(Path(command.split()[2]).stat().st_size)
    assert sizes[0] == sizes[1] > 0


@pytest.mark.parametrize(
    ("name", "options"), [("n.txt", "--format html"), ("r.csv", ""), ("r.tsv", ""), ("n.jsonl", "")]
)
def test_only_conllu_replaces_its_input_and_only_text_or_conllu(depkit, folder, name, options):
    Path(name).write_text(content := RECORD if "json" in name else "text\nWe left.\n")
    error = depkit("parse", name, "--output", name, *options.split(), fails=True).error
    assert "is an input" in error and Path(name).read_text() == content
    depkit("parse", folder / "a.txt", "--output", folder / "a.txt")
    assert "\tbaker\t" in (folder / "a.txt").read_text()


def test_a_redirected_input_and_a_file_of_rejected_records_are_inputs_too(depkit, folder):
    command = [sys.executable, "-m", "spacy_depkit", "extract", "--output", "c/a.txt"]
    with (folder / "a.txt").open() as file:
        assert b"is an input" in subprocess.run(command, stdin=file, capture_output=True).stderr
    Path("out.rejected").write_text(TEXT)
    assert "is an input" in depkit("parse", "out.rejected", "--output", "out", fails=True).error


def test_shards_outlast_an_empty_input_and_their_removal_is_reported(depkit, folder):
    depkit("parse", folder, "--output", "parsed/")
    (shard,) = Path("parsed").iterdir()
    whole = shard.read_text()
    Path("empty.txt").touch()
    assert "stays as it was" in depkit("parse", "empty.txt", "--output", "parsed/").err
    assert "is an input" in depkit("parse", shard, "--output", "parsed/", fails=True).error
    for remnant in ("", whole[:100]):
        assert shard.read_text() == whole
        shard.write_text(remnant)
        assert "1 written" in depkit("parse", folder, "--output", "parsed/").err
    assert "Removed 1 shard " in depkit("parse", DEV, "--output", "parsed/").err


def test_shards_may_go_into_the_input_folder(depkit, folder):
    assert "1 written" in depkit("parse", folder, "--output", "c/").err
    assert "0 written, 1 there" in depkit("parse", folder, "--output", "c/").err


def test_a_folders_conllu_is_valid(depkit, folder):
    depkit("parse", folder, "--output", "out.conllu")
    validator = Path(sys.executable).with_name("udvalidate")
    subprocess.run([validator, "--lang", "en", "--level", "2", "out.conllu"], check=True)
