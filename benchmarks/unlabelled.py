"""What a parser gains from unlabelled text, when a tenth of a treebank is labelled."""

import random
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from enum import Enum
from itertools import accumulate
from pathlib import Path

import common
import spacy
import typer
from conllu import Token
from spacy.language import Language
from thinc.api import Config

from spacy_depkit.apps.selection import least_sure
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.formats.reader import read_treebanks
from spacy_depkit.formats.sentence import EMPTY, Sentence
from spacy_depkit.formats.writer import Thresholds, without_doubtful_arcs
from spacy_depkit.training.calibrate import calibrate
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.curriculum import Curriculum
from spacy_depkit.training.stage import train_parser
from spacy_depkit.training.train import GOLD_SHARE, MIN_CONFIDENCE, counting_word_pairs
from spacy_depkit.util.terminal import tell

ENCODER, LINEAR = f"{common.GRAPH}.model.tok2vec", "components.depkit_transition_parser"
# Every run of the neural parser takes the same number of steps, with or without more text.
SETTINGS = {
    "graph": {
        **common.UNTUNED_GRAPH,
        **{f"{ENCODER}.width": 128, f"{ENCODER}.depth": 2, f"{ENCODER}.embed_width": 64},
        **{"training.max_steps": 1200, "training.eval_frequency": 1200},
        "training.batcher.batcher.size": 1000,
    },
    "linear_transition": {
        "training.max_epochs": 5,
        f"{LINEAR}.learner": "confidence-weighted",
        f"{LINEAR}.beam_width": 1,
    },
}
DEV_SENTENCES = 400


class Parser(str, Enum):
    graph = "graph"
    linear_transition = "linear_transition"


def trained(
    config: Config, gold: list[Sentence], dev: list[Sentence], text: Curriculum | None = None
) -> Language:
    with tempfile.TemporaryDirectory() as folder:
        train_parser(config, gold, dev, lambda nlp, _: nlp.to_disk(folder), curriculum=text)
        return spacy.load(folder)


def words_only(sentence: Sentence) -> Sentence:
    blank = dict.fromkeys(("lemma", "upos", "xpos", "feats", "head", "deprel", "deps"), EMPTY)
    return Sentence([], [Token(word | blank) for word in sentence.words], "pool", sentence.line)


def first_words(sentences: list[Sentence], n_words: int) -> list[Sentence]:
    before = accumulate((len(sentence.words) for sentence in sentences), initial=0)
    return [s for s, seen in zip(sentences, before, strict=False) if seen < n_words]


def experiments(
    config: Config, sentences: list[Sentence], dev: list[Sentence], selection: bool
) -> Iterator[tuple[str, Language]]:
    budget = sum(len(sentence.words) for sentence in sentences) // 10
    gold = first_words(sentences, budget)
    pool, first = sentences[len(gold) :], trained(config, gold, dev)
    yield "the labelled tenth", first
    calibrate(first, dev)
    parsed = [found.sentence for found in parse_stream(first, map(words_only, pool))]
    for name, threshold in (("with all arcs", 0), ("with confident arcs", MIN_CONFIDENCE)):
        kept = (without_doubtful_arcs(sentence, Thresholds(threshold)) for sentence in parsed)
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / "parsed.conllu"
            file.write_text("".join(sentence.serialize() for sentence in kept), encoding="utf-8")
            if counting := counting_word_pairs(first, config, file):
                yield name, trained(counting, gold, dev)
            else:
                yield name, trained(config, gold, dev, Curriculum([file], GOLD_SHARE))
    if selection:
        by_line = {sentence.line: sentence for sentence in pool}
        chosen = [by_line[sentence.line] for sentence in least_sure(parsed, words=budget)]
        yield "a second tenth, at random", trained(config, gold + first_words(pool, budget), dev)
        yield "a second tenth, least sure", trained(config, gold + chosen, dev)


def main(
    train: Path, dev: Path, test: Path, parser: Parser, seeds: int = 3, selection: bool = False
) -> None:
    """Each seed draws its own tenth. --selection also labels a second one."""
    sentences, development, testing = read_treebanks([train, dev, test])
    development = random.Random(0).sample(development, min(DEV_SENTENCES, len(development)))
    las = defaultdict(list)
    for seed in range(seeds):
        settings = SETTINGS[parser.value] | {"system.seed": seed}
        config = read_config(shipped_config(parser.value), settings)
        shuffled = random.Random(seed).sample(sentences, len(sentences))
        for name, nlp in experiments(config, shuffled, development, selection):
            las[name].append(common.test_scores(nlp, testing)["las"])
            tell(f"seed {seed}, {name}: {las[name][-1]:.2f}")
    common.markdown(["training data", "LAS"], ([k, common.spread(v)] for k, v in las.items()))


if __name__ == "__main__":
    typer.run(main)
