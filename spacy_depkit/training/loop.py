"""spaCy's training loop, made resumable, with a learning rate that is fitted to the corpus."""

import random
import sys
import time
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from spacy.language import Language
from spacy.schemas import ConfigSchemaTraining
from spacy.training import Example, loop
from spacy.util import registry, resolve_dot_names
from thinc.api import constant

from ..progress import progress_bar, tell
from .config import set_max_steps
from .snapshot import restore_snapshot, take_snapshot
from .state import Progress, RunState


class Loop:
    """Trains an initialized pipeline as its config says, from where `progress` left off."""

    def __init__(self, nlp: Language, progress: Progress, state: RunState | None) -> None:
        self.nlp, self.progress, self.state = nlp, progress, state
        settings = resolve_training(nlp)
        names = [settings["train_corpus"], settings["dev_corpus"]]
        self.corpus, dev_corpus = resolve_dot_names(nlp.config.interpolate(), names)
        if settings["max_epochs"] > 0:
            examples = list(self.corpus(nlp))
            self.corpus = lambda _: examples
            steps = settings["max_epochs"] * sum(1 for _ in settings["batcher"](examples))
            set_max_steps(nlp.config, min(steps, settings["max_steps"] or steps))
            settings = resolve_training(nlp)
        self.settings, self.optimizer = settings, settings["optimizer"]
        dev = list(dev_corpus(nlp))
        self.evaluate = loop.create_evaluation_callback(
            nlp, lambda _: dev, settings["score_weights"]
        )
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
                    progress.snapshot = take_snapshot(self.nlp, self.optimizer)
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
        """The earlier steps' batches are drawn again and dropped, so that the rest are the same."""
        settings, done = self.settings, self.progress.steps
        random.seed(settings["seed"])
        batches = loop.create_train_batches(
            self.nlp, self.corpus, settings["batcher"], settings["max_epochs"]
        )
        dropout = settings["dropout"]
        dropouts = iter(constant(dropout) if isinstance(dropout, float) else dropout)
        # As in spaCy, steps count from 0 up to and including max_steps.
        total = settings["max_steps"] + 1 if settings["max_steps"] else None
        if self.progress.snapshot:
            tell(f"Resuming at step {done}.")
            restore_snapshot(self.nlp, self.optimizer, self.progress.snapshot)
        steps = progress_bar(islice(batches, total), "Training", "steps", total)
        for step, (epoch, batch) in enumerate(steps):
            rate = next(dropouts)
            if step >= done:
                yield epoch, batch, rate
            self.optimizer.step_schedules()

    def _update(self, step: int, epoch: int, batch: list[Example], dropout: float) -> None:
        settings, frozen = self.settings, self.settings["frozen_components"]
        if settings["before_update"]:
            settings["before_update"](self.nlp, {"step": step, "epoch": epoch})
        for part in loop.subdivide_batch(batch, settings["accumulate_gradient"]):
            self.nlp.update(
                part,
                drop=dropout,
                losses=self.losses,
                sgd=False,  # type: ignore[arg-type]
                exclude=frozen,
                annotates=settings["annotating_components"],
            )
        for name, pipe in self.nlp.pipeline:
            if name not in frozen and getattr(pipe, "is_trainable", False):
                pipe.finish_update(self.optimizer)  # type: ignore[attr-defined]

    def _checkpoint(self, epoch: int, on_best: Callable[[float], None]) -> dict[str, Any]:
        """Evaluate, and return the report that spaCy's loggers take."""
        progress, earlier_best = self.progress, self.progress.best[0]
        with self.nlp.use_params(self.optimizer.averages):
            score, other_scores = self.evaluate()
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


def resolve_training(nlp: Language) -> dict[str, Any]:
    training = nlp.config.interpolate()["training"]
    return registry.resolve(training, schema=ConfigSchemaTraining)
