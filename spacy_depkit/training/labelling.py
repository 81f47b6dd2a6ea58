"""Has a teacher parse unlabelled text, into shards of CoNLL-U."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from spacy.language import Language

from ..corpora.jobs import choose_runner, run_job
from ..corpora.shards import ShardedJob
from ..display.formats import Output
from ..formats.inputs import Item
from ..formats.writer import Thresholds
from ..util.errors import DepkitError
from .assembly import require_parsers
from .state import RunState

# Small, so that any stretch of training can mix many of them.
SHARD_CHARACTERS = 50_000


@dataclass(frozen=True)
class Text:
    """What to label, and how. The shards stay in `folder`, or else go when the run ends."""

    items: Iterable[Item]
    # Arcs below this are left blank.
    min_confidence: float = 0.0
    folder: Path | None = None
    n_process: int = 1
    scheduler: str | None = None


def label(teacher: Language, text: Text, state: RunState) -> list[Path]:
    """The shards, in the text's order. Those that are there already are not labelled again."""
    require_parsers(teacher)
    runner = choose_runner(teacher, text.n_process, text.scheduler)
    output = Output("conllu", Thresholds(text.min_confidence) if text.min_confidence else None)
    job = ShardedJob(text.folder or state.folder / "labelled", output, SHARD_CHARACTERS)
    state.save()
    shards = run_job(job, teacher, text.items, runner, None)
    digest = hashlib.sha256("".join(shard.name for shard in shards).encode()).hexdigest()
    if state.notes.setdefault("text", digest) != digest:
        raise DepkitError(
            f"The run in {state.folder} had another text or teacher. Repeat its command with "
            "--resume, or start over without."
        )
    return shards
