"""Sends a corpus's parse to its output, with the records that were set aside beside it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TextIO

from spacy.language import Language

from ..formats.inputs import Item
from ..formats.sentence import Rejected
from ..util.atomic import replacing_file
from ..util.errors import DepkitError
from ..util.terminal import tell
from .shards import REJECTED, Runner, ShardedJob, joined, rejected_files, set_aside
from .streams import report
from .workers import run_tasks

SHARDS = ".shards"


def beside(output: Path, suffix: str) -> Path:
    return output.with_name(f"{output.name}{suffix}")


@contextmanager
def keeping_rejected(output: Path | None) -> Iterator[Callable[[Rejected], None]]:
    """A function that reports a record and, if the output is a file, keeps it beside that."""
    if output is None or (output.exists() and not output.is_file()):
        yield report
        return
    path = beside(output, REJECTED)
    files: list[TextIO] = []
    with ExitStack() as stack:

        def keep(rejected: Rejected) -> None:
            if not files:
                files.append(stack.enter_context(replacing_file(path)))
            files[0].write(set_aside(rejected))

        yield keep
    if files:
        tell(f"The records that were set aside are in {path}")
    else:
        path.unlink(missing_ok=True)


def choose_runner(nlp: Language, n_process: int, scheduler: str | None) -> Runner:
    if scheduler is None:
        return partial(run_tasks, nlp, n_process=n_process)
    if n_process > 1:
        raise DepkitError("Give either --n-process or --scheduler, not both.")
    try:
        from .cluster import run_on_cluster
    except ImportError as error:
        raise DepkitError("--scheduler needs Dask: install spacy-depkit[dask].") from error
    return partial(run_on_cluster, nlp, scheduler)


def run_job(
    job: ShardedJob, nlp: Language, items: Iterable[Item], runner: Runner, file: Path | None
) -> list[Path]:
    """Return the shards. With a `file`, they are joined into it and then removed."""
    shards = job.run(nlp, items, runner)
    rejected = rejected_files(shards)
    if file is not None:
        beside(file, REJECTED).unlink(missing_ok=True)
        for path, parts in ((file, shards), (beside(file, REJECTED), rejected)):
            if parts or path == file:
                with replacing_file(path) as stream:
                    stream.writelines(joined(parts))
        job.remove(shards)
    if rejected:
        place = beside(file, REJECTED) if file else job.folder / f"*{REJECTED}"
        tell(f"The records that were set aside are in {place}")
    return shards
