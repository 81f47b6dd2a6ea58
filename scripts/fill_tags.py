"""Join treebanks, and give them a pipeline's parts of speech, features and lemmas.

Their trees and their own tags stay as they are. The rest is then model-labelled.
"""

from pathlib import Path

import typer

from spacy_depkit import load
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.formats.sentence import EMPTY
from spacy_depkit.util.atomic import replacing_file

COLUMNS = ("lemma", "upos", "feats")


def fill_tags(model: str, output: Path, treebanks: list[Path]) -> None:
    sentences = [sentence for file in treebanks for sentence in read_conllu(file)]
    for word in (word for sentence in sentences for word in sentence.words):
        word.update(dict.fromkeys(COLUMNS, EMPTY))
    parsed = parse_stream(load(model), sentences, sentence_confidence=False)
    with replacing_file(output) as file:
        for sentence, (tagged, *_) in zip(sentences, parsed, strict=True):
            for word, other in zip(sentence.words, tagged.words, strict=True):
                word.update({name: other[name] for name in COLUMNS})
            file.write(sentence.serialize())


if __name__ == "__main__":
    typer.run(fill_tags)
