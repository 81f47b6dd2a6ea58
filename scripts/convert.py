"""Check a treebank, and write each split as clean CoNLL-U and as a `.spacy` file."""

import sys
from pathlib import Path

import spacy
import typer
from spacy.tokens import DocBin
from spacy.vocab import create_vocab

from spacy_depkit import DepkitError
from spacy_depkit.formats.examples import gold_doc
from spacy_depkit.formats.reader import read_treebanks
from spacy_depkit.training.config import find_language
from spacy_depkit.util.atomic import replacing_file

SPLITS = ("train", "dev", "test")
SENTENCES_PER_DOC = 5


def convert(lang: str, output: Path, stem: list[str]) -> None:
    """STEM is the files' path up to "-train.conllu". It may hold spaces without being quoted."""
    files = {split: Path(f"{' '.join(stem)}-{split}.conllu") for split in SPLITS}
    if not files["test"].exists():
        del files["test"]
    try:
        language = find_language(lang)
        treebanks = read_treebanks(files.values())
    except DepkitError as error:
        sys.exit(f"Error: {error}")
    vocab = create_vocab(lang, language.Defaults)
    for split, sentences in zip(files, treebanks, strict=True):
        with replacing_file(output / f"{split}.conllu") as file:
            file.writelines(sentence.serialize() for sentence in sentences)
        groups = spacy.util.minibatch(sentences, SENTENCES_PER_DOC)
        DocBin(docs=(gold_doc(vocab, group) for group in groups)).to_disk(output / f"{split}.spacy")
        print(f"{split}: {len(sentences)} sentences", file=sys.stderr)


if __name__ == "__main__":
    typer.run(convert)
