"""Trains one pipeline on checked sentences."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from spacy.language import Language
from spacy.pipeline import TrainablePipe
from spacy.training.initialize import init_nlp
from spacy.training.loop import create_before_to_disk_callback
from spacy.util import dot_to_object, walk_dict
from thinc.api import Config, Model, fix_random_seed

from ..formats.sentence import Sentence
from ..models.encoders import embed
from ..parsing.architectures import SPARSE
from ..util.errors import DepkitError
from .assembly import find_scorer, require_parsers
from .curriculum import Curriculum
from .loop import Loop
from .state import Progress, RunState

# The room that a pipeline's embeddings get for the words of another domain.
NEW_ROWS = 20_000


def train_parser(
    config: Config,
    train_sentences: Sequence[Sentence],
    dev_sentences: Sequence[Sentence],
    on_best: Callable[[Language, float], None],
    *,
    prepare: Callable[[Language], None] = lambda nlp: None,
    state: RunState | None = None,
    stage: str = "",
    curriculum: Curriculum | None = None,
    start: Language | None = None,
) -> None:
    """`prepare` gets the initialized pipeline, and `on_best` each one to save, with its score.

    A `curriculum` adds a teacher's parses. The pipeline `start` takes the place of a new one.
    """
    progress = state.stage(stage) if state else Progress()
    if progress.is_finished:
        return
    with tempfile.TemporaryDirectory() as folder:
        # The config's readers get the sentences as clean files.
        config = config.copy()
        given_paths = dict(config["paths"])
        train_file, dev_file = Path(folder) / "train.conllu", Path(folder) / "dev.conllu"
        config["paths"].update(train=str(train_file), dev=str(dev_file))
        write_treebank(dev_file, dev_sentences)
        write_treebank(train_file, [*train_sentences, *(curriculum.sample() if curriculum else ())])
        nlp = go_on_from(start, config) if start else initialize(config)
        require_parsers(nlp)
        if scorer := find_scorer(nlp):
            # It is fitted once the parser is done.
            nlp.disable_pipe(scorer.name)
        prepare(nlp)
        # A resumed run has skipped whatever that drew.
        fix_random_seed(config["system"]["seed"])
        if curriculum:
            write_treebank(train_file, train_sentences)
            for layer in embeddings_in(nlp):
                embed.offer_words(layer, curriculum.words_by_frequency(train_sentences))
        loop = Loop([nlp], progress, state, curriculum)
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
    return nlp


def go_on_from(nlp: Language, config: Config) -> Language:
    """The pipeline, set to train as the config says, and with room for new words."""
    fix_random_seed(config["system"]["seed"])
    nlp.config = config
    return with_room_for_words(nlp)


def with_room_for_words(nlp: Language) -> Language:
    config = nlp.config
    for keys, value in list(walk_dict(config)):
        if value == SPARSE:
            dot_to_object(config, ".".join(keys[:-1]))["embed_rows"] += NEW_ROWS
    for name in nlp.component_names:
        # spaCy saves these, whatever `nlp.config` was set to.
        nlp.get_pipe_config(name).update(config["components"][name])
    for layer in filter(lambda layer: layer.shims, embeddings_in(nlp)):
        embed.make_room(layer, NEW_ROWS)
    return nlp


def embeddings_in(nlp: Language) -> list[Model]:
    models = (pipe.model for _, pipe in nlp.pipeline if isinstance(pipe, TrainablePipe))
    return [layer for model in models for layer in model.walk() if layer.name == embed.NAME]


def write_treebank(file: Path, sentences: Sequence[Sentence]) -> None:
    file.write_text("".join(sentence.serialize() for sentence in sentences), encoding="utf-8-sig")
