"""Write the English word lists: WordNet's, as spaCy has them, in the order of a text's counts.

It needs `pip install spacy-lookups-data`.
"""

import gzip
import json
import re
from collections import Counter
from pathlib import Path

import srsly
import typer
from spacy_lookups_data import en

from spacy_depkit.formats.inputs import list_files
from spacy_depkit.formats.text_files import read_lines
from spacy_depkit.lang.en.lemmas import WORDNET

# A word that the text has this often is English, whether or not WordNet has it.
MIN_COUNT = 8
WORD = re.compile(r"[a-z]+(-[a-z]+)?")


def build_wordnet(text: Path) -> None:
    lines = (line for file in list_files([text], {".txt"}) for line in read_lines(file))
    counts = Counter(word for line in lines for word in re.findall(r"\b[a-z]+\b", line))
    index, exceptions = (
        srsly.read_gzip_json(f"{en[name]}.gz") for name in ("lemma_index", "lemma_exc")
    )

    def with_counts(words: list[str]) -> dict[str, int]:
        return {word: counts[word] for word in sorted(words) if WORD.fullmatch(word)}

    content = {
        "lemmas": {pos.upper(): with_counts(words) for pos, words in index.items()},
        "irregular": {pos.upper(): forms for pos, forms in exceptions.items()},
        "common": with_counts([word for word, count in counts.items() if count >= MIN_COUNT]),
    }
    WORDNET.write_bytes(gzip.compress(json.dumps(content).encode(), mtime=0))


if __name__ == "__main__":
    typer.run(build_wordnet)
