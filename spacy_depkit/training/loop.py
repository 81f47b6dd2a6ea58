"""spaCy's training loop, made resumable, with a learning rate that is fitted to the corpus."""

import random
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count, islice, repeat
from typing import Any

from spacy.language import Language
from spacy.schemas import ConfigSchemaTraining
from spacy.training import Example, loop
from spacy.util import registry, resolve_dot_names
from thinc.api import constant

from ..errors import DepkitError
from ..terminal import progress_bar, tell
from .config import set_max_steps
from .curriculum import Curriculum
from .snapshot import restore_snapshot, take_snapshot
from .state import Progress, RunState


class Loop:
    """Trains an initialized pipeline as its config says, from where `progress` left off."""

    def __init__(
        self, nlp: Language, progress: Progress, state: RunState | None, text: Curriculum | None
    ) -> None:
        self.nlp, self.progress, self.state, self.text = nlp, progress, state, text
        settings = resolve_training(nlp)
        names = [settings["train_corpus"], settings["dev_corpus"]]
        self.corpus, dev_corpus = resolve_dot_names(nlp.config.interpolate(), names)
        self.is_streamed = settings["max_epochs"] < 0 and not text
        self.gold = [] if self.is_streamed else list(self.corpus(nlp))
        self.shuffled: list[Example] = []
        self.parts_per_epoch = text.n_parts if text else 1
        if settings["max_epochs"] > 0:
            steps = sum(1 for _ in settings["batcher"](self._examples(0, settings["seed"])))
            steps *= settings["max_epochs"] * self.parts_per_epoch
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
        """The part's earlier batches are drawn again and dropped, so that the rest are the same."""
        settings, done, first = self.settings, self.progress.steps, self.progress.part_start
        dropout = settings["dropout"]
        dropouts = iter(constant(dropout) if isinstance(dropout, float) else dropout)
        if self.progress.snapshot:
            tell(f"Resuming at step {done}.")
            restore_snapshot(self.nlp, self.optimizer, self.progress.snapshot)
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
        if self.text:
            # The last part's Examples go before the next one's come.
            self.shuffled.clear()
            self.shuffled = self.text.part(self.nlp, self.gold, part)
        else:
            # A batcher may keep what it has worked out from the same list.
            self.shuffled[:] = self.gold
        random.shuffle(self.shuffled)
        return self.shuffled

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
