"""From two treebank files to a saved, calibrated pipeline."""

import shutil
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.training import Example
from spacy.training.initialize import init_nlp
from thinc.api import Config

from ..atomic import check_pipeline_target, is_pipeline, save_pipeline
from ..errors import DepkitError
from ..formats.inputs import Item
from ..formats.reader import read_treebanks
from ..formats.sentence import Sentence
from ..progress import tell
from .calibrate import calibrate, find_scorer, parse_both_ways, require_parsers
from .loop import improve
from .unlabelled import MIN_CONFIDENCE, confident_parses, second_round


def train(
    config: Config,
    files: tuple[Path, Path],
    output: Path,
    *,
    encoding: str | None = None,
    skip_invalid: bool = False,
    jackknife: int = 0,
    unlabelled: Iterable[Item] | None = None,
    min_confidence: float = MIN_CONFIDENCE,
) -> None:
    """Train on the first file. Choose the best model and calibrate it on the second.

    With `unlabelled` text, a second round follows, which uses the first one's confident arcs.

    The best model so far is always on disk: in `output`, or beside it if an earlier pipeline is
    there, which only a finished run replaces.
    """
    check_pipeline_target(output)
    train_sentences, dev_sentences = read_treebanks(files, encoding, skip_invalid=skip_invalid)
    warn_of_overlap(train_sentences, dev_sentences)
    if jackknife and not 2 <= jackknife <= len(train_sentences):
        raise DepkitError(f"--jackknife takes from 2 to {len(train_sentences)} folds.")
    best = output.with_name(f"{output.name}.unfinished") if is_pipeline(output) else output
    check_pipeline_target(best)
    saved: list[Path] = []

    def keep(nlp: Language) -> None:
        # A second round initializes from a temporary file, which the saved config must not name.
        nlp.config["initialize"]["components"] = config["initialize"]["components"]
        save_pipeline(nlp, best)
        saved.append(best)

    try:
        train_parser(config, train_sentences, dev_sentences, keep)
        if unlabelled is not None:
            first = spacy.load(best)
            calibrate(first, dev_sentences)
            parsed = confident_parses(first, unlabelled, min_confidence)
            with tempfile.TemporaryDirectory() as folder:
                again = second_round(first, config, train_sentences, parsed, Path(folder))
                train_parser(*again, dev_sentences, keep)
        jackknifed = list(parse_by_jackknife(config, train_sentences, dev_sentences, jackknife))
        finish(best, output, dev_sentences, jackknifed)
    except KeyboardInterrupt:
        if saved:
            tell("Interrupted. Calibrating the best model so far.")
            finish(best, best, dev_sentences, [])
        raise
    if best != output:
        shutil.rmtree(best)


def train_parser(
    config: Config,
    train_sentences: Sequence[Sentence],
    dev_sentences: Sequence[Sentence],
    on_best: Callable[[Language], None],
) -> None:
    """Train on checked sentences, handing them to the config's readers as clean files."""
    with tempfile.TemporaryDirectory() as folder:
        config = config.copy()
        given_paths = dict(config["paths"])
        for split, sentences in (("train", train_sentences), ("dev", dev_sentences)):
            file = Path(folder) / f"{split}.conllu"
            file.write_text("".join(s.serialize() for s in sentences), encoding="utf-8-sig")
            config["paths"][split] = str(file)
        try:
            nlp = init_nlp(config)
        except (OSError, TypeError, ValueError) as error:
            raise DepkitError(f"Cannot set up the pipeline: {str(error).strip()}") from error
        require_parsers(nlp)
        if scorer := find_scorer(nlp):
            # It is fitted once the parser is done.
            nlp.disable_pipe(scorer.name)

        def report_best() -> None:
            clean_paths, nlp.config["paths"] = nlp.config["paths"], given_paths
            on_best(nlp)
            nlp.config["paths"] = clean_paths

        improve(nlp, report_best)


def parse_by_jackknife(
    config: Config, sentences: Sequence[Sentence], dev_sentences: Sequence[Sentence], folds: int
) -> Iterator[Example]:
    """The training sentences, each parsed by a parser that was trained on the other folds."""
    for fold in range(folds):
        tell(f"Jackknife fold {fold + 1} of {folds}")
        start, end = (len(sentences) * edge // folds for edge in (fold, fold + 1))
        with tempfile.TemporaryDirectory() as folder:
            rest = [*sentences[:start], *sentences[end:]]
            train_parser(config, rest, dev_sentences, lambda nlp: nlp.to_disk(folder))
            yield from parse_both_ways(spacy.load(folder), sentences[start:end])


def finish(
    trained: Path, output: Path, dev_sentences: Sequence[Sentence], jackknifed: list[Example]
) -> None:
    nlp = spacy.load(trained)
    calibrate(nlp, dev_sentences, jackknifed=jackknifed)
    save_pipeline(nlp, output)
    tell(f"Saved the calibrated pipeline to {output}")


def warn_of_overlap(train_sentences: Sequence[Sentence], dev_sentences: Sequence[Sentence]) -> None:
    seen = {tuple(sentence.forms) for sentence in train_sentences}
    repeated = sum(len(s.words) for s in dev_sentences if tuple(s.forms) in seen)
    if (share := repeated / sum(len(s.words) for s in dev_sentences)) > 0.2:
        tell(
            f"Warning: {share:.0%} of the dev file is also in the training file, so confidence "
            "will be too high on new text."
        )
