"""Words F1 before and after adapting the tokenizer, and its speed as a ratio to spaCy's own."""

import gc
import time
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path

import common
import spacy
import typer
from spacy.language import Language

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.segmentation.adaptation.adapt import adapt_tokenizer
from spacy_depkit.segmentation.adaptation.gold_texts import attempt, read_gold_texts, words_f1


def cpu_seconds(function: Callable, *arguments: object) -> float:
    # So that no run pays for the garbage of the one before.
    gc.collect()
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


def tokenize(nlp: Language, texts: list[str], in_zone: bool = False) -> None:
    with nlp.memory_zone() if in_zone else nullcontext():
        for text in texts:
            nlp.tokenizer(text)


def timings(original: Language, texts: list[str]) -> dict[str, float]:
    """Seconds for a fresh copy of the pipeline. A memory zone leaves its cache cold."""
    nlp = spacy.blank(original.lang, config={"nlp": original.config["nlp"]})
    nlp.tokenizer.from_bytes(original.tokenizer.to_bytes(exclude=["vocab"]))
    return {
        "memory zone": cpu_seconds(tokenize, nlp, texts, True),
        "cold": cpu_seconds(tokenize, nlp, texts),
        "warm": cpu_seconds(tokenize, nlp, texts),
    }


def main(train: Path, dev: Path, test: Path, lang: str = "en", repeats: int = 5) -> None:
    stock, adapted = spacy.blank(lang), spacy.blank(lang)
    seconds = cpu_seconds(adapt_tokenizer, adapted, read_conllu(train), read_conllu(dev))
    sentences = read_conllu(test)
    gold_texts, texts = read_gold_texts(sentences), common.raw_texts(sentences)
    before, after = (
        words_f1([attempt(nlp.tokenizer, gold) for gold in gold_texts]) for nlp in (stock, adapted)
    )
    runs = [(timings(stock, texts), timings(adapted, texts)) for _ in range(repeats)]
    speeds = {
        state: min(old[state] for old, _ in runs) / min(new[state] for _, new in runs)
        for state in runs[0][0]
    }
    common.report(
        {
            "words F1": {"before": round(before, 2), "after": round(after, 2)},
            "speed, as a ratio to spaCy's": {state: round(x, 2) for state, x in speeds.items()},
            "seconds to adapt": round(seconds, 1),
        }
    )


if __name__ == "__main__":
    typer.run(main)
