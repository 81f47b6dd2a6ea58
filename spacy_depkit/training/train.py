"""From two treebank files to a saved, calibrated pipeline."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.training import Example
from thinc.api import Config

from ..classic.linear.word_pairs import reads_word_pairs
from ..components.parser import Parser
from ..corpora.shards import joined
from ..formats.inputs import Item
from ..util.atomic import is_pipeline, replacing_file, save_pipeline
from ..util.errors import DepkitError
from ..util.folds import contiguous_folds
from ..util.terminal import tell
from .calibrate import parse_both_ways
from .cascade import calibrate_any
from .curriculum import Curriculum
from .labelling import Text, label
from .run import Job, Run, running

# A high threshold leaves only easy arcs to learn from, and makes the parser worse.
MIN_CONFIDENCE = 0.5
# A parser's own parses teach less than a larger one's, so gold sentences get more of the time.
GOLD_SHARE = 0.5


def train(
    job: Job,
    *,
    jackknife: int = 0,
    unlabelled: Iterable[Item] | None = None,
    min_confidence: float = MIN_CONFIDENCE,
) -> None:
    """Train on the first file. Choose the best model and calibrate it on the second.

    With `unlabelled` text, a second round follows, with the first one's model as its teacher.
    """
    with running(job, jackknife, unlabelled is None, min_confidence) as run:
        if jackknife and not 2 <= jackknife <= len(run.sentences):
            raise DepkitError(f"--jackknife takes from 2 to {len(run.sentences)} folds.")
        run.train("gold")
        if unlabelled is not None and not run.state.stage("self-training").is_finished:
            train_again(run, Text(unlabelled, min_confidence=min_confidence))
        jackknifed = list(parse_by_jackknife(run, jackknife))
        run.finish(run.load_best(), job.output, jackknifed)


def train_again(run: Run, text: Text) -> None:
    """Linear transition parsers get counts of the parses' word pairs. Any other pipeline learns
    from the parses themselves."""
    # The second round may replace the best model, and a resumed run needs the same teacher.
    if not is_pipeline(first := run.state.folder / "teacher") or "text" not in run.state.notes:
        calibrate_any(nlp := spacy.load(run.best), run.dev)
        save_pipeline(nlp, first)
    shards = label(teacher := spacy.load(first), text, run.state)
    curriculum, parsed = Curriculum(shards, GOLD_SHARE), run.state.folder / "parsed.conllu"
    if config := counting_word_pairs(teacher, run.job.config, parsed):
        with replacing_file(parsed) as file:
            file.writelines(joined(shards))
        run.train("self-training", config=config)
    else:
        run.train("self-training", curriculum=curriculum)
    if run.state.stage("self-training").best[0] <= run.state.stage("gold").best[0]:
        tell("The second round scored no higher on dev, so the first round's model stays.")


def counting_word_pairs(nlp: Language, config: Config, parsed: Path) -> Config | None:
    """The config, with the file to count for those parsers that can. None if there is none."""
    parsers = {name: pipe for name, pipe in nlp.pipeline if isinstance(pipe, Parser)}
    names = [name for name in parsers if reads_word_pairs(parsers[name].model.get_ref("heads"))]
    config = config.copy()
    for name in names:
        config["initialize"]["components"].setdefault(name, {})["word_pairs"] = str(parsed)
    return config if names else None


def parse_by_jackknife(run: Run, n_folds: int) -> Iterator[Example]:
    """The training sentences, each parsed by a parser that was trained on the other folds."""
    folds = contiguous_folds(range(len(run.sentences)), n_folds)
    for fold in range(n_folds):
        tell(f"Jackknife fold {fold + 1} of {n_folds}")
        yield from parse_fold(run, f"fold-{fold + 1}", (folds == fold).tolist())


def parse_fold(run: Run, stage: str, is_held_out: list[bool]) -> list[Example]:
    folder, pairs = run.state.folder / stage, list(zip(run.sentences, is_held_out, strict=True))
    rest = [sentence for sentence, is_out in pairs if not is_out]
    run.train(stage, sentences=rest, on_best=lambda nlp, _: save_pipeline(nlp, folder))
    return parse_both_ways(spacy.load(folder), [s for s, is_out in pairs if is_out])
