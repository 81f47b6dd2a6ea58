"""What every training run does around its stages: keep the best pipeline, and calibrate it."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.training import Example
from thinc.api import Config

from ..components.parser import Parser
from ..corpora.jobs import beside
from ..formats.reader import read_treebanks
from ..formats.sentence import Sentence
from ..models.files import round_weights
from ..parsing.families import NEURAL
from ..util.atomic import check_pipeline_target, is_pipeline, remove_tree, save_pipeline
from ..util.terminal import tell
from .cascade import calibrate_any
from .curriculum import Curriculum, read_shard
from .segmenter import fit_tokenizers, restore_tokenizer, tokenizer_state
from .stage import train_parser
from .state import RunState
from .treebanks import Treebank


@dataclass(frozen=True)
class Job:
    """What to train, on which two treebank files, and where to save it."""

    config: Config
    files: tuple[Path, Path]
    output: Path
    encoding: str | None = None
    skip_invalid: bool = False
    adapts_tokenizer: bool = True
    resume: bool = False


@contextmanager
def running(job: Job, *options: object) -> Iterator["Run"]:
    """The best model so far is always on disk: in the job's output, or beside it if an earlier
    pipeline is there, which only a finished run replaces. A resumed run has the same `options`."""
    check_pipeline_target(job.output)
    sentences, dev = read_treebanks(job.files, job.encoding, skip_invalid=job.skip_invalid)
    warn_of_overlap(sentences, dev)
    settings = job.config.to_str(interpolate=False), job.adapts_tokenizer, options
    digest = hashlib.sha256(str(settings).encode())
    for sentence in (*sentences, *dev):
        digest.update(sentence.serialize().encode())
    state = RunState(beside(job.output.resolve(), ".state"), digest.hexdigest(), resume=job.resume)
    replaces_another = state.notes.setdefault("replaces_another", is_pipeline(job.output))
    best = beside(job.output.resolve(), ".unfinished") if replaces_another else job.output
    check_pipeline_target(best)
    run = Run(job, sentences, dev, best, state)
    try:
        yield run
    except KeyboardInterrupt:
        if "best_score" in state.notes:
            tell("Interrupted: --resume goes on from here. Calibrating the best model so far.")
            run.finish(run.load_best(), best)
        raise
    for folder in {state.folder, best} - {job.output}:
        remove_tree(folder)


@dataclass(frozen=True)
class Run:
    """`best` is the folder of the best pipeline so far, whichever stage it came from."""

    job: Job
    sentences: Sequence[Sentence]
    dev: Sequence[Sentence]
    best: Path
    state: RunState

    def train(
        self,
        stage: str,
        *,
        config: Config | None = None,
        sentences: Sequence[Sentence] | None = None,
        on_best: Callable[[Language, float], None] | None = None,
        curriculum: Curriculum | None = None,
        start: Language | None = None,
    ) -> None:
        """A stage has the job's config and sentences, unless it is given others."""
        shards = curriculum.shards if curriculum else []
        train_parser(
            config or self.job.config,
            sentences or self.sentences,
            self.dev,
            on_best or self.keep_if_best,
            prepare=lambda nlp: self.fit_tokenizer(nlp, map(read_shard, shards)),
            state=self.state,
            stage=stage,
            curriculum=curriculum,
            start=start,
        )

    def fit_tokenizer(self, nlp: Language, more: Iterable[Sequence[Sentence]]) -> None:
        """It is fitted once, for all stages and resumptions."""
        if not self.job.adapts_tokenizer:
            return
        if "tokenizer" not in self.state.notes:
            stock, lang = nlp.tokenizer, nlp.lang or "xx"
            fit_tokenizers([nlp], [Treebank(lang, lang, self.sentences, self.dev)], more)
            self.state.notes["tokenizer"] = nlp.tokenizer is not stock and tokenizer_state(nlp)
            self.state.save()
        elif saved := self.state.notes["tokenizer"]:
            restore_tokenizer(nlp, saved)

    def keep_if_best(self, nlp: Language, score: float) -> None:
        if score > self.state.notes.get("best_score", -math.inf):
            # A later stage may initialize from a temporary file, which the config must not name.
            nlp.config["initialize"]["components"] = self.job.config["initialize"]["components"]
            save_pipeline(nlp, self.best)
            self.state.notes["best_score"] = score

    def load_best(self) -> Language:
        """With its weights as they will be saved."""
        nlp = spacy.load(self.best)
        for _, pipe in nlp.pipeline:
            if isinstance(pipe, Parser) and pipe.search.family is NEURAL:
                round_weights(pipe.model)
        return nlp

    def finish(
        self,
        nlp: Language,
        output: Path,
        training: Sequence[Example] = (),
    ) -> None:
        calibrate_any(nlp, self.dev, jackknifed=training)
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
