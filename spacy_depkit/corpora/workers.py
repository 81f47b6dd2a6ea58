"""Runs a function of a pipeline over a stream of tasks, here or in other processes, in order."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from threading import Thread
from typing import Any, TypeVar

from spacy.language import Language

from ..util.errors import DepkitError

Task = TypeVar("Task")
Result = TypeVar("Result")


def run_tasks(
    nlp: Language,
    function: Callable[[Language, Task], Result],
    tasks: Iterable[Task],
    n_process: int = 1,
    is_waiting: Callable[[], bool] = lambda: False,
) -> Iterator[Result]:
    """`is_waiting` says that the next task is not there yet, so results should not be held back.

    The workers of `nlp.pipe` would hang if the reader stopped early, and lose errors' types.
    """
    if n_process == 1:
        yield from (function(nlp, task) for task in tasks)
        return
    try:
        with ProcessPoolExecutor(n_process, initializer=start_worker, initargs=(nlp,)) as pool:
            futures = (pool.submit(run_in_worker, function, task) for task in tasks)
            ready = in_order(futures, lambda: 0 if is_waiting() else 3 * n_process)
            yield from (future.result() for future in ready)
    except BrokenExecutor as error:
        raise DepkitError("A worker process died, perhaps for lack of memory.") from error


def in_order(futures: Iterable[Any], ahead: Callable[[], int]) -> Iterator[Any]:
    """Hand on each future once `ahead` later ones have been made, so that memory stays bounded."""
    pending: deque[Any] = deque()
    for future in futures:
        pending.append(future)
        while len(pending) > ahead():
            yield pending.popleft()
    while pending:
        yield pending.popleft()


worker_pipeline: Language


def start_worker(nlp: Language) -> None:
    global worker_pipeline
    worker_pipeline = nlp
    # Ctrl-C reaches every process, and the parent deals with it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=end_with_parent, daemon=True).start()


def end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, which would hold its output open."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def run_in_worker(function: Callable[[Language, Task], Result], task: Task) -> Result:
    return function(worker_pipeline, task)
