"""Trains a student on a treebank and on a teacher's parses of unlabelled text."""

from collections.abc import Callable, Sequence
from pathlib import Path

from spacy.language import Language

from .calibrate import parse_both_ways
from .curriculum import Curriculum, read_shard
from .labelling import Text, label
from .run import Job, Run, running

GOLD_SHARE = 0.15
# Confidence is learned from shards that the student never sees: this share of them, if that is
# enough to beat the dev set, and no more than fit in memory.
HELD_OUT_SHARE, MIN_HELD_OUT, MAX_HELD_OUT = 0.06, 6, 30


def distill(
    job: Job, load_teacher: Callable[[], Language], text: Text, start: Language | None = None
) -> None:
    """The student is the job's config, newly initialized, or else the pipeline `start`."""
    with running(job, start and str(start.path)) as run:
        teach(run, label(load_teacher(), text, run.state), start)


def teach(run: Run, shards: Sequence[Path], start: Language | None = None) -> None:
    held_out = hold_out(shards)
    curriculum = Curriculum([shard for shard in shards if shard not in held_out], GOLD_SHARE)
    run.train("distillation", curriculum=curriculum, start=start)
    nlp = run.load_best()
    disputed = [example for s in held_out for example in parse_both_ways(nlp, read_shard(s))]
    run.finish(nlp, run.job.output, disputed)


def hold_out(shards: Sequence[Path]) -> list[Path]:
    count = min(int(HELD_OUT_SHARE * len(shards)), MAX_HELD_OUT)
    places = range(count if count >= MIN_HELD_OUT else 0)
    return [shards[(2 * place + 1) * len(shards) // (2 * count)] for place in places]
