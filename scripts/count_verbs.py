"""Count how often each verb of EWT's training set has an object, for the extraction rules."""

from collections import Counter, defaultdict
from pathlib import Path

import typer

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.lang.word_classes import FOLDER

HEADER = """\
# For each verb: the share of its uses with an object or in the passive, its lemma, and its forms.
# Counted by scripts/count_verbs.py on UD English-EWT 2.16 (Silveira, Dozat, Manning, Schuster,
# de Marneffe, Schneider and others), and like it under CC BY-SA 4.0.
"""


def count_verbs(treebank: Path) -> None:
    uses: Counter[str] = Counter()
    transitive: Counter[str] = Counter()
    lemmas: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in read_conllu(treebank):
        with_object = {word["head"] for word in sentence.words if word["deprel"] == "obj"}
        for word in sentence.words:
            form, lemma = word["form"].lower(), word["lemma"].lower()
            if word["upos"] == "VERB" and form.isalpha() and "Typo" not in word["feats"]:
                uses[lemma] += 1
                transitive[lemma] += word["id"] in with_object or "Voice=Pass" in word["feats"]
                lemmas[form][lemma] += 1
    forms = defaultdict(set)
    for form, counts in lemmas.items():
        forms[form if form in uses else counts.most_common(1)[0][0]].add(form)
    # One more use without an object keeps a verb that was seen once from counting as evidence.
    lines = (
        " ".join([f"{transitive[v] / (uses[v] + 1):.2f}", v, *sorted(forms[v] - {v})]) + "\n"
        for v in sorted(uses)
        if v.isalpha()
    )
    (FOLDER / "en" / "verbs.txt").write_text(HEADER + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    typer.run(count_verbs)
