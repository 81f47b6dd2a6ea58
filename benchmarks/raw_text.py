"""Accuracy from raw text, by the Universal Dependencies scorer, which ignores label subtypes."""

import subprocess
import sys
import tempfile
from pathlib import Path

import common
import typer

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.formats.inputs import Passage

MEASURES = ("Words", "Sentences", "UPOS", "UFeats", "UAS", "LAS")


def main(treebank: Path, model: str | None = None) -> None:
    results = parse_stream(load_pipeline(model), map(Passage, common.read_texts(treebank)))
    with tempfile.TemporaryDirectory() as folder:
        parsed = Path(folder) / "parsed.conllu"
        parsed.write_text("".join(sentence.serialize() for sentence, *_ in results), "utf-8")
        command = [Path(sys.executable).with_name("udeval"), "-v", treebank, parsed]
        lines = subprocess.check_output(command, text=True).splitlines()
    rows = [[cell.strip() for cell in line.split("|")] for line in lines]
    common.report({row[0]: float(row[3]) for row in rows if row[0] in MEASURES})


if __name__ == "__main__":
    typer.run(main)
