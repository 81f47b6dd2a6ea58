"""Trains one pipeline on checked sentences."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from spacy.language import Language
from spacy.training.initialize import init_nlp
from spacy.training.loop import create_before_to_disk_callback
from thinc.api import Config

from ..errors import DepkitError
from ..formats.sentence import Sentence
from .calibrate import find_scorer, require_parsers
from .loop import Loop
from .state import Progress, RunState


def train_parser(
    config: Config,
    train_sentences: Sequence[Sentence],
    dev_sentences: Sequence[Sentence],
    on_best: Callable[[Language, float], None],
    *,
    prepare: Callable[[Language], None] = lambda nlp: None,
    state: RunState | None = None,
    stage: str = "",
) -> None:
    """`prepare` gets the initialized pipeline, and `on_best` each one to save, with its score."""
    progress = state.stage(stage) if state else Progress()
    if progress.is_finished:
        return
    with tempfile.TemporaryDirectory() as folder:
        # The config's readers get the sentences as clean files.
        config = config.copy()
        given_paths = dict(config["paths"])
        for split, sentences in (("train", train_sentences), ("dev", dev_sentences)):
            file = Path(folder) / f"{split}.conllu"
            file.write_text("".join(s.serialize() for s in sentences), encoding="utf-8-sig")
            config["paths"][split] = str(file)
        nlp = initialize(config)
        prepare(nlp)
        loop = Loop(nlp, progress, state)
        before_to_disk = create_before_to_disk_callback(loop.settings["before_to_disk"])

        def report_best(score: float) -> None:
            clean_paths, nlp.config["paths"] = nlp.config["paths"], given_paths
            on_best(before_to_disk(nlp), score)
            nlp.config["paths"] = clean_paths

        loop.run(report_best)


def initialize(config: Config) -> Language:
    # Of a streamed corpus spaCy would read only the first Examples, and miss labels.
    max_epochs, config["training"]["max_epochs"] = config["training"]["max_epochs"], 0
    try:
        nlp = init_nlp(config)
    except (OSError, TypeError, ValueError) as error:
        raise DepkitError(f"Cannot set up the pipeline: {str(error).strip()}") from error
    nlp.config["training"]["max_epochs"] = max_epochs
    require_parsers(nlp)
    if scorer := find_scorer(nlp):
        # It is fitted once the parser is done.
        nlp.disable_pipe(scorer.name)
    return nlp
