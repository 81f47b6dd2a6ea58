"""Copy the pipeline trained on EWT into the package, with its credits and model card."""

import json
from pathlib import Path

import spacy
import typer

from spacy_depkit.atomic import save_pipeline
from spacy_depkit.loading import BUNDLED

CHECKOUT = Path(__file__).parent.parent
SOURCE = {
    "name": "UD English-EWT 2.16",
    "url": "https://github.com/UniversalDependencies/UD_English-EWT",
    "license": "CC BY-SA 4.0",
    "author": "Natalia Silveira, Timothy Dozat, Christopher Manning, Sebastian Schuster, "
    "Marie-Catherine de Marneffe, Nathan Schneider and others",
}

CARD = """\
# The English pipeline

Sentence boundaries, tags, morphology, Universal Dependencies trees and calibrated
confidence for English. It is `depkit_graph_parser` followed by `depkit_confidence`, and
`spacy_depkit.load()` opens it. `spacy project run pretrained` rebuilds it.

## Scores

On the EWT test set with gold words and sentences, counting punctuation and label subtypes.

| UAS | LAS | ECE | AUROC | arcs kept by the threshold for 98% | their precision |
| --- | --- | --- | --- | --- | --- |
| {uas:.2f} | {las:.2f} | {ece:.4f} | {auroc:.4f} | {kept:.1%} | {delivered:.1%} |

## Data and licence

The parser was trained on the training set of [{name}]({url}). The dev set chose the checkpoint
and fitted the confidence. No pretrained vectors were used.

The treebank is the work of {author}.
It is licensed under [{license}](https://creativecommons.org/licenses/by-sa/4.0/), and these
weights, which are derived from it, are shared under the same licence.

## Limits

EWT is web text: blogs, newsgroups, e-mail, reviews, and questions and answers. On other kinds of
text expect lower accuracy, and confidence that is too high until `depkit calibrate` refits it on
gold sentences of that kind. Confidence takes the tokens as given, so it does not cover mistakes
of the tokenizer.
"""


def bundle(name: str, trained: Path, metrics: Path) -> None:
    output = CHECKOUT / "spacy_depkit" / "pretrained" / BUNDLED[name].name
    # The saved strings are every word of the treebank, and the components need none of them.
    nlp = spacy.load(trained, exclude=["strings"])
    nlp.config["paths"].update(train=None, dev=None)
    nlp.meta.update(
        name="depkit_ewt",
        version="0.1.0",
        description="English dependency parsing with calibrated confidence",
        license=SOURCE["license"],
        sources=[SOURCE],
    )
    save_pipeline(nlp, output)
    scores = json.loads(metrics.read_text(encoding="utf-8"))
    (promise,) = (row for row in scores["thresholds"] if row["asked"] == 0.98)
    (output / "README.md").write_text(CARD.format(**scores, **promise, **SOURCE), encoding="utf-8")


if __name__ == "__main__":
    typer.run(bundle)
