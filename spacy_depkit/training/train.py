"""From two treebank files to a saved, calibrated pipeline."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.training import Example
from thinc.api import Config

from ..atomic import check_pipeline_target, is_pipeline, remove_tree, replacing_file, save_pipeline
from ..components.parser import Parser
from ..corpora.jobs import beside
from ..errors import DepkitError
from ..folds import contiguous_folds
from ..formats.inputs import Item
from ..formats.reader import read_treebanks
from ..formats.sentence import Sentence
from ..models.files import round_to_half
from ..progress import tell
from ..tokenization.adaptation import adapt_tokenizer
from .calibrate import calibrate, parse_both_ways
from .stage import train_parser
from .state import RunState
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
    adapts_tokenizer: bool = True,
    resume: bool = False,
) -> None:
    """Train on the first file. Choose the best model and calibrate it on the second.

    With `unlabelled` text, a second round follows, which uses the first one's confident arcs.

    The best model so far is always on disk: in `output`, or beside it if an earlier pipeline is
    there, which only a finished run replaces.
    """
    check_pipeline_target(output)
    sentences, dev = read_treebanks(files, encoding, skip_invalid=skip_invalid)
    warn_of_overlap(sentences, dev)
    if jackknife and not 2 <= jackknife <= len(sentences):
        raise DepkitError(f"--jackknife takes from 2 to {len(sentences)} folds.")
    options = jackknife, unlabelled is None, min_confidence, adapts_tokenizer
    digest = hashlib.sha256(f"{config.to_str(interpolate=False)}{options}".encode())
    for sentence in (*sentences, *dev):
        digest.update(sentence.serialize().encode())
    state = RunState(beside(output.resolve(), ".state"), digest.hexdigest(), resume=resume)
    replaces_another = state.notes.setdefault("replaces_another", is_pipeline(output))
    best = beside(output.resolve(), ".unfinished") if replaces_another else output
    check_pipeline_target(best)
    run = Run(config, sentences, dev, best, state, adapts_tokenizer)
    try:
        run.train("gold", config, sentences, run.keep_if_best)
        if unlabelled is not None:
            run.train_again(unlabelled, min_confidence)
        run.finish(output, list(run.parse_by_jackknife(jackknife)))
    except KeyboardInterrupt:
        if "best_score" in state.notes:
            tell("Interrupted: --resume goes on from here. Calibrating the best model so far.")
            run.finish(best, [])
        raise
    for folder in {state.folder, best} - {output}:
        remove_tree(folder)


@dataclass(frozen=True)
class Run:
    """`best` is the folder of the best pipeline so far, whichever round it came from."""

    config: Config
    sentences: Sequence[Sentence]
    dev: Sequence[Sentence]
    best: Path
    state: RunState
    adapts_tokenizer: bool

    def train(
        self,
        stage: str,
        config: Config,
        sentences: Sequence[Sentence],
        on_best: Callable[[Language, float], None],
    ) -> None:
        def prepare(nlp: Language) -> None:
            if self.adapts_tokenizer:
                adapt_tokenizer(nlp, self.sentences, self.dev)

        train_parser(
            config, sentences, self.dev, on_best, prepare=prepare, state=self.state, stage=stage
        )

    def keep_if_best(self, nlp: Language, score: float) -> None:
        if score > self.state.notes.get("best_score", -math.inf):
            # A second round initializes from a temporary file, which the config must not name.
            nlp.config["initialize"]["components"] = self.config["initialize"]["components"]
            save_pipeline(nlp, self.best)
            self.state.notes["best_score"] = score

    def train_again(self, unlabelled: Iterable[Item], min_confidence: float) -> None:
        parsed, nlp = self.state.folder / "parsed.conllu", spacy.load(self.best)
        if "self-training" not in self.state.stages:
            calibrate(nlp, self.dev)
            with replacing_file(parsed) as file:
                found = confident_parses(nlp, unlabelled, min_confidence)
                file.writelines(sentence.serialize() for sentence in found)
        config, sentences = second_round(nlp, self.config, self.sentences, parsed)
        self.train("self-training", config, sentences, self.keep_if_best)
        if self.state.stage("self-training").best[0] <= self.state.stage("gold").best[0]:
            tell("The second round scored no higher on dev, so the first round's model stays.")

    def parse_by_jackknife(self, n_folds: int) -> Iterator[Example]:
        """The training sentences, each parsed by a parser that was trained on the other folds."""
        folds = contiguous_folds(range(len(self.sentences)), n_folds)
        for fold in range(n_folds):
            tell(f"Jackknife fold {fold + 1} of {n_folds}")
            yield from self._parse_fold(f"fold-{fold + 1}", (folds == fold).tolist())

    def _parse_fold(self, stage: str, is_held_out: list[bool]) -> list[Example]:
        folder, pairs = (
            self.state.folder / stage,
            list(zip(self.sentences, is_held_out, strict=True)),
        )
        rest = [sentence for sentence, is_out in pairs if not is_out]
        self.train(stage, self.config, rest, lambda nlp, _: save_pipeline(nlp, folder))
        return parse_both_ways(spacy.load(folder), [s for s, is_out in pairs if is_out])

    def finish(self, output: Path, jackknifed: list[Example]) -> None:
        nlp = spacy.load(self.best)
        for _, pipe in nlp.pipeline:
            if isinstance(pipe, Parser) and not pipe.search.family.is_sparse:
                round_to_half(pipe.model)
        calibrate(nlp, self.dev, jackknifed=jackknifed)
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
