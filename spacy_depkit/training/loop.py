"""spaCy's training loop, made resumable, with a learning rate that is fitted to the corpus."""

import random
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, count, islice, repeat
from statistics import fmean
from typing import Any, Protocol

from spacy.language import Language
from spacy.schemas import ConfigSchemaTraining
from spacy.training import Example, loop
from spacy.util import registry, resolve_dot_names
from thinc.api import constant

from ..util.errors import DepkitError
from ..util.terminal import progress_bar, tell
from .config import set_max_steps
from .snapshot import all_weights, restore_snapshot, take_snapshot
from .state import Progress, RunState


class Source(Protocol):
    """Examples in place of the config's training corpus, in parts of which one is in memory."""

    # How many make an epoch. Parts are counted on through the epochs.
    n_parts: int

    def part(self, nlp: Language, gold: Sequence[Example], number: int) -> list[Example]:
        """In the order to learn them. `gold` is the config's corpus, if there is one pipeline."""


class Loop:
    """Trains initialized pipelines as the first one's config says, from where `progress` left off.

    Several pipelines share layers. Each learns from the Examples that have its Vocab.
    """

    def __init__(
        self,
        pipelines: Sequence[Language],
        progress: Progress,
        state: RunState | None,
        source: Source | None,
    ) -> None:
        self.pipelines, self.progress, self.state, self.source = pipelines, progress, state, source
        self.nlp = nlp = pipelines[0]
        settings = resolve_training(nlp)
        self.corpus = find_corpus(nlp, settings["train_corpus"])
        self.is_streamed = settings["max_epochs"] < 0 and not source
        self.gold = [] if self.is_streamed or len(pipelines) > 1 else list(self.corpus(nlp))
        self.shuffled: list[Example] = []
        self.parts_per_epoch = source.n_parts if source else 1
        if settings["max_epochs"] > 0:
            steps = sum(1 for _ in settings["batcher"](self._examples(0, settings["seed"])))
            steps *= settings["max_epochs"] * self.parts_per_epoch
            set_max_steps(nlp.config, min(steps, settings["max_steps"] or steps))
            settings = resolve_training(nlp)
        self.settings, self.optimizer = settings, settings["optimizer"]
        scored = [own for own in pipelines if own is nlp or own.config["paths"]["dev"]]
        self.evaluators = [evaluator(own, settings) for own in scored]
        self.losses: dict[str, float] = {}

    def run(self, on_best: Callable[[float], None]) -> None:
        """Call `on_best`, with the weights in place, on each dev score that is a new best."""
        progress, settings, epoch = self.progress, self.settings, 0
        log_step, close_log = settings["logger"](self.nlp, sys.stderr, sys.stderr)
        started = time.monotonic() - progress.seconds
        try:
            for epoch, batch, dropout in self._remaining_steps():
                step = progress.steps
                self._update(step, epoch, batch, dropout)
                progress.steps, progress.seconds = step + 1, time.monotonic() - started
                progress.words += sum(map(len, batch))
                is_evaluated = step > 0 and step % settings["eval_frequency"] == 0
                log_step(self._checkpoint(epoch, on_best) if is_evaluated else None)
                if self.state and (is_evaluated or self.state.is_due):
                    progress.snapshot = take_snapshot(self.pipelines, self.optimizer)
                    self.state.save()
                if 0 < settings["patience"] <= step - progress.best[1]:
                    break
            if not progress.checkpoints or progress.checkpoints[-1][1] < progress.steps - 1:
                log_step(self._checkpoint(epoch, on_best))
        finally:
            close_log()
        progress.is_finished, progress.snapshot = True, None
        if self.state:
            self.state.save()

    def _remaining_steps(self) -> Iterator[tuple[int, list[Example], float]]:
        """The part's earlier batches are drawn again and dropped, so that the rest are the same."""
        settings, done, first = self.settings, self.progress.steps, self.progress.part_start
        dropout = settings["dropout"]
        dropouts = iter(constant(dropout) if isinstance(dropout, float) else dropout)
        if self.progress.snapshot:
            tell(f"Resuming at step {done}.")
            restore_snapshot(self.pipelines, self.optimizer, self.progress.snapshot)
        # As in spaCy, steps count from 0 up to and including max_steps.
        total = settings["max_steps"] + 1 if settings["max_steps"] else None
        batches = islice(chain(repeat((0, []), first), self._batches()), total)
        for step, (epoch, batch) in enumerate(progress_bar(batches, "Training", "steps", total)):
            rate = next(dropouts)
            if step >= done:
                yield epoch, batch, rate
            self.optimizer.step_schedules()

    def _batches(self) -> Iterator[tuple[int, list[Example]]]:
        """From the start of the present part on, each with its epoch."""
        progress, settings, step = self.progress, self.settings, self.progress.part_start
        for part in count(progress.part):
            epoch = part // self.parts_per_epoch
            if 0 < settings["max_epochs"] <= epoch:
                return
            progress.part, progress.part_start = part, step
            for batch in settings["batcher"](self._examples(part, settings["seed"])):
                yield epoch, batch
                step += 1
            if step == progress.part_start:
                raise DepkitError("The training corpus gave no batch.")

    def _examples(self, part: int, seed: int) -> Iterable[Example]:
        random.seed(f"{seed} {part}")
        if self.is_streamed:
            return self.corpus(self.nlp)
        if self.source:
            # The last part's Examples go before the next one's come.
            self.shuffled.clear()
            self.shuffled = self.source.part(self.nlp, self.gold, part)
        else:
            # A batcher may keep what it has worked out from the same list.
            self.shuffled[:] = self.gold
            random.shuffle(self.shuffled)
        return self.shuffled

    def _update(self, step: int, epoch: int, batch: list[Example], dropout: float) -> None:
        settings, frozen = self.settings, self.settings["frozen_components"]
        if settings["before_update"]:
            settings["before_update"](self.nlp, {"step": step, "epoch": epoch})
        is_alone = len(self.pipelines) == 1
        for nlp in self.pipelines:
            own = [e for e in batch if is_alone or e.predicted.vocab is nlp.vocab]
            for part in loop.subdivide_batch(own, settings["accumulate_gradient"]) if own else ():
                nlp.update(
                    part,
                    drop=dropout,
                    losses=self.losses,
                    sgd=False,  # type: ignore[arg-type]
                    exclude=frozen,
                    annotates=settings["annotating_components"],
                )
        if not is_alone:
            all_weights(self.pipelines).finish_update(self.optimizer)
            return
        for name, pipe in self.nlp.pipeline:
            if name not in frozen and getattr(pipe, "is_trainable", False):
                pipe.finish_update(self.optimizer)  # type: ignore[attr-defined]

    def _checkpoint(self, epoch: int, on_best: Callable[[float], None]) -> dict[str, Any]:
        """Evaluate, and return the report that spaCy's loggers take."""
        progress, earlier_best = self.progress, self.progress.best[0]
        with self.nlp.use_params(self.optimizer.averages):
            score, other_scores = mean_scores([evaluate() for evaluate in self.evaluators])
            progress.checkpoints.append((score, progress.steps - 1))
            info = {
                "epoch": epoch,
                "step": progress.steps - 1,
                "score": score,
                "other_scores": other_scores,
                "losses": self.losses,
                "checkpoints": progress.checkpoints,
                "seconds": int(progress.seconds),
                "words": progress.words,
            }
            if score > earlier_best:
                loop.update_meta(self.settings, self.nlp, info)
                on_best(score)
        self.losses = {}
        return info


def find_corpus(nlp: Language, name: str) -> Callable[[Language], Iterable[Example]]:
    return resolve_dot_names(nlp.config.interpolate(), [name])[0]


def evaluator(nlp: Language, settings: dict[str, Any]) -> Callable[[], tuple[float, Any]]:
    dev = list(find_corpus(nlp, settings["dev_corpus"])(nlp))
    return loop.create_evaluation_callback(nlp, lambda _: dev, settings["score_weights"])


def mean_scores(results: list[tuple[float, dict[str, Any]]]) -> tuple[float, dict[str, Any]]:
    """Every treebank counts the same, whatever its size."""
    if len(results) == 1:
        return results[0]
    scores, details = zip(*results, strict=True)
    keys = [key for key in details[0] if all(isinstance(own.get(key), float) for own in details)]
    return fmean(scores), {key: fmean(own[key] for own in details) for key in keys}


def resolve_training(nlp: Language) -> dict[str, Any]:
    training = nlp.config.interpolate()["training"]
    return registry.resolve(training, schema=ConfigSchemaTraining)
