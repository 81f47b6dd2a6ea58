"""A second round of training, on what the first round's parser made of unlabelled text."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from spacy.language import Language
from thinc.api import Config

from ..components.parser import Parser
from ..corpora.streams import parse_stream
from ..errors import DepkitError
from ..formats.inputs import Item
from ..formats.reader import read_conllu
from ..formats.sentence import EMPTY, Sentence
from ..formats.writer import Thresholds, without_doubtful_arcs
from ..parsing.encoders.word_pairs import reads_word_pairs
from ..progress import progress_bar, tell

# The gold sentences are repeated until they make up about this much of an epoch.
GOLD_SHARE = 0.5
# A high threshold leaves only easy arcs to learn from, and makes the parser worse.
MIN_CONFIDENCE = 0.5


def confident_parses(
    nlp: Language, items: Iterable[Item], min_confidence: float
) -> Iterator[Sentence]:
    """Partly annotated sentences: the arcs below `min_confidence` are blank."""
    n_words = n_arcs = 0
    results = parse_stream(nlp, items, sentence_confidence=False)
    for parsed in progress_bar(results, "Parsing", "sentences"):
        partial = without_doubtful_arcs(parsed.sentence, Thresholds(min_confidence))
        n_words += len(partial.words)
        n_arcs += (n_kept := sum(word["head"] != EMPTY for word in partial.words))
        yield from [partial] if n_kept else []
    if not n_arcs:
        raise DepkitError(f"The unlabelled text gave no arc with a confidence of {min_confidence}.")
    tell(f"Kept {n_arcs} of the unlabelled text's {n_words} arcs.")


def second_round(
    nlp: Language,
    config: Config,
    gold: Sequence[Sentence],
    parsed: Path,
) -> tuple[Config, list[Sentence]]:
    """The config and the sentences to train on. From the file of parses, linear transition parsers
    get counts of word pairs. Any other pipeline learns from the parses themselves."""
    parsers = {
        name: pipe.model.get_ref("heads") for name, pipe in nlp.pipeline if isinstance(pipe, Parser)
    }
    counting = [name for name, heads in parsers.items() if reads_word_pairs(heads)]
    if counting:
        config = config.copy()
        for name in counting:
            config["initialize"]["components"].setdefault(name, {})["word_pairs"] = str(parsed)
        return config, list(gold)
    extra = read_conllu(parsed)
    n_gold, n_extra = (sum(len(s.words) for s in part) for part in (gold, extra))
    repeats = max(1, round(GOLD_SHARE / (1 - GOLD_SHARE) * n_extra / n_gold))
    return config, [*gold] * repeats + extra
