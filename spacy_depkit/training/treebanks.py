"""A list of treebanks that one encoder is to learn, as a YAML file gives it."""

import random
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import srsly
from conllu import Token

from ..formats.reader import read_treebanks
from ..formats.sentence import EMPTY, Sentence
from ..formats.text_files import read_lines
from ..schemes.scheme import base_label
from ..util.errors import DepkitError

KEYS: dict[str, Any] = {
    "lang": str,
    "train": str | list,
    "dev": str,
    "weight": int | float,
    "adapt_tokenizer": bool,
}
# In place of a training file: a sample of the other treebanks, with what they have in common.
POOLED = "pooled"
POOLED_WORDS_EACH = 2500


@dataclass(frozen=True)
class Treebank:
    """One without `dev` sentences only helps the others, and gets no pipeline."""

    name: str
    lang: str
    train: Sequence[Sentence]
    dev: Sequence[Sentence] = field(default_factory=list)
    # How much more often it is sampled than its size says.
    weight: float = 1.0
    adapt_tokenizer: bool = True
    is_pooled: bool = False


def read_treebank_list(path: Path, encoding: str | None, *, skip_invalid: bool) -> list[Treebank]:
    """Files are named from the list's own folder. Those with dev sentences come first."""

    def read(names: str | list[str]) -> list[Sentence]:
        files = [path.parent / name for name in ([names] if isinstance(names, str) else names)]
        found = read_treebanks(files, encoding, skip_invalid=skip_invalid)
        return [sentence for sentences in found for sentence in sentences]

    entries = read_entries(path)
    own = {name: read(e["train"]) for name, e in entries.items() if e["train"] != POOLED}
    treebanks = []
    for name, entry in entries.items():
        entry.update(train=own.get(name) or pool(own.values()), dev=read(entry.get("dev", [])))
        entry.setdefault("lang", name)
        treebanks.append(Treebank(name, **entry, is_pooled=name not in own))
    return sorted(treebanks, key=lambda treebank: not treebank.dev)


def read_entries(path: Path) -> dict[str, dict[str, Any]]:
    try:
        entries = srsly.yaml_loads("\n".join(read_lines(path)))
    except ValueError as error:
        raise DepkitError(f"{path}: {error}") from error
    if not isinstance(entries, dict) or not all(isinstance(e, dict) for e in entries.values()):
        raise DepkitError(f"{path} needs an entry for each treebank: de: {{train: ..., dev: ...}}")
    for name, entry in entries.items():
        if not (isinstance(name, str) and re.fullmatch(r"\w[\w-]*", name)):
            raise DepkitError(f"{path}: {name!r} cannot name a folder. Use letters and digits.")
        for key, value in entry.items():
            if not isinstance(value, KEYS.get(key, ())) or (key == "weight" and entry[key] <= 0):
                raise DepkitError(
                    f"{path}: '{name}' cannot have {key}: {value}. The keys are {', '.join(KEYS)}."
                )
        if not entry.get("train"):
            raise DepkitError(f"{path}: '{name}' names no file to train on.")
    if not any("dev" in entry for entry in entries.values()):
        raise DepkitError(f"{path}: no treebank has a dev file, so there would be no pipeline.")
    if all(entry["train"] == POOLED for entry in entries.values()):
        raise DepkitError(f"{path}: there is no treebank to pool.")
    return entries


def pool(treebanks: Iterable[Sequence[Sentence]]) -> list[Sentence]:
    pooled: list[Sentence] = []
    for sentences in treebanks:
        mean_length = sum(len(sentence.words) for sentence in sentences) / len(sentences)
        count = min(len(sentences), round(POOLED_WORDS_EACH / mean_length))
        pooled += map(in_common_terms, random.Random(0).sample(sentences, count))
    return pooled


def in_common_terms(sentence: Sentence) -> Sentence:
    """Without what differs from one language to the next: subtypes, lemmas and its own tags."""
    rows = [
        Token(row, deprel=base_label(row["deprel"]), lemma=EMPTY, xpos=EMPTY)
        for row in sentence.rows
    ]
    return Sentence(sentence.comments, rows)
